import fc from "fast-check";
import { buildTree } from "../../../web/src/manifest/tree";
import { defaultMapping } from "../../../web/src/mapping/mapping";
import { heightsOf } from "../../../web/src/mapping/sizes";
import { FLATTEST_TILT } from "../../../web/src/scene/camera/pose";
import { Viewpoint } from "../../../web/src/scene/camera/viewpoint";
import { type City, cityOf } from "../../../web/src/scene/city";
import { generateManifest } from "../../bench-page/generate";
import { planOf } from "../layout/plans";

export function townOf(files: number, kind: City["layout"]["kind"] = "streets"): City {
  const { roster, layout } = planOf(buildTree(generateManifest(files)), kind);
  return cityOf(roster, layout, heightsOf(roster.tree.manifest, roster.files, defaultMapping));
}

/** Evenly spread, which `fc.double` is not. */
export const between = (low: number, high: number) => fc.nat(10_000).map((at) => low + ((high - low) * at) / 10_000);

export const views = fc
  .record({
    x: between(-150, 150),
    z: between(-150, 150),
    span: between(150, 900),
    azimuth: between(0, 2 * Math.PI),
    tilt: between(0, FLATTEST_TILT),
    projection: fc.constantFrom("isometric", "perspective"),
    right: fc.constantFrom(0, 440),
  })
  .map(({ projection, right, ...pose }) => {
    const insets = { left: 300, top: 40, right, bottom: 50 };
    return new Viewpoint(pose, { width: 1400, height: 800, projection, insets });
  });
