import { expect, test } from "vitest";
import { defaultMapping } from "../../../web/src/mapping/mapping";
import { ABSENT } from "../../../web/src/mapping/staging";
import { Motion, PULSE } from "../../../web/src/scene/motion";
import { stagedCity } from "../../../web/src/scene/staged";
import { townOf } from "./town";

const plan = townOf(300);
const { tree, files } = plan.roster;
const all = Int32Array.from(tree.manifest.files, ({ lines }) => lines ?? 0);
const only = (...buildings: number[]) =>
  all.map((lines, file) => (buildings.some((building) => files[building] === file) ? lines : ABSENT));
const staged = (lines: Int32Array, linesBefore?: Int32Array) =>
  stagedCity(plan, { tree, lines, linesBefore }, defaultMapping);
const found = (boxes: typeof plan.blocks) => {
  const items: number[] = [];
  boxes.search(
    () => true,
    (_, item) => items.push(item),
  );
  return items.sort((a, b) => a - b);
};
const chain = (first: number, parents: Int32Array): number[] =>
  first < 0 ? [] : [...chain(parents[first], parents), first].sort((a, b) => a - b);

test("today's lines give today's heights", () => {
  expect(staged(all).heights).toEqual(plan.heights);
});

test("only what exists, or is a ghost, can be found, with the roads and blocks that lead to it", () => {
  const last = files.length - 1;
  const city = staged(only(last));
  const directory = plan.roster.numberOfDirectory[tree.directoryOfFile[files[last]]];
  expect(found(city.buildings)).toEqual([last]);
  expect(found(city.roads)).toEqual(chain(plan.layout.buildingRoad[last], plan.layout.roadParent));
  expect(found(city.blocks)).toEqual(chain(directory, plan.roster.parents));
  expect(found(staged(only(last), only(3)).buildings)).toEqual([3, last]);
});

test("a building turns back from wherever it has got to, and then all is at rest", () => {
  const motion = new Motion(staged(only()), 0);
  const heightAt = (time: number) => motion.heights.valueAt(5, motion.clock(time));
  motion.change(staged(only(5)), undefined, 1);
  const halfway = heightAt(1.1);
  expect(halfway).toBeGreaterThan(0);
  expect(halfway).toBeLessThan(plan.heights[5]);
  motion.change(staged(only()), undefined, 1.1);
  expect(heightAt(1.1)).toBeCloseTo(halfway, 3);
  expect([motion.restsBy(1.2), motion.restsBy(2), heightAt(2)]).toEqual([false, true, 0]);
});

test("under reduced motion a state is there at once", () => {
  const motion = new Motion(staged(only()), 0);
  motion.change(staged(only(5)), { tree, lines: only(5), touched: [files[5]] }, undefined);
  expect([motion.restsBy(0), motion.heights.valueAt(5, motion.clock(0))]).toEqual([true, plan.heights[5]]);
});

test("a pulse outlives the city that it began in", () => {
  const [first, second] = [new Motion(plan, 0), new Motion(townOf(300, "districts"), 1)];
  first.pulse(7, 0.5);
  second.inherit(first);
  expect([second.restsBy(PULSE), second.restsBy(PULSE + 0.5)]).toEqual([false, true]);
});
