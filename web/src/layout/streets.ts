import { Draft } from "./draft";
import { branch, corners, type Frame, type Kerb } from "./kerb";
import type { Layout, LayoutRequest } from "./layout";
import { efficientShapes, Lots, type Shape, SQUARE } from "./lots";
import { type Outline, outlineOf, streetWidthFor } from "./outline";
import type { Row } from "./rows";
import { arrangeSide, type SideShape, sideShapes } from "./street-side";

/** A street with all that it holds. Its reach is the street's length. */
interface BlockShape extends Shape {
  readonly left: SideShape;
  readonly right: SideShape;
}

/**
 * Lanes widen quickly once a directory has this many files of its own, since it is then seen from further away. They
 * stop at the width of a street that holds `WIDEST_LANE_FILES`.
 */
const CROWDED_FILES = 45;
const WIDEST_LANE_FILES = 500;
/** A directory of up to this many files, and nothing else, is one plain street. */
const MOST_WITHOUT_LANES = 10;
/** Each level of streets takes about this much more ground than what it holds. */
const NESTING_COST = 1.2;
/** The root street starts at the edge that faces the usual camera. */
const ROOT_HEADING = 3;
/** Spare ground is spread between neighbours, up to this many times their tightest spacing. The rest stays open. */
const LOOSEST = 1.5;
/** This share of a lane's spare ground widens it, up to twice its least width. */
const LANE_SHARE = 0.6;
const WIDEST_LANE = 2;
/** This share of a row's spare ground goes in front of its buildings, up to a limit. */
const SETBACK_SHARE = 0.5;
const DEEPEST_SETBACK = 1.2;
const SMALLEST_PARK = 7.5;

/**
 * Works up from the leaves to find the shapes that each street's block can take, then down from the root to choose
 * among them. A directory's files and then its subdirectories go out along the left side and back along the right.
 */
export function layOutStreets(request: LayoutRequest): Layout {
  return new StreetPlanner(request).layOut();
}

class StreetPlanner {
  private readonly outline: Outline;
  private readonly lots: Lots;
  private readonly draft: Draft;
  /** For each numbered shape of a block, the limits that its left and right sides were arranged within. */
  private readonly sideLimits: number[] = [];
  /** A guess at each lot's area. Unlike the packed area, it changes smoothly as files are added. */
  private readonly weights: Float64Array;

  constructor(private readonly request: LayoutRequest) {
    this.outline = outlineOf(request);
    this.lots = new Lots(request.widths, request.depths, request.buildingGap, request.parents.length);
    this.draft = new Draft(request);
    this.weights = this.lots.area.slice();
    const { parents, firstBuilding } = request;
    for (let directory = parents.length - 1; directory >= 0; directory--) {
      const lot = this.lots.buildings + directory;
      for (let own = firstBuilding[directory]; own < firstBuilding[directory + 1]; own++) {
        this.weights[lot] += this.weights[own];
      }
      if (directory > 0) this.weights[this.lots.buildings + parents[directory]] += NESTING_COST * this.weights[lot];
    }
  }

  layOut(): Layout {
    const { lots, outline } = this;
    for (let directory = outline.through.length - 1; directory >= 0; directory--) {
      if (outline.through[directory] !== directory) continue;
      const shapes = this.shapesOf(directory);
      lots.define(lots.buildings + directory, shapes);
      for (const { left, right } of shapes) this.sideLimits.push(left.limit, right.limit);
    }
    const root = outline.through[0];
    const shape = lots.numbered(lots.numberFilling(lots.buildings + root, SQUARE));
    const { reach, front } = shape;
    this.placeBlock(root, shape, -1, (entrance) => ({ x: entrance - front / 2, z: reach / 2, heading: ROOT_HEADING }));
    return this.draft.finish(outline, shape.front, shape.reach);
  }

  private widthOf(directory: number): number {
    return streetWidthFor(this.outline.held[directory], this.request.streetWidth);
  }

  private laneWidthOf(directory: number): number {
    const { firstBuilding, streetWidth } = this.request;
    const crowding = (firstBuilding[directory + 1] - firstBuilding[directory]) / CROWDED_FILES;
    return streetWidthFor(Math.min(WIDEST_LANE_FILES, 1 + crowding ** 2), streetWidth);
  }

  /** Splits by area alone. One more file then moves the split by one lot at most, where taking turns would flip all. */
  private sidesOf(directory: number): [number[], number[]] {
    const { lots, outline, request, weights } = this;
    const sequence: number[] = [];
    for (let lot = request.firstBuilding[directory]; lot < request.firstBuilding[directory + 1]; lot++) {
      sequence.push(lot);
    }
    for (const child of outline.children[directory]) sequence.push(lots.buildings + outline.through[child]);
    let remaining = sequence.reduce((sum, lot) => sum + weights[lot], 0) / 2;
    let split = 0;
    while (split < sequence.length && weights[sequence[split]] / 2 <= remaining) {
      remaining -= weights[sequence[split++]];
    }
    return [sequence.slice(0, split), sequence.slice(split)];
  }

