import { CircleOff } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { isWithin } from "../../manifest/paths";
import type { Tree } from "../../manifest/tree";
import { formatBytes, formatCount } from "../../mapping/metrics";
import type { Place } from "../../scene/view";
import { usePage } from "../../state/page";
import { Facts } from "../details/facts";
import { Message } from "../parts/message";
import { ChangedFiles, Totals } from "./change-lists";
import { Diff } from "./diff";

const FILES_A_PAGE = 50;

/** Tells of a place that is removed, or in a target other than the served city. The comparison is all there is of it. */
export function ComparedDetails({ tree, place }: { tree: Tree; place: Place }) {
  const { comparison } = usePage();
  const file = tree.manifest.files[tree.fileByPath.get(place.path) ?? -1];
  if (place.kind === "directory") return <StreetChanges path={place.path} />;
  if (!file) return <Message icon={CircleOff} title="Neither state has this file" />;
  const kind = comparison.files.value.get(file.path)?.kind ?? "unchanged";
  return (
    <>
      <Facts
        facts={[
          { label: "Change", figure: kind[0].toUpperCase() + kind.slice(1) },
          { label: "Lines", figure: file.lines === undefined ? undefined : formatCount(file.lines) },
          { label: "Size", figure: formatBytes(file.bytes) },
        ]}
      />
      <div class="tab-panel compared-file">
        <Diff file={file} />
      </div>
    </>
  );
}

export function StreetChanges({ path }: { path: string }) {
  const { comparison, shell } = usePage();
  const street = comparison.streets.value.get(path);
  const all = comparison.result.value?.files;
  const files = useMemo(() => all?.filter((file) => isWithin(file.path, path)) ?? [], [all, path]);
  if (!street) return <Message icon={CircleOff} title="Nothing has changed in this folder" />;
  return (
    <div class="scroller changes">
      <Totals totals={street.below} />
      <ChangedFiles files={files} width={shell.rightWidth.value} pageSize={FILES_A_PAGE} />
    </div>
  );
}
