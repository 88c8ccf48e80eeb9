import { useMemo } from "preact/hooks";
import type { ManifestFile } from "../../manifest/manifest";
import { isImported } from "../../manifest/remarks";
import type { Tree } from "../../manifest/tree";
import { counted, formatCount, formatPercent, type Metric, metricById, metricsOf } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { FileRow } from "../code/file-row";
import { BoundedList } from "../parts/bounded-list";
import { Section } from "../parts/section";
import { type Fact, Facts } from "./facts";
import { FindingList } from "./finding-list";

const A_PAGE = 6;
const KNOWLEDGE = { shared: "Several people", island: "One person", abandoned: "Nobody active" };
const KNOWLEDGE_RULE =
  "Nobody active: none of its people has a commit in the year before the newest. One person: its main author alone made at least 90% of its commits";
const DEGREE_RULE = "Shared commits ÷ the mean of the two files' commits, over commits of at most 30 files";

export function findingsOf({ manifest }: Tree, { path }: ManifestFile) {
  return manifest.findings?.filter(({ paths }) => paths.includes(path)) ?? [];
}

export function FileInsights({ tree, file }: { tree: Tree; file: ManifestFile }) {
  const coming = usePage().dependencies.coming.value;
  const { manifest } = tree;
  const findings = useMemo(() => findingsOf(tree, file), [tree, file]);
  const fact = (metric: Metric, label = metric.label): Fact => {
    const value = metric.value(file);
    return { label, figure: value === undefined ? undefined : metric.format(value), exact: metric.description };
  };
  const named = (id: string, label?: string) => fact(metricById(id), label);
  const owner = manifest.authors[file.mainAuthor ?? -1];
  const custom = metricsOf(manifest).filter(({ needs }) => needs === "metrics");
  const { coverage } = file;
  const own = custom.length > 0 && (
    <Section title={isImported(manifest) ? "Metrics of the map" : "Your metrics"}>
      <Facts facts={custom.map((metric) => fact(metric))} />
    </Section>
  );
  if (isImported(manifest) && !coverage) {
    return (
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      <div class="scroller insights" tabIndex={0}>
        {own || <p class="section hint">The map has no metrics.</p>}
      </div>
    );
  }
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <div class="scroller insights" tabIndex={0}>
      {coming && !manifest.overview && <p class="section hint">The scan is still running. More will follow.</p>}
      {findings.length > 0 && (
        <Section title="Findings" aside={formatCount(findings.length)}>
          <FindingList findings={findings} pageSize={A_PAGE} about={file.path} />
        </Section>
      )}
      <Section title="Activity" aside="commits, back from the newest">
        <Facts
          facts={[
            named("commitsWeek", "Week"),
            named("commitsMonth", "Month"),
            named("commitsQuarter", "Quarter"),
            named("commitsYear", "Year"),
            named("churn"),
            named("hotspot"),
          ]}
        />
      </Section>
      <Section title="Knowledge" aside={owner?.active === false ? "its main author is no longer active" : undefined}>
        <Facts
          facts={[
            {
              label: "Main author",
              figure: owner?.name,
              exact: "The person who wrote or co-wrote most of its commits",
            },
            named("mainShare", "Their share"),
            { label: "Who knows it", figure: file.knowledge && KNOWLEDGE[file.knowledge], exact: KNOWLEDGE_RULE },
            named("people"),
            named("activePeople"),
            named("knowledgeRisk", "Lost if one leaves"),
          ]}
        />
      </Section>
      <Partners tree={tree} file={file} />
      {(coverage || manifest.overview?.coverage) && (
        <Section title="Coverage" aside={coverage ? undefined : "not in the report"}>
          <Facts
            facts={[
              named("coverage"),
              {
                label: "Lines that ran",
                figure: coverage && `${formatCount(coverage.covered)} of ${formatCount(coverage.coverable)}`,
              },
              named("coverageRisk"),
            ]}
          />
        </Section>
      )}
      {own}
      {file.fanIn !== undefined && (
        <Section title="Structure">
          <Facts facts={[named("fanIn"), named("fanOut")]} />
        </Section>
      )}
    </div>
  );
}

function Partners({ tree, file: { path, commits } }: { tree: Tree; file: ManifestFile }) {
  const { coupling } = tree.manifest;
  const partners = useMemo(
    () =>
      (coupling ?? []).flatMap((pair) => {
        const other =
          pair.a === path || pair.b === path ? tree.fileByPath.get(pair.a === path ? pair.b : pair.a) : undefined;
        return other === undefined ? [] : { ...pair, other };
      }),
    [tree, path],
  );
  if (!coupling || !commits) return null;
  return (
    <Section title="Changes together with" aside={partners.length > 0 ? counted(partners.length, "file") : undefined}>
      {partners.length === 0 && (
        <p class="hint" title={DEGREE_RULE}>
          No file shares at least 5 commits with it, at a degree of 30% or more.
        </p>
      )}
      <BoundedList items={partners} pageSize={A_PAGE}>
        {({ other, shared, degree, imported }) => (
          <li key={other}>
            <FileRow tree={tree} file={other}>
              {imported === false && <span class="finding-kind">no import</span>}
              <span class="figure">{counted(shared, "commit")}</span>
              <span class="percent" title={DEGREE_RULE}>
                {formatPercent(degree)}
              </span>
            </FileRow>
          </li>
        )}
      </BoundedList>
    </Section>
  );
}
