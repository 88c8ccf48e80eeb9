import { CircleHelp, Package } from "lucide-preact";
import { useMemo } from "preact/hooks";
import type { Crossing } from "../../graph/graph";
import { type LooseEnd, outsideOf } from "../../graph/outside";
import type { ManifestFile } from "../../manifest/manifest";
import { baseName, type Tree } from "../../manifest/tree";
import { counted, formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { Section } from "../parts/section";
import { ArcKey } from "./arc-key";
import { FileRow, LineButton } from "./file-row";
import { whyUnparsed } from "./no-code";

export function NeighbourLists({ tree, file }: { tree: Tree; file: ManifestFile | undefined }) {
  const page = usePage();
  const { dependencies, navigation } = page;
  const [range, neighbours] = [dependencies.range.value, dependencies.neighbours.value];
  const outside = useMemo(() => range && outsideOf(tree.manifest, range), [tree, range]);
  if (!range || !neighbours || !outside) return null;
  const { files } = tree.manifest;
  const { uses, usedBy } = dependencies.colours.value;
  const ofKinds = navigation.without.value.length > 0 ? ", by the kinds that are on" : "";
  const where = (importer: number, line: number) => ({
    path: files[importer].path,
    line,
    text: file ? undefined : `${baseName(files[importer].path)}:${line}`,
  });
  const amount = (edges: readonly Crossing[]) => (file ? formatCount(edges.length) : counted(edges.length, "import"));
  const row = ({ own, other, kind }: Crossing, place: Parameters<typeof LineButton>[0]) => (
    <li key={`${own} ${other}`}>
      <FileRow tree={tree} file={other}>
        {kind !== "value" && <span class="tag">{kind}</span>}
      </FileRow>
      <LineButton {...place} />
    </li>
  );
  const looseRow = (Icon: typeof Package) => (end: LooseEnd) => (
    <li key={`${end.file} ${end.line} ${end.name}`}>
      <Icon aria-hidden="true" />
      <span class="clipped loose-name" title={end.name}>
        {end.name}
      </span>
      {end.files > 1 && <span class="figure">{counted(end.files, "file")}</span>}
      <LineButton {...where(end.file, end.line)} />
    </li>
  );
  const known = outside.parsed > 0;
  return (
    <>
      <Section title="Uses" mark={<ArcKey colour={uses} />} aside={known ? amount(neighbours.uses) : "unknown"}>
        {!known && <p class="hint">{file ? whyUnparsed(page, file) : "No file in this folder was parsed."}</p>}
        {known && neighbours.uses.length === 0 && (
          <p class="hint">
            It imports no {file ? "other file of this city" : "file outside itself"}
            {ofKinds}.
          </p>
        )}
        <BoundedList items={neighbours.uses}>{(edge) => row(edge, where(edge.own, edge.line))}</BoundedList>
      </Section>
      <Section
        title="Used by"
        mark={<ArcKey colour={usedBy} />}
        aside={known || neighbours.usedBy.length > 0 ? amount(neighbours.usedBy) : "unknown"}
      >
        {neighbours.usedBy.length === 0 && (
          <p class="hint">
            No parsed file {file ? "imports it" : "outside it imports from it"}
            {ofKinds}.
          </p>
        )}
        <BoundedList items={neighbours.usedBy}>
          {(edge) => row(edge, { path: files[edge.other].path, line: edge.line })}
        </BoundedList>
      </Section>
      {outside.external.length > 0 && (
        <Section title="External packages" aside={formatCount(outside.external.length)}>
          <BoundedList items={outside.external}>{looseRow(Package)}</BoundedList>
        </Section>
      )}
      {outside.unresolved.length > 0 && (
        <Section title="Unresolved" aside={formatCount(outside.unresolved.length)}>
          <BoundedList items={outside.unresolved}>{looseRow(CircleHelp)}</BoundedList>
        </Section>
      )}
    </>
  );
}
