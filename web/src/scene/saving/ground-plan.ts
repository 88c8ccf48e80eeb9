import type { Box } from "../../layout/box-tree";
import { HEADING_X, HEADING_Z, RECT } from "../../layout/layout";
import { roadAt } from "../../layout/route";
import type { City } from "../city";
import { levelsOf } from "../drawing/ground";

/** What lies on the slab, without what a staging leaves unbuilt. */
export interface GroundPlan {
  /** Each before those within it. */
  readonly blocks: readonly { readonly box: Box; readonly level: number }[];
  readonly parks: readonly Box[];
  readonly roads: readonly Box[];
}

const PARK_MARGIN = 0.9;

export function groundPlanOf(city: City): GroundPlan {
  const { layout, roster, works } = city;
  const blocks = [...levelsOf(roster)].flatMap((level, directory) =>
    level < 0 || works?.vacant[directory] ? [] : { box: city.blocks.box(directory), level },
  );
  const parks = Array.from({ length: layout.parks.length / RECT }, (_, park) => {
    const [x0, z0, x1, z1] = layout.parks.subarray(park * RECT, (park + 1) * RECT);
    return { x0: x0 + PARK_MARGIN, z0: z0 + PARK_MARGIN, x1: x1 - PARK_MARGIN, z1: z1 - PARK_MARGIN, height: 0 };
  });
  const headings = layout.kind === "streets" ? [...layout.roadHeading] : [];
  const roads = headings.map((heading, road) => {
    const box = city.roads.box(road);
    const unbuilt = (works?.unbuilt[road] ?? 0) * roadAt(layout, road).length;
    box[HEADING_X[heading] > 0 ? "x1" : "x0"] -= HEADING_X[heading] * unbuilt;
    box[HEADING_Z[heading] > 0 ? "z1" : "z0"] -= HEADING_Z[heading] * unbuilt;
    return box;
  });
  const hasArea = ({ x0, z0, x1, z1 }: Box) => x1 > x0 && z1 > z0;
  return {
    blocks,
    parks: parks.filter(hasArea),
    roads: roads.filter((box, road) => works?.unbuilt[road] !== 1 && hasArea(box)),
  };
}
