import "./track.css";
import { useSignal } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { shortId } from "../../manifest/commit-id";
import type { Player } from "../../state/player";
import { type Axis, namedTags } from "../../timeline/axis";
import type { Chronicle } from "../../timeline/chronicle";
import { dayOf } from "./wording";

interface Props {
  player: Player;
  chronicle: Chronicle;
  axis: Axis;
}

const BAR_PITCH = 4;
const BAR_WIDTH = 3;
/** A single commit's bar is this share of the height, however busy the busiest stretch is. */
const LEAST_BAR = 0.07;
const DATE_PITCH = 72;
const LETTER_WIDTH = 6.2;
const TAG_GAP = 22;
const LONGEST_TAG = 16;
/** Without a tag to go to, a page key moves by this share of the range. */
const PAGE_SHARE = 0.05;

const percent = (place: number) => `${100 * place}%`;

/** The whole history along a line of time, with the range and the moment marked. */
export function Track({ player, chronicle, axis }: Props) {
  const element = useRef<HTMLDivElement>(null);
  const width = useSignal(0);
  const hovered = useSignal<number>();
  /** The range while one of its ends is held. The city is laid out when it is let go. */
  const draft = useSignal<readonly [number, number]>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      width.value = contentRect.width;
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  const [from, to] = draft.value ?? [player.from.value, player.to.value];
  const at = player.at.value;
  const picked = player.pick.value === undefined ? undefined : chronicle.find(player.pick.value);
  const { places } = axis;
  const { tags, ids, subjects, isCut } = chronicle.annals;

  const commitAt = ({ clientX }: PointerEvent) =>
    axis.nearest((clientX - (element.current?.getBoundingClientRect().left ?? 0)) / width.value);
  const dragging = (move: (commit: number) => void, release: () => void) => ({
    onPointerDown(event: PointerEvent & { currentTarget: Element }) {
      if (event.button !== 0 || player.activity.value === "recording") return;
      event.currentTarget.setPointerCapture(event.pointerId);
      player.activity.value = "dragging";
      move(commitAt(event));
    },
    onPointerMove(event: PointerEvent & { currentTarget: Element }) {
      hovered.value = commitAt(event);
      if (event.currentTarget.hasPointerCapture(event.pointerId)) move(commitAt(event));
    },
    onPointerLeave() {
      hovered.value = undefined;
    },
    onLostPointerCapture: release,
  });
  const slider = (label: string, value: number, low: number, high: number, set: (commit: number) => void) => ({
    role: "slider" as const,
    tabIndex: 0,
    "aria-label": label,
    "aria-valuemin": low + 1,
    "aria-valuemax": high + 1,
    "aria-valuenow": value + 1,
    "aria-valuetext": `${dayOf(chronicle, value)}, ${chronicle.authorOf(value)}: ${subjects[value]}`,
    onKeyDown(event: KeyboardEvent) {
      const page = Math.ceil(PAGE_SHARE * (high - low));
      const goal = {
        ArrowLeft: value - 1,
        ArrowDown: value - 1,
        ArrowRight: value + 1,
        ArrowUp: value + 1,
        PageDown: tags.findLast((tag) => tag.commit < value)?.commit ?? value - page,
        PageUp: tags.find((tag) => tag.commit > value)?.commit ?? value + page,
        Home: low,
        End: high,
      }[event.key];
      if (goal === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      set(Math.max(low, Math.min(high, goal)));
    },
  });
  const rangeEnd = (label: string, end: 0 | 1) => {
    const [low, high] = end ? [Math.min(from + 1, to), chronicle.last] : [0, Math.max(from, to - 1)];
    const rangeWith = (commit: number): [number, number] => (end ? [from, commit] : [commit, to]);
    const release = () => {
      const [first, last] = draft.value ?? [from, to];
      if (first === player.from.value && last === player.to.value) player.rest();
      else player.setRange(first, last);
      draft.value = undefined;
    };
    return (
      <div
        class={end ? "track-end last" : "track-end first"}
        title={label}
        style={{ left: percent(places[end ? to : from]) }}
        {...slider(label, end ? to : from, low, high, (commit) => player.setRange(...rangeWith(commit)))}
        {...dragging((commit) => {
          draft.value = rangeWith(Math.max(low, Math.min(high, commit)));
        }, release)}
      />
    );
  };

  const scenery = useMemo(
    () => width.value > 0 && <Scenery player={player} chronicle={chronicle} axis={axis} width={width.value} />,
    [chronicle, width.value],
  );
  const shown = hovered.value;
  const marks = { "--from": percent(places[from]), "--at": percent(places[at]), "--to": percent(places[to]) };
  return (
    <div ref={element} class="track" style={marks}>
      {scenery}
      {isCut && <p class="track-cut">This clone has no earlier history</p>}
      <div
        class="track-slider"
        {...slider("Commit", at, from, to, (commit) => player.step(commit - at))}
        {...dragging(player.jump, player.rest)}
      />
      {picked !== undefined && <div class="track-pick" style={{ left: percent(places[picked]) }} />}
      {rangeEnd("Start of the range", 0)}
      {rangeEnd("End of the range", 1)}
      <div class="track-head" />
      {shown !== undefined && shown <= chronicle.last && (
        <p class="track-hint floating" style={{ "--place": percent(places[shown]) }}>
          {dayOf(chronicle, shown)}{" "}
          <span>{tags.findLast((tag) => tag.commit === shown)?.name ?? shortId(ids[shown])}</span>
        </p>
      )}
    </div>
  );
}

/** What stays as it is while the timeline plays. */
function Scenery({ player, chronicle, axis, width }: Props & { width: number }) {
  const { tags } = chronicle.annals;
  const counts = axis.activity(Math.max(1, Math.floor(width / BAR_PITCH)));
  const most = Math.max(...counts);
  const bars = [...counts].map((count, at) => {
    const height = LEAST_BAR + (1 - LEAST_BAR) * Math.sqrt(count / most);
    return count > 0 ? `M${at * BAR_PITCH} 1v${-height.toFixed(3)}h${BAR_WIDTH}V1z` : "";
  });
  const ticks = new Set(tags.map(({ commit }) => `M${Math.round(axis.places[commit] * (width - 1)) + 0.5} 0v1`));
  const widthOf = (name: string) => (Math.min(LONGEST_TAG, name.length) * LETTER_WIDTH + TAG_GAP) / width;
  const activity = (part: string) => (
    <svg
      class={`track-activity ${part}`}
      viewBox={`0 0 ${counts.length * BAR_PITCH} 1`}
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      <path d={bars.join("")} />
    </svg>
  );
  return (
    <>
      {["outside", "ahead", "behind"].map(activity)}
      <svg class="track-ticks" viewBox={`0 0 ${width} 1`} preserveAspectRatio="none" aria-hidden="true">
        <path d={[...ticks].join("")} />
      </svg>
      {namedTags(tags, axis, widthOf).map(({ name, commit, place }) => (
        <button
          key={name}
          type="button"
          class="track-tag clipped"
          tabIndex={-1}
          title={`${name}, ${dayOf(chronicle, commit)}`}
          style={{ left: percent(place) }}
          onClick={() => player.goTo(commit)}
        >
          {name}
        </button>
      ))}
      {axis
        .dates(width / DATE_PITCH)
        .filter(({ place }) => (1 - place) * width > DATE_PITCH / 2)
        .map(({ place, text }) => (
          <span key={place} class="track-date" style={{ left: percent(place) }} aria-hidden="true">
            {text}
          </span>
        ))}
    </>
  );
}
