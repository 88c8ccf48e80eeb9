import type { Manifest } from "../manifest/manifest";
import { heightScale } from "./height-scale";
import type { Binding, Mapping } from "./mapping";
import { metricById } from "./metrics";
import { columnOf, compressedScale, within } from "./scale";

/** Gives a file's place from 0 to 1 in a binding's range. An unknown value takes the low end. */
function shareOf(manifest: Manifest, binding: Binding): (file: number) => number {
  const column = columnOf(manifest, metricById(binding.metric));
  const scale = compressedScale(column, binding.scale);
  return (file) => scale(column.values[file]) || 0;
}

/** A binary file is a low block, whatever height is bound to. */
export function heightsOf(manifest: Manifest, files: Uint32Array, mapping: Mapping): Float32Array {
  const scale = heightScale(manifest, mapping);
  const { values } = columnOf(manifest, metricById(mapping.height.metric));
  const heights = new Float32Array(files.length);
  for (let at = 0; at < files.length; at++) {
    heights[at] = scale(manifest.files[files[at]].binary ? Number.NaN : values[files[at]]);
  }
  return heights;
}

/**
 * Depth is `lerp(width, height, depthBlend)`, with the height first brought to the range of widths. Blending the raw
 * height would turn every tower into a wall.
 */
export function footprintsOf(manifest: Manifest, files: Uint32Array, mapping: Mapping) {
  const { width, height, depthFrom = height, depthBlend } = mapping;
  const widthShare = shareOf(manifest, width);
  const heightShare = shareOf(manifest, depthFrom);
  const widths = new Float32Array(files.length);
  const depths = new Float32Array(files.length);
  for (let at = 0; at < files.length; at++) {
    const wide = widthShare(files[at]);
    widths[at] = within(width.range, wide);
    depths[at] = within(width.range, wide + (heightShare(files[at]) - wide) * depthBlend);
  }
  return { widths, depths };
}
