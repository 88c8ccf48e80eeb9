import { hierarchy, treemap } from "d3-hierarchy";
import { layOut } from "../../web/src/layout/lay-out";
import type { LayoutRequest } from "../../web/src/layout/layout";
import { requestFor } from "../../web/src/layout/request";
import { rosterOf } from "../../web/src/layout/roster";
import { buildTree } from "../../web/src/manifest/tree";
import { defaultMapping } from "../../web/src/mapping/mapping";
import { generateManifest } from "./generate";
import { median } from "./table";

export type LayoutTimes = Record<"streets" | "districts" | "treemap" | "tiling", number>;

interface Branch {
  readonly area?: number;
  readonly children?: Branch[];
}

const WARM_UP_ROUNDS = 2;
const ROUNDS = 7;

function nested({ parents, firstBuilding, widths, depths }: LayoutRequest): Branch {
  const directories = Array.from(parents, () => ({ children: [] as Branch[] }));
  for (const [index, directory] of directories.entries()) {
    for (let own = firstBuilding[index]; own < firstBuilding[index + 1]; own++) {
      directory.children.push({ area: widths[own] * depths[own] });
    }
    directories[parents[index]]?.children.push(directory);
  }
  return directories[0];
}

/** Median milliseconds. The runners take turns, so that a busy moment of the machine slows them all alike. */
export function raceLayouts(files: number): LayoutTimes {
  const roster = rosterOf(buildTree(generateManifest(files)), "", new Set(), false);
  const request = requestFor(roster, defaultMapping, "streets");
  const root = nested(request);
  const summed = () => hierarchy(root).sum(({ area = 0 }) => area);
  const tile = treemap<Branch>().size([1000, 1000]);
  const ready = summed();
  const runners = [
    () => layOut(request),
    () => layOut({ ...request, kind: "districts" }),
    () => tile(summed()),
    () => tile(ready),
  ];
  const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () =>
    runners.map((run) => {
      const start = performance.now();
      run();
      return performance.now() - start;
    }),
  ).slice(WARM_UP_ROUNDS);
  const [streets, districts, whole, tiling] = runners.map((_, runner) => median(rounds.map((round) => round[runner])));
  return { streets, districts, treemap: whole, tiling };
}
