import type { Mapping } from "../mapping/mapping";
import { footprintsOf } from "../mapping/sizes";
import type { LayoutRequest } from "./layout";
import type { Roster } from "./roster";

export function requestFor(roster: Roster, mapping: Mapping, kind: LayoutRequest["kind"]): LayoutRequest {
  const { parents, firstBuilding, tree, files } = roster;
  const { streetWidth, buildingGap, blockGap } = mapping;
  const { widths, depths } = footprintsOf(tree.manifest, files, mapping);
  return { kind, parents, firstBuilding, widths, depths, streetWidth, buildingGap, blockGap };
}

/** Two mappings with the same key give the same request. */
export function footprintKey(mapping: Mapping): string {
  const { height, depthFrom = height, width, depthBlend, streetWidth, buildingGap, blockGap } = mapping;
  return JSON.stringify([depthFrom.metric, depthFrom.scale, width, depthBlend, streetWidth, buildingGap, blockGap]);
}