  private shapesOf(directory: number): BlockShape[] {
    const folds = this.outline.children[directory].length > 0 || this.outline.held[directory] > MOST_WITHOUT_LANES;
    const [lefts, rights] = this.sidesOf(directory).map((side) =>
      sideShapes(this.lots, side, this.laneWidthOf(directory), folds),
    );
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

  /** `frameAt` places the street, given how far its middle is from the left edge of its cell. */
  private placeBlock(directory: number, cell: Shape, parent: number, frameAt: (entrance: number) => Frame): void {
    const { lots, sideLimits } = this;
    const chosen = lots.numberFilling(lots.buildings + directory, cell);
    const sequences = this.sidesOf(directory);
    const [left, right] = sequences.map((sequence, side) =>
      arrangeSide(lots, sequence, sideLimits[2 * chosen + side], this.laneWidthOf(directory)),
    );
    const halfGap = this.request.blockGap / 2;
    const halfWidth = this.widthOf(directory) / 2;
    const length = Math.min(cell.reach, lots.numbered(chosen).reach * LOOSEST) - halfGap;
    const room = cell.front - 2 * (halfGap + halfWidth);
    const needed = left.reach + right.reach;
    const stretch = needed > 0 ? room / needed : 0;
    const [leftReach, rightReach] = [left.reach * stretch, right.reach * stretch];
    const frame = frameAt(halfGap + leftReach + halfWidth);
    const road = this.draft.addRoad(corners(frame, 0, -halfWidth, length, halfWidth), frame.heading, parent, directory);
    const block = corners(frame, 0, -halfWidth - leftReach, cell.reach - halfGap, halfWidth + rightReach);
    this.draft.setBlock(directory, block, road);
    this.addPark(frame, length, -halfWidth - leftReach, cell.reach - halfGap, halfWidth + rightReach);
    const street = { frame, index: road, directory, halfWidth, length };
    this.placeSide(sequences[0], left, { road: street, side: -1, reach: leftReach, tightest: left.reach });
    this.placeSide(sequences[1], right, { road: street, side: 1, reach: rightReach, tightest: right.reach });
  }

  private placeSide(sequence: readonly number[], shape: SideShape, kerb: Kerb): void {
    const { lots } = this;
    const { directory } = kerb.road;
    const laneWidth = this.laneWidthOf(directory);
    const stretch = Math.min(LOOSEST, kerb.road.length / shape.front);
    this.addParkBeside(kerb, stretch * shape.front, kerb.road.length, 0);
    const position = (along: number, front: number) => stretch * (kerb.side < 0 ? along : shape.front - along - front);
    arrangeSide(lots, sequence, shape.limit, laneWidth, {
      lot: (lot, along) => {
        const front = lots.frontWithin(lot, shape.limit);
        this.placeLot(lot, position(along, front), front * stretch, kerb);
      },
      lane: (near, far, along) => {
        const rows = near.thickness + (far?.thickness ?? 0);
        const front = (rows + laneWidth) * stretch;
        const widest = Math.min(WIDEST_LANE * laneWidth, Math.max(laneWidth, 2 * kerb.road.halfWidth));
        const halfWidth = Math.min(widest, laneWidth + LANE_SHARE * (front - rows - laneWidth)) / 2;
        const thickening = (front - 2 * halfWidth) / rows;
        const middle = near.thickness * thickening + halfWidth;
        const frame = branch(kerb, position(along, rows + laneWidth) + (kerb.side < 0 ? middle : front - middle));
        const length = Math.min(kerb.reach, LOOSEST * Math.max(near.length, far?.length ?? 0));
        const paved = corners(frame, 0, -halfWidth, length, halfWidth);
        const index = this.draft.addRoad(paved, frame.heading, kerb.road.index, directory);
        const road = { frame, index, directory, halfWidth, length };
        const place = (row: Row, side: number) =>
          this.placeRow(sequence, row, { road, side, reach: row.thickness * thickening, tightest: row.thickness });
        this.addPark(frame, length, -middle, kerb.reach, front - middle);
        place(near, -1);
        if (far) place(far, 1);
      },
    });
  }

  private placeRow(sequence: readonly number[], row: Row, kerb: Kerb): void {
    const stretch = Math.min(LOOSEST, kerb.road.length / row.length);
    this.addParkBeside(kerb, stretch * row.length, kerb.road.length, 0);
    let along = 0;
    for (let at = row.from; at < row.end; at++) {
      const front = this.lots.frontWithin(sequence[at], row.thickness);
      const start = kerb.side < 0 ? along : row.length - along - front;
      this.placeLot(sequence[at], start * stretch, front * stretch, kerb);
      along += front;
    }
  }

  private placeLot(lot: number, along: number, front: number, kerb: Kerb): void {
    const { lots, request } = this;
    if (lots.isBuilding(lot)) {
      const start = along + (front - request.widths[lot]) / 2;
      const setback = Math.min(DEEPEST_SETBACK, SETBACK_SHARE * (kerb.reach - kerb.tightest));
      const facade = kerb.road.halfWidth + request.buildingGap / 2 + setback;
      const back = facade + request.depths[lot];
      const plot = corners(kerb.road.frame, start, kerb.side * facade, start + request.widths[lot], kerb.side * back);
      this.draft.setBuilding(lot, plot, kerb.road.index);
      this.addParkBeside(kerb, along, along + front, back - kerb.road.halfWidth);
    } else {
      const frameAt = (entrance: number) => branch(kerb, along + (kerb.side < 0 ? entrance : front - entrance));
      this.placeBlock(lot - lots.buildings, { reach: kerb.reach, front }, kerb.road.index, frameAt);
    }
  }

  /** Offers the ground along a stretch of a kerb, from a distance behind it to the back. */
  private addParkBeside({ road, side, reach }: Kerb, from: number, to: number, behind: number): void {
    this.addPark(road.frame, from, side * (road.halfWidth + behind), to, side * (road.halfWidth + reach));
  }

  private addPark(frame: Frame, along0: number, right0: number, along1: number, right1: number): void {
    if (along1 - along0 < SMALLEST_PARK || Math.abs(right1 - right0) < SMALLEST_PARK) return;
    this.draft.addPark(corners(frame, along0, right0, along1, right1));
  }
}
