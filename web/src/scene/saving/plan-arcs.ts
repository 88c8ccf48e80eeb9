import type { Viewpoint } from "../camera/viewpoint";
import { CASING_OPACITY, CASING_WIDTH, DASHES, DOT_RADIUS, type Stroke } from "../overlay/arcs";
import { pointOfArc } from "../spans";
import type { Scenery } from "../theme";
import type { Point } from "../view";
import { type Markup, rounded, tag } from "./markup";

/** An arrowhead that points along x, for an arc of no width. */
const HEAD = "M4 0L-4 3.4L-2.4 0L-4 -3.4Z";
const HEAD_GROWTH = 0.22;
/** The head stands this far along its arc, clear of the others that meet at its end. */
const HEAD_AT = 0.6;

/** Seen from above, an arc is exactly a quadratic curve. */
export function planArcs(strokes: readonly Stroke[], view: Viewpoint, { halo }: Scenery): Markup {
  const pair = ({ x, y }: Point) => `${rounded(x)} ${rounded(y)}`;
  const arcs = strokes.map((stroke) => {
    const { colour, width, opacity, kind, mutual } = stroke;
    const shares = [0, 0.5, 1, HEAD_AT, HEAD_AT + 0.01];
    const [from, middle, to, head, ahead] = shares.map((share) => view.project(pointOfArc(stroke, share)));
    const control = { x: 2 * middle.x - (from.x + to.x) / 2, y: 2 * middle.y - (from.y + to.y) / 2 };
    const d = `M${pair(from)}Q${pair(control)} ${pair(to)}`;
    const degrees = rounded((Math.atan2(ahead.y - head.y, ahead.x - head.x) * 180) / Math.PI);
    const transform = `translate(${pair(head)}) rotate(${degrees}) scale(${rounded(1 + HEAD_GROWTH * width)})`;
    const dashes = DASHES[kind].join(" ") || undefined;
    return {
      casing: tag("path", { d, "stroke-width": width + CASING_WIDTH }),
      line: tag("g", { fill: colour, opacity }, [
        tag("path", { d, fill: "none", stroke: colour, "stroke-width": width, "stroke-dasharray": dashes }),
        ...[from, to].map(({ x, y }) => tag("circle", { cx: x, cy: y, r: DOT_RADIUS + width / 2 })),
        !mutual && tag("path", { d: HEAD, transform }),
      ]),
    };
  });
  const casings = tag(
    "g",
    { fill: "none", stroke: halo, opacity: CASING_OPACITY },
    arcs.map(({ casing }) => casing),
  );
  return tag("g", { id: "arcs", "stroke-linecap": "round" }, [casings, ...arcs.map(({ line }) => line)]);
}
