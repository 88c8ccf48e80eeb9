import { pointOn } from "./gestures";
import { clamp, DEGREE } from "./pose";
import type { Rig } from "./rig";

/** Safari reports a trackpad's pinch and twist with events of its own. */
interface SafariGesture extends UIEvent, Pick<MouseEvent, "clientX" | "clientY"> {
  readonly scale: number;
  readonly rotation: number;
}

const ZOOM_PER_PIXEL = 0.0022;
const PINCH_PER_PIXEL = 0.01;
const LARGEST_ZOOM_STEP = 1.5;
/** By `deltaMode`: pixels, lines and pages. */
const PIXELS_PER_DELTA = [1, 32, 400];
/** A pause this long ends a swipe. */
const SWIPE_MILLISECONDS = 180;

/** The wheel and a trackpad's pinch zoom toward the pointer. A swipe that starts sideways, or with Shift, pans. */
export function listenForWheel(canvas: HTMLElement, rig: Rig, steered: () => void): void {
  let lastTime = Number.NEGATIVE_INFINITY;
  let sideways = false;
  let twist = { scale: 1, rotation: 0 };

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = PIXELS_PER_DELTA[event.deltaMode];
    const [dx, dy] = [event.deltaX * pixels, event.deltaY * pixels];
    const point = pointOn(canvas, event);
    if (event.timeStamp - lastTime > SWIPE_MILLISECONDS) sideways = Math.abs(dx) > Math.abs(dy);
    lastTime = event.timeStamp;
    // Browsers other than Safari report a pinch as the wheel with Ctrl held.
    if (!event.ctrlKey && (sideways || event.shiftKey)) {
      rig.pan(point, { x: point.x - dx, y: point.y - dy }, "step");
    } else {
      const amount = -dy * (event.ctrlKey ? PINCH_PER_PIXEL : ZOOM_PER_PIXEL);
      rig.zoom(Math.exp(clamp(amount, -LARGEST_ZOOM_STEP, LARGEST_ZOOM_STEP)), point, "step");
    }
    steered();
  }

  function gesture(event: Event): void {
    event.preventDefault();
    const { scale, rotation } = event as SafariGesture;
    // On a touch screen the same fingers also arrive as pointers.
    if (event.type === "gesturechange" && navigator.maxTouchPoints === 0) {
      const point = pointOn(canvas, event as SafariGesture);
      rig.zoom(scale / twist.scale, point, "jump");
      rig.orbit((rotation - twist.rotation) * DEGREE, 0, "jump", point);
      steered();
    }
    twist = { scale, rotation };
  }

  canvas.addEventListener("wheel", wheel, { passive: false });
  canvas.addEventListener("gesturestart", gesture);
  canvas.addEventListener("gesturechange", gesture);
}
