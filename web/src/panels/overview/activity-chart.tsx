import { useState } from "preact/hooks";
import type { Activity, Period } from "../../manifest/manifest";
import { counted, formatCount } from "../../mapping/metrics";
import { Section } from "../parts/section";
import { formatDay } from "../parts/wording";

/** In pixels. Bars take whole ones, or their feet would be ragged. */
const TALLEST = 43;

export function ActivityChart({ activity }: { activity: Activity }) {
  const { periods, step, first, newest, commits, files } = activity;
  const [pointed, setPointed] = useState<Period>();
  if (periods.length === 0) return null;
  const peak = periods.reduce((most, period) => (period.commits > most.commits ? period : most));
  const describe = (period: Period) =>
    `${nameOf(period, step)}: ${counted(period.commits, "commit")} by ${counted(period.people, "person", "people")}`;
  const lately = `${counted(commits.month, "commit")} to ${counted(files.month, "file")} in its last 30 days`;
  return (
    <Section title="Activity" aside={pointed ? describe(pointed) : lately}>
      <div
        class="activity"
        style={{ height: `${TALLEST + 1}px` }}
        role="img"
        aria-label={`Commits by ${step}, from ${formatDay(first)} to ${formatDay(newest)}. Busiest was ${describe(peak)}.`}
        onPointerLeave={() => setPointed(undefined)}
      >
        {periods.map((period) => (
          <span
            key={period.start}
            data-idle={period.commits === 0 || undefined}
            style={{ "--height": `${Math.ceil((TALLEST * period.commits) / (peak.commits || 1))}px` }}
            onPointerEnter={() => setPointed(period)}
          />
        ))}
      </div>
      <p class="activity-axis hint">
        <span>{formatDay(first)}</span>
        <span>
          up to {formatCount(peak.commits)} a {step}
        </span>
        <span title="The newest commit. All windows of time count back from it">{formatDay(newest)}</span>
      </p>
    </Section>
  );
}

function nameOf({ start }: Period, step: Activity["step"]): string {
  const day = formatDay(start);
  const [, month, year] = day.split(" ");
  const quarter = `Q${Math.floor(new Date(start).getUTCMonth() / 3) + 1} ${year}`;
  return { day, week: `Week of ${day}`, month: `${month} ${year}`, quarter, year }[step] ?? day;
}
