import { useMemo } from "preact/hooks";
import type { CustomEdge } from "../../manifest/manifest";
import type { Tree } from "../../manifest/tree";
import { formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { Section } from "../parts/section";
import { ArcKey } from "./arc-key";
import { FileRow } from "./file-row";

/** The edges of an imported map that leave or reach the selection. Only their values say what they mean. */
export function EdgeLists({ tree }: { tree: Tree }) {
  const { dependencies } = usePage();
  const range = dependencies.range.value;
  const { uses, usedBy } = dependencies.colours.value;
  const [outgoing, incoming] = useMemo(() => {
    const [first, end] = range ?? [0, 0];
    const isOwn = (path: string) => {
      const file = tree.fileByPath.get(path) ?? -1;
      return file >= first && file < end;
    };
    const crossing = (tree.manifest.edges ?? []).filter(({ from, to }) => isOwn(from) !== isOwn(to));
    return [crossing.filter(({ from }) => isOwn(from)), crossing.filter(({ to }) => isOwn(to))];
  }, [tree, range]);
  const list = (title: string, colour: string, edges: CustomEdge[], far: "from" | "to") => (
    <Section title={title} mark={<ArcKey colour={colour} />} aside={formatCount(edges.length)}>
      <BoundedList items={edges}>
        {(edge) => (
          <li key={`${edge.from}\0${edge.to}`} class="map-edge">
            <FileRow tree={tree} file={tree.fileByPath.get(edge[far]) ?? 0} />
            <p class="hint">
              {Object.entries(edge.metrics ?? {})
                .map(([name, value]) => `${name} ${Number(value.toFixed(4))}`)
                .join(" · ")}
            </p>
          </li>
        )}
      </BoundedList>
    </Section>
  );
  return (
    <div class="scroller dependencies">
      {list("Outgoing edges", uses, outgoing, "to")}
      {list("Incoming edges", usedBy, incoming, "from")}
    </div>
  );
}
