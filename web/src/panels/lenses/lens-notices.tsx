import { Info } from "lucide-preact";
import { usePage } from "../../state/page";
import { Prose } from "../parts/prose";

/** Says over the city why a lens shows nothing. */
export function LensNotices() {
  const { lenses, shell } = usePage();
  const missing = lenses.missing.value;
  const told = shell.leftOpen.value && shell.pane.value === "lenses";
  const lack = lenses.recolours.value && !told ? lenses.lacks.value.find(({ total }) => total) : undefined;
  return (
    <>
      {missing && (
        <button
          type="button"
          class="notice floating"
          title="Dismiss"
          onClick={() => lenses.choose(lenses.current.value.id)}
        >
          <Info aria-hidden="true" />
          You have no lens named {missing}
        </button>
      )}
      {lack && (
        <button type="button" class="notice floating" onClick={() => shell.openPane("lenses")}>
          <Info aria-hidden="true" />
          <Prose text={`${lack.headline}. ${lack.message}`} />
        </button>
      )}
    </>
  );
}
