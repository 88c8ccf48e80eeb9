import { freeArea, type Viewpoint } from "./camera/viewpoint";
import type { Site } from "./city";
import { Renderer } from "./drawing/renderer";
import type { Motion } from "./motion";
import { beginDrawing, flatContext } from "./overlay/flat-canvas";
import { Overlay } from "./overlay/overlay";
import { pick } from "./picking";
import type { Picture } from "./picture";
import { drawRipples } from "./ripples";
import type { Point } from "./view";

/** The WebGL canvas with the city, and the flat one over it with names, marks and arcs. */
export class Screen {
  readonly canvas = document.createElement("canvas");
  readonly renderer = new Renderer(this.canvas);
  private readonly flat = flatContext(document.createElement("canvas"));
  readonly overlay: Overlay;

  /** `stale` is called when the flat canvas has something new to show of its own accord. */
  constructor(container: HTMLElement, stale: () => void) {
    this.overlay = new Overlay(this.flat, stale);
    const layers = [this.canvas, this.flat.canvas];
    for (const { style } of layers)
      Object.assign(style, { position: "absolute", inset: "0", width: "100%", height: "100%" });
    Object.assign(this.canvas.style, { touchAction: "none", userSelect: "none" });
    this.flat.canvas.style.pointerEvents = "none";
    this.canvas.dataset.layer = "city";
    this.flat.canvas.dataset.layer = "names";
    this.flat.canvas.setAttribute("aria-hidden", "true");
    if (getComputedStyle(container).position === "static") container.style.position = "relative";
    container.prepend(...layers);
  }

  /** Gives true while a name is still fading in. */
  drawOverlay(picture: Picture, view: Viewpoint, hovered: Site | undefined): boolean {
    beginDrawing(this.flat, view.lens.width, view.lens.height);
    return this.overlay.draw(picture, view, hovered);
  }

  drawRipples(picture: Picture, view: Viewpoint, motion: Motion, time: number): void {
    drawRipples(this.flat, picture, view, motion, time);
  }

  /** WebGL keeps a frame only until the script that drew it ends. */
  copy(view: Viewpoint, onto: CanvasRenderingContext2D): void {
    const { left, top, right, bottom } = freeArea(view.lens);
    const { width, height } = onto.canvas;
    // A panel may have opened since the canvas got its shape.
    const scale = Math.min((right - left) / width, (bottom - top) / height);
    const [x, y] = [(left + right - width * scale) / 2, (top + bottom - height * scale) / 2];
    for (const layer of [this.canvas, this.flat.canvas]) {
      const ratio = layer.width / view.lens.width;
      onto.drawImage(layer, x * ratio, y * ratio, width * scale * ratio, height * scale * ratio, 0, 0, width, height);
    }
  }

  siteAt(picture: Picture, view: Viewpoint, point: Point): Site | undefined {
    this.overlay.placeNames(picture, view);
    return this.overlay.names.streetAt(point) ?? pick(picture.city, view, point, picture.selected);
  }

  toClient({ x, y }: Point): Point {
    const { left, top } = this.canvas.getBoundingClientRect();
    return { x: x + left, y: y + top };
  }

  /** Calls back when the canvas changes its size, or moves to a screen with another pixel ratio. */
  watchSize(changed: () => void): void {
    new ResizeObserver(changed).observe(this.canvas);
    const watchRatio = () => {
      const ratioChanged = () => {
        watchRatio();
        changed();
      };
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", ratioChanged, { once: true });
    };
    watchRatio();
  }
}
