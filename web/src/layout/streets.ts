import { type Corners, Draft } from "./draft";
import { HEADING_X, HEADING_Z, type Layout, type LayoutRequest } from "./layout";
import { efficientShapes, Lots, type Shape } from "./lots";
import { type Outline, outlineOf, streetWidthFor } from "./outline";
import type { Row } from "./rows";
import { arrangeSide, type SideShape, sideShapes } from "./street-side";

/** A street with all that it holds. Its reach is the street's length. */
interface BlockShape extends Shape {
  readonly left: SideShape;
  readonly right: SideShape;
}

/** The middle of a road's entrance, and the way the road runs. */
interface Frame {
  readonly x: number;
  readonly z: number;
  readonly heading: number;
}

/** A road, seen from one of its kerbs. */
interface Kerb {
  readonly frame: Frame;
  readonly road: number;
  /** -1 on the left and 1 on the right. */
  readonly side: number;
  readonly halfWidth: number;
}

/** A lane is as wide as the street of a directory with this many files. */
const LANE_FILES = 4;
/** The root street starts at the edge that faces the usual camera. */
const ROOT_HEADING = 3;

/**
 * Works up from the leaves to find the shapes that each street's block can take, then down from the root to choose
 * among them. A directory's files and then its subdirectories go out along the left side and back along the right.
 */
export function layOutStreets(request: LayoutRequest): Layout {
  return new StreetPlanner(request).layOut();
}

class StreetPlanner {
  private readonly outline: Outline;
  private readonly lots: Lots<BlockShape>;
  private readonly draft: Draft;
  private readonly laneWidth: number;

  constructor(private readonly request: LayoutRequest) {
    this.outline = outlineOf(request);
    this.lots = new Lots(request.widths, request.depths, request.buildingGap, request.parents.length);
    this.draft = new Draft(request);
    this.laneWidth = streetWidthFor(LANE_FILES, request.streetWidth);
  }

  layOut(): Layout {
    const { lots, outline } = this;
    for (let directory = outline.through.length - 1; directory >= 0; directory--) {
      if (outline.through[directory] === directory) lots.define(lots.buildings + directory, this.shapesOf(directory));
    }
    const root = outline.through[0];
    const shape = lots.squarest(lots.buildings + root);
    const x = this.entranceOf(root, shape) - shape.front / 2;
    this.placeBlock(root, shape, { x, z: shape.reach / 2, heading: ROOT_HEADING }, -1);
    return this.draft.finish(outline, shape.front, shape.reach);
  }

  private widthOf(directory: number): number {
    return streetWidthFor(this.outline.held[directory], this.request.streetWidth);
  }

  /** How far the middle of the street is from the left edge of its block. */
  private entranceOf(directory: number, shape: BlockShape): number {
    return this.request.blockGap / 2 + shape.left.reach + this.widthOf(directory) / 2;
  }

  /** Splits by area alone. One more file then moves the split by one lot at most, where taking turns would flip all. */
  private sidesOf(directory: number): [number[], number[]] {
    const { lots, outline, request } = this;
    const sequence: number[] = [];
    for (let lot = request.firstBuilding[directory]; lot < request.firstBuilding[directory + 1]; lot++) {
      sequence.push(lot);
    }
    for (const child of outline.children[directory]) sequence.push(lots.buildings + outline.through[child]);
    let remaining = sequence.reduce((sum, lot) => sum + lots.area[lot], 0) / 2;
    let split = 0;
    while (split < sequence.length && lots.area[sequence[split]] / 2 <= remaining) {
      remaining -= lots.area[sequence[split++]];
    }
    return [sequence.slice(0, split), sequence.slice(split)];
  }

  private shapesOf(directory: number): BlockShape[] {
    const [lefts, rights] = this.sidesOf(directory).map((side) => sideShapes(this.lots, side, this.laneWidth));
    const width = this.widthOf(directory);
    const gap = this.request.blockGap;
    const shapes: BlockShape[] = [];
    for (let l = 0, r = 0; l < lefts.length && r < rights.length; ) {
      const left = lefts[l];
      const right = rights[r];
      const reach = Math.max(left.front, right.front, width) + gap / 2;
      shapes.push({ reach, front: left.reach + width + right.reach + gap, left, right });
      if (left.front > right.front) l++;
      else r++;
    }
    return efficientShapes(shapes);
  }

