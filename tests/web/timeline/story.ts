import { Chronicle } from "../../../web/src/timeline/chronicle";

/** A commit's changes: `a=10` gives a file so many lines, `a=` deletes it, and `a>b=10` moves it. */
export type Story = readonly (readonly string[])[];

/** Only the editions that `isCounted` lets through are known. */
export function chronicleOf(story: Story, isCounted: (lines: number) => boolean = () => true): Chronicle {
  const changes = story.map((commit) => commit.map((change) => change.split(/[>=]/)));
  const paths = [...new Set(changes.flat().flatMap((parts) => parts.slice(0, -1)))].sort();
  const [editions, moves, counts, gaps, lines]: number[][] = [[], [], [], [], []];
  let lastCounted = 0;
  for (const commit of changes) {
    const before = editions.length;
    for (const parts of commit) {
      const [from, path, amount] = [paths.indexOf(parts[0]), paths.indexOf(parts[parts.length - 2]), parts.at(-1)];
      if (from !== path) moves.push(editions.push(~from), from);
      if (amount && isCounted(Number(amount))) {
        gaps.push(editions.length - lastCounted);
        lines.push(Number(amount));
        lastCounted = editions.length;
      }
      editions.push(amount ? path : ~path);
    }
    counts.push(editions.length - before);
  }
  const chronicle = new Chronicle({
    ...{ run: "", head: "", isCut: false, generated: [], vendored: [], names: ["Author One"], tags: [] },
    ...{ paths, editions, moves, counts },
    languages: paths.map(() => "Go"),
    ids: story.map((_, commit) => `id-${commit}`),
    intervals: story.map(() => 1e9),
    authors: story.map(() => 0),
    subjects: story.map(() => "Change"),
  });
  chronicle.learn({ counted: 0, total: 0, gaps, lines, bytes: lines });
  return chronicle;
}
