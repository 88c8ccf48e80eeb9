import type { Viewpoint } from "../camera/viewpoint";
import type { Site } from "../city";
import type { Picture } from "../picture";
import { drawArcs } from "./arcs";
import { Flags } from "./flags";
import { Marks } from "./marks";
import { Names } from "./names";
import { Traffic } from "./traffic";

/** All that is drawn flat over the city: names, marks, flags and arcs. */
export class Overlay {
  readonly names: Names;
  readonly traffic: Traffic;
  private readonly flags = new Flags();

  /** `stale` is called when there is something new to show of its own accord. */
  constructor(
    readonly context: CanvasRenderingContext2D,
    stale: () => void,
  ) {
    this.names = new Names(context);
    this.traffic = new Traffic(stale);
  }

  /** Gives true while a name is still fading in. */
  draw(picture: Picture, view: Viewpoint, hovered?: Site): boolean {
    const { city, scenery, selected, matched, tracing } = picture;
    const marks = new Marks(this.context, city, view, scenery);
    marks.hidden(picture.named, selected);
    drawArcs(this.context, view, this.traffic.strokes(picture, view, hovered), scenery.halo);
    if (!tracing || tracing.pinned) marks.pins(matched);
    if (tracing?.outlined && !selected) for (const index of picture.named) marks.selection({ kind: "file", index });
    if (hovered) marks.hover(hovered);
    if (selected) marks.selection(selected);
    this.flags.draw(this.context, picture, view);
    this.placeNames(picture, view);
    return this.names.draw(picture);
  }

  placeNames(picture: Picture, view: Viewpoint): void {
    this.names.place(picture, view, this.traffic.ends(picture));
  }
}
