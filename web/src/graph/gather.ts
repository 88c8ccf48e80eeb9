import type { Directory, Tree } from "../manifest/tree";

/** Deeper than any folder lies. */
const SAME_FOLDER = 256;

/**
 * Cuts files, given in the manifest's order, into at most so many runs. It cuts between folders before it cuts within
 * them, outermost first, and spreads the last cuts evenly.
 */
export function gather(tree: Tree, files: readonly number[], most: number): number[][] {
  const gapsByDepth: number[][] = [];
  for (let gap = 1; gap < files.length; gap++) {
    const depth = partingDepth(tree, files[gap - 1], files[gap]);
    gapsByDepth[depth] ??= [];
    gapsByDepth[depth].push(gap);
  }
  const cuts = files.length > 0 ? [0] : [];
  for (const gaps of gapsByDepth.filter(Boolean)) {
    const count = Math.min(gaps.length, most - cuts.length);
    for (let cut = 0; cut < count; cut++) cuts.push(gaps[Math.floor(((cut + 0.5) * gaps.length) / count)]);
  }
  cuts.sort((a, b) => a - b);
  return cuts.map((cut, at) => files.slice(cut, cuts[at + 1]));
}

/** Two files of one folder part later than any two folders do. */
function partingDepth({ directories, directoryOfFile }: Tree, a: number, b: number): number {
  if (directoryOfFile[a] === directoryOfFile[b]) return SAME_FOLDER;
  let common: Directory = directories[directoryOfFile[a]];
  while (common.parent && b >= common.endFile) common = common.parent;
  return Math.min(common.depth, SAME_FOLDER - 1);
}
