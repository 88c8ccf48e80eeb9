import type { Manifest } from "../manifest/manifest";
import type { Mapping } from "./mapping";
import { metricById } from "./metrics";
import { columnOf, compressedScale, within } from "./scale";

/** A city of fewer files than this uses less of the range of heights, or its towers would dwarf its ground. */
const FILES_FOR_FULL_HEIGHT = 300;

/** Gives the height of a building of this manifest for any value of the bound metric. NaN takes the low end. */
export function heightScale(manifest: Manifest, { height }: Mapping): (value: number) => number {
  const scale = compressedScale(columnOf(manifest, metricById(height.metric)), height.scale);
  const headroom = Math.min(1, Math.cbrt(manifest.files.length / FILES_FOR_FULL_HEIGHT));
  return (value) => within(height.range, headroom * (scale(value) || 0));
}
