import type { Box, Ray, Vector } from "../../layout/box-tree";
import type { CityInput, Point } from "../view";
import { DEGREE, type Pose } from "./pose";

/** The canvas in CSS pixels, and how the city is projected on it. */
export interface Lens extends Pick<CityInput, "projection" | "insets"> {
  readonly width: number;
  readonly height: number;
}

export interface Area {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const FIELD_OF_VIEW = 32 * DEGREE;
/** The nearest that anything is drawn in perspective, as a share of the distance to the ground. */
export const NEAR_SHARE = 0.04;
/** An isometric ray starts this far back, which is outside any city. */
const RAY_SETBACK = 1e6;
/** Panels that leave less than this share of the canvas are lying over the city, and are ignored. */
const LEAST_FREE_SHARE = 0.15;

/** The part of the canvas between the panels. */
export function freeArea({ width, height, insets }: Lens): Area {
  const wide = width - insets.left - insets.right >= LEAST_FREE_SHARE * width;
  const tall = height - insets.top - insets.bottom >= LEAST_FREE_SHARE * height;
  return {
    left: wide ? insets.left : 0,
    right: wide ? width - insets.right : width,
    top: tall ? insets.top : 0,
    bottom: tall ? height - insets.bottom : height,
  };
}

export function freeMiddle(lens: Lens): Point {
  const { left, top, right, bottom } = freeArea(lens);
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

/** Converts between the city and the canvas, for one pose. Drawing, picking and labels all go through it. */
export class Viewpoint {
  readonly right: Vector;
  readonly up: Vector;
  /** From the ground toward the camera. */
  readonly back: Vector;
  /** From the middle of the view to the camera. */
  readonly distance: number;
  /** CSS pixels to a unit of length, in the middle of the view. */
  readonly scale: number;
  /** One over the distance in perspective, and 0 in an isometric view. */
  readonly convergence: number;

  constructor(
    readonly pose: Pose,
    readonly lens: Lens,
  ) {
    const [sinAzimuth, cosAzimuth] = [Math.sin(pose.azimuth), Math.cos(pose.azimuth)];
    const [sinTilt, cosTilt] = [Math.sin(pose.tilt), Math.cos(pose.tilt)];
    this.right = { x: cosAzimuth, y: 0, z: -sinAzimuth };
    this.up = { x: -cosTilt * sinAzimuth, y: sinTilt, z: -cosTilt * cosAzimuth };
    this.back = { x: sinTilt * sinAzimuth, y: cosTilt, z: sinTilt * cosAzimuth };
    this.distance = pose.span / 2 / Math.tan(FIELD_OF_VIEW / 2);
    this.scale = lens.height / pose.span;
    this.convergence = lens.projection === "perspective" ? 1 / this.distance : 0;
  }

  with(change: Partial<Pose>): Viewpoint {
    return new Viewpoint({ ...this.pose, ...change }, this.lens);
  }

  /** How much further away a point is than the middle of the view, as a factor. Always 1 in an isometric view. */
  remoteness(point: Vector): number {
    return 1 - this.along(this.back, point) * this.convergence;
  }

  scaleAt(point: Vector): number {
    return this.scale / Math.max(NEAR_SHARE, this.remoteness(point));
  }

  project(point: Vector): Point {
    const scale = this.scaleAt(point);
    return {
      x: this.lens.width / 2 + this.along(this.right, point) * scale,
      y: this.lens.height / 2 - this.along(this.up, point) * scale,
    };
  }

  /** The direction from a point to the camera, not of unit length. */
  towardCamera(point: Vector): Vector {
    const { back, convergence, pose } = this;
    return {
      x: back.x + (pose.x - point.x) * convergence,
      y: back.y - point.y * convergence,
      z: back.z + (pose.z - point.z) * convergence,
    };
  }

  rayThrough(point: Point): Ray {
    const { right, up, pose, lens } = this;
    const across = (point.x - lens.width / 2) / this.scale;
    const above = (lens.height / 2 - point.y) / this.scale;
    const x = pose.x + right.x * across + up.x * above;
    const y = up.y * above;
    const z = pose.z + right.z * across + up.z * above;
    const toward = this.towardCamera({ x, y, z });
    const setback = this.convergence > 0 ? this.distance * (1 - NEAR_SHARE) : RAY_SETBACK;
    return {
      origin: { x: x + toward.x * setback, y: y + toward.y * setback, z: z + toward.z * setback },
      direction: { x: -toward.x, y: -toward.y, z: -toward.z },
    };
  }

  /** Where a point of the canvas meets the level plane at a height. A point off the canvas may see only sky. */
  groundAt(point: Point, height = 0): Vector {
    const { origin, direction } = this.rayThrough(point);
    const distance = (height - origin.y) / Math.min(direction.y, -NEAR_SHARE);
    return { x: origin.x + direction.x * distance, y: height, z: origin.z + direction.z * distance };
  }

  /** Slides over the ground until `anchor` appears at `point`. */
  holding(anchor: Vector, point: Point): Viewpoint {
    const there = this.groundAt(point, anchor.y);
    return this.with({ x: this.pose.x + anchor.x - there.x, z: this.pose.z + anchor.z - there.z });
  }

  /** Tells how a box lies to an area of the canvas. It may say "partly" of a box just outside. */
  sees(area: Area): (box: Readonly<Box>) => "wholly" | "partly" | "not" {
    const { right, up, back, lens, scale, convergence, pose } = this;
    const plane = (axis: Vector, sign: number, pixels: number) => {
      const reach = pixels / scale;
      const [x, y, z] = (["x", "y", "z"] as const).map((key) => -sign * axis[key] - reach * convergence * back[key]);
      return { x, y, z, offset: reach - x * pose.x - z * pose.z };
    };
    const planes = [
      plane(right, 1, area.right - lens.width / 2),
      plane(right, -1, lens.width / 2 - area.left),
      plane(up, 1, lens.height / 2 - area.top),
      plane(up, -1, area.bottom - lens.height / 2),
    ];
    return (box) => {
      let wholly = true;
      for (const { x, y, z, offset } of planes) {
        const middle = (x * (box.x0 + box.x1) + y * box.height + z * (box.z0 + box.z1)) / 2 + offset;
        const radius =
          (Math.abs(x) * (box.x1 - box.x0) + Math.abs(y) * box.height + Math.abs(z) * (box.z1 - box.z0)) / 2;
        if (middle + radius < 0) return "not";
        wholly &&= middle - radius >= 0;
      }
      return wholly ? "wholly" : "partly";
    };
  }

  private along(axis: Vector, point: Vector): number {
    return axis.x * (point.x - this.pose.x) + axis.y * point.y + axis.z * (point.z - this.pose.z);
  }
}
