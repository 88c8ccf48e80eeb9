import { Draft } from "./draft";
import type { Layout, LayoutRequest } from "./layout";
import { efficientShapes, Lots, rungAbove, type Shape } from "./lots";
import { type Outline, outlineOf, streetWidthFor } from "./outline";
import { type Row, takeRow } from "./rows";

/** Rows no longer than `limit`, one behind the other. Front runs along x and reach along z. */
interface RowsShape extends Shape {
  readonly limit: number;
}

interface Cell {
  readonly x: number;
  readonly z: number;
  readonly width: number;
  readonly depth: number;
}

/** A group is tried from this much narrower than a square of its area to this much wider. */
const NARROWEST = 1 / 2.5;
const WIDEST = 2.5;
/** A district's border and name strip, as shares of the width that its street would have. */
const BORDER = 0.22;
const NAME_STRIP = 1;
const ALONG_X = 0;

/**
 * A nested strip treemap. An ordinary treemap gives each leaf an area but any proportions, and a building's width and
 * depth are data. So cells are sized up from the buildings, then stretched down from the root until they tile.
 */
export function layOutDistricts(request: LayoutRequest): Layout {
  return new DistrictPlanner(request).layOut();
}

class DistrictPlanner {
  private readonly outline: Outline;
  /** After the buildings come a district for each directory, then a yard for each directory's own files. */
  private readonly lots: Lots<RowsShape>;
  private readonly firstYard: number;
  private readonly draft: Draft;

  constructor(private readonly request: LayoutRequest) {
    this.outline = outlineOf(request);
    this.lots = new Lots(request.widths, request.depths, request.buildingGap, 2 * request.parents.length);
    this.firstYard = this.lots.buildings + request.parents.length;
    this.draft = new Draft(request);
  }

  layOut(): Layout {
    const { lots, outline } = this;
    for (let directory = outline.through.length - 1; directory >= 0; directory--) {
      if (outline.through[directory] !== directory) continue;
      const { margin, strip } = this.trimOf(directory);
      if (outline.children[directory].length > 0) {
        lots.define(this.firstYard + directory, this.shapesOf(this.buildingsOf(directory), 0, 0));
      }
      const shapes = this.shapesOf(this.contentsOf(directory), 2 * margin, 2 * margin + strip);
      lots.define(lots.buildings + directory, shapes);
    }
    const root = outline.through[0];
    const shape = lots.squarest(lots.buildings + root);
    const { front: width, reach: depth } = shape;
    this.placeDistrict(root, shape, { x: -width / 2, z: -depth / 2, width, depth }, -1);
    return this.draft.finish(outline, width, depth);
  }

  private trimOf(directory: number) {
    const street = streetWidthFor(this.outline.held[directory], this.request.streetWidth);
    const gap = this.request.blockGap / 2;
    return { gap, margin: gap + BORDER * street, strip: NAME_STRIP * street };
  }

  private buildingsOf(directory: number): number[] {
    const { firstBuilding } = this.request;
    const buildings: number[] = [];
    for (let lot = firstBuilding[directory]; lot < firstBuilding[directory + 1]; lot++) buildings.push(lot);
    return buildings;
  }

  private contentsOf(directory: number): number[] {
    const { children, through } = this.outline;
    const { firstBuilding } = this.request;
    if (children[directory].length === 0) return this.buildingsOf(directory);
    const districts = children[directory].map((child) => this.lots.buildings + through[child]);
    const hasFiles = firstBuilding[directory + 1] > firstBuilding[directory];
    return hasFiles ? [this.firstYard + directory, ...districts] : districts;
  }

  private rowsOf(sequence: readonly number[], limit: number): Row[] {
    const rows: Row[] = [];
    for (let from = 0; from < sequence.length; from = rows[rows.length - 1].end) {
      rows.push(takeRow(this.lots, sequence, from, limit));
    }
    return rows;
  }

  private shapesOf(sequence: readonly number[], extraFront: number, extraReach: number): RowsShape[] {
    let area = 0;
    let least = 0;
    for (const lot of sequence) {
      area += this.lots.area[lot];
      least = Math.max(least, this.lots.leastFront[lot]);
    }
    const side = Math.sqrt(area);
    const shapes: RowsShape[] = [];
    let limit = least > side * NARROWEST || side === 0 ? least : rungAbove(side * NARROWEST);
    do {
      let front = 0;
      let reach = 0;
      for (const row of this.rowsOf(sequence, limit)) {
        front = Math.max(front, row.length);
        reach += row.thickness;
      }
      shapes.push({ front: front + extraFront, reach: reach + extraReach, limit });
      limit = rungAbove(limit);
    } while (limit < side * WIDEST);
    return efficientShapes(shapes);
  }

  private placeDistrict(directory: number, shape: RowsShape, { x, z, width, depth }: Cell, parent: number): void {
    const { gap, margin, strip } = this.trimOf(directory);
    const inside = { x: x + margin, z: z + margin, width: width - 2 * margin, depth: depth - 2 * margin - strip };
    const stripZ = inside.z + inside.depth;
    const name = [inside.x, stripZ, inside.x + inside.width, stripZ + strip] as const;
    const road = this.draft.addRoad(name, ALONG_X, parent, directory);
    this.draft.setBlock(directory, [x + gap, z + gap, x + width - gap, z + depth - gap], road);
    this.placeRows(this.contentsOf(directory), shape.limit, inside, road);
  }

  /** Rows run to and fro, so that a lot pushed into the next row stays near its old place. */
  private placeRows(sequence: readonly number[], limit: number, cell: Cell, road: number): void {
    const rows = this.rowsOf(sequence, limit);
    const stretchZ = cell.depth / rows.reduce((sum, row) => sum + row.thickness, 0);
    const longest = rows.reduce((most, row) => Math.max(most, row.length), 0);
    let z = cell.z;
    for (const [index, row] of rows.entries()) {
      // A short last row of buildings keeps the spacing of the others.
      const stretchX = cell.width / (this.lots.isBuilding(sequence[row.from]) ? longest : row.length);
      const depth = row.thickness * stretchZ;
      let along = 0;
      for (let at = row.from; at < row.end; at++) {
        const width = this.lots.frontWithin(sequence[at], row.thickness) * stretchX;
        const x = cell.x + (index % 2 === 0 ? along : cell.width - along - width);
        this.placeLot(sequence[at], row.thickness, { x, z, width, depth }, road);
        along += width;
      }
      z += depth;
    }
  }

  private placeLot(lot: number, reach: number, cell: Cell, road: number): void {
    const { lots, request } = this;
    if (lots.isBuilding(lot)) {
      const x = cell.x + (cell.width - request.widths[lot]) / 2;
      const z = cell.z + (cell.depth - request.depths[lot]) / 2;
      this.draft.setBuilding(lot, [x, z, x + request.widths[lot], z + request.depths[lot]], road);
    } else if (lot < this.firstYard) {
      this.placeDistrict(lot - lots.buildings, lots.shapeWithin(lot, reach), cell, road);
    } else {
      this.placeRows(this.buildingsOf(lot - this.firstYard), lots.shapeWithin(lot, reach).limit, cell, road);
    }
  }
}
