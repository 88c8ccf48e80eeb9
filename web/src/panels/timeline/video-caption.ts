import { shortId } from "../../manifest/commit-id";
import { FAMILY, type Scenery } from "../../scene/theme";
import type { Player } from "../../state/player";
import { dayOf, releaseAt, summaryOf } from "./wording";

/** Lengths are in these units, of which a frame's shorter side has this many. */
const SIDE = 720;
const MARGIN = 28;
const SOFT = 0.72;
const HALO_WIDTH = 5;
const PROGRESS_HEIGHT = 3;
const LONGEST_LINE = 96;

/** Writes on a video's frame what the page shows around the city. */
export function drawCaption(context: CanvasRenderingContext2D, player: Player, name: string, scenery: Scenery): void {
  const [chronicle, totals, at] = [player.chronicle.value, player.totals.value, player.at.value];
  if (!chronicle || !totals) return;
  const unit = Math.min(context.canvas.width, context.canvas.height) / SIDE;
  const [width, height] = [context.canvas.width / unit, context.canvas.height / unit];
  const write = (text: string, x: number, y: number, size: number, weight: number, opacity: number) => {
    context.font = `${weight} ${size}px ${FAMILY}`;
    context.globalAlpha = SOFT;
    context.strokeText(text, x, y, width - x - MARGIN);
    context.globalAlpha = opacity;
    context.fillText(text, x, y, width - x - MARGIN);
  };
  const [day, month, year] = dayOf(chronicle, at).split(" ");
  const { ids, subjects } = chronicle.annals;
  const commit = [...`${shortId(ids[at])}  ${chronicle.authorOf(at)}:  ${subjects[at]}`];
  const bottom = height - MARGIN;

  context.save();
  context.scale(unit, unit);
  Object.assign(context, {
    fillStyle: scenery.ink,
    strokeStyle: scenery.sky,
    lineWidth: HALO_WIDTH,
    lineJoin: "round",
  });
  write(name, MARGIN, MARGIN + 18, 22, 600, 1);
  write(releaseAt(chronicle, at) ?? "", MARGIN, MARGIN + 42, 15, 500, SOFT);
  write(year, MARGIN, bottom - 50, 48, 600, 1);
  // Measured on zeros, so that the day does not shift with the width of the year's digits.
  write(`${day} ${month}`, MARGIN + context.measureText("0000").width + 10, bottom - 50, 20, 500, SOFT);
  write(summaryOf(totals), MARGIN, bottom - 23, 15, 500, 1);
  write(
    commit.slice(0, LONGEST_LINE).join("") + (commit.length > LONGEST_LINE ? "…" : ""),
    MARGIN,
    bottom,
    13,
    400,
    SOFT,
  );
  Object.assign(context, { globalAlpha: 1, fillStyle: scenery.accent });
  const done = (at - player.from.value) / (player.to.value - player.from.value);
  context.fillRect(0, height - PROGRESS_HEIGHT, width * done, PROGRESS_HEIGHT);
  context.restore();
}
