import "../parts/fields.css";
import "./lenses.css";
import { CircleHelp, Info, LoaderCircle } from "lucide-preact";
import { useState } from "preact/hooks";
import { truckReason } from "../../lenses/reasons";
import { counted, formatCount, formatPercent } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { Segmented } from "../parts/fields";
import { Message } from "../parts/message";
import { Prose } from "../parts/prose";
import { Section } from "../parts/section";
import { formatDay } from "../parts/wording";
import { OwnLenses, TeamLenses } from "./own-lenses";
import { People } from "./people";
import { RankedRows } from "./ranked-rows";

const AMONG_CHANGES = "Only the changed files are lit. The ranking is of all files.";
const UNDER_CHANGES = "The city shows the comparison. Close it to see this lens's colours.";

export function LensesPane() {
  const { city, comparison, lenses, navigation } = usePage();
  const { name, question, options } = lenses.current.value;
  const option = lenses.option.value;
  const lacks = lenses.lacks.value;
  const [total] = lacks.filter((lack) => lack.total);
  const remarks = [
    ...(total ? [] : lacks.filter(({ minor }) => !minor).map(({ message }) => message)),
    ...(comparison.isShown.value ? [lenses.recolours.value ? AMONG_CHANGES : UNDER_CHANGES] : []),
    ...(navigation.pastTree.value ? ["The timeline shows the past, and this ranking is today's."] : []),
  ];
  const waiting = !city.settled.value && !lenses.ranked.value?.total;
  return (
    <div class="scroller lens-pane">
      <div class="section">
        <h3 class="lens-name">
          {name}
          {lenses.adjusted.value && (
            <button type="button" class="link" onClick={lenses.revert}>
              Undo adjustments
            </button>
          )}
        </h3>
        {question && <p class="lens-question">{question}</p>}
        {options && option && !total && (
          <Segmented
            label="Show"
            value={option.id}
            options={Object.fromEntries(options.map(({ id, label }) => [id, label]))}
            onChange={lenses.setOption}
          />
        )}
        {!total && <Summary />}
        {remarks.map((message) => (
          <Remark key={message} message={message} />
        ))}
      </div>
      {total ? (
        <Message icon={CircleHelp} title={total.headline}>
          <p>
            <Prose text={total.message} />
          </p>
        </Message>
      ) : waiting ? (
        <Message icon={LoaderCircle} title="Waiting for the scan" />
      ) : (
        <>
          {lenses.mapping.value.colour.metric === "owner" && <People />}
          <Ranking />
        </>
      )}
      <TeamLenses />
      <OwnLenses />
    </div>
  );
}

function Remark({ message }: { message: string }) {
  return (
    <p class="lens-lack hint">
      <Info aria-hidden="true" />
      <Prose text={message} />
    </p>
  );
}

const WINDOWS = ["week", "month", "quarter", "year"] as const;

/** What the manifest says of the whole city, where it bears on the lens. */
function Summary() {
  const { city, lenses } = usePage();
  const tree = city.tree.value;
  const manifest = tree?.manifest;
  const { activity, coverage } = manifest?.overview ?? {};
  const { metric } = lenses.mapping.value.colour;
  const window = WINDOWS.find((name) => metric.toLowerCase() === `commits${name}`);
  const root = manifest?.directories?.find(({ path }) => path === "");
  let text: string | undefined;
  if (window && activity) {
    const [commits, files] = [counted(activity.commits[window], "commit"), counted(activity.files[window], "file")];
    text = `${commits} touched ${files} in the ${window} up to ${formatDay(activity.newest)}, the newest commit.`;
  } else if ((metric === "knowledge" || metric === "truckFactor") && tree && root) {
    text = `The truck factor (Avelino et al.) is ${formatCount(root.truckFactor)}. ${truckReason(root, tree)}`;
  } else if (metric === "coverage" && coverage) {
    text = `Tests reach ${formatPercent(coverage.share)} of ${counted(coverage.coverable, "coverable line")}.`;
  }
  return text ? <p class="hint">{text}</p> : null;
}

function Ranking() {
  const { filter, lenses } = usePage();
  const { title, description, none } = lenses.list.value;
  const { rows = [], total = 0 } = lenses.ranked.value ?? {};
  const [explained, setExplained] = useState(false);
  const formula = (
    <button
      type="button"
      class="formula"
      aria-label="How it is ranked"
      aria-expanded={explained}
      title={`${description}.`}
      onClick={() => setExplained(!explained)}
    >
      <CircleHelp aria-hidden="true" />
    </button>
  );
  return (
    <div class="ranking">
      <Section title={title} mark={formula} aside={formatCount(total)}>
        {explained && <p class="hint">{description}.</p>}
        {filter.matches.value && <p class="hint">Only what passes the filter.</p>}
        {total === 0 && <p class="hint">{none}</p>}
        <RankedRows key={`${title} ${lenses.person.value}`} rows={rows} />
        {total > rows.length && <p class="hint">The first {rows.length} are listed. A filter narrows them down.</p>}
        {lenses.lacks.value.map(({ message, minor }) => minor && <Remark key={message} message={message} />)}
      </Section>
    </div>
  );
}
