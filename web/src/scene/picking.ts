import { entry } from "../layout/box-tree";
import type { Viewpoint } from "./camera/viewpoint";
import type { City, Site } from "./city";
import { spotlightOn, standsInFront } from "./spotlight";
import type { Point } from "./view";

/** What is seen at a point of the canvas. It is geometry alone, so it holds at any pixel ratio and level of detail. */
export function pick(city: City, view: Viewpoint, point: Point, selected: Site | undefined): Site | undefined {
  const ray = view.rayThrough(point);
  const spotlight = spotlightOn(city, selected, view);
  // The selected building shows through whatever stands in front of it.
  if (spotlight && Number.isFinite(entry(ray, city.buildings.box(spotlight.building)))) {
    const front = city.buildings.firstHit(
      ray,
      (box, item) => item === spotlight.building || !standsInFront(spotlight, box),
    );
    if (front === spotlight.building) return selected;
  }
  const building = city.buildings.firstHit(ray);
  if (building >= 0) return { kind: "file", index: building };
  const { x, z } = view.groundAt(point);
  const directory =
    city.layout.kind === "streets" ? city.layout.roadDirectory[city.roads.lastAt(x, z)] : city.blocks.lastAt(x, z);
  return directory >= 0 ? { kind: "directory", index: directory } : undefined;
}
