import type { Manifest, ManifestFile } from "../manifest/manifest";
import { buildTree, type Tree } from "../manifest/tree";
import { ABSENT, type Staging } from "../mapping/staging";
import { BINARY, type Chronicle, MISSING, PENDING, TEXT } from "./chronicle";

/** The city at one commit. Arrays have an entry for each file of its era's tree. */
export interface Moment {
  readonly commit: number;
  readonly editions: Int32Array;
  readonly lines: Int32Array;
}

export interface Totals {
  readonly files: number;
  readonly lines: number;
  /** Files whose lines are still being counted, and those whose content a partial clone lacks. */
  readonly pending: number;
  readonly missing: number;
}

/** A range of commits, with a plot for every file that exists at any of them. */
export class Era {
  readonly tree: Tree;
  /** For each file of the tree, its path's number in the chronicle, and the other way round. */
  readonly paths: Uint32Array;
  private readonly fileOfPath: Int32Array;

  /** A file that `today` has keeps its facts, and so its colour. */
  constructor(
    readonly chronicle: Chronicle,
    readonly from: number,
    readonly to: number,
    today: Tree,
  ) {
    const { annals, firstEdition, pathOf } = chronicle;
    const needed = Uint8Array.from(annals.paths, (_, path) =>
      Number(chronicle.stands(chronicle.editionAt(path, from))),
    );
    for (let edition = firstEdition[from + 1]; edition < firstEdition[to + 1]; edition++) needed[pathOf[edition]] = 1;
    this.paths = Uint32Array.from([...needed.keys()].filter((path) => needed[path]));
    this.fileOfPath = new Int32Array(needed.length).fill(-1);
    const [generated, vendored] = [new Set(annals.generated), new Set(annals.vendored)];
    const files = Array.from(this.paths, (path, file): ManifestFile => {
      this.fileOfPath[path] = file;
      const known = today.manifest.files[today.fileByPath.get(annals.paths[path]) ?? -1];
      const flags = { generated: generated.has(path), vendored: vendored.has(path) };
      return { ...flags, ...lastOf(chronicle, path, known), entry: undefined };
    });
    const manifest: Manifest = { ...today.manifest, files };
    this.tree = buildTree(manifest);
  }

  momentAt(commit: number): Moment {
    const { chronicle, paths } = this;
    const editions = new Int32Array(paths.length);
    const lines = new Int32Array(paths.length);
    for (let file = 0; file < paths.length; file++) {
      const edition = chronicle.editionAt(paths[file], commit);
      editions[file] = edition;
      lines[file] = chronicle.stands(edition) ? chronicle.lines[edition] : ABSENT;
    }
    return { commit, editions, lines };
  }

  /** Of a folder, or of the whole city. */
  totalsOf(moment: Moment, { firstFile, endFile } = this.tree.root): Totals {
    const totals = { files: 0, lines: 0, pending: 0, missing: 0 };
    for (let file = firstFile; file < endFile; file++) {
      if (moment.lines[file] === ABSENT) continue;
      const kind = this.chronicle.kinds[moment.editions[file]];
      totals.files++;
      totals.lines += moment.lines[file];
      totals.pending += Number(kind === PENDING);
      totals.missing += Number(kind === MISSING);
    }
    return totals;
  }

  /** What happens on the way from one commit to another, in either direction. */
  passage(start: number, end: number): Required<Pick<Staging, "touched" | "moved">> {
    const { firstEdition, pathOf, origins } = this.chronicle;
    const touched = new Set<number>();
    const moved = new Map<number, number>();
    const [first, after] = [Math.min(start, end), Math.max(start, end)].map((commit) => firstEdition[commit + 1]);
    for (let edition = first; edition < after; edition++) {
      const file = this.fileOfPath[pathOf[edition]];
      const origin = this.fileOfPath[origins.get(edition) ?? -1];
      touched.add(file);
      if (origin === undefined) continue;
      moved.set(file, moved.get(origin) ?? origin);
      moved.delete(origin);
      touched.delete(origin);
    }
    const flights = [...moved].filter(([file, origin]) => file !== origin);
    return { touched, moved: new Map(start < end ? flights : flights.map(([file, origin]) => [origin, file])) };
  }
}

/** A footprint is that of the path's last edition, which is always counted first. So it is the same on every visit. */
function lastOf(chronicle: Chronicle, path: number, today: ManifestFile | undefined): ManifestFile {
  const editions = chronicle.editionsOf(path);
  const last = editions.findLast((edition) => chronicle.stands(edition)) ?? 0;
  const dateOf = (edition: number) => new Date(chronicle.times[chronicle.commitOf[edition]]).toISOString();
  const language = chronicle.annals.languages[path] ?? undefined;
  return {
    ...(today ?? { language, created: dateOf(editions[0]), modified: dateOf(last) }),
    path: chronicle.annals.paths[path],
    bytes: chronicle.bytes[last],
    lines: chronicle.kinds[last] === TEXT ? chronicle.lines[last] : undefined,
    binary: chronicle.kinds[last] === BINARY,
  };
}
