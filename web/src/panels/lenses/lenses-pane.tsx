import "../parts/fields.css";
import "./lenses.css";
import { CircleHelp, Info, LoaderCircle } from "lucide-preact";
import { truckReason } from "../../lenses/reasons";
import { formatCount, formatPercent } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { Segmented } from "../parts/fields";
import { Message } from "../parts/message";
import { Section } from "../parts/section";
import { counted, formatDay } from "../parts/wording";
import { OwnLenses } from "./own-lenses";
import { People } from "./people";
import { RankedRows } from "./ranked-rows";

export function LensesPane() {
  const { city, comparison, lenses, navigation } = usePage();
  const { name, question, options } = lenses.current.value;
  const option = lenses.option.value;
  const lacks = lenses.lacks.value;
  const [total] = lacks.filter((lack) => lack.total);
  const remarks = [
    ...(total ? [] : lacks.map(({ message }) => message)),
    ...(comparison.isShown.value ? ["The city shows the comparison. Close it to see this lens's colours."] : []),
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
        {options && option && (
          <Segmented
            label="Show"
            value={option.id}
            options={Object.fromEntries(options.map(({ id, label }) => [id, label]))}
            onChange={lenses.setOption}
          />
        )}
        {!total && <Summary />}
        {remarks.map((message) => (
          <p key={message} class="lens-lack hint">
            <Info aria-hidden="true" />
            {message}
          </p>
        ))}
      </div>
      {total ? (
        <Message icon={CircleHelp} title={total.headline}>
          <p>{total.message}</p>
        </Message>
      ) : waiting ? (
        <Message icon={LoaderCircle} title="Waiting for the scan" />
      ) : (
        <>
          {lenses.mapping.value.colour.metric === "owner" && <People />}
          <Ranking />
        </>
      )}
      <OwnLenses />
    </div>
  );
}

const WINDOWS = ["week", "month", "quarter", "year"] as const;

/** What the manifest says of the whole city, where it bears on the lens. */
function Summary() {
  const { city, lenses } = usePage();
  const manifest = city.tree.value?.manifest;
  const { activity, coverage } = manifest?.overview ?? {};
  const { metric } = lenses.mapping.value.colour;
  const window = WINDOWS.find((name) => metric.toLowerCase() === `commits${name}`);
  const root = manifest?.directories?.find(({ path }) => path === "");
  let text: string | undefined;
  if (window && activity) {
    const [commits, files] = [counted(activity.commits[window], "commit"), counted(activity.files[window], "file")];
    text = `${commits} touched ${files} in the ${window} up to the newest commit, on ${formatDay(activity.newest)}.`;
  } else if ((metric === "knowledge" || metric === "truckFactor") && manifest && root) {
    text = `The truck factor (Avelino et al.) is ${formatCount(root.truckFactor)}. ${truckReason(root, manifest)}`;
  } else if (metric === "coverage" && coverage) {
    text = `Tests reach ${formatPercent(coverage.share)} of ${counted(coverage.coverable, "coverable line")}.`;
  }
  return text ? <p class="hint">{text}</p> : null;
}

function Ranking() {
  const { filter, lenses } = usePage();
  const { title, description, none } = lenses.list.value;
  const { rows = [], total = 0 } = lenses.ranked.value ?? {};
  const count = total > rows.length ? `top ${formatCount(rows.length)} of ${formatCount(total)}` : formatCount(total);
  const formula = (
    <span class="formula" role="img" aria-label={`${description}.`} title={`${description}.`}>
      <CircleHelp aria-hidden="true" />
    </span>
  );
  return (
    <div class="ranking">
      <Section title={title} mark={formula} aside={count}>
        {filter.matches.value && <p class="hint">Only what passes the filter.</p>}
        {total === 0 && <p class="hint">{none}</p>}
        <RankedRows key={`${title} ${lenses.person.value}`} rows={rows} />
      </Section>
    </div>
  );
}
