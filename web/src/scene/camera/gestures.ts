import type { Point } from "../view";
import { DEGREE, shortestTurn } from "./pose";
import type { Rig } from "./rig";

export interface GestureEvents {
  /** The pointer is at a point of the canvas, or has left it. */
  point(point: Point | undefined): void;
  tap(point: Point): void;
  /** The last tap was repeated. The repeat is no tap of its own. */
  doubleTap(): void;
  /** The user moved the camera. */
  steered(): void;
  /** A drag began or ended. */
  held(held: boolean): void;
}

const ORBIT_PER_PIXEL = 0.3 * DEGREE;
/** A press that strays further than this is a drag. Fingers are less steady than mice. */
const MOUSE_SLOP = 4;
const TOUCH_SLOP = 10;
const DOUBLE_TAP_MILLISECONDS = 350;
const DOUBLE_TAP_SLOP = 30;
const LEFT_BUTTON = 0;

/** Left-drag or one finger orbits. Any other drag pans. Two fingers pan, pinch and twist at once. */
export function listenForPointers(canvas: HTMLElement, rig: Rig, events: GestureEvents): void {
  const pressed = new Map<number, Point>();
  let dragging = false;
  let orbits = false;
  let touching = false;
  let clickedCanvas = false;
  let secondClick = false;
  let lastTap: { readonly point: Point; readonly time: number } | undefined;

  function down(event: PointerEvent): void {
    pressed.set(event.pointerId, pointOn(canvas, event));
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    touching = event.pointerType === "touch";
    orbits = event.button === LEFT_BUTTON && !event.shiftKey && !event.ctrlKey && !event.metaKey;
    if (pressed.size > 1) startDrag();
  }

  function startDrag(): void {
    if (dragging) return;
    dragging = true;
    events.point(undefined);
    events.held(true);
  }

  function move(event: PointerEvent): void {
    const to = pointOn(canvas, event);
    const from = pressed.get(event.pointerId);
    if (!from) {
      if (event.pointerType !== "touch") events.point(to);
      return;
    }
    if (!dragging && apart(from, to) <= (touching ? TOUCH_SLOP : MOUSE_SLOP)) return;
    startDrag();
    pressed.set(event.pointerId, to);
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    if (other) pinch(rig, other, from, to);
    else if (orbits) rig.orbit((from.x - to.x) * ORBIT_PER_PIXEL, (from.y - to.y) * ORBIT_PER_PIXEL, "jump");
    else rig.pan(from, to, "jump");
    events.steered();
  }

  function up(event: PointerEvent): void {
    const point = pressed.get(event.pointerId);
    if (!point) return;
    pressed.delete(event.pointerId);
    // The finger that a pinch leaves behind would otherwise spin the city.
    orbits = false;
    if (pressed.size > 0) return;
    if (dragging) events.held(false);
    else if (event.type === "pointerup" && event.button === LEFT_BUTTON) tap(point, event.timeStamp);
    dragging = false;
  }

  function tap(point: Point, time: number): void {
    const twice =
      lastTap && time - lastTap.time < DOUBLE_TAP_MILLISECONDS && apart(lastTap.point, point) < DOUBLE_TAP_SLOP;
    lastTap = touching && !twice ? { point, time } : undefined;
    if (touching && twice) events.doubleTap();
    else if (touching || !secondClick) events.tap(point);
  }

  /** The first click of a double click may open a panel under the pointer. The second still belongs to the city. */
  function claimSecondClick(event: MouseEvent): void {
    if (event.type === "mousedown") {
      secondClick = event.detail > 1 && clickedCanvas && !touching;
      if (!secondClick) clickedCanvas = event.target === canvas;
    }
    if (!secondClick || event.detail < 2) return;
    event.preventDefault();
    event.stopPropagation();
    // Only some browsers make a dblclick of two taps, so those are counted above.
    if (event.type === "dblclick") events.doubleTap();
  }

  canvas.addEventListener("pointerdown", down);
  canvas.addEventListener("pointermove", move);
  canvas.addEventListener("pointerup", up);
  canvas.addEventListener("pointercancel", up);
  canvas.addEventListener("pointerleave", () => events.point(undefined));
  for (const type of ["mousedown", "click", "dblclick"] as const) {
    addEventListener(type, claimSecondClick, { capture: true });
  }
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
}

/** Fingers report one at a time. Each move zooms and turns about the point between them, and carries it along. */
function pinch(rig: Rig, still: Point, from: Point, to: Point): void {
  const bearing = (finger: Point) => Math.atan2(finger.y - still.y, finger.x - still.x);
  const middle = (finger: Point) => ({ x: (finger.x + still.x) / 2, y: (finger.y + still.y) / 2 });
  rig.pan(middle(from), middle(to), "jump");
  rig.zoom(Math.max(1, apart(still, to)) / Math.max(1, apart(still, from)), middle(to), "jump");
  rig.orbit(shortestTurn(bearing(to) - bearing(from)), 0, "jump", middle(to));
}

function apart(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function pointOn(canvas: HTMLElement, event: Pick<MouseEvent, "clientX" | "clientY">): Point {
  const { left, top } = canvas.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}
