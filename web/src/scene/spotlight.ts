import { type Box, entry, middleOf, type Ray, type Vector } from "../layout/box-tree";
import type { Viewpoint } from "./camera/viewpoint";
import type { City, Site } from "./city";

/** The selected building's box, swept toward the camera. What it meets stands in front, and fades. */
export interface Spotlight extends Ray {
  readonly building: number;
  readonly padding: Vector;
}

/** A building that hides no more than a sliver stays solid. */
const SWEPT_SHARE = 0.8;

export function spotlightOn(city: City, selected: Site | undefined, view: Viewpoint): Spotlight | undefined {
  if (selected?.kind !== "file") return undefined;
  const box = city.buildings.box(selected.index);
  const origin = middleOf(box, 0.5);
  const half = SWEPT_SHARE / 2;
  const padding = { x: (box.x1 - box.x0) * half, y: box.height * half, z: (box.z1 - box.z0) * half };
  return { building: selected.index, origin, direction: view.towardCamera(origin), padding };
}

/** `standsInFront` in building.vert.glsl is the same test. */
export function standsInFront(spotlight: Spotlight, box: Readonly<Box>): boolean {
  return entry(spotlight, box, spotlight.padding) < Number.POSITIVE_INFINITY;
}
