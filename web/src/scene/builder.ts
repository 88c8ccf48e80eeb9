import { amendLayout } from "../layout/amend";
import { type Layout, type LayoutRequest, sameRequest } from "../layout/layout";
import { footprintKey, requestFor } from "../layout/request";
import { type Roster, rosterOf } from "../layout/roster";
import { heightsOf } from "../mapping/sizes";
import { type City, cityOf } from "./city";
import type { CityInput } from "./view";

export type BuildInput = Pick<CityInput, "tree" | "mapping" | "layout" | "focus" | "hidden" | "hideGenerated" | "kept">;

export interface BuilderEvents {
  city(city: City): void;
  failed(error: Error): void;
}

interface Order {
  readonly input: BuildInput;
  readonly roster: Roster;
  readonly request: LayoutRequest;
}

/**
 * Turns inputs into cities, redoing only what changed. The worker has one request at a time. Inputs that arrive
 * meanwhile replace each other, and only the newest is looked at when the worker answers.
 */
export class Builder {
  private wanted: BuildInput | undefined;
  private running: Order | undefined;
  private built: { readonly order: Order; readonly city: City } | undefined;
  private waiting: (() => void)[] = [];

  constructor(
    private readonly worker: Worker,
    private readonly events: BuilderEvents,
  ) {
    worker.onmessage = ({ data }: MessageEvent<Layout>) => {
      const order = this.running;
      this.running = undefined;
      if (order) this.adopt(order, data);
      this.advance();
    };
    worker.onerror = (event) => {
      event.preventDefault();
      this.running = undefined;
      this.events.failed(new Error(`The city could not be laid out: ${event.message || "its worker did not start"}.`));
      this.release();
    };
  }

  build(input: BuildInput): void {
    this.wanted = input;
    this.advance();
  }

  get busy(): boolean {
    return this.running !== undefined;
  }

  /** Resolves once the newest input has its city, or has failed. */
  settled(): Promise<void> {
    return this.wanted && !this.running ? Promise.resolve() : new Promise((resolve) => this.waiting.push(resolve));
  }

  private advance(): void {
    if (this.running || !this.wanted) return;
    const order = this.orderFor(this.wanted);
    if (this.built && sameRequest(this.built.order.request, order.request)) {
      this.adopt(order, this.built.city.layout);
      this.release();
      return;
    }
    const amended = this.built && this.amended(this.built.order, this.built.city.layout, order);
    if (amended) {
      this.adopt(order, amended);
      this.release();
    } else {
      this.running = order;
      this.worker.postMessage(order.request);
    }
  }

  /** While the user edits files and changes nothing else, the city keeps its ground plan if it can. */
  private amended(last: Order, layout: Layout, order: Order): Layout | undefined {
    const [before, after] = [last.input, order.input];
    const edited = after.tree !== before.tree && after.tree.lineage && after.tree.lineage === before.tree.lineage;
    const alike = after.layout === before.layout && footprintKey(after.mapping) === footprintKey(before.mapping);
    return edited && alike ? amendLayout(layout, last, order) : undefined;
  }

  private orderFor(input: BuildInput): Order {
    const { tree, focus, hidden, hideGenerated, kept, mapping, layout } = input;
    const last = this.built?.order;
    const sameFiles = (["tree", "focus", "hidden", "hideGenerated", "kept"] as const).every(
      (part) => last?.input[part] === input[part],
    );
    if (
      last &&
      sameFiles &&
      last.input.layout === layout &&
      footprintKey(last.input.mapping) === footprintKey(mapping)
    ) {
      return { ...last, input };
    }
    const roster = last && sameFiles ? last.roster : rosterOf(tree, focus, hidden, hideGenerated, kept);
    return { input, roster, request: requestFor(roster, mapping, layout) };
  }

  private adopt(order: Order, layout: Layout): void {
    const { roster, input } = order;
    const last = this.built;
    const sameGround = last?.city.layout === layout;
    const sameHeight = JSON.stringify(last?.order.input.mapping.height) === JSON.stringify(input.mapping.height);
    const known = sameHeight && last?.city.roster === roster ? last.city.heights : undefined;
    if (sameGround && known) {
      this.built = { order, city: last.city };
      return;
    }
    const heights = known ?? heightsOf(roster.tree.manifest, roster.files, input.mapping);
    const unmoved = sameGround && heights.every((height, building) => height === last.city.heights[building]);
    this.built = { order, city: unmoved ? { ...last.city, roster } : cityOf(roster, layout, heights) };
    this.events.city(this.built.city);
  }

  private release(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
