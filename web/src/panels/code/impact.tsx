import { useMemo } from "preact/hooks";
import { reachedWithin } from "../../graph/reach";
import type { ManifestFile } from "../../manifest/manifest";
import type { Tree } from "../../manifest/tree";
import { FURTHEST_TINTED } from "../../mapping/arc-colours";
import { counted, formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { Slider } from "../parts/fields";
import { Section } from "../parts/section";
import { FileRow } from "./file-row";
import { whyUnparsed } from "./no-code";

export function Impact({ tree, file }: { tree: Tree; file: ManifestFile | undefined }) {
  const page = usePage();
  const { actions, dependencies } = page;
  const [impact, reach] = [dependencies.impact.value, dependencies.reach.value];
  const deepest = (reach?.ends.length ?? 1) - 1;
  const depth = Math.min(impact?.depth ?? deepest, deepest);
  const { files } = tree.manifest;
  const reached = useMemo(() => (reach ? [...reachedWithin(reach, depth)] : []), [reach, depth]);
  const tests = useMemo(() => reached.filter((index) => files[index].test), [reached]);
  if (!impact || !reach) return null;
  const title = impact.upstream ? "Upstream" : "Impact";

  if (deepest <= 0) {
    const parsed = reach.order.some((index) => files[index].imports);
    const unknown = file ? whyUnparsed(page, file) : "No file in this folder was parsed.";
    const none = impact.upstream ? "It depends on no other file of this city." : "No parsed file depends on it.";
    return (
      <Section title={title} aside={parsed ? undefined : "unknown"}>
        <p class="hint" role="status">
          {parsed || !impact.upstream ? none : unknown}
        </p>
      </Section>
    );
  }
  const tint = (distance: number) => dependencies.tints.value[Math.min(distance, FURTHEST_TINTED)];
  const row = (index: number) => (
    <li key={index}>
      <FileRow tree={tree} file={index} colour={tint(reach.distances[index])}>
        <span class="figure">{counted(reach.distances[index], "step")}</span>
      </FileRow>
    </li>
  );
  const whole = reach.order.length - reach.ends[0];
  const steps = Array.from({ length: Math.min(depth, FURTHEST_TINTED) }, (_, at) => {
    const count = reach.ends[at + 1 === FURTHEST_TINTED ? depth : at + 1] - reach.ends[at];
    return <span key={at} style={{ width: `${(100 * count) / whole}%`, background: tint(at + 1) }} />;
  });
  return (
    <>
      <Section title={title} aside={depth < deepest ? `${formatCount(whole)} at any depth` : undefined}>
        <p class="tally" role="status">
          <b>{counted(reached.length, "file")}</b>{" "}
          {impact.upstream ? "that it depends on" : `${reached.length === 1 ? "depends" : "depend"} on it`}
          {!impact.upstream && `, ${counted(tests.length, "test")} among them`}
        </p>
        <div class="language-bar steps">{steps}</div>
        {deepest > 1 && (
          <Slider
            label="Depth"
            name="Depth"
            value={depth}
            limit={{ min: 1, max: deepest, step: 1 }}
            onInput={actions.code.setDepth}
          />
        )}
      </Section>
      {tests.length > 0 && (
        <Section title="Tests" aside={formatCount(tests.length)}>
          <BoundedList items={tests}>{row}</BoundedList>
        </Section>
      )}
      <Section title="All files" aside="nearest first">
        <BoundedList items={reached}>{row}</BoundedList>
      </Section>
    </>
  );
}