  private placeBlock(directory: number, shape: BlockShape, frame: Frame, parentRoad: number): void {
    const halfWidth = this.widthOf(directory) / 2;
    const length = shape.reach - this.request.blockGap / 2;
    const paved = corners(frame, 0, -halfWidth, length, halfWidth);
    const road = this.draft.addRoad(paved, frame.heading, parentRoad, directory);
    const block = corners(frame, 0, -halfWidth - shape.left.reach, length, halfWidth + shape.right.reach);
    this.draft.setBlock(directory, block, road);
    const [left, right] = this.sidesOf(directory);
    this.placeSide(directory, left, shape.left, { frame, road, side: -1, halfWidth });
    this.placeSide(directory, right, shape.right, { frame, road, side: 1, halfWidth });
  }

  private placeSide(directory: number, sequence: readonly number[], shape: SideShape, kerb: Kerb): void {
    const { laneWidth } = this;
    const outward = kerb.side < 0;
    const position = (along: number, front: number) => (outward ? along : shape.front - along - front);
    arrangeSide(this.lots, sequence, shape.limit, laneWidth, {
      lot: (lot, along) => {
        this.placeLot(lot, shape.limit, position(along, this.lots.frontWithin(lot, shape.limit)), kerb);
      },
      lane: (near, far, along) => {
        const halfWidth = laneWidth / 2;
        const frame = branch(kerb, position(along + near.thickness, laneWidth) + halfWidth);
        const paved = corners(frame, 0, -halfWidth, Math.max(near.length, far?.length ?? 0), halfWidth);
        const road = this.draft.addRoad(paved, frame.heading, kerb.road, directory);
        this.placeRow(sequence, near, { frame, road, side: -1, halfWidth });
        if (far) this.placeRow(sequence, far, { frame, road, side: 1, halfWidth });
      },
    });
  }

  private placeRow(sequence: readonly number[], row: Row, kerb: Kerb): void {
    let along = 0;
    for (let at = row.from; at < row.end; at++) {
      const front = this.lots.frontWithin(sequence[at], row.thickness);
      this.placeLot(sequence[at], row.thickness, kerb.side < 0 ? along : row.length - along - front, kerb);
      along += front;
    }
  }

  private placeLot(lot: number, limit: number, along: number, kerb: Kerb): void {
    const { lots, request } = this;
    if (lots.isBuilding(lot)) {
      const start = along + request.buildingGap / 2;
      const facade = kerb.halfWidth + request.buildingGap / 2;
      const back = facade + request.depths[lot];
      const plot = corners(kerb.frame, start, kerb.side * facade, start + request.widths[lot], kerb.side * back);
      this.draft.setBuilding(lot, plot, kerb.road);
      return;
    }
    const directory = lot - lots.buildings;
    const shape = lots.shapeWithin(lot, limit);
    const entrance = this.entranceOf(directory, shape);
    const frame = branch(kerb, along + (kerb.side < 0 ? entrance : shape.front - entrance));
    this.placeBlock(directory, shape, frame, kerb.road);
  }
}

function branch({ frame, side, halfWidth }: Kerb, along: number): Frame {
  const [x, z] = corners(frame, along, side * halfWidth, 0, 0);
  return { x, z, heading: (frame.heading + side + HEADING_X.length) % HEADING_X.length };
}

/** From distances along a road and to its right. */
function corners({ x, z, heading }: Frame, along0: number, right0: number, along1: number, right1: number): Corners {
  const dx = HEADING_X[heading];
  const dz = HEADING_Z[heading];
  return [
    x + dx * along0 - dz * right0,
    z + dz * along0 + dx * right0,
    x + dx * along1 - dz * right1,
    z + dz * along1 + dx * right1,
  ];
}
