import { FlagTriangleRight } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Finding } from "../../manifest/manifest";
import { commonFolder } from "../../manifest/paths";
import type { Tree } from "../../manifest/tree";
import { counted, formatCount } from "../../mapping/metrics";
import type { Mark } from "../../state/code-hash";
import { usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { Switch } from "../parts/fields";
import { DEPENDENCIES_PANE_ID } from "../parts/focus";
import { Section } from "../parts/section";
import { FileRow } from "./file-row";
import { KindSwitches } from "./kind-switches";
import { NoCode } from "./no-code";

const CYCLES_A_PAGE = 25;
/** The manifest lists no more cycles than this. */
const MOST_FINDINGS = 500;
const NAMES_OF_A_CYCLE = 4;

/** What there is to know of the whole city's imports. */
export function DependenciesPane() {
  const { dependencies, settings } = usePage();
  const tree = dependencies.parsed.value;
  const arcs = (
    <Switch
      label="Arcs between folders"
      on={settings.overview.value}
      onChange={(overview) => settings.change({ overview })}
    />
  );
  if (!tree) return dependencies.linked.value ? <div class="section">{arcs}</div> : <NoCode />;
  const cycles = dependencies.cycles.value;
  const shown = dependencies.shownCycle.value;
  const order = cycles.length < MOST_FINDINGS ? "smallest first" : `the ${MOST_FINDINGS} smallest`;
  return (
    <div id={DEPENDENCIES_PANE_ID} class="scroller dependencies" tabIndex={-1}>
      <div class="section">
        {arcs}
        <KindSwitches />
      </div>
      <Section title="Cycles" aside={cycles.length > 0 ? order : undefined}>
        <Lighting mark="inCycle" none="No files import each other in a circle." />
        <BoundedList items={cycles} pageSize={CYCLES_A_PAGE} current={shown}>
          {(cycle) => <CycleRow key={cycle.paths.join("\0")} cycle={cycle} shown={cycle === cycles[shown]} />}
        </BoundedList>
      </Section>
      <MarkedFiles tree={tree} mark="entry" title="Entry points" none="No entry point was found." />
      <MarkedFiles tree={tree} mark="orphan" title="Orphans" none="Every source file is imported, or need not be." />
    </div>
  );
}

function CycleRow({ cycle: { paths }, shown }: { cycle: Finding; shown: boolean }) {
  const { actions } = usePage();
  const folder = commonFolder(paths);
  const names = paths.slice(0, NAMES_OF_A_CYCLE).map((path) => (folder ? path.slice(folder.length + 1) : path));
  if (paths.length > names.length) names.push("…");
  const row = useRef<HTMLLIElement>(null);
  useLayoutEffect(() => {
    if (shown) row.current?.scrollIntoView({ block: "nearest" });
  }, [shown]);
  return (
    <li ref={row}>
      <button
        type="button"
        class="row two-lines"
        title={paths.join("\n")}
        aria-current={shown || undefined}
        onClick={() => actions.code.showCycle(paths)}
      >
        <span class="cycle-names">{names.join(paths.length === 2 ? " ⇄ " : " → ")}</span>
        <span class="cycle-place hint">
          <span class="clipped-start">
            <bdi>{folder}</bdi>
          </span>
          <span class="figure">{counted(paths.length, "file")}</span>
        </span>
      </button>
    </li>
  );
}

function MarkedFiles({ tree, mark, title, none }: { tree: Tree; mark: Mark; title: string; none: string }) {
  const files = usePage().dependencies.marked.value[mark];
  return (
    <Section
      title={title}
      mark={mark === "entry" && <FlagTriangleRight class="flag" aria-hidden="true" />}
      aside={formatCount(files.length)}
    >
      <Lighting mark={mark} none={none} />
      <BoundedList items={files}>
        {(file) => (
          <li key={file}>
            <FileRow tree={tree} file={file} />
          </li>
        )}
      </BoundedList>
    </Section>
  );
}

function Lighting({ mark, none }: { mark: Mark; none: string }) {
  const { actions, dependencies, navigation } = usePage();
  const count = dependencies.marked.value[mark].length;
  const asked = navigation.inquiry.value;
  if (count === 0) return <p class="hint">{none}</p>;
  const what = {
    inCycle: counted(count, "file in a cycle", "files in cycles"),
    entry: "entry points",
    orphan: "orphans",
  };
  return (
    <Switch
      label={`Light up the ${what[mark]}`}
      on={asked?.kind === "mark" && asked.mark === mark}
      onChange={() => actions.code.toggleMark(mark)}
    />
  );
}
