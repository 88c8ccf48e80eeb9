import type { Annals, Sizes } from "./annals";
import { firstPast } from "./search";

/** What is known of an edition, which is what one path holds from one commit on. */
export const PENDING = 0;
export const TEXT = 1;
export const BINARY = 2;
export const MISSING = 3;
/** The file is deleted, or has moved away. */
const GONE = 4;

const SHORTEST_ID = 4;

/** The first-parent line, indexed by commit and by path. Commits, paths and editions are numbers. */
export class Chronicle {
  /** In milliseconds since 1970. */
  readonly times: Float64Array;
  /** A commit's editions are those from its entry up to the next. */
  readonly firstEdition: Uint32Array;
  readonly pathOf: Uint32Array;
  readonly commitOf: Uint32Array;
  readonly kinds: Uint8Array;
  /** Where the kind is `PENDING` or `MISSING`, an estimate from the path's other editions. */
  readonly lines: Int32Array;
  readonly bytes: Float64Array;
  /** For the edition that a rename starts, the path that it left. The edition before it ends that path. */
  readonly origins = new Map<number, number>();
  private readonly pathStarts: Uint32Array;
  private readonly byPath: Uint32Array;

  constructor(readonly annals: Annals) {
    const { intervals, counts, editions, moves, paths } = annals;
    this.times = new Float64Array(counts.length);
    this.firstEdition = new Uint32Array(counts.length + 1);
    this.commitOf = new Uint32Array(editions.length);
    counts.forEach((count, commit) => {
      this.times[commit] = (this.times[commit - 1] ?? 0) + intervals[commit] * 1000;
      this.firstEdition[commit + 1] = this.firstEdition[commit] + count;
      this.commitOf.fill(commit, this.firstEdition[commit], this.firstEdition[commit + 1]);
    });
    this.pathOf = Uint32Array.from(editions, (path) => (path < 0 ? ~path : path));
    this.kinds = Uint8Array.from(editions, (path) => (path < 0 ? GONE : PENDING));
    this.lines = new Int32Array(editions.length);
    this.bytes = new Float64Array(editions.length);
    for (let at = 0; at < moves.length; at += 2) this.origins.set(moves[at], moves[at + 1]);

    this.pathStarts = new Uint32Array(paths.length + 1);
    for (const path of this.pathOf) this.pathStarts[path + 1]++;
    for (let path = 0; path < paths.length; path++) this.pathStarts[path + 1] += this.pathStarts[path];
    const next = this.pathStarts.slice();
    this.byPath = new Uint32Array(editions.length);
    this.pathOf.forEach((path, edition) => {
      this.byPath[next[path]++] = edition;
    });
  }

  get last(): number {
    return this.times.length - 1;
  }

  /** The commit with this tag, or whose id starts so. */
  find(name: string): number | undefined {
    const tagged = this.annals.tags.find((tag) => tag.name === name)?.commit;
    const commit = tagged ?? (name.length < SHORTEST_ID ? -1 : this.annals.ids.findIndex((id) => id.startsWith(name)));
    return commit < 0 ? undefined : commit;
  }

  authorOf(commit: number): string {
    return this.annals.names[this.annals.authors[commit]];
  }

  /** Oldest first. */
  editionsOf(path: number): Uint32Array {
    return this.byPath.subarray(this.pathStarts[path], this.pathStarts[path + 1]);
  }

  /** The path's latest edition at a commit, which may be `GONE`, or -1 before its first. */
  editionAt(path: number, commit: number): number {
    const { byPath, pathStarts } = this;
    const end = this.firstEdition[commit + 1];
    const after = firstPast(pathStarts[path], pathStarts[path + 1], (at) => byPath[at] >= end);
    return after > pathStarts[path] ? byPath[after - 1] : -1;
  }

  stands(edition: number): boolean {
    return edition >= 0 && this.kinds[edition] !== GONE;
  }

  isExact(edition: number): boolean {
    return this.kinds[edition] !== PENDING && this.kinds[edition] !== MISSING;
  }

  learn({ gaps, lines, bytes }: Sizes): void {
    const paths = new Set<number>();
    let edition = 0;
    gaps.forEach((gap, at) => {
      edition += gap;
      this.kinds[edition] = lines[at] >= 0 ? TEXT : lines[at] === -1 ? BINARY : MISSING;
      this.lines[edition] = Math.max(0, lines[at]);
      this.bytes[edition] = bytes[at];
      paths.add(this.pathOf[edition]);
    });
    for (const path of paths) this.estimate(this.editionsOf(path));
  }

  /** Draws straight lines between the editions that are counted, and level ones beyond them. */
  private estimate(editions: Uint32Array): void {
    const { lines } = this;
    let known = -1;
    for (let at = 0; at <= editions.length; at++) {
      const isEnd = at === editions.length;
      if (!isEnd && !(this.stands(editions[at]) && this.isExact(editions[at]))) continue;
      if (isEnd && known < 0) return;
      const [from, to] = [lines[editions[known < 0 ? at : known]], lines[editions[isEnd ? known : at]]];
      for (let between = known + 1; between < at; between++) {
        if (!this.stands(editions[between])) continue;
        lines[editions[between]] = Math.round(from + ((to - from) * (between - known)) / (at - known));
      }
      known = at;
    }
  }
}
