import { useMemo } from "preact/hooks";
import type { Tree } from "../../manifest/tree";
import { isMuted } from "../../mapping/colours";
import { formatPercent } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { CITY_ID, focusOn } from "../parts/focus";

const WORTH_HIDING = 0.4;

/** Where vendored code takes most of the ground, the repository's own is too small to read. */
export function MutedOffer({ tree: { manifest } }: { tree: Tree }) {
  const { files } = manifest;
  const { actions, navigation } = usePage();
  const share = useMemo(() => files.filter(isMuted).length / (files.length || 1), [files]);
  if (navigation.hideGenerated.value || share < WORTH_HIDING) return null;
  const hide = () => {
    actions.setHideGenerated(true);
    focusOn(CITY_ID);
  };
  return (
    <p class="muted-offer hint">
      {formatPercent(share)} of the files are vendored or generated.{" "}
      <button type="button" class="link" onClick={hide}>
        Hide them
      </button>
    </p>
  );
}
