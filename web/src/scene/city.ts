import { type Box, BoxTree } from "../layout/box-tree";
import type { Layout } from "../layout/layout";
import type { Roster } from "../layout/roster";
import type { Works } from "./staged";
import type { Place } from "./view";

/** A laid-out city with its heights, and the indices that answer questions about it. */
export interface City {
  readonly roster: Roster;
  readonly layout: Layout;
  readonly heights: Float32Array;
  readonly buildings: BoxTree;
  readonly blocks: BoxTree;
  readonly roads: BoxTree;
  /** Only a staged city has these. Its `heights` include ghosts. */
  readonly works?: Works;
}

/** A building or a directory, by its number in the layout. */
export interface Site {
  readonly kind: Place["kind"];
  readonly index: number;
}

export function cityOf(roster: Roster, layout: Layout, heights: Float32Array): City {
  const buildings = new BoxTree(layout.buildings, heights);
  return { roster, layout, heights, buildings, blocks: new BoxTree(layout.blocks), roads: new BoxTree(layout.roads) };
}

export function siteOf({ roster }: City, place: Place | undefined): Site | undefined {
  if (!place) return undefined;
  const index =
    place.kind === "file"
      ? roster.buildingOfFile[roster.tree.fileByPath.get(place.path) ?? -1]
      : roster.numberOfDirectory[roster.tree.directoryByPath.get(place.path)?.index ?? -1];
  return index >= 0 ? { kind: place.kind, index } : undefined;
}

export function placeOf({ roster }: City, { kind, index }: Site): Place {
  const { path } = kind === "file" ? roster.tree.manifest.files[roster.files[index]] : roster.directories[index];
  return { kind, path };
}

export function boxOf(city: City, { kind, index }: Site): Box {
  return (kind === "file" ? city.buildings : city.blocks).box(index);
}

/** The directory whose road and block this one has: itself, or the end of its chain of only subdirectories. */
export function namesakeOf({ layout }: City, directory: number): number {
  return layout.roadDirectory[layout.directoryRoad[directory]];
}

/** The buildings at any depth below a directory are those from the first number up to the second. */
export function buildingsBelow({ roster }: City, directory: number): [number, number] {
  let after = directory + 1;
  while (after < roster.parents.length && roster.parents[after] >= directory) after++;
  return [roster.firstBuilding[directory], roster.firstBuilding[after]];
}

const GROUND_MARGIN = 0.018;
const LEAST_GROUND_MARGIN = 4;

/** The slab that the city stands on. */
export function groundOf({ width, depth }: Layout): Box {
  const margin = Math.max(LEAST_GROUND_MARGIN, GROUND_MARGIN * Math.max(width, depth));
  return {
    x0: -width / 2 - margin,
    z0: -depth / 2 - margin,
    x1: width / 2 + margin,
    z1: depth / 2 + margin,
    height: 0,
  };
}
