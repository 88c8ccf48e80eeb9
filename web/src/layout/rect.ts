import { RECT } from "./layout";

export type Rect = readonly [x0: number, z0: number, x1: number, z1: number];
export type Size = readonly [x: number, z: number];

/** Where along each axis a new rectangle is lined up with an old one. */
const ANCHORS = [0.5, 0, 1].flatMap((x) => [0.5, 0, 1].map((z) => [x, z]));

export function rectAt(rects: Float32Array, index: number): Rect {
  return [rects[index * RECT], rects[index * RECT + 1], rects[index * RECT + 2], rects[index * RECT + 3]];
}

export function rectsOf(rects: Float32Array): Rect[] {
  return Array.from({ length: rects.length / RECT }, (_, index) => rectAt(rects, index));
}

export function around([x0, z0, x1, z1]: Rect, size: Size): Rect[] {
  return ANCHORS.map(([x, z]) => sized(x0 + x * (x1 - x0 - size[0]), z0 + z * (z1 - z0 - size[1]), size));
}

/** On each of its four sides, flush with either end. */
export function beside([x0, z0, x1, z1]: Rect, size: Size, gap: number): Rect[] {
  return [
    ...[x1 + gap, x0 - gap - size[0]].flatMap((x) => [z0, z1 - size[1]].map((z) => sized(x, z, size))),
    ...[z1 + gap, z0 - gap - size[1]].flatMap((z) => [x0, x1 - size[0]].map((x) => sized(x, z, size))),
  ];
}

function sized(x: number, z: number, size: Size): Rect {
  return [x, z, x + size[0], z + size[1]];
}

export function overlap(a: Rect, b: Rect, margin: number): boolean {
  return a[0] < b[2] + margin && b[0] < a[2] + margin && a[1] < b[3] + margin && b[1] < a[3] + margin;
}

export function within(plot: Rect, block: Rect, margin: number): boolean {
  const [x0, z0, x1, z1] = block;
  return plot[0] >= x0 + margin && plot[1] >= z0 + margin && plot[2] <= x1 - margin && plot[3] <= z1 - margin;
}
