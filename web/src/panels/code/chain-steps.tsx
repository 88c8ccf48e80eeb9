import { baseName, type Tree } from "../../manifest/tree";
import { counted } from "../../mapping/metrics";
import type { Chain } from "../../state/dependencies";
import { usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { Section } from "../parts/section";
import { FileRow, LineButton } from "./file-row";

/** The files of a path or a cycle, each with the line that imports the next. */
export function ChainSteps({ tree, chain: { files, legs } }: { tree: Tree; chain: Chain }) {
  const { actions, navigation } = usePage();
  const asked = navigation.inquiry.value;
  const pathOf = (file: number) => tree.manifest.files[file].path;

  function verdict(): string {
    if (asked?.kind !== "path") {
      if (legs.length === 0) return "These files no longer form a cycle.";
      return "Each file imports the next, and the last imports the first.";
    }
    const [from, to] = [baseName(asked.from), baseName(asked.to)];
    if (legs.length === 0) return `No imports lead from ${from} to ${to}, or back.`;
    if (pathOf(files[0]) === asked.from) return "Each file imports the next.";
    return `No imports lead from ${from} to ${to}, but these lead back.`;
  }

  return (
    <Section
      title={asked?.kind === "path" ? "Shortest path" : "Cycle"}
      aside={legs.length > 0 ? counted(legs.length, "import") : undefined}
    >
      <p class="hint" role="status">
        {verdict()}
      </p>
      <div class={legs.length > 0 ? "chain" : undefined}>
        <BoundedList items={[...files.keys()]}>
          {(at) => (
            <li key={at}>
              <FileRow tree={tree} file={files[at]}>
                {legs[at] && legs[at].kind !== "value" && <span class="tag">{legs[at].kind}</span>}
              </FileRow>
              {legs[at] && <LineButton path={pathOf(files[at])} line={legs[at].line} />}
            </li>
          )}
        </BoundedList>
      </div>
      <button type="button" class="link back" onClick={() => actions.code.inquire(undefined)}>
        Back to all its imports
      </button>
    </Section>
  );
}
