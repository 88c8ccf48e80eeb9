import { frameCity } from "../camera/framing";
import { freeArea, freeMiddle, Viewpoint } from "../camera/viewpoint";
import { groundOf } from "../city";
import { flatContext } from "../overlay/flat-canvas";
import { Overlay } from "../overlay/overlay";
import { NO_INSETS, type Snapshot } from "../view";

/** Every GPU that has WebGL2 can draw this many pixels a side. */
const TILE = 2048;

/** Draws the city with its names and arcs over the top `height` CSS pixels of a canvas, at `ratio` pixels to each. */
export function drawStill(snapshot: Snapshot, canvas: HTMLCanvasElement, height: number, ratio: number): void {
  const context = flatContext(canvas);
  const view = withoutPanels(snapshot, canvas.width / ratio, height);
  const bottom = Math.ceil(height * ratio);
  for (let top = 0; top < bottom; top += TILE) {
    for (let left = 0; left < canvas.width; left += TILE) {
      const tile = {
        ratio,
        left,
        top,
        width: Math.min(TILE, canvas.width - left),
        height: Math.min(TILE, bottom - top),
      };
      context.drawImage(snapshot.drawTile(view, tile), left, top);
    }
  }
  context.save();
  Object.assign(context, { lineCap: "round", lineJoin: "round" }).scale(ratio, ratio);
  // Without motion, no name is still fading in.
  const picture = { ...snapshot.picture, input: { ...snapshot.picture.input, reducedMotion: true } };
  const overlay = new Overlay(context, () => {});
  // The arcs join the same folders as on the screen.
  overlay.traffic.strokes(picture, snapshot.view, undefined);
  overlay.draw(picture, view);
  overlay.traffic.dispose();
  context.restore();
}

/** A city that is seen whole fills the room that the panels leave. A closer view keeps its middle, and shows more. */
function withoutPanels({ picture, view }: Snapshot, width: number, height: number): Viewpoint {
  const lens = { ...view.lens, width, height, insets: NO_INSETS };
  const area = freeArea(view.lens);
  const span = Math.max(height, area.bottom - area.top) / view.scale;
  const wider = new Viewpoint({ ...view.pose, span }, lens);
  return view.sees(area)(groundOf(picture.plan.layout)) === "wholly"
    ? frameCity(wider, picture.plan)
    : wider.holding(view.groundAt(freeMiddle(view.lens)), freeMiddle(lens));
}
