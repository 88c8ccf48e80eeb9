import "./overview.css";
import { LoaderCircle, X } from "lucide-preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { parsedShare } from "../../lenses/lacks";
import type { Overview as Figures, Gap } from "../../manifest/manifest";
import { isImported } from "../../manifest/remarks";
import { type Summary, summarise } from "../../manifest/summary";
import type { Tree } from "../../manifest/tree";
import { counted, formatCount, formatPercent } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { type Fact, Facts, sizeFact } from "../details/facts";
import { TRUCK_FACTOR, TruckFactor } from "../details/truck-factor";
import { CITY_ID, focusOn } from "../parts/focus";
import { IconButton } from "../parts/icon-button";
import { Prose } from "../parts/prose";
import { ActivityChart } from "./activity-chart";
import { Findings } from "./findings";
import { LanguageShares } from "./language-shares";
import { MapMetrics } from "./map-metrics";
import { Matches } from "./matches";
import { MutedOffer } from "./muted-offer";
import { EntryPoints, Stack } from "./stack";

/** The right sidebar while nothing is selected. */
export function Overview({ tree }: { tree: Tree }) {
  const { dependencies, overview: kept, shell } = usePage();
  const coming = dependencies.coming.value;
  const { overview, name } = tree.manifest;
  const scroller = useRef<HTMLDivElement>(null);
  // Until the scan has its own totals, the files so far are added up.
  const sums = useMemo(() => (overview ? undefined : summarise(tree, tree.root)), [tree]);
  useLayoutEffect(() => scroller.current?.scrollTo(0, kept.scrollTop.peek()), []);
  const close = () => {
    shell.toggleRight();
    focusOn(CITY_ID);
  };
  return (
    <aside class="sidebar overview" aria-label="Overview">
      <header class="sidebar-head">
        <h2>
          Overview <span>{name}</span>
        </h2>
        <IconButton icon={X} label="Close the overview" shortcut="]" onClick={close} />
      </header>
      <div
        ref={scroller}
        class="scroller"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        tabIndex={0}
        onScroll={({ currentTarget }) => {
          kept.scrollTop.value = currentTarget.scrollTop;
        }}
      >
        <Facts facts={factsOf(overview?.totals ?? sums, overview?.coverage)} />
        <LanguageShares languages={overview?.languages ?? (sums ? sharesOf(sums) : [])} />
        <MutedOffer tree={tree} />
        <Matches tree={tree} />
        {overview && <Insights tree={tree} overview={overview} />}
        {!overview && coming && <Awaited />}
        {!overview && !coming && (isImported(tree.manifest) ? <MapMetrics tree={tree} /> : <Findings />)}
      </div>
    </aside>
  );
}

function Insights({ tree, overview }: { tree: Tree; overview: Figures }) {
  const mostlyParsed = useMemo(() => parsedShare(tree.manifest) > 1 / 2, [tree]);
  const ofPeople = overview.gaps.filter(({ subject }) => subject === "people");
  const unparsed = overview.gaps.filter(({ subject, total }) => subject === "code" && !total && mostlyParsed);
  const grave = overview.gaps.filter((gap) => !ofPeople.includes(gap) && !unparsed.includes(gap));
  return (
    <>
      <Gaps gaps={grave} label="What is missing" />
      {overview.activity && <ActivityChart activity={overview.activity} />}
      <Stack stack={overview.stack} />
      <Findings overview={overview} />
      <EntryPoints tree={tree} paths={overview.entryPoints} />
      <TruckFactor tree={tree} directory={tree.root} />
      <Gaps gaps={ofPeople} label="How people are counted" />
      <Gaps gaps={unparsed} label="What was not parsed" />
    </>
  );
}

function Gaps({ gaps, label }: { gaps: readonly Gap[]; label: string }) {
  if (gaps.length === 0) return null;
  return (
    <ul class="gaps" aria-label={label}>
      {gaps.map(({ message }) => (
        <li key={message}>
          <Prose text={message} />
        </li>
      ))}
    </ul>
  );
}

function Awaited() {
  return (
    <p class="section hint awaited">
      <LoaderCircle class="spinning" aria-hidden="true" />
      Findings, activity and the stack follow when history and code have been read.
    </p>
  );
}

function sharesOf({ languages, lines: total = 0 }: Summary): Figures["languages"] {
  return languages.flatMap(({ language: name, files, lines }) =>
    name ? { name, files, lines, share: lines / total } : [],
  );
}

function factsOf(totals: Partial<Figures["totals"]> | undefined, coverage: Figures["coverage"]): Fact[] {
  const { files, directories, lines, bytes, commits, people, activePeople, truckFactor } = totals ?? {};
  const count = (value: number | undefined) => (value === undefined ? undefined : formatCount(value));
  const facts: Fact[] = [
    { label: "Files", figure: count(files), exact: directories ? `In ${counted(directories, "folder")}` : undefined },
    { label: "Lines", figure: count(lines), exact: "Lines of all text files, generated and vendored ones too" },
    sizeFact(bytes),
    { label: "Commits", figure: count(commits), exact: "Commits that touch any of today's files, merges aside" },
    {
      label: "People",
      figure: count(people),
      more: activePeople === undefined ? undefined : `(${formatCount(activePeople)} active)`,
      exact: "Those who wrote or co-wrote the commits, bots aside. Active: a commit in the year before the newest",
    },
    { label: "Truck factor", figure: count(truckFactor), exact: TRUCK_FACTOR },
  ];
  if (coverage?.share === undefined) return facts;
  const exact = `${formatCount(coverage.covered)} lines that ran ÷ ${formatCount(coverage.coverable)} that could have run`;
  return [...facts, { label: "Line coverage", figure: formatPercent(coverage.share), exact }];
}
