import { BoxTree, middleOf } from "../../layout/box-tree";
import { RECT } from "../../layout/layout";
import { freeArea, type Viewpoint } from "../camera/viewpoint";
import type { City } from "../city";
import { isUnmatched } from "../looks";
import type { Picture } from "../picture";
import type { Point } from "../view";

const POLE = 13;
const PENNANT = { width: 8, height: 6 };
/** Flags closer than this on screen would be one smudge, so the later ones wait for a closer look. */
const LEAST_GAP = 22;
/** Where a city has more entry points than a few, flags wait until a unit of length is this many pixels. */
const FEW = 12;
const LEAST_CROWDED_SCALE = 1.6;
const MOST_FLAGS = 60;
const MOST_CANDIDATES = 200;
/** On a roof that may bear its name, the flag stands above that. */
const NAMED_ROOF_PIXELS = 40;
const NAME_CLEARANCE = 8;

/** A pennant on the roof of each entry point, but for imported modules that can merely be run too. */
export class Flags {
  private indexed: { readonly city: City; readonly buildings: number[]; readonly boxes: BoxTree } | undefined;

  draw(context: CanvasRenderingContext2D, { city, scenery, looks, tracing }: Picture, view: Viewpoint): void {
    const { buildings, boxes } = this.indexed?.city === city ? this.indexed : this.index(city);
    if (buildings.length > FEW && view.scale < LEAST_CROWDED_SCALE) return;
    const sees = view.sees(freeArea(view.lens));
    const feet: Point[] = [];
    let candidates = 0;
    boxes.search(
      (box) => feet.length < MOST_FLAGS && candidates < MOST_CANDIDATES && sees(box) !== "not",
      (box, item) => {
        candidates++;
        if (sees(box) === "not" || isUnmatched(looks, buildings[item])) return;
        const roof = middleOf(box, 1);
        const { x, y } = view.project(roof);
        const named = !tracing && (box.x1 - box.x0) * view.scaleAt(roof) > NAMED_ROOF_PIXELS;
        if (feet.some((foot) => Math.hypot(foot.x - x, foot.y - y) < LEAST_GAP)) return;
        // The flag of a hidden roof would seem to stand on the building in front.
        if (city.buildings.firstHit(view.rayThrough({ x, y })) !== buildings[item]) return;
        feet.push({ x, y: named ? y - NAME_CLEARANCE : y });
      },
    );
    const path = new Path2D();
    for (const { x, y } of feet) {
      path.moveTo(x, y);
      path.lineTo(x, y - POLE);
      path.lineTo(x + PENNANT.width, y - POLE + PENNANT.height / 2);
      path.lineTo(x, y - POLE + PENNANT.height);
    }
    Object.assign(context, { globalAlpha: 0.8, strokeStyle: scenery.halo, lineWidth: 3.5 });
    context.stroke(path);
    Object.assign(context, { globalAlpha: 1, strokeStyle: scenery.ink, fillStyle: scenery.ink, lineWidth: 1.25 });
    context.stroke(path);
    context.fill(path);
  }

  private index(city: City) {
    const { files, tree } = city.roster;
    const known = this.indexed?.city.roster === city.roster ? this.indexed.buildings : undefined;
    const listed = new Set(tree.manifest.overview?.entryPoints);
    const isFlagged = (building: number) => {
      const { entry, fanIn, path } = tree.manifest.files[files[building]];
      return entry && (!fanIn || listed.has(path));
    };
    const buildings = known ?? [...files.keys()].filter(isFlagged);
    const plots = buildings.flatMap((at) => [...city.layout.buildings.subarray(at * RECT, (at + 1) * RECT)]);
    const heights = Float32Array.from(buildings, (building) => city.heights[building]);
    this.indexed = { city, buildings, boxes: new BoxTree(Float32Array.from(plots), heights) };
    return this.indexed;
  }
}
