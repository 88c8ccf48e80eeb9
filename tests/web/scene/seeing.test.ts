import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cornersOf, entry, middleOf } from "../../../web/src/layout/box-tree";
import { frameCity } from "../../../web/src/scene/camera/framing";
import { freeArea } from "../../../web/src/scene/camera/viewpoint";
import { groundOf } from "../../../web/src/scene/city";
import { sightOf } from "../../../web/src/scene/locate";
import { overlap, shortened, within } from "../../../web/src/scene/overlay/signs";
import { placeStreetNames } from "../../../web/src/scene/overlay/street-names";
import { pick } from "../../../web/src/scene/picking";
import { litRoute } from "../../../web/src/scene/route";
import { KINDS, SEEDED } from "../layout/plans";
import { between, townOf, views } from "./town";

const FILES = 600;
const points = fc.record({ x: between(0, 1400), y: between(0, 800) });
const measure = (text: string) => 0.55 * text.length;

test("the ground under a point of the canvas is drawn at that point", () => {
  fc.assert(
    fc.property(views, points, (view, point) => {
      const { x, y } = view.project(view.groundAt(point));
      expect(Math.hypot(x - point.x, y - point.y)).toBeLessThan(0.001);
    }),
    SEEDED,
  );
});

describe.each(KINDS)("among %s", (kind) => {
  const city = townOf(FILES, kind);
  const boxes = Array.from({ length: FILES }, (_, building) => city.buildings.box(building));

  test("a pick finds the building that trying every one would", () => {
    let hits = 0;
    fc.assert(
      fc.property(views, points, (view, point) => {
        const distances = boxes.map((box) => entry(view.rayThrough(point), box));
        const nearest = Math.min(...distances.filter((distance) => distance >= 0));
        const site = pick(city, view, point, undefined);
        expect(site?.kind === "file" ? distances[site.index] : Number.POSITIVE_INFINITY).toBe(nearest);
        if (site?.kind === "file") hits++;
      }),
      { ...SEEDED, numRuns: 500 },
    );
    expect(hits).toBeGreaterThan(50);
  });

  test("every building can be brought to where a click hits it", () => {
    for (const [building, start] of fc.sample(views, { ...SEEDED, numRuns: FILES }).entries()) {
      const sighting = sightOf(city, building, start, (view) => (point) => {
        const site = pick(city, view, point, undefined);
        return site?.kind === "file" && site.index === building;
      });
      const { left, top, right, bottom } = freeArea(start.lens);
      const { x = -1, y = -1 } = sighting?.point ?? {};
      expect(x > left && x < right && y > top && y < bottom, `building ${building}`).toBe(true);
    }
  });

  test("the whole city is framed between the panels, and fills the room one way", () => {
    const corners = [groundOf(city.layout), ...boxes].flatMap(cornersOf);
    fc.assert(
      fc.property(views, (start) => {
        const view = frameCity(start, city);
        const { left, top, right, bottom } = freeArea(view.lens);
        const reaches = corners.map((corner) => {
          const { x, y } = view.project(corner);
          return Math.max(
            Math.abs(2 * x - left - right) / (right - left),
            Math.abs(2 * y - top - bottom) / (bottom - top),
          );
        });
        expect(Math.max(...reaches)).toBeGreaterThan(0.85);
        expect(Math.max(...reaches)).toBeLessThanOrEqual(1);
      }),
      SEEDED,
    );
  });

  test("names are upright, apart, in view, and unmoved when the camera trembles", () => {
    let seen = 0;
    fc.assert(
      fc.property(views, (view) => {
        const names = placeStreetNames(city, view, measure, [], []);
        seen += names.length;
        for (const [at, name] of names.entries()) {
          expect(name.along.x).toBeGreaterThan(-0.03);
          expect(within(name, freeArea(view.lens), 0)).toBe(true);
          expect(names.slice(0, at).filter((other) => overlap(name, other, 0))).toEqual([]);
        }
        const trembled = view.with({ x: view.pose.x + 0.2, span: view.pose.span * 1.002 });
        const later = new Map(
          placeStreetNames(city, trembled, measure, [], names).map((n) => [n.directory, n.station]),
        );
        expect(names.filter(({ directory, station }) => later.get(directory) !== station)).toEqual([]);
      }),
      SEEDED,
    );
    expect(seen).toBeGreaterThan(2 * SEEDED.numRuns);
  });
});

test("the lit route runs unbroken along the roads, from the entrance to the door", () => {
  const city = townOf(FILES);
  for (let index = 0; index < FILES; index++) {
    const route = litRoute(city, { kind: "file", index });
    expect(route[0].from.z).toBeCloseTo(city.layout.depth / 2, 2);
    expect(route.slice(1).map(({ from }) => from)).toEqual(route.slice(0, -1).map(({ to }) => to));
    expect(route.slice(1).filter(({ from }) => city.roads.lastAt(from.x, from.z) < 0)).toEqual([]);
    expect(route.at(-1)?.to).toEqual(middleOf(city.buildings.box(index), 0));
  }
});

test("a long name loses its middle, and no letter is split", () => {
  expect(shortened("abcdefghij", 5)).toBe("ab…ij");
  expect(shortened("👩‍💻".repeat(9), 3)).toBe("👩‍💻…👩‍💻");
  expect(shortened("👩‍💻".repeat(3), 3)).toBe("👩‍💻".repeat(3));
});
