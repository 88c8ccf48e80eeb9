import type { EdgeKind } from "../../graph/graph";
import { type Area, freeArea, NEAR_SHARE, type Viewpoint } from "../camera/viewpoint";
import { pointOfArc, type Span } from "../spans";
import type { Point } from "../view";

export interface Stroke extends Span {
  /** In CSS pixels. */
  readonly width: number;
  readonly opacity: number;
  /** It joins two folders. It fades in from its start and stops short of its end, to leave the city in view. */
  readonly merged?: boolean;
  readonly label?: string;
}

const SAMPLES = 32;
export const DASHES: Readonly<Record<EdgeKind, readonly number[]>> = { value: [], type: [6, 5], dynamic: [0.1, 5] };
export const CASING_WIDTH = 2;
export const CASING_OPACITY = 0.7;
const HEAD_LENGTH = 7;
const HEAD_GROWTH = 1.7;
const HEAD_SPREAD = 0.42;
const HEAD_NOTCH = 0.8;
/** How far along its visible part an arc has its arrowhead, where it cannot have it at its end. */
const EARLY_HEAD = 0.42;
export const DOT_RADIUS = 1.2;
const FOLDER_RADIUS = 3;
const FOLDER_CLEARANCE = 7;
/** The opacity at the start of a merged arc, in hexadecimal. */
const FADED_START = "80";
const LABEL_FONT = '600 11px Inter, system-ui, -apple-system, "Segoe UI", sans-serif';
const LABEL_HEIGHT = 16;

/** Arcs are drawn over the city, so that no tower hides one, and they stay sharp while the city's detail drops. */
export function drawArcs(
  context: CanvasRenderingContext2D,
  view: Viewpoint,
  strokes: readonly Stroke[],
  halo: string,
): void {
  const area = freeArea(view.lens);
  const shapes = strokes.map((stroke) => ({ stroke, ...shapeOf(stroke, pointsAlong(stroke, view), area) }));
  context.save();
  // All casings go under all lines, so that a bundle of arcs is not cut to pieces.
  const paint = (colour: string, { stroke, start, end }: (typeof shapes)[number]) => {
    if (!stroke.merged || !start || !end) return colour;
    const gradient = context.createLinearGradient(start.x, start.y, end.x, end.y);
    gradient.addColorStop(0, colour + FADED_START);
    gradient.addColorStop(1, colour);
    return gradient;
  };
  for (const shape of shapes) {
    const { stroke, line, tips } = shape;
    Object.assign(context, { strokeStyle: paint(halo, shape), globalAlpha: CASING_OPACITY * stroke.opacity });
    context.lineWidth = stroke.width + CASING_WIDTH;
    context.stroke(line);
    context.lineWidth = CASING_WIDTH;
    context.stroke(tips);
  }
  for (const shape of shapes) {
    const { stroke, line, tips } = shape;
    const { colour, width, opacity, kind } = stroke;
    Object.assign(context, {
      strokeStyle: paint(colour, shape),
      fillStyle: colour,
      lineWidth: width,
      globalAlpha: opacity,
    });
    context.setLineDash(DASHES[kind].map((length) => length * Math.max(1, width / 1.6)));
    context.stroke(line);
    context.globalAlpha = Math.sqrt(opacity);
    context.fill(tips);
  }
  Object.assign(context, { font: LABEL_FONT, textAlign: "center", textBaseline: "middle", globalAlpha: 1 });
  for (const { stroke, middle } of shapes) {
    if (!stroke.label || !middle) continue;
    const width = context.measureText(stroke.label).width + LABEL_HEIGHT / 2;
    context.fillStyle = stroke.colour;
    context.beginPath();
    context.roundRect(middle.x - width / 2, middle.y - LABEL_HEIGHT / 2, width, LABEL_HEIGHT, LABEL_HEIGHT / 2);
    context.fill();
    context.fillStyle = halo;
    context.fillText(stroke.label, middle.x, middle.y + 0.5);
  }
  context.restore();
}

/** What lies behind the camera is undefined. */
function pointsAlong(span: Span, view: Viewpoint): (Point | undefined)[] {
  return Array.from({ length: SAMPLES + 1 }, (_, sample) => {
    const point = pointOfArc(span, sample / SAMPLES);
    return view.remoteness(point) > NEAR_SHARE ? view.project(point) : undefined;
  });
}

function shapeOf({ width, converges, merged, mutual }: Stroke, points: readonly (Point | undefined)[], area: Area) {
  const inView = (point: Point | undefined): point is Point =>
    !!point && point.x > area.left && point.x < area.right && point.y > area.top && point.y < area.bottom;
  const headLength = HEAD_LENGTH + HEAD_GROWTH * width;
  const [start, end] = [points[0], points[SAMPLES]];
  const headAtEnd = !converges && !mutual && inView(end);
  const clearance = merged ? FOLDER_CLEARANCE : 0;
  const line = new Path2D();
  const tips = new Path2D();
  const seen: [Point, Point][] = [];
  let last: Point | undefined;
  for (let at = 1; at <= SAMPLES; at++) {
    const [a, b] = [points[at - 1], points[at]];
    // Dashes cost by their length, and from close by most of an arc is far off the screen.
    if (!a || !b || beyond(a, b, area)) continue;
    if (a !== last) line.moveTo(a.x, a.y);
    const left = headAtEnd && at > SAMPLES / 2 ? distance(b, end) : Infinity;
    if (left < headLength + clearance && end) {
      const base = toward(end, a, headLength * HEAD_NOTCH + clearance);
      line.lineTo(base.x, base.y);
      addHead(tips, base, toward(end, a, clearance), headLength);
      break;
    }
    line.lineTo(b.x, b.y);
    last = b;
    if (inView(b)) seen.push([a, b]);
  }
  const early = seen[Math.floor(seen.length * EARLY_HEAD)];
  if (!headAtEnd && !mutual && early) addHead(tips, early[0], early[1], headLength);
  const radius = merged ? FOLDER_RADIUS : DOT_RADIUS + width;
  for (const { x, y } of (merged || converges || mutual ? [start, end] : [start]).filter(inView)) {
    tips.moveTo(x + radius, y);
    tips.arc(x, y, radius, 0, 2 * Math.PI);
  }
  return { line, tips, start, end, middle: seen[Math.floor(seen.length / 2)]?.[1] };
}

function addHead(path: Path2D, behind: Point, tip: Point, length: number): void {
  const base = toward(tip, behind, length);
  const notch = toward(tip, behind, length * HEAD_NOTCH);
  const [acrossX, acrossY] = [(tip.y - base.y) * HEAD_SPREAD, (base.x - tip.x) * HEAD_SPREAD];
  path.moveTo(tip.x, tip.y);
  path.lineTo(base.x + acrossX, base.y + acrossY);
  path.lineTo(notch.x, notch.y);
  path.lineTo(base.x - acrossX, base.y - acrossY);
  path.closePath();
}

function beyond(a: Point, b: Point, { left, top, right, bottom }: Area): boolean {
  const across = Math.max(a.x, b.x) < left || Math.min(a.x, b.x) > right;
  return across || Math.max(a.y, b.y) < top || Math.min(a.y, b.y) > bottom;
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

function toward(from: Point, to: Point, length: number): Point {
  const share = length / (distance(from, to) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}
