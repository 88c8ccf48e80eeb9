import { Vector3 } from "three";
import { expect, test } from "vitest";
import { geometryMaker, prism, tube } from "../../../web/src/scene/saving/solids";

test("every face of a solid looks outward, since a viewer hides the backs", () => {
  const volumeOf = (solid: Parameters<ReturnType<typeof geometryMaker>>[0]) => {
    const corners = geometryMaker()(solid).toNonIndexed().getAttribute("position");
    const corner = (at: number) => new Vector3().fromBufferAttribute(corners, at);
    let volume = 0;
    for (let at = 0; at < corners.count; at += 3) volume += corner(at).dot(corner(at + 1).cross(corner(at + 2))) / 6;
    return volume;
  };
  expect(volumeOf([prism({ x0: 1, z0: 2, x1: 3, z1: 5, height: 0 }, 1, 5, "#ff0000")])).toBeCloseTo(2 * 3 * 4);
  const line = [0, 1, 2].map((step) => ({ x: 1 + 3 * step, y: 2 + 4 * step, z: 7 }));
  expect(volumeOf(tube(line, 1, "#ff0000"))).toBeCloseTo(2 * 10);
});
