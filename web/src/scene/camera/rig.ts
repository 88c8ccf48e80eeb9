import type { Box } from "../../layout/box-tree";
import type { Point } from "../view";
import { clamp, FLATTEST_TILT, homePose, LEAST_SPAN, type Pose, poseBetween } from "./pose";
import { freeMiddle, type Lens, Viewpoint } from "./viewpoint";

export type Pace = "jump" | "step" | "flight";

interface Glide {
  readonly from: Pose;
  readonly to: Pose;
  readonly pace: Exclude<Pace, "jump">;
  readonly start: number;
}

const MILLISECONDS = { step: 150, flight: 700 };
const EASING = {
  step: (time: number) => 1 - (1 - time) ** 2,
  flight: (time: number) => time * time * time * (time * (6 * time - 15) + 10),
};
/** The camera draws back until the canvas covers this many times the city. */
const WIDEST_VIEW = 8;
/** The middle of the view stays within this share of the span from the ground, so that the city is never lost. */
const STRAY = 0.6;

/** Holds the camera's pose, keeps it within reach of the city, and eases it from one pose to the next. */
export class Rig {
  reducedMotion = false;
  /** The ground, raised to the tallest roof. */
  bounds: Box = { x0: 0, z0: 0, x1: 0, z1: 0, height: 0 };
  private current: Viewpoint;
  private glide: Glide | undefined;

  constructor(
    lens: Lens,
    private readonly moved: () => void,
  ) {
    this.current = new Viewpoint(homePose, lens);
  }

  get view(): Viewpoint {
    return this.current;
  }

  /** Where the camera will come to rest. Steps add up from here, so that quick ones are not lost. */
  get goal(): Viewpoint {
    return this.glide ? this.current.with(this.glide.to) : this.current;
  }

  get gliding(): boolean {
    return this.glide !== undefined;
  }

  setLens(lens: Lens): void {
    this.current = new Viewpoint(this.current.pose, lens);
  }

  go({ pose }: Viewpoint, pace: Pace): void {
    if (pace === "jump" || this.reducedMotion) {
      this.glide = undefined;
      this.current = this.current.with(pose);
    } else {
      this.glide = { from: this.current.pose, to: pose, pace, start: performance.now() };
    }
    this.moved();
  }

  advance(): void {
    if (!this.glide) return;
    const { from, to, pace, start } = this.glide;
    const time = (performance.now() - start) / MILLISECONDS[pace];
    this.current = this.current.with(time < 1 ? poseBetween(from, to, EASING[pace](time)) : to);
    if (time >= 1) this.glide = undefined;
  }

  pan(from: Point, to: Point, pace: Pace): void {
    const view = this.baseFor(pace);
    this.go(this.confined(view.holding(view.groundAt(from), to)), pace);
  }

  /** A factor above 1 comes closer. What is under the point stays there. */
  zoom(factor: number, point: Point, pace: Pace): void {
    const view = this.baseFor(pace);
    const span = this.allowedSpan(view.pose.span / factor);
    this.go(this.confined(view.with({ span }).holding(view.groundAt(point), point)), pace);
  }

  /** Turns about the ground under a point, which by default is the middle between the panels. */
  orbit(turn: number, lean: number, pace: Pace, point = freeMiddle(this.current.lens)): void {
    const view = this.baseFor(pace);
    const turned = view.with({
      azimuth: view.pose.azimuth + turn,
      tilt: clamp(view.pose.tilt + lean, 0, FLATTEST_TILT),
    });
    this.go(turned.holding(view.groundAt(point), point), pace);
  }

  /** The nearest view that the user could have reached. */
  confined(wanted: Viewpoint): Viewpoint {
    const view = wanted.with({ span: this.allowedSpan(wanted.pose.span) });
    const { x0, z0, x1, z1, height } = this.bounds;
    const middle = freeMiddle(view.lens);
    const { x, z } = view.groundAt(middle);
    const stray = STRAY * view.pose.span + height * Math.tan(view.pose.tilt);
    return view.holding({ x: clamp(x, x0 - stray, x1 + stray), y: 0, z: clamp(z, z0 - stray, z1 + stray) }, middle);
  }

  private allowedSpan(span: number): number {
    const { x0, z0, x1, z1, height } = this.bounds;
    const { width: across, height: down } = this.current.lens;
    const widest = WIDEST_VIEW * Math.max(x1 - x0, z1 - z0, height, LEAST_SPAN) * Math.max(1, down / across);
    return clamp(span, LEAST_SPAN, widest);
  }

  /** A drag takes hold of the view as it is on screen, and so does any gesture that interrupts a flight. */
  private baseFor(pace: Pace): Viewpoint {
    return pace === "jump" || this.glide?.pace === "flight" ? this.current : this.goal;
  }
}
