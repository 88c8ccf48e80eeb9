/** All that a layout depends on. Directories are in preorder, and directory 0 is the root. */
export interface LayoutRequest {
  readonly kind: "streets" | "districts";
  /** For each directory, its parent. The root has -1. */
  readonly parents: Int32Array;
  /** Directory `d` directly holds the buildings from `firstBuilding[d]` up to `firstBuilding[d + 1]`. */
  readonly firstBuilding: Uint32Array;
  readonly widths: Float32Array;
  readonly depths: Float32Array;
  readonly streetWidth: readonly [number, number];
  readonly buildingGap: number;
  readonly blockGap: number;
}

/** A rectangle on the ground is four numbers in a row: least x, least z, greatest x, greatest z. */
export const RECT = 4;

/** The directions that a road can run in, from its entrance. Each is a quarter turn from the one before. */
export const HEADING_X = [1, 0, -1, 0] as const;
export const HEADING_Z = [0, 1, 0, -1] as const;

/** A city's ground plan, centred on the origin. */
export interface Layout {
  readonly kind: LayoutRequest["kind"];
  readonly width: number;
  readonly depth: number;
  /** A rectangle for each building. */
  readonly buildings: Float32Array;
  /** A rectangle for each directory, around all that it holds. */
  readonly blocks: Float32Array;
  /** Rectangles of ground that is left over, where there is room for trees. */
  readonly parks: Float32Array;
  /** A rectangle for each street and side lane. Among districts, these are the strips that bear the names. */
  readonly roads: Float32Array;
  readonly roadHeading: Uint8Array;
  /** The road that each road branches off, or -1. */
  readonly roadParent: Int32Array;
  readonly roadDirectory: Uint32Array;
  /** A directory that holds nothing but one subdirectory shares that one's road and block. */
  readonly directoryRoad: Uint32Array;
  readonly buildingRoad: Uint32Array;
}

export function sameRequest(a: LayoutRequest, b: LayoutRequest): boolean {
  return (
    a.kind === b.kind &&
    a.buildingGap === b.buildingGap &&
    a.blockGap === b.blockGap &&
    (["streetWidth", "parents", "firstBuilding", "widths", "depths"] as const).every((key) => same(a[key], b[key]))
  );
}

function same(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}
