import { DAY, EARLIEST_REAL_DATE } from "../mapping/scale";
import type { Tag } from "./annals";
import { firstPast } from "./search";

export interface Label {
  /** From 0 to 1 along the axis. */
  readonly place: number;
  readonly text: string;
}

/** This share of the axis is spread evenly over the commits, so that those of one second have places of their own. */
const EVEN_SHARE = 0.02;
const DAY_STEPS = [1, 2, 7, 14];
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120, 600, 12_000];
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** Where commits and dates lie along the bar. */
export class Axis {
  readonly places: Float64Array;
  private readonly times: Float64Array;

  constructor(times: Float64Array) {
    this.times = inOrder(times);
    const last = times.length - 1;
    const span = this.times[last] - this.times[0];
    const even = span > 0 ? EVEN_SHARE : 1;
    this.places = this.times.map((time, commit) =>
      commit === last ? 1 : (even * commit) / last + ((1 - even) * (time - this.times[0])) / (span || 1),
    );
  }

  nearest(place: number): number {
    const { places } = this;
    const next = firstPast(0, places.length - 1, (commit) => places[commit] >= place);
    return next > 0 && place - places[next - 1] < places[next] - place ? next - 1 : next;
  }

  /** The number of commits in each of so many equal stretches. */
  activity(stretches: number): Uint32Array {
    const counts = new Uint32Array(stretches);
    for (const place of this.places) counts[Math.min(stretches - 1, Math.floor(place * stretches))]++;
    return counts;
  }

  /** The starts of years, months or days, whichever gives at most so many. */
  dates(most: number): Label[] {
    const { times } = this;
    const [first, last] = [times[0], times[times.length - 1]];
    const days = DAY_STEPS.find((step) => (last - first) / DAY / step <= most);
    const months = MONTH_STEPS.find((step) => (last - first) / DAY / 30 / step <= most) ?? Number.MAX_SAFE_INTEGER;
    const start = new Date(first);
    const firstMonth = Math.floor((start.getUTCFullYear() * 12 + start.getUTCMonth()) / months);
    const timeOf = (step: number) =>
      days ? (Math.floor(first / DAY) + step * days) * DAY : Date.UTC(1970, (firstMonth + step) * months - 1970 * 12);
    const labels: Label[] = [];
    for (let step = 1; timeOf(step) <= last; step++) {
      const date = new Date(timeOf(step));
      const month = MONTHS[date.getUTCMonth()];
      const text = days ? `${date.getUTCDate()} ${month}` : month === "Jan" ? String(date.getUTCFullYear()) : month;
      labels.push({ place: this.placeOf(timeOf(step)), text });
    }
    return labels;
  }

  private placeOf(time: number): number {
    const { times, places } = this;
    const next = firstPast(1, times.length - 1, (commit) => times[commit] >= time);
    const share = (time - times[next - 1]) / (times[next] - times[next - 1]);
    return places[next - 1] + share * (places[next] - places[next - 1]);
  }
}

/** Keeps the longest run of dates that never goes back. A commit from a wrong clock takes its neighbour's. */
function inOrder(times: Float64Array): Float64Array {
  const ends: number[] = [];
  const previous = new Int32Array(times.length);
  const anyReal = times.some((time) => time >= EARLIEST_REAL_DATE);
  times.forEach((time, commit) => {
    if (anyReal && time < EARLIEST_REAL_DATE) return;
    const length = firstPast(0, ends.length, (at) => times[ends[at]] > time);
    previous[commit] = ends[length - 1] ?? -1;
    ends[length] = commit;
  });
  const ordered = new Float64Array(times.length);
  let end = times.length;
  for (let commit = ends[ends.length - 1]; commit >= 0; commit = previous[commit]) {
    ordered.fill(times[commit], previous[commit] < 0 ? 0 : commit, end);
    end = commit;
  }
  return ordered;
}

/** The tags that there is room to name, the roundest versions first. `widthOf` gives a share of the axis. */
export function namedTags(tags: readonly Tag[], axis: Axis, widthOf: (name: string) => number): (Tag & Label)[] {
  const named: (Tag & Label)[] = [];
  const ranked = tags.map((tag) => ({ tag, detail: detailOf(tag.name) })).sort((a, b) => a.detail - b.detail);
  for (const { tag } of ranked) {
    const width = widthOf(tag.name);
    const place = Math.max(width / 2, Math.min(1 - width / 2, axis.places[tag.commit]));
    const isFree = named.every((other) => Math.abs(other.place - place) >= (width + widthOf(other.name)) / 2);
    if (isFree) named.push({ ...tag, place, text: tag.name });
  }
  return named.sort((a, b) => a.commit - b.commit);
}

/** 2.0.0 has less detail than 2.1.0, that has less than 2.1.3, and all have less than 2.0.0-rc1 or a word. */
function detailOf(name: string): number {
  const version = /^\D*(\d+(?:\.\d+)*)$/.exec(name)?.[1];
  return version ? version.replace(/(\.0)+$/, "").split(".").length : Number.MAX_SAFE_INTEGER;
}
