import type { Tree } from "../../manifest/tree";
import { BY_EXTENSION } from "../../mapping/mapping";
import { formatCount, metricsOf } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { Section } from "../parts/section";

/** The attributes of an imported map, which are all that it has to tell. */
export function MapMetrics({ tree }: { tree: Tree }) {
  const { lenses } = usePage();
  const metrics = metricsOf(tree.manifest).filter(({ needs }) => needs === "metrics");
  const shown = lenses.mapping.value.colour.metric;
  if (metrics.length === 0) return null;
  return (
    <Section title="Colour by a metric" aside={formatCount(metrics.length)}>
      <BoundedList items={metrics}>
        {({ id, label, description }) => (
          <li key={id}>
            <button
              type="button"
              class="row map-metric"
              title={description}
              aria-pressed={id === shown}
              onClick={() => lenses.adjust({ mapping: { colour: { metric: id === shown ? BY_EXTENSION : id } } })}
            >
              <span class="clipped">{label}</span>
            </button>
          </li>
        )}
      </BoundedList>
    </Section>
  );
}
