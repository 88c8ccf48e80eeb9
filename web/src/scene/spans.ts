import { middleOf, type Vector } from "../layout/box-tree";
import type { Arc, End, Tracing } from "../mapping/tracing";
import { clamp } from "./camera/pose";
import type { City } from "./city";

/** An arc between two points of the city. */
export interface Span extends Arc<Vector> {
  /** In place of `SWAY`. */
  readonly sway?: number;
}

/** How far the curve's control point is lifted, and pushed to the right, as shares of its length. */
const RISE = 0.5;
/** The push keeps an arc apart from the one that comes back, and keeps it an arc when seen from above. */
const SWAY = 0.14;
/** The short legs of a chain are pushed this far, or by their own length, lest one that turns back hide the last. */
const LEG_PUSH = 12;

/** The point of an arc at a share of its way. */
export function pointOfArc({ from, to, sway = SWAY }: Pick<Span, "from" | "to" | "sway">, share: number): Vector {
  const [dx, dz] = [to.x - from.x, to.z - from.z];
  const bulge = 2 * share * (1 - share);
  return {
    x: from.x + dx * share - dz * sway * bulge,
    y: from.y + (to.y - from.y) * share + (Math.hypot(dx, dz) * RISE + Math.abs(to.y - from.y) / 2) * bulge,
    z: from.z + dz * share + dx * sway * bulge,
  };
}

/** The arcs whose ends both have a building. */
export function spansOf(city: City, tracing: Tracing | undefined): Span[] {
  return (tracing?.arcs ?? []).flatMap((arc) => {
    const [from, to] = [anchorOf(city, arc.from), anchorOf(city, arc.to)];
    if (!from || !to) return [];
    const length = Math.hypot(to.x - from.x, to.z - from.z);
    return [{ ...arc, from, to, sway: tracing?.bold ? clamp(LEG_PUSH / length, SWAY, 1) : SWAY }];
  });
}

export function buildingsOf({ roster }: City, files: readonly number[]): number[] {
  return files.map((file) => roster.buildingOfFile[file]).filter((building) => building >= 0);
}

/** Of several files, the roof nearest their middle, so that an arc never ends on a building that has no part in it. */
function anchorOf(city: City, end: End): Vector | undefined {
  if ("path" in end) {
    const directory = city.roster.numberOfDirectory[end.index];
    return directory < 0 ? undefined : middleOf(city.blocks.box(directory), 0);
  }
  const roofs = buildingsOf(city, end).map((building) => middleOf(city.buildings.box(building), 1));
  if (roofs.length === 0) return undefined;
  const mean = (axis: "x" | "z") => roofs.reduce((sum, roof) => sum + roof[axis], 0) / roofs.length;
  const [x, z] = [mean("x"), mean("z")];
  const off = (roof: Vector) => Math.hypot(roof.x - x, roof.z - z);
  return roofs.reduce((best, roof) => (off(roof) < off(best) ? roof : best));
}
