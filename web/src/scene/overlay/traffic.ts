import type { Graph } from "../../graph/graph";
import type { Flow } from "../../graph/merge";
import { formatCount } from "../../mapping/metrics";
import type { Viewpoint } from "../camera/viewpoint";
import { buildingsBelow, type City, type Site } from "../city";
import { type ArcEnd, type Overview, overviewOf } from "../overview";
import type { Picture } from "../picture";
import type { Stroke } from "./arcs";

/** Regrouping takes a pass over all imports, so it waits until the camera and the city have been still for this long. */
const STILL_MILLISECONDS = 140;
const THINNEST = 1.3;
const WIDEST = 4;
/** Fewer imports than this never make the widest arc. */
const LEAST_HEAVY = 12;
const BOLD_WIDTH = 2.4;
const OPACITY = 0.88;
const ASIDE_OPACITY = 0.3;
const FAINT_OPACITY = 0.6;
/** So many of a street's first buildings are asked for its group, to keep hovering cheap. */
const MOST_ASKED = 64;

/** Decides which arcs there are to draw: those of the tracing, or else the overview for the camera as it rests. */
export class Traffic {
  private held: { readonly city: City; readonly overview: Overview } | undefined;
  private asked: { readonly city: City; readonly graph: Graph; readonly view: Viewpoint } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly regrouped: () => void) {}

  strokes(picture: Picture, view: Viewpoint, hovered: Site | undefined): Stroke[] {
    const { city, spans, tracing, overview: graph } = picture;
    if (!graph) {
      this.dispose();
      const widthOf = widths(spans);
      const opacity = tracing?.bold ? 1 : OPACITY;
      return spans.map((span) =>
        span.faint
          ? { ...span, opacity: FAINT_OPACITY, width: THINNEST }
          : { ...span, opacity, width: tracing?.bold ? BOLD_WIDTH : widthOf(span.weight) },
      );
    }
    const overview = this.follow(city, graph, view);
    if (!overview) return [];
    const { anchors, flows, groupOfFile } = overview;
    const group = hovered ? groupAt(city, groupOfFile, hovered) : -1;
    const pointed = flows.filter(({ from, to }) => from === group || to === group);
    const widthOf = widths(flows);
    return flows.toReversed().map((flow) => ({
      from: anchors[flow.from],
      to: anchors[flow.to],
      weight: flow.weight,
      kind: "value",
      colour: picture.scenery.ink,
      width: widthOf(flow.weight),
      opacity: pointed.length === 0 || pointed.includes(flow) ? OPACITY : ASIDE_OPACITY,
      merged: true,
      label: pointed.includes(flow) ? labelOf(flow) : undefined,
    }));
  }

  /** The ends of the overview's arcs, as they were last drawn. */
  ends({ city, overview }: Picture): readonly ArcEnd[] | undefined {
    return overview && this.held?.city === city ? this.held.overview.ends : undefined;
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.held = this.asked = undefined;
  }

  private follow(city: City, graph: Graph, view: Viewpoint): Overview | undefined {
    const last = this.asked;
    const regroup = () => {
      this.held = { city, overview: overviewOf(city, graph, view) };
    };
    this.asked = { city, graph, view };
    if (last?.graph !== graph) {
      clearTimeout(this.timer);
      regroup();
    } else if (last.city !== city || last.view.pose !== view.pose || last.view.lens !== view.lens) {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => {
        regroup();
        this.regrouped();
      }, STILL_MILLISECONDS);
    }
    return this.held?.city === city ? this.held.overview : undefined;
  }
}

function labelOf({ weight, back }: Flow): string {
  return back === 0 ? formatCount(weight) : `${formatCount(weight - back)}, and ${formatCount(back)} back`;
}

function widths(arcs: readonly { weight: number }[]): (weight: number) => number {
  const heaviest = Math.max(LEAST_HEAVY, ...arcs.map(({ weight }) => weight));
  return (weight) => THINNEST + ((WIDEST - THINNEST) * (Math.sqrt(weight) - 1)) / (Math.sqrt(heaviest) - 1);
}

function groupAt(city: City, groupOfFile: Int32Array, { kind, index }: Site): number {
  const [first, end] = kind === "file" ? [index, index + 1] : buildingsBelow(city, index);
  const files = city.roster.files.subarray(first, Math.min(end, first + MOST_ASKED));
  return groupOfFile[files.find((file) => groupOfFile[file] >= 0) ?? -1] ?? -1;
}
