import { BufferAttribute, BufferGeometry, Color, Vector3 } from "three";
import type { Box, Vector } from "../../layout/box-tree";

/** Two rings of four corners, as x, y and z in a row. Seen from beyond the second ring, both run anticlockwise. */
export interface Solid {
  readonly corners: readonly number[];
  readonly colour: string;
  /** How much light the first ring gets. */
  readonly shade?: number;
}

const CORNERS = 8;
const FULL = 0xffff;
/** As many as 16-bit indices can reach. */
export const MOST_SOLIDS = Math.floor(FULL / CORNERS);
const TRIANGLES = [0, 2, 1, 0, 3, 2, 4, 5, 6, 4, 6, 7].concat(
  [0, 1, 2, 3].flatMap((side) => {
    const next = (side + 1) % 4;
    return [side, next, next + 4, side, next + 4, side + 4];
  }),
);

export function prism({ x0, z0, x1, z1 }: Box, low: number, high: number, colour: string, shade?: number): Solid {
  const ring = (y: number) => [x0, y, z0, x0, y, z1, x1, y, z1, x1, y, z0];
  return { corners: [...ring(low), ...ring(high)], colour, shade };
}

/** A square tube through the points, none of which is straight above the one before. */
export function tube(points: readonly Vector[], radius: number, colour: string): Solid[] {
  const rings = points.map((point, at) => {
    const along = new Vector3()
      .copy(points[at + 1] ?? point)
      .sub(points[at - 1] ?? point)
      .normalize();
    const level = new Vector3(0, 1, 0).cross(along).setLength(radius);
    return [0, 1, 2, 3].flatMap((turn) =>
      level
        .clone()
        .applyAxisAngle(along, (turn * Math.PI) / 2)
        .add(point)
        .toArray(),
    );
  });
  return rings.slice(1).map((ring, at) => ({ corners: [...rings[at], ...ring], colour }));
}

/**
 * Makes geometries of up to `MOST_SOLIDS`. They have no normals, for which glTF prescribes flat shading, and those of
 * one size share their indices. So a building takes 160 bytes.
 */
export function geometryMaker(): (solids: readonly Solid[]) => BufferGeometry {
  const indices = new Map<number, BufferAttribute>();
  const indicesOf = (count: number) => {
    const corner = (at: number) => Math.floor(at / TRIANGLES.length) * CORNERS + TRIANGLES[at % TRIANGLES.length];
    const index =
      indices.get(count) ??
      new BufferAttribute(
        new Uint16Array(count * TRIANGLES.length).map((_, at) => corner(at)),
        1,
      );
    indices.set(count, index);
    return index;
  };
  return (solids) => {
    const positions = new Float32Array(solids.length * CORNERS * 3);
    const colours = new Uint16Array(solids.length * CORNERS * 4);
    const linear = new Color();
    solids.forEach(({ corners, colour, shade = 1 }, solid) => {
      positions.set(corners, solid * CORNERS * 3);
      const { r, g, b } = linear.setHex(Number.parseInt(colour.slice(1), 16));
      for (let corner = 0; corner < CORNERS; corner++) {
        const light = FULL * (corner < CORNERS / 2 ? shade : 1);
        colours.set([r * light, g * light, b * light, FULL], (solid * CORNERS + corner) * 4);
      }
    });
    return new BufferGeometry()
      .setIndex(indicesOf(solids.length))
      .setAttribute("position", new BufferAttribute(positions, 3))
      .setAttribute("color", new BufferAttribute(colours, 4, true));
  };
}
