import { useMemo } from "preact/hooks";
import { type Binding, BY_EXTENSION, limits } from "../../mapping/mapping";
import { availableMetrics, metrics } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { asPercent, RangeSliders, Segmented, Select } from "../parts/fields";
import { SCALE_NAMES } from "../parts/wording";

interface Props {
  property: "height" | "width" | "colour";
  name: string;
  ends: readonly [string, string];
}

export function BindingFields({ property, name, ends }: Props) {
  const { city, settings } = usePage();
  const manifest = city.tree.value?.manifest;
  const available = useMemo(() => (manifest ? availableMetrics(manifest) : metrics), [manifest]);
  const binding = settings.mapping.value[property];
  const bind = (changes: Partial<Binding>) => settings.remap({ [property]: { ...binding, ...changes } });
  const options: Record<string, string> = property === "colour" ? { [BY_EXTENSION]: "Extension and age" } : {};
  for (const metric of metrics) {
    options[metric.id] = available.includes(metric) ? metric.label : `${metric.label} (no data)`;
  }
  return (
    <>
      <Select
        label="Metric"
        name={`${name} metric`}
        value={binding.metric}
        options={options}
        onChange={(metric) => bind({ metric })}
      />
      {binding.metric !== BY_EXTENSION && (
        <>
          <Segmented
            label="Scale"
            name={`${name} scale`}
            value={binding.scale}
            options={SCALE_NAMES}
            onChange={(scale) => bind({ scale })}
          />
          <RangeSliders
            name={name}
            ends={ends}
            value={binding.range}
            limit={limits[property]}
            format={property === "colour" ? asPercent : undefined}
            onInput={(range) => bind({ range })}
          />
        </>
      )}
    </>
  );
}
