import type { Staging } from "../mapping/staging";
import { type City, placeOf, siteOf } from "./city";

/** In seconds. items.glsl has the first two as well. */
const EASE = 0.5;
const MOVE = 0.9;
const FLASH = 0.7;
export const PULSE = 1.8;
/** A motion's clock starts here, so that a row of zeros is long over. */
const DAWN = 10;
const COLUMNS = 4;
/** A burst of pulses beyond this many is not worth carrying over to the next city. */
const MOST_FOLLOWED = 200;

/** Numbers on their way to new values. A row is how far off it started, when, its goal, and one spare. */
export class Easing {
  readonly rows: Float32Array;

  constructor(count: number) {
    this.rows = new Float32Array(count * COLUMNS);
  }

  valueAt(item: number, clock: number): number {
    const at = item * COLUMNS;
    return this.rows[at + 2] + this.rows[at] * Math.max(0, 1 - (clock - this.rows[at + 1]) / EASE) ** 3;
  }

  /** Without a clock the numbers jump. Gives true if any sets out. */
  aim(goals: Float32Array | undefined, clock: number | undefined): boolean {
    const { rows } = this;
    let moving = false;
    for (let at = 0, item = 0; at < rows.length; at += COLUMNS, item++) {
      const goal = goals?.[item] ?? 0;
      if (clock !== undefined && goal === rows[at + 2]) continue;
      rows[at] = clock === undefined ? 0 : this.valueAt(item, clock) - goal;
      rows[at + 1] = clock ?? 0;
      rows[at + 2] = goal;
      moving = clock !== undefined;
    }
    return moving;
  }

  start(item: number, value: number, clock: number): void {
    this.rows[item * COLUMNS] = value - this.rows[item * COLUMNS + 2];
    this.rows[item * COLUMNS + 1] = clock;
  }
}

/** What is changing in one laid-out city. The shaders play it from these tables, so a frame uploads nothing. */
export class Motion {
  /** The spare column is the height before, plus 1, or 0 where there is none. */
  readonly heights: Easing;
  readonly roads: Easing;
  readonly blocks: Easing;
  /** For each building: when it last pulsed and for how long, then the building it left, plus 1, and when. */
  readonly events: Float32Array;
  /** The buildings that `pulse` was lately asked for, and when. */
  readonly pulsing = new Map<number, number>();
  /** Rises whenever a table changes. */
  version = 0;
  private restsAt = 0;

  /** Times are in seconds, on any one clock. */
  constructor(
    private city: City,
    private readonly born: number,
  ) {
    this.heights = new Easing(city.heights.length);
    this.roads = new Easing(city.layout.roadHeading.length);
    this.blocks = new Easing(city.roster.parents.length);
    this.events = new Float32Array(city.heights.length * COLUMNS);
    this.aim(city, undefined);
  }

  clock(time: number): number {
    return time - this.born + DAWN;
  }

  restsBy(time: number): boolean {
    return time >= this.restsAt;
  }

  /** Goes to another state of the same ground, at once if there is no time. */
  change(city: City, staging: Staging | undefined, time: number | undefined): void {
    const clock = time === undefined ? undefined : this.clock(time);
    const { buildingOfFile } = city.roster;
    const moves = [...(staging?.moved ?? [])]
      .map((files) => files.map((file) => buildingOfFile[file]))
      .filter(([to, from]) => to >= 0 && from >= 0)
      .map(([to, from]) => ({ to, from, height: this.heights.valueAt(from, clock ?? 0) }));
    const eases = this.aim(city, clock);
    if (time === undefined || clock === undefined) return;
    if (eases) this.lastUntil(time + EASE);
    for (const { from } of moves) this.heights.start(from, 0, clock);
    for (const { to, from, height } of moves) {
      this.heights.start(to, height, clock);
      this.events.set([from + 1, clock], to * COLUMNS + 2);
      this.lastUntil(time + MOVE);
    }
    for (const file of staging?.touched ?? []) this.light(buildingOfFile[file], time, FLASH);
  }

  /** The same buildings, with other facts about their files. */
  adopt(city: City): void {
    this.city = city;
  }

  pulse(building: number, time: number): void {
    for (const [other, since] of this.pulsing) {
      if (time - since < PULSE) break;
      this.pulsing.delete(other);
    }
    this.pulsing.delete(building);
    if (this.pulsing.size < MOST_FOLLOWED) this.pulsing.set(building, time);
    this.light(building, time, PULSE);
  }

  /** Takes over the pulses of the city that this one replaces. */
  inherit(last: Motion): void {
    for (const [index, since] of last.pulsing) {
      const site = siteOf(this.city, placeOf(last.city, { kind: "file", index }));
      if (site) this.pulse(site.index, since);
    }
  }

  private light(building: number, time: number, seconds: number): void {
    if (building < 0) return;
    this.events[building * COLUMNS] = this.clock(time);
    this.events[building * COLUMNS + 1] = seconds;
    this.lastUntil(time + seconds);
    this.version++;
  }

  private lastUntil(time: number): void {
    this.restsAt = Math.max(this.restsAt, time);
  }

  private aim(city: City, clock: number | undefined): boolean {
    const { works, heights } = city;
    this.city = city;
    this.version++;
    for (let building = 0; building < heights.length; building++) {
      this.heights.rows[building * COLUMNS + 3] = works?.before ? works.before[building] + 1 : 0;
    }
    this.roads.aim(works?.unbuilt, clock);
    this.blocks.aim(works?.vacant, clock);
    return this.heights.aim(works?.standing ?? heights, clock);
  }
}
