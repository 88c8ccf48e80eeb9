import type { Graph } from "../../graph/graph";
import { formatCount } from "../../mapping/metrics";
import type { Viewpoint } from "../camera/viewpoint";
import { buildingsBelow, type City, type Site } from "../city";
import { type Overview, overviewOf } from "../overview";
import type { Picture } from "../picture";
import type { Stroke } from "./arcs";

/** Regrouping takes a pass over all imports, so it waits until the camera has been still for this long. */
const STILL_MILLISECONDS = 140;
const THINNEST = 1.1;
const WIDEST = 4.5;
/** Fewer imports than this never make the widest arc. */
const LEAST_HEAVY = 12;
const BOLD_WIDTH = 2.4;
const OPACITY = 0.88;
const ASIDE_OPACITY = 0.22;

/** Decides which arcs there are to draw: those of the tracing, or else the overview for the camera as it rests. */
export class Traffic {
  private held: { readonly city: City; readonly graph: Graph; readonly overview: Overview } | undefined;
  private view: Viewpoint | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly regrouped: () => void) {}

  strokes(picture: Picture, view: Viewpoint, hovered: Site | undefined): Stroke[] {
    const { city, spans, tracing, overview: graph } = picture;
    if (!graph) {
      this.dispose();
      const widthOf = widths(spans);
      const opacity = tracing?.bold ? 1 : OPACITY;
      return spans.map((span) => ({ ...span, opacity, width: tracing?.bold ? BOLD_WIDTH : widthOf(span.weight) }));
    }
    const { anchors, flows, groupOfFile } = this.follow(city, graph, view);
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
      label: pointed.includes(flow) && flow.weight > 1 ? formatCount(flow.weight) : undefined,
    }));
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.held = undefined;
  }

  private follow(city: City, graph: Graph, view: Viewpoint): Overview {
    const moved = view.pose !== this.view?.pose || view.lens !== this.view.lens;
    const regroup = () => ({ city, graph, overview: overviewOf(city, graph, view) });
    this.view = view;
    if (this.held?.city !== city || this.held.graph !== graph) {
      clearTimeout(this.timer);
      this.held = regroup();
    } else if (moved) {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => {
        this.held = regroup();
        this.regrouped();
      }, STILL_MILLISECONDS);
    }
    return this.held.overview;
  }
}

function widths(arcs: readonly { weight: number }[]): (weight: number) => number {
  const heaviest = Math.max(LEAST_HEAVY, ...arcs.map(({ weight }) => weight));
  return (weight) => THINNEST + ((WIDEST - THINNEST) * (Math.sqrt(weight) - 1)) / (Math.sqrt(heaviest) - 1);
}

/** So many of a street's first buildings are asked for its group, to keep hovering cheap. */
const MOST_ASKED = 64;

function groupAt(city: City, groupOfFile: Int32Array, { kind, index }: Site): number {
  const [first, end] = kind === "file" ? [index, index + 1] : buildingsBelow(city, index);
  const files = city.roster.files.subarray(first, Math.min(end, first + MOST_ASKED));
  return groupOfFile[files.find((file) => groupOfFile[file] >= 0) ?? -1] ?? -1;
}
