import { Focus } from "lucide-preact";
import { useMemo } from "preact/hooks";
import type { ManifestFile } from "../../manifest/manifest";
import { type Summary, summarise } from "../../manifest/summary";
import type { Directory, Tree } from "../../manifest/tree";
import { counted, formatBytes, formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { StreetChanges } from "../changes/compared-details";
import { DependenciesTab } from "../code/dependencies-tab";
import { BoundedList } from "../parts/bounded-list";
import { PathLabel } from "../parts/path-label";
import { Section } from "../parts/section";
import { Swatch } from "../parts/swatch";
import { formatDay, formatShare } from "../parts/wording";
import { DirectoryInsights } from "./directory-insights";
import { Facts, sizeFact } from "./facts";
import { Tabs } from "./tabs";
import { knowledgeOf, TRUCK_FACTOR } from "./truck-factor";

const SHOWN_LANGUAGES = 6;
const LANGUAGES_IN_BAR = 12;

export function DirectoryDetails({ tree, directory }: { tree: Tree; directory: Directory }) {
  const summary = useMemo(() => summarise(tree, directory), [tree, directory]);
  const changed = usePage().comparison.streets.value.has(directory.path);
  const changes = { tab: "diff", title: "Changes", content: <StreetChanges path={directory.path} /> } as const;
  const knowledge = useMemo(() => knowledgeOf(tree, directory), [tree, directory]);
  return (
    <>
      <Facts
        facts={[
          { label: "Files", figure: formatCount(summary.files) },
          { label: "Lines", figure: summary.lines === undefined ? undefined : formatCount(summary.lines) },
          sizeFact(summary.bytes),
          { label: "Truck factor", figure: knowledge && formatCount(knowledge.truckFactor), exact: TRUCK_FACTOR },
        ]}
      />
      <Tabs
        label="About the folder"
        tabs={[
          ...(changed ? [changes] : []),
          {
            tab: "source",
            title: "Contents",
            content: <Contents tree={tree} directory={directory} summary={summary} />,
          },
          { tab: "dependencies", title: "Dependencies", content: <DependenciesTab /> },
          { tab: "insights", title: "Insights", content: <DirectoryInsights tree={tree} directory={directory} /> },
        ]}
      />
    </>
  );
}

function Contents({ tree, directory, summary }: { tree: Tree; directory: Directory; summary: Summary }) {
  const { actions, navigation } = usePage();
  const shared = { tree, directory };
  return (
    <div class="scroller">
      {directory.path !== navigation.focus.value && (
        <button type="button" class="button enter" onClick={() => actions.enter(directory.path)}>
          <Focus aria-hidden="true" />
          Show as the whole city
        </button>
      )}
      {!!summary.lines && <Languages summary={summary} />}
      <Ranking {...shared} title="Largest files" files={summary.largest} figure={({ bytes }) => formatBytes(bytes)} />
      <Ranking
        {...shared}
        title="Newest files"
        aside="by date modified"
        files={summary.newest}
        figure={({ modified }) => formatDay(modified)}
      />
    </div>
  );
}

function Languages({ summary: { languages, lines: total = 0 } }: { summary: Summary }) {
  const colourOf = usePage().languageColour.value;
  return (
    <Section title="Languages" aside="by lines">
      <div class="language-bar">
        {languages.slice(0, LANGUAGES_IN_BAR).map(({ language, lines }) => (
          <span key={language} style={{ width: `${(100 * lines) / total}%`, background: colourOf?.(language) }} />
        ))}
      </div>
      <BoundedList items={languages} pageSize={SHOWN_LANGUAGES}>
        {({ language, files, lines }) => (
          <li key={language} class="share" title={counted(lines, "line")}>
            <Swatch colour={colourOf?.(language)} />
            <span class="clipped">{language ?? "Other"}</span>
            <span class="figure">{counted(files, "file")}</span>
            <span class="percent">{formatShare(lines, total)}</span>
          </li>
        )}
      </BoundedList>
    </Section>
  );
}

interface RankingProps {
  tree: Tree;
  directory: Directory;
  title: string;
  aside?: string;
  files: readonly ManifestFile[];
  figure(file: ManifestFile): string;
}

function Ranking({ tree, directory, title, aside, files, figure }: RankingProps) {
  const { actions, fileColour } = usePage();
  if (files.length === 0) return null;
  return (
    <Section title={title} aside={aside}>
      <ul class="list">
        {files.map((file) => (
          <li key={file.path}>
            <button type="button" class="row" onClick={() => actions.visit({ kind: "file", path: file.path })}>
              <Swatch colour={fileColour.value?.(tree.fileByPath.get(file.path) ?? 0)} />
              <PathLabel path={file.path.slice(directory.path ? directory.path.length + 1 : 0)} />
              <span class="figure">{figure(file)}</span>
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}
