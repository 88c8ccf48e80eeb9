import "./size-chart.css";
import { useMemo } from "preact/hooks";
import { counted, formatBytes } from "../../mapping/metrics";
import type { Player } from "../../state/player";
import { BINARY, type Chronicle } from "../../timeline/chronicle";
import { dayOf } from "./wording";

interface Props {
  player: Player;
  chronicle: Chronicle;
  /** The file's editions, oldest first. */
  life: readonly number[];
}

/** The drawing's own units, which are stretched to fit. */
const SIDE = 1000;

/** A file's lines, or a binary one's bytes, from its first commit to the last of the history. */
export function SizeChart({ player, chronicle, life }: Props) {
  const axis = player.axis.value;
  const first = chronicle.commitOf[life[0]];
  const start = axis?.places[first] ?? 0;
  const across = (commit: number) => (start < 1 ? ((axis?.places[commit] ?? 1) - start) / (1 - start) : 0);
  const { line, most, isBinary, isExact, amountOf } = useMemo(() => {
    const standing = life.filter((edition) => chronicle.stands(edition));
    const isBinary = chronicle.kinds[standing[standing.length - 1]] === BINARY;
    const amountOf = (edition: number) => (isBinary ? chronicle.bytes : chronicle.lines)[edition];
    const shown = isBinary ? life.filter((edition) => chronicle.isExact(edition)) : life;
    const most = shown.reduce((largest, edition) => Math.max(largest, amountOf(edition)), 0);
    const steps = shown.map((edition) => {
      const [x, y] = [across(chronicle.commitOf[edition]), 1 - amountOf(edition) / (most || 1)];
      return `H${(SIDE * x).toFixed(1)}V${(SIDE * y).toFixed(1)}`;
    });
    const isExact = life.every((edition) => chronicle.isExact(edition));
    return { line: `M0 ${SIDE}${steps.join("")}H${SIDE}`, most, isBinary, isExact, amountOf };
  }, [life, player.counting.value]);

  const at = player.at.value;
  const now = life.findLast((edition) => chronicle.commitOf[edition] <= at);
  const peak = `${isExact ? "" : "≈ "}${isBinary ? formatBytes(most) : counted(most, "line")}`;
  const [firstDay, lastDay] = [dayOf(chronicle, first), dayOf(chronicle, chronicle.last)];
  const seek = ({ buttons, clientX, currentTarget }: PointerEvent & { currentTarget: Element }) => {
    const { left, width } = currentTarget.getBoundingClientRect();
    if (buttons === 1 && axis) player.goTo(axis.nearest(start + ((1 - start) * (clientX - left)) / width));
  };
  return (
    <div class="size-chart" role="img" aria-label={`Its size from ${firstDay} to ${lastDay}, at most ${peak}`}>
      <p>{peak}</p>
      <div class="size-plot" onPointerDown={seek} onPointerMove={seek}>
        <svg viewBox={`0 0 ${SIDE} ${SIDE}`} preserveAspectRatio="none" aria-hidden="true">
          <path class="size-area" d={`${line}V${SIDE}z`} />
          <path class="size-line" d={line} />
        </svg>
        {now !== undefined && (
          <div
            class="size-now"
            style={{ left: `${100 * across(at)}%`, "--level": `${(100 * amountOf(now)) / (most || 1)}%` }}
          />
        )}
      </div>
      <p>
        <span>{firstDay}</span>
        <span>{lastDay}</span>
      </p>
    </div>
  );
}
