import { middleOf, type Vector } from "../../layout/box-tree";
import { RECT } from "../../layout/layout";
import { pointOn } from "../camera/gestures";
import { freeArea, type Viewpoint } from "../camera/viewpoint";
import { boxOf, type City, groundOf } from "../city";
import { isUnmatched, LOOK } from "../looks";
import type { Picture } from "../picture";
import { litRoute } from "../route";
import type { Scenery } from "../theme";
import type { Point } from "../view";
import { beginDrawing, flatContext } from "./flat-canvas";

/** The plan is drawn once at this size, and scaled down to any minimap. */
const PLAN_PIXELS = 512;
const VEIL_OPACITY = 0.5;
const MARKER_RADIUS = 3;
const ROUTE_WIDTH = 1.5;

/** A plan of the city from above, with the part in view and the way to the selection marked. */
export class Minimap {
  private readonly context: CanvasRenderingContext2D;
  private readonly plan = flatContext(document.createElement("canvas"));
  private planned: Pick<Picture, "city" | "looks" | "matched" | "scenery"> | undefined;
  private readonly listening = new AbortController();
  private readonly resizes: ResizeObserver;
  private size = { width: 0, height: 0 };

  constructor(
    canvas: HTMLCanvasElement,
    events: { resized(): void; pointed(ground: Vector): void; held(held: boolean): void },
  ) {
    this.context = flatContext(canvas);
    this.resizes = new ResizeObserver(([{ contentRect }]) => {
      this.size = contentRect;
      events.resized();
    });
    this.resizes.observe(canvas);
    const { signal } = this.listening;
    const point = (event: PointerEvent) => {
      if (!this.planned || !canvas.hasPointerCapture(event.pointerId)) return;
      const { x, y } = pointOn(canvas, event);
      const scale = this.scaleFor(this.planned.city);
      events.pointed({ x: (x - this.size.width / 2) / scale, y: 0, z: (y - this.size.height / 2) / scale });
    };
    const press = (event: PointerEvent) => {
      if (event.button !== 0) return;
      canvas.setPointerCapture(event.pointerId);
      events.held(true);
      point(event);
    };
    canvas.style.touchAction = "none";
    canvas.addEventListener("pointerdown", press, { signal });
    canvas.addEventListener("pointermove", point, { signal });
    canvas.addEventListener("lostpointercapture", () => events.held(false), { signal });
  }

  draw(picture: Picture, view: Viewpoint): void {
    const { context, planned } = this;
    const { city, scenery, selected } = picture;
    const { width, height } = this.size;
    if (width === 0 || height === 0) return;
    if ((["city", "looks", "matched", "scenery"] as const).some((part) => planned?.[part] !== picture[part])) {
      drawPlan(this.plan, city, picture.looks, scenery);
      this.planned = picture;
    }
    beginDrawing(context, width, height);
    const scale = this.scaleFor(city);
    const onMap = ({ x, z }: Vector): Point => ({ x: width / 2 + x * scale, y: height / 2 + z * scale });
    const { x1, z1 } = groundOf(city.layout);
    const bounds = [width / 2 - x1 * scale, height / 2 - z1 * scale, 2 * x1 * scale, 2 * z1 * scale] as const;
    context.imageSmoothingQuality = "high";
    context.drawImage(this.plan.canvas, ...bounds);

    const { left, top, right, bottom } = freeArea(view.lens);
    const seen = new Path2D();
    for (const [x, y] of [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ]) {
      const corner = onMap(view.groundAt({ x, y }));
      seen.lineTo(corner.x, corner.y);
    }
    seen.closePath();
    const unseen = new Path2D(seen);
    unseen.rect(0, 0, width, height);
    context.globalCompositeOperation = "source-atop";
    Object.assign(context, { fillStyle: scenery.sky, globalAlpha: VEIL_OPACITY });
    context.fill(unseen, "evenodd");
    Object.assign(context, { strokeStyle: scenery.ink, lineWidth: 1.25, globalAlpha: 1 });
    context.stroke(seen);
    context.globalCompositeOperation = "source-over";

    if (!selected) return;
    const route = new Path2D();
    for (const stretch of litRoute(city, selected)) {
      const [from, to] = [onMap(stretch.from), onMap(stretch.to)];
      route.moveTo(from.x, from.y);
      route.lineTo(to.x, to.y);
    }
    Object.assign(context, { strokeStyle: scenery.accent, lineWidth: ROUTE_WIDTH });
    context.stroke(route);
    const { x, y } = onMap(middleOf(boxOf(city, selected), 0));
    Object.assign(context, { fillStyle: scenery.accent, strokeStyle: scenery.halo });
    context.beginPath();
    context.arc(x, y, MARKER_RADIUS, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }

  dispose(): void {
    this.listening.abort();
    this.resizes.disconnect();
  }

  private scaleFor({ layout }: City): number {
    const { x1, z1 } = groundOf(layout);
    return Math.min(this.size.width / x1, this.size.height / z1) / 2;
  }
}

/** Writes pixels directly, which is many times quicker than a hundred thousand calls of `fillRect`. */
function drawPlan(
  context: CanvasRenderingContext2D,
  { layout, heights }: City,
  looks: Uint8Array,
  scenery: Scenery,
): void {
  const { x1, z1 } = groundOf(layout);
  const scale = PLAN_PIXELS / 2 / Math.max(x1, z1);
  const image = new ImageData(Math.ceil(2 * x1 * scale), Math.ceil(2 * z1 * scale));
  const pixels = new Uint32Array(image.data.buffer);
  const fill = (rects: Float32Array, colourOf: (item: number) => number) => {
    for (let at = 0; at < rects.length; at += RECT) {
      const colour = colourOf(at / RECT);
      const left = Math.round((rects[at] + x1) * scale);
      const top = Math.round((rects[at + 1] + z1) * scale);
      const right = Math.max(left + 1, Math.round((rects[at + 2] + x1) * scale));
      const bottom = Math.max(top + 1, Math.round((rects[at + 3] + z1) * scale));
      for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) pixels[y * image.width + x] = colour;
    }
  };
  const [ground, asphalt, dimmed] = [scenery.ground, scenery.asphalt, scenery.dimmed].map((css) => {
    const colour = Number.parseInt(css.slice(1), 16);
    return opaquePixel(colour >> 16, (colour >> 8) & 0xff, colour & 0xff);
  });
  pixels.fill(ground);
  if (layout.kind === "streets") fill(layout.roads, () => asphalt);
  fill(layout.buildings, (building) => {
    const at = building * LOOK;
    if (heights[building] === 0) return ground;
    return isUnmatched(looks, building) ? dimmed : opaquePixel(looks[at], looks[at + 1], looks[at + 2]);
  });
  Object.assign(context.canvas, { width: image.width, height: image.height });
  context.putImageData(image, 0, 0);
}

function opaquePixel(red: number, green: number, blue: number): number {
  return (0xff << 24) | (blue << 16) | (green << 8) | red;
}
