import type { Manifest } from "../manifest/manifest";
import type { Binding, Mapping } from "./mapping";
import { CUSTOM_PREFIX, metricById } from "./metrics";
import { columnOf } from "./scale";

const SIZES = ["lines", "codeLines", "complexity", "commits"];

/** An imported map has metrics of its own and may lack ours. The nearest that it has stand in, so that it is not flat. */
export function withStandIns(mapping: Mapping, manifest: Manifest | undefined): Mapping {
  if (!manifest?.metrics) return mapping;
  const isKnown = (id: string) => columnOf(manifest, metricById(id)).known > 0;
  if (isKnown("bytes") && isKnown("lines")) return mapping;
  const standIn = [...SIZES, ...manifest.metrics.map(({ name }) => CUSTOM_PREFIX + name)].find(isKnown);
  const measurable = (binding: Binding) =>
    !standIn || isKnown(binding.metric) ? binding : { ...binding, metric: standIn };
  return { ...mapping, height: measurable(mapping.height), width: measurable(mapping.width) };
}
