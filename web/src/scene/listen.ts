import { listenForPointers } from "./camera/gestures";
import type { Rig } from "./camera/rig";
import { listenForWheel } from "./camera/wheel";
import type { Screen } from "./screen";
import type { CityEvents, Place, Point } from "./view";

/** What the view does about all that happens to its canvas. */
export interface Hearing {
  placeAt(point: Point): Place | undefined;
  point(point: Point | undefined): void;
  held(held: boolean): void;
  steered(): void;
  reshaped(): void;
  restored(): void;
}

export function listen(screen: Screen, rig: Rig, hearing: Hearing, events: CityEvents): void {
  const { point, held, steered } = hearing;
  let tapped: Place | undefined;
  const tap = (at: Point) => {
    tapped = hearing.placeAt(at);
    point(undefined);
    events.select(tapped);
  };
  const doubleTap = () => tapped && events.open(tapped);
  listenForPointers(screen.canvas, rig, { point, tap, doubleTap, steered, held });
  listenForWheel(screen.canvas, rig, steered);
  // Like a click, a key turns the eye elsewhere, and what is under the resting pointer no longer matters.
  addEventListener("keydown", () => point(undefined));
  screen.watchSize(hearing.reshaped);
  screen.canvas.addEventListener("webglcontextlost", () => events.contextLost(true));
  const restored = () => {
    events.contextLost(false);
    hearing.restored();
  };
  screen.canvas.addEventListener("webglcontextrestored", restored);
}
