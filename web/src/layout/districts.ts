import { Draft } from "./draft";
import type { Layout, LayoutRequest } from "./layout";
import { efficientShapes, Lots, rungBelow, type Shape, SQUARE, shapeFilling } from "./lots";
import { type Outline, outlineOf, streetWidthFor } from "./outline";
import { type Row, takeRow } from "./rows";

/** Here front runs along x and reach along z. */
interface Cell extends Shape {
  readonly x: number;
  readonly z: number;
}

/** A part of the treemap: the shapes that it can take, and how it fills a cell that one of them fits in. */
interface Part {
  readonly shapes: readonly Shape[];
  place(cell: Cell, road: number): void;
}

/** A part before it is planned, with a guess at its area that changes smoothly as files are added. */
interface Claim {
  readonly weight: number;
  plan(aspect: number): Part;
}

/** A yard is tried from this much narrower than a square of its area to this much wider. */
const NARROWEST = 1 / 5;
const WIDEST = 5;
/** The ground around a district, its border and its name strip, as shares of the width that its street would have. */
const MOAT = 0.16;
const BORDER = 0.12;
const NAME_STRIP = 0.65;
/** Of two shapes that differ by less than this factor, one is enough. */
const DISTINCT = 1.015;
const ALONG_X = 0;

/**
 * A nested binary treemap. An ordinary treemap gives a leaf its area in any proportions, but a building's width and
 * depth are data. So areas only choose the cuts. Cells are then sized up from the buildings (by Stockmeyer's method for
 * slicing floor plans), and stretched down from the root until they tile.
 */
export function layOutDistricts(request: LayoutRequest): Layout {
  return new DistrictPlanner(request).layOut();
}

class DistrictPlanner {
  private readonly outline: Outline;
  private readonly lots: Lots;
  private readonly draft: Draft;

  constructor(private readonly request: LayoutRequest) {
    this.outline = outlineOf(request);
    this.lots = new Lots(request.widths, request.depths, request.buildingGap, 0);
    this.draft = new Draft(request);
  }

  layOut(): Layout {
    const root = this.district(this.outline.through[0]).plan(1);
    const { front, reach } = shapeFilling(root.shapes, SQUARE);
    root.place({ x: -front / 2, z: -reach / 2, front, reach }, -1);
    return this.draft.finish(this.outline, front, reach);
  }

  private district(directory: number): Claim {
    const { outline, request, draft } = this;
    const claims = outline.children[directory].map((child) => this.district(outline.through[child]));
    const [first, end] = request.firstBuilding.subarray(directory);
    if (end > first || claims.length === 0) claims.unshift(this.yard(first, end));
    const street = streetWidthFor(outline.held[directory], request.streetWidth);
    const gap = request.blockGap / 2 + MOAT * street;
    const margin = gap + BORDER * street;
    const strip = NAME_STRIP * street;
    const side = Math.sqrt(weightOf(claims));
    const plan = (aspect: number): Part => {
      const contents = divide(claims, aspect);
      return {
        shapes: contents.shapes.map(({ front, reach }) => ({
          front: front + 2 * margin,
          reach: reach + 2 * margin + strip,
        })),
        place: ({ x, z, front, reach }, parent) => {
          const inside = { x: x + margin, z: z + margin, front: front - 2 * margin, reach: reach - 2 * margin - strip };
          const name = [inside.x, inside.z + inside.reach, inside.x + inside.front, z + reach - gap] as const;
          const road = draft.addRoad(name, ALONG_X, parent, directory);
          draft.setBlock(directory, [x + gap, z + gap, x + front - gap, z + reach - gap], road);
          contents.place(inside, road);
        },
      };
    };
    return { weight: (side + 2 * margin) * (side + 2 * margin + strip), plan };
  }

