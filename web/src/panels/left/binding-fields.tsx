import { useMemo } from "preact/hooks";
import { groupingById } from "../../mapping/groupings";
import { BY_EXTENSION, type ColourBinding, groupingIds, limits, type Property } from "../../mapping/mapping";
import { availableMetrics, isMetricId, metricById, metrics, metricsOf } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { asPercent, RangeSliders, Segmented, Select } from "../parts/fields";
import { SCALE_NAMES } from "../parts/wording";

interface Props {
  property: Property;
  name: string;
  ends: readonly [string, string];
}

const COLOURINGS = {
  [BY_EXTENSION]: "Extension and age",
  ...Object.fromEntries(groupingIds.map((id) => [id, groupingById(id)?.label ?? id])),
};
const RAMP_NAMES = {
  spectrum: "Spectrum",
  heat: "Highest glow",
  fresh: "Any glow, none recede",
  shortfall: "Lowest glow",
};

/** Labels by id. The chosen metric is among them even where this city has never heard of it. */
export function useMetricOptions(chosen: string | undefined): Record<string, string> {
  const manifest = usePage().city.tree.value?.manifest;
  const options = useMemo(() => {
    const available = new Set((manifest ? availableMetrics(manifest) : metrics).map(({ id }) => id));
    const all = manifest ? metricsOf(manifest) : metrics;
    return Object.fromEntries(all.map(({ id, label }) => [id, available.has(id) ? label : `${label} (no data)`]));
  }, [manifest]);
  const unheard = chosen && isMetricId(chosen) && !(chosen in options);
  return unheard ? { ...options, [chosen]: `${metricById(chosen).label} (no data)` } : options;
}

export function BindingFields({ property, name, ends }: Props) {
  const { lenses } = usePage();
  const binding: ColourBinding = lenses.mapping.value[property];
  const bind = (changes: Partial<ColourBinding>) => lenses.bind(property, changes);
  const options = useMetricOptions(binding.metric);
  return (
    <>
      <Select
        label="Metric"
        name={`${name} metric`}
        value={binding.metric}
        options={property === "colour" ? { ...COLOURINGS, ...options } : options}
        onChange={(metric) => bind({ metric })}
      />
      {isMetricId(binding.metric) && (
        <>
          {property === "colour" && (
            <Select
              label="Ramp"
              name="Colour ramp"
              value={binding.ramp ?? "spectrum"}
              options={RAMP_NAMES}
              onChange={(ramp) => bind({ ramp })}
            />
          )}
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
