import "./bar.css";
import {
  ArrowLeftToLine,
  ArrowRightToLine,
  ChevronLeft,
  ChevronRight,
  MoveHorizontal,
  Pause,
  Play,
  X,
} from "lucide-preact";
import { shortId } from "../../manifest/commit-id";
import { counted, formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { type Player, SPEEDS } from "../../state/player";
import { CITY_ID, focusOn } from "../parts/focus";
import { IconButton } from "../parts/icon-button";
import { ComparePicks } from "./compare-picks";
import { Recorder } from "./recorder";
import { Track } from "./track";
import { dayOf } from "./wording";

export function Bar({ player }: { player: Player }) {
  const { timeline } = usePage();
  const [chronicle, axis] = [player.chronicle.value, player.axis.value];
  const close = () => {
    timeline.close();
    focusOn(CITY_ID);
  };
  return (
    <>
      <div class="timeline-row">
        {chronicle ? (
          <>
            <Transport player={player} />
            <Headline player={player} />
            <Exactness player={player} />
            <RangeButtons player={player} />
            <ComparePicks player={player} />
            <Recorder player={player} />
          </>
        ) : (
          <h2>Timeline</h2>
        )}
        <IconButton icon={X} label="Close the timeline" shortcut="Shift+T" onClick={close} />
      </div>
      {chronicle && axis ? <Track player={player} chronicle={chronicle} axis={axis} /> : <Waiting player={player} />}
    </>
  );
}

function Waiting({ player }: { player: Player }) {
  const { phase = "commits", done = 0, total = 0 } = player.preparation.value ?? {};
  const label = phase === "commits" ? "Reading commits" : "Counting lines";
  if (player.error.value) return <Failure player={player} />;
  return (
    <div class="timeline-waiting">
      <p class="hint">{total > 0 ? `${label}: ${formatCount(done)} of ${formatCount(total)}` : label}</p>
      <div
        class="progress"
        role="progressbar"
        aria-label={label}
        aria-valuenow={total > 0 ? Math.round((100 * done) / total) : undefined}
        style={{ "--share": total > 0 ? done / total : 0 }}
      />
    </div>
  );
}

function Failure({ player }: { player: Player }) {
  return (
    <p class="timeline-failure fault" role="alert">
      <span class="clipped" title={player.error.value}>
        {player.error.value}
      </span>
      <button type="button" class="link" onClick={player.retry}>
        Try again
      </button>
    </p>
  );
}

function Transport({ player }: { player: Player }) {
  const isPlaying = player.activity.value === "playing";
  const isLocked = player.activity.value === "recording" || player.from.value === player.to.value;
  const label = isPlaying ? "Pause" : "Play";
  return (
    <div class="timeline-group">
      <IconButton
        icon={ChevronLeft}
        label="Previous commit"
        shortcut="{"
        disabled={isLocked}
        onClick={() => player.step(-1)}
      />
      <button
        type="button"
        class="timeline-play"
        aria-label={label}
        title={`${label} (Space)`}
        disabled={isLocked}
        onClick={player.togglePlaying}
      >
        {isPlaying ? <Pause aria-hidden="true" /> : <Play aria-hidden="true" />}
      </button>
      <IconButton
        icon={ChevronRight}
        label="Next commit"
        shortcut="}"
        disabled={isLocked}
        onClick={() => player.step(1)}
      />
      <select
        aria-label="Commits a second"
        title="Commits a second"
        value={player.speed.value}
        disabled={isLocked}
        onChange={({ currentTarget }) => {
          player.chosenSpeed.value = Number(currentTarget.value);
        }}
      >
        {SPEEDS.map((speed) => (
          <option key={speed} value={speed}>
            {formatCount(speed)} / s
          </option>
        ))}
      </select>
    </div>
  );
}

function Headline({ player }: { player: Player }) {
  const [chronicle, at] = [player.chronicle.value, player.at.value];
  if (!chronicle) return null;
  const { ids, subjects } = chronicle.annals;
  return (
    <p class="timeline-headline">
      <time dateTime={new Date(chronicle.times[at]).toISOString()}>{dayOf(chronicle, at)}</time>
      <span class="mono">{shortId(ids[at])}</span>
      <span class="clipped timeline-author">{chronicle.authorOf(at)}</span>
      <span class="clipped" title={subjects[at]}>
        {subjects[at]}
      </span>
    </p>
  );
}

function Exactness({ player }: { player: Player }) {
  const { pending = 0, missing = 0 } = player.totals.value ?? {};
  const { counted: done, total } = player.counting.value;
  if (player.error.value) return <Failure player={player} />;
  const [text, title] = pending
    ? ["Estimated", `The lines of ${counted(pending, "file")} are not counted yet. Pausing counts them first.`]
    : missing
      ? ["Incomplete", `This partial clone lacks the content of ${counted(missing, "file")} here.`]
      : ["Exact", "Every height here is a real count of lines."];
  return (
    <p class={pending || missing ? "timeline-exactness vague" : "timeline-exactness"} title={title}>
      {done < total && <span>{Math.floor((100 * done) / total)}% counted</span>}
      <b>{text}</b>
    </p>
  );
}

function RangeButtons({ player }: { player: Player }) {
  const [from, to, at, last] = [player.from.value, player.to.value, player.at.value, player.chronicle.value?.last ?? 0];
  const isLocked = player.activity.value === "recording";
  const atAnEnd = isLocked || at === from || at === to;
  return (
    <div class="timeline-group timeline-range">
      <IconButton
        icon={ArrowLeftToLine}
        label="Start the range here"
        disabled={atAnEnd}
        onClick={() => player.setRange(at, to)}
      />
      <IconButton
        icon={ArrowRightToLine}
        label="End the range here"
        disabled={atAnEnd}
        onClick={() => player.setRange(from, at)}
      />
      <IconButton
        icon={MoveHorizontal}
        label="Take the whole history"
        disabled={isLocked || (from === 0 && to === last)}
        onClick={() => player.setRange(0, last)}
      />
    </div>
  );
}