  /** A directory's own files, in rows. */
  private yard(first: number, end: number): Claim {
    const { lots } = this;
    const buildings = Array.from({ length: end - first }, (_, at) => first + at);
    const weight = buildings.reduce((sum, lot) => sum + lots.area[lot], 0);
    const widest = buildings.reduce((most, lot) => Math.max(most, lots.leastFront[lot]), 0);
    const rowsWithin = (limit: number) => {
      const rows: Row[] = [];
      for (let from = 0; from < buildings.length; from = rows[rows.length - 1].end) {
        rows.push(takeRow(lots, buildings, from, limit));
      }
      return rows;
    };
    const narrowest = Math.max(widest, Math.sqrt(weight) * NARROWEST);
    const tried = [shapeOf(rowsWithin(narrowest))];
    for (let limit = weight > 0 ? rungBelow(Math.sqrt(weight) * WIDEST) : 0; limit > narrowest; ) {
      tried.push(shapeOf(rowsWithin(limit)));
      limit = rungBelow(Math.min(limit, tried[tried.length - 1].front));
    }
    const shapes = efficientShapes(tried);
    const place = (cell: Cell, road: number) =>
      this.placeRows(first, rowsWithin(shapeFilling(shapes, cell).front), cell, road);
    return { weight, plan: () => ({ shapes, place }) };
  }

  /** Rows run to and fro, so that a building pushed into the next row stays near its old place. */
  private placeRows(first: number, rows: readonly Row[], cell: Cell, road: number): void {
    const { widths, depths } = this.request;
    const tightest = shapeOf(rows);
    let z = cell.z;
    for (const [index, row] of rows.entries()) {
      const reach = (row.thickness * cell.reach) / tightest.reach;
      let along = 0;
      for (let lot = first + row.from; lot < first + row.end; lot++) {
        const front = (this.lots.leastFront[lot] * cell.front) / tightest.front;
        const x0 = cell.x + (index % 2 === 0 ? along : cell.front - along - front) + (front - widths[lot]) / 2;
        const z0 = z + (reach - depths[lot]) / 2;
        this.draft.setBuilding(lot, [x0, z0, x0 + widths[lot], z0 + depths[lot]], road);
        along += front;
      }
      z += reach;
    }
  }
}

function weightOf(claims: readonly Claim[]): number {
  return claims.reduce((sum, claim) => sum + claim.weight, 0);
}

function shapeOf(rows: readonly Row[]): Shape {
  let front = 0;
  let reach = 0;
  for (const row of rows) {
    front = Math.max(front, row.length);
    reach += row.thickness;
  }
  return { front, reach };
}

/** Cuts across the longer side of a cell whose front is `aspect` times its reach, as near the middle as order allows. */
function divide(claims: readonly Claim[], aspect: number): Part {
  if (claims.length === 1) return claims[0].plan(aspect);
  const whole = weightOf(claims);
  let cut = 1;
  let before = claims[0].weight;
  while (cut < claims.length - 1 && before + claims[cut].weight / 2 < whole / 2) before += claims[cut++].weight;
  const beside = aspect >= 1;
  const narrowed = (share: number) => (beside ? aspect * share : aspect / share);
  const first = divide(claims.slice(0, cut), narrowed(before / whole));
  const second = divide(claims.slice(cut), narrowed(1 - before / whole));
  return join(first, second, beside);
}

function join(first: Part, second: Part, beside: boolean): Part {
  const [added, shared] = beside ? (["front", "reach"] as const) : (["reach", "front"] as const);
  // From the greatest shared length down: only a change to the part that sets it can lessen it.
  const [firsts, seconds] = [first, second].map(({ shapes }) => (beside ? shapes.toReversed() : shapes));
  const pairs: (Shape & { readonly share: number })[] = [];
  for (let a = 0, b = 0; a < firsts.length && b < seconds.length; ) {
    const sum = firsts[a][added] + seconds[b][added];
    const most = Math.max(firsts[a][shared], seconds[b][shared]);
    const pair = { front: beside ? sum : most, reach: beside ? most : sum, share: firsts[a][added] / sum };
    if (pairs.length === 0 || most * DISTINCT < pairs[pairs.length - 1][shared]) pairs.push(pair);
    if (firsts[a][shared] > seconds[b][shared]) a++;
    else b++;
  }
  const shapes = efficientShapes(pairs);
  return {
    shapes,
    place: (cell, road) => {
      const length = cell[added] * shapeFilling(shapes, cell).share;
      const { x, z, front, reach } = cell;
      first.place({ x, z, front: beside ? length : front, reach: beside ? reach : length }, road);
      second.place(
        beside
          ? { x: x + length, z, front: front - length, reach }
          : { x, z: z + length, front, reach: reach - length },
        road,
      );
    },
  };
}
