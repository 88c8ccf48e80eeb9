import { type Box, cornersOf, middleOf, type Vector } from "../../layout/box-tree";
import { NEAR_SHARE, type Viewpoint } from "../camera/viewpoint";
import { boxOf, type City, type Site } from "../city";
import { spotlightOn, standsInFront } from "../spotlight";
import type { Scenery } from "../theme";
import type { Point } from "../view";

const OUTLINE_WIDTH = 2.25;
const HOVER_WIDTH = 1.5;
const CASING_WIDTH = 2;
const CASING_OPACITY = 0.8;
const GLOW_WIDTH = 9;
const GLOW_OPACITY = 0.18;
/** A building narrower than this is hard to find, and gets a ring or a pin. */
const SMALL_PIXELS = 9;
const RING_RADIUS = 13;
const PIN_RADIUS = 3;
const MOST_PINS = 300;
const HIDDEN_FILL_OPACITY = 0.1;
const HIDDEN_LINE_OPACITY = 0.45;

/** Outlines and pins. They are drawn over the city, so nothing hides them and they cost no WebGL frame. */
export class Marks {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly city: City,
    private readonly view: Viewpoint,
    private readonly scenery: Scenery,
  ) {}

  hover(site: Site): void {
    this.stroke(this.outline(boxOf(this.city, site)), this.scenery.ink, HOVER_WIDTH);
  }

  selection(site: Site): void {
    const box = boxOf(this.city, site);
    const path = this.outline(box);
    if (site.kind === "file" && this.isSmall(box)) {
      const { x, y } = this.view.project(middleOf(box, 0.5));
      const radius = RING_RADIUS + (box.height * this.view.scale) / 2;
      path.moveTo(x + radius, y);
      path.arc(x, y, radius, 0, 2 * Math.PI);
    }
    this.stroke(path, this.scenery.accent, site.kind === "file" ? OUTLINE_WIDTH : HOVER_WIDTH, site.kind === "file");
  }

  /** Sketches those of the buildings that cannot be seen, so that no arc seems to end on the tower in front. */
  hidden(buildings: readonly number[], selected: Site | undefined): void {
    const { city, context, view } = this;
    const spotlight = spotlightOn(city, selected, view);
    const path = new Path2D();
    for (const building of buildings) {
      const box = city.buildings.box(building);
      if (building === spotlight?.building) continue;
      const seen = city.buildings.firstHit(view.rayThrough(view.project(middleOf(box, 1)))) === building;
      if (!seen || (spotlight && standsInFront(spotlight, box))) path.addPath(this.outline(box));
    }
    Object.assign(context, { fillStyle: this.scenery.ink, globalAlpha: HIDDEN_FILL_OPACITY });
    context.fill(path);
    Object.assign(context, { strokeStyle: this.scenery.ink, lineWidth: 1, globalAlpha: HIDDEN_LINE_OPACITY });
    context.stroke(path);
  }

  /** Among many matches the lit buildings show well enough by themselves. */
  pins(buildings: readonly number[]): void {
    if (buildings.length > MOST_PINS) return;
    const path = new Path2D();
    for (const box of buildings.map((building) => this.city.buildings.box(building))) {
      if (!this.isSmall(box)) continue;
      const { x, y } = this.view.project(middleOf(box, 1));
      path.moveTo(x + PIN_RADIUS, y - 2 * PIN_RADIUS);
      path.arc(x, y - 2 * PIN_RADIUS, PIN_RADIUS, 0, 2 * Math.PI);
    }
    this.stroke(path, this.scenery.accent, 1);
    this.context.fillStyle = this.scenery.accent;
    this.context.fill(path);
  }

  private isSmall(box: Box): boolean {
    return (box.x1 - box.x0) * this.view.scaleAt(middleOf(box, 0)) < SMALL_PIXELS;
  }

  private outline(box: Box): Path2D {
    const path = new Path2D();
    const corners = cornersOf(box);
    if (box.height === 0) {
      this.trace(path, corners.slice(0, 5));
    } else if (corners.every((corner) => this.view.remoteness(corner) > NEAR_SHARE)) {
      for (const { x, y } of convexHull(corners.map((corner) => this.view.project(corner)))) path.lineTo(x, y);
      path.closePath();
    }
    return path;
  }

  /** Leaves out the stretches that are behind the camera. */
  private trace(path: Path2D, points: readonly Vector[]): void {
    const ahead = (point: Vector) => this.view.remoteness(point) - NEAR_SHARE;
    const cut = (point: Vector, other: Vector) => {
      const share = ahead(point) >= 0 ? 0 : ahead(point) / (ahead(point) - ahead(other));
      return this.view.project({
        x: point.x + (other.x - point.x) * share,
        y: 0,
        z: point.z + (other.z - point.z) * share,
      });
    };
    for (let at = 1; at < points.length; at++) {
      const [from, to] = [points[at - 1], points[at]];
      if (ahead(from) < 0 && ahead(to) < 0) continue;
      const [start, end] = [cut(from, to), cut(to, from)];
      path.moveTo(start.x, start.y);
      path.lineTo(end.x, end.y);
    }
  }

  private stroke(path: Path2D, colour: string, width: number, glows = false): void {
    const layer = (style: string, lineWidth: number, globalAlpha: number) => {
      Object.assign(this.context, { strokeStyle: style, lineWidth, globalAlpha });
      this.context.stroke(path);
    };
    if (glows) layer(colour, width + GLOW_WIDTH, GLOW_OPACITY);
    layer(this.scenery.halo, width + CASING_WIDTH, CASING_OPACITY);
    layer(colour, width, 1);
  }
}

/** Andrew's monotone chain. */
function convexHull(points: Point[]): Point[] {
  const chain = (sorted: Point[]) => {
    const hull: Point[] = [];
    for (const point of sorted) {
      while (hull.length > 1) {
        const [a, b] = hull.slice(-2);
        if ((b.x - a.x) * (point.y - a.y) > (b.y - a.y) * (point.x - a.x)) break;
        hull.pop();
      }
      hull.push(point);
    }
    return hull.slice(0, -1);
  };
  points.sort((a, b) => a.x - b.x || a.y - b.y);
  return [...chain(points), ...chain(points.toReversed())];
}
