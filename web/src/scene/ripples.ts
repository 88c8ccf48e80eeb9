import { middleOf } from "../layout/box-tree";
import { NEAR_SHARE, type Viewpoint } from "./camera/viewpoint";
import { type Motion, PULSE } from "./motion";
import type { Picture } from "./picture";

const MOST_RIPPLES = 24;
const SPREAD_PIXELS = 30;
const LEAST_RADIUS = 5;
const LINE_WIDTH = 2.5;
/** The accent alone is lost among buildings of its own hue. */
const CASING_WIDTH = 6;
/** Without motion, a ring stays as it would be this far through its life. */
const STILL_AGE = 0.2;

/** Rings around the buildings that pulse, which may be a pixel wide or behind a tower. */
export function drawRipples(
  context: CanvasRenderingContext2D,
  { city, scenery, input }: Picture,
  view: Viewpoint,
  { pulsing }: Motion,
  time: number,
): void {
  for (const [building, since] of [...pulsing].slice(-MOST_RIPPLES)) {
    const box = city.buildings.box(building);
    const roof = middleOf(box, 1);
    if (time - since >= PULSE || view.remoteness(roof) <= NEAR_SHARE) continue;
    const age = input.reducedMotion ? STILL_AGE : Math.max(0, time - since) / PULSE;
    const { x, y } = view.project(roof);
    const around = Math.max(LEAST_RADIUS, (Math.hypot(box.x1 - box.x0, box.z1 - box.z0) / 2) * view.scaleAt(roof));
    const radius = around + SPREAD_PIXELS * (1 - (1 - age) ** 3);
    context.globalAlpha = 1 - age;
    context.beginPath();
    context.ellipse(x, y, radius, radius * Math.cos(view.pose.tilt), 0, 0, 2 * Math.PI);
    Object.assign(context, { strokeStyle: scenery.halo, lineWidth: CASING_WIDTH }).stroke();
    Object.assign(context, { strokeStyle: scenery.accent, lineWidth: LINE_WIDTH }).stroke();
  }
}
