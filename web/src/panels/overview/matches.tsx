import { useMemo } from "preact/hooks";
import type { Tree } from "../../manifest/tree";
import { isMuted } from "../../mapping/colours";
import { counted } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { FileRow } from "../code/file-row";
import { describeMatches, describeUndecided } from "../filter/filter-status";
import { BoundedList } from "../parts/bounded-list";
import { Section } from "../parts/section";

const A_PAGE = 8;

/** The files that pass the filter, the longest first, and generated and vendored ones last. */
export function Matches({ tree }: { tree: Tree }) {
  const selection = usePage().filter.selection.value;
  const { files } = tree.manifest;
  const { order, lines } = useMemo(() => {
    // Lines and index share one number, so that a typed array can sort them.
    const ranks = new Float64Array(selection?.count ?? 0);
    let [count, sum] = [0, 0];
    selection?.files.forEach((flag, file) => {
      if (!flag) return;
      sum += files[file].lines ?? 0;
      ranks[count++] = (files[file].lines ?? 0) * files.length + (files.length - 1 - file);
    });
    const longest = Array.from(ranks.sort().reverse(), (rank) => files.length - 1 - (rank % files.length));
    const muted = (file: number) => isMuted(files[file]);
    return { order: longest.filter((file) => !muted(file)).concat(longest.filter(muted)), lines: sum };
  }, [selection]);
  if (!selection) return null;
  return (
    <Section title={describeMatches(selection)} aside={lines > 0 ? counted(lines, "line") : undefined}>
      <BoundedList items={order} pageSize={A_PAGE}>
        {(file) => (
          <li key={file}>
            <FileRow tree={tree} file={file}>
              <span class="figure">{files[file].lines === undefined ? "" : counted(files[file].lines, "line")}</span>
            </FileRow>
          </li>
        )}
      </BoundedList>
      {(selection.doubt || selection.undecided > 0) && (
        <p class="hint">{selection.doubt?.message ?? describeUndecided(selection)}</p>
      )}
    </Section>
  );
}
