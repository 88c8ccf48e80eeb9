import type { CameraPose } from "../view";

/** One pose serves both projections, so that switching between them keeps the place and the scale. */
export interface Pose {
  /** The point of the ground in the middle of the canvas. */
  readonly x: number;
  readonly z: number;
  /** How much of the city the canvas's height covers at that point. */
  readonly span: number;
  readonly azimuth: number;
  /** The angle from straight down. */
  readonly tilt: number;
}

export const DEGREE = Math.PI / 180;
const TURN = 2 * Math.PI;
export const USUAL_AZIMUTH = 45 * DEGREE;
export const USUAL_TILT = 48 * DEGREE;
/** Any flatter, and the horizon would enter a perspective view. */
export const FLATTEST_TILT = 71 * DEGREE;
export const LEAST_SPAN = 16;
export const homePose: Pose = { x: 0, z: 0, span: 100, azimuth: USUAL_AZIMUTH, tilt: USUAL_TILT };

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** The same angle, between minus and plus half a turn. */
export function shortestTurn(angle: number): number {
  return angle - TURN * Math.round(angle / TURN);
}

export function writePose({ x, z, span, azimuth, tilt }: Pose): CameraPose {
  return [x, z, span, shortestTurn(azimuth) / DEGREE, tilt / DEGREE].map((part) => Math.round(part * 100) / 100 + 0);
}

export function readPose(numbers: CameraPose): Pose | undefined {
  const [x, z, span, azimuth, tilt] = numbers;
  if (![x, z, span, azimuth, tilt].every(Number.isFinite) || span <= 0) return undefined;
  return { x, z, span, azimuth: azimuth * DEGREE, tilt: clamp(tilt * DEGREE, 0, FLATTEST_TILT) };
}

/** Zooms evenly, keeps a zoom's fixed point fixed, and draws back in mid-flight when the way is long. */
export function poseBetween(from: Pose, to: Pose, share: number): Pose {
  const span = from.span * (to.span / from.span) ** share;
  const zooms = Math.abs(to.span / from.span - 1) > 1e-3;
  const hop = Math.max(0, Math.hypot(to.x - from.x, to.z - from.z) - 1.5 * Math.max(from.span, to.span));
  const travelled = zooms && hop === 0 ? (span - from.span) / (to.span - from.span) : share;
  return {
    x: from.x + (to.x - from.x) * travelled,
    z: from.z + (to.z - from.z) * travelled,
    span: span + 2 * hop * share * (1 - share),
    azimuth: from.azimuth + shortestTurn(to.azimuth - from.azimuth) * share,
    tilt: from.tilt + (to.tilt - from.tilt) * share,
  };
}
