import { expect, test } from "vitest";
import { ABSENT } from "../../../web/src/mapping/staging";
import { Era } from "../../../web/src/timeline/era";
import { deedsOf, lifeOf } from "../../../web/src/timeline/lives";
import { treeOf } from "../manifest/tree-of";
import { chronicleOf } from "./story";

const STORY = [["a=10", "old=5"], ["a>b=12", "old="], ["a=1", "b>src/c=20"], ["src/c="], ["src/c=7"]];
const today = treeOf([{ path: "a", lines: 99, commits: 3 }, "untracked"]);
const pathsOf = (era: Era) => era.tree.manifest.files.map(({ path }) => path);
const stateOf = (era: Era, commit: number) =>
  [...era.momentAt(commit).lines].flatMap((lines, file) => (lines === ABSENT ? [] : `${pathsOf(era)[file]}=${lines}`));

test("every commit has its own files on one ground plan", () => {
  const era = new Era(chronicleOf(STORY), 0, 4, today);
  expect(pathsOf(era)).toEqual(["a", "b", "old", "src/c"]);
  expect([0, 1, 2, 3, 4].map((commit) => stateOf(era, commit).join(" "))).toEqual([
    "a=10 old=5",
    "b=12",
    "a=1 src/c=20",
    "a=1",
    "a=1 src/c=7",
  ]);
  expect(era.tree.manifest.files[0]).toMatchObject({ lines: 1, commits: 3 });
  expect(era.tree.manifest.files[2]).toMatchObject({ path: "old", lines: 5, language: "Go" });
  expect(era.totalsOf(era.momentAt(2), era.tree.directoryByPath.get("src"))).toMatchObject({ files: 1, lines: 20 });
});

test("a range has plots only for the files that exist in it", () => {
  expect(pathsOf(new Era(chronicleOf(STORY), 1, 2, today))).toEqual(["a", "b", "src/c"]);
  expect(pathsOf(new Era(chronicleOf(STORY), 3, 3, today))).toEqual(["a"]);
});

test("a file that moves twice between two states flies once, and back again", () => {
  const era = new Era(chronicleOf(STORY), 0, 4, today);
  expect(era.passage(0, 2).moved).toEqual(new Map([[3, 0]]));
  expect(era.passage(2, 0).moved).toEqual(new Map([[0, 3]]));
  expect(era.passage(2, 3)).toEqual({ touched: new Set([3]), moved: new Map() });
});

test("lines that are not counted yet lie between their neighbours, and are said to be estimates", () => {
  const story = [["a=10"], ["a=11"], ["a=13"], ["a=40"], ["a=41"]];
  const era = new Era(
    chronicleOf(story, (lines) => lines % 10 === 0),
    0,
    4,
    today,
  );
  expect(story.flatMap((_, commit) => stateOf(era, commit))).toEqual(["a=10", "a=20", "a=30", "a=40", "a=40"]);
  expect(story.map((_, commit) => era.totalsOf(era.momentAt(commit)).pending)).toEqual([0, 1, 1, 0, 1]);
  expect(deedsOf(era.chronicle, 3)[0].growth).toBeUndefined();
});

test("a life follows renames and restorations, and a reused name starts afresh", () => {
  const chronicle = chronicleOf(STORY);
  const life = (path: number, commit: number) =>
    lifeOf(chronicle, chronicle.editionAt(path, commit)).map((edition) => chronicle.lines[edition]);
  for (const [path, commit] of [
    [0, 0],
    [0, 1],
    [1, 1],
    [3, 4],
  ])
    expect(life(path, commit)).toEqual([10, 12, 20, 0, 7]);
  expect(life(0, 2)).toEqual([1]);
  expect([1, 2].flatMap((commit) => deedsOf(chronicle, commit).map(({ kind, growth }) => `${kind} ${growth}`))).toEqual(
    ["moved 2", "deleted -5", "added 1", "moved 8"],
  );
});
