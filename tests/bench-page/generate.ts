import type { Manifest, ManifestFile } from "../../web/src/manifest/manifest";

const EXTENSIONS = ["c", "c", "c", "h", "h", "ts", "py", "md", "json", "sh", "rs", "png"];
const FIRST_DATE = Date.UTC(2008, 0, 1);
const LAST_DATE = Date.UTC(2025, 0, 1);
const MOST_SUBDIRECTORIES = 24;
const DEEPEST = 9;

/** A linear congruential generator, from 0 up to 1. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** A repository like a large real one: uneven folders of a dozen files on average, and log-normal file sizes. */
export function generateManifest(count: number, seed = 1): Manifest {
  const random = seededRandom(seed);
  const logNormal = (median: number, spread: number) =>
    median * Math.exp(spread * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()));
  const files: ManifestFile[] = [];

  function addFile(path: string, usual: string): void {
    const extension = random() < 0.7 ? usual : EXTENSIONS[Math.floor(random() * EXTENSIONS.length)];
    const lines = Math.round(logNormal(110, 1.3));
    const created = FIRST_DATE + random() * (LAST_DATE - FIRST_DATE);
    const binary = extension === "png";
    files.push({
      path: `${path}.${extension}`,
      bytes: Math.round(lines * logNormal(32, 0.3)),
      ...(binary ? {} : { lines, language: extension.toUpperCase() }),
      binary,
      status: "committed",
      created: new Date(created).toISOString(),
      modified: new Date(LAST_DATE - random() ** 3 * (LAST_DATE - created)).toISOString(),
      commits: 3,
      authors: [{ author: 0, commits: 3 }],
    });
  }

  function fill(folder: string, total: number, depth: number): void {
    const usual = EXTENSIONS[Math.floor(random() * (EXTENSIONS.length - 1))];
    const own = depth >= DEEPEST || total < logNormal(30, 1) ? total : Math.min(total, Math.round(logNormal(7, 1)));
    for (let file = 0; file < own; file++) addFile(`${folder}file-${file}`, usual);
    const weights = Array.from({ length: 2 + Math.floor(random() ** 2 * MOST_SUBDIRECTORIES) }, () => logNormal(1, 1));
    let weightLeft = weights.reduce((sum, weight) => sum + weight);
    let left = total - own;
    weights.forEach((weight, child) => {
      const share = child === weights.length - 1 ? left : Math.round((left * weight) / weightLeft);
      left -= share;
      weightLeft -= weight;
      if (share > 0) fill(`${folder}part-${depth}-${child}/`, share, depth + 1);
    });
  }

  fill("", count, 0);
  files.sort((a, b) => (a.path < b.path ? -1 : 1));
  const repositories = [{ path: "", history: "complete" as const }];
  const authors = [{ name: "Author One" }];
  return { formatVersion: 1, name: `generated-${count}`, repositories, authors, files, skipped: [], warnings: [] };
}
