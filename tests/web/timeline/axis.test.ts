import fc from "fast-check";
import { expect, test } from "vitest";
import { Axis, namedTags } from "../../../web/src/timeline/axis";

const axisOf = (...dates: string[]) => new Axis(Float64Array.from(dates, (date) => Date.parse(date)));

test("whatever the clocks said, every commit has a place of its own, in order", () => {
  const seconds = fc.oneof(fc.constantFrom(0, 1.6e9, 253_402_300_799), fc.integer({ min: 1e9, max: 1.7e9 }));
  const check = (times: number[]) => {
    const axis = new Axis(Float64Array.from(times, (time) => time * 1000));
    expect([...axis.places].map((place) => axis.nearest(place))).toEqual(times.map((_, commit) => commit));
    expect(axis.activity(50).reduce((sum, count) => sum + count)).toBe(times.length);
    expect(axis.dates(12).length).toBeLessThanOrEqual(13);
    expect(axis.dates(12).every(({ place }) => place >= 0 && place <= 1)).toBe(true);
  };
  fc.assert(fc.property(fc.array(seconds, { minLength: 1, maxLength: 30 }), check), { seed: 1 });
});

test("a wrong clock does not squeeze the rest, and dates are as fine as there is room for", () => {
  const texts = (axis: Axis, most: number) => axis.dates(most).map(({ text }) => text);
  const years = axisOf("1970-01-01", "2019-06-01", "2099-01-01", "2020-06-01", "2021-06-01", "2022-06-01");
  expect(texts(years, 4)).toEqual(["2020", "2021", "2022"]);
  expect(years.places[3]).toBeCloseTo(1 / 3, 1);
  expect(texts(axisOf("2019-11-20", "2020-02-10"), 4)).toEqual(["Dec", "2020", "Feb"]);
  expect(texts(axisOf("2020-02-28T10:00Z", "2020-03-01T10:00Z"), 4)).toEqual(["29 Feb", "1 Mar"]);
});

test("where tags crowd, the roundest version is named", () => {
  const axis = axisOf("2020-01-01", "2020-01-02", "2020-01-03", "2021-01-01");
  const tags = ["v2.0.0-rc1", "v2.0.0", "v2.0.1", "nightly"].map((name, commit) => ({ name, commit }));
  expect(namedTags(tags, axis, () => 0.1).map(({ text }) => text)).toEqual(["v2.0.0", "nightly"]);
});
