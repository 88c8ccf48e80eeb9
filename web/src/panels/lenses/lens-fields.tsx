import { LISTS } from "../../lenses/ranking";
import { usePage } from "../../state/page";
import { useMetricOptions } from "../left/binding-fields";
import { Segmented, Select } from "../parts/fields";
import { Section } from "../parts/section";
import { SaveLens } from "./own-lenses";

const LIST_OPTIONS = Object.fromEntries(Object.entries(LISTS).map(([id, { title }]) => [id, title]));

/** The part of Controls that is about the lens as a whole. */
export function LensFields() {
  const { lenses } = usePage();
  const { by, order } = lenses.ranking.value;
  const metricOptions = useMetricOptions(by in LIST_OPTIONS ? undefined : by);
  return (
    <Section title="Lens" aside={lenses.current.value.name + (lenses.adjusted.value ? ", adjusted" : "")}>
      <Select
        label="Rank by"
        value={by}
        options={{ ...metricOptions, ...LIST_OPTIONS }}
        onChange={(chosen) => lenses.adjust({ ranking: { by: chosen } })}
      />
      {by in metricOptions && (
        <Segmented
          label="First"
          name="First in the ranking"
          value={order ?? "highest"}
          options={{ highest: "Highest", lowest: "Lowest" }}
          onChange={(first) => lenses.adjust({ ranking: first === "lowest" ? { by, order: first } : { by } })}
        />
      )}
      <Select
        label="Arcs"
        name="What arcs show"
        value={lenses.arcs.value}
        options={{ none: "None", imports: "Imports", coupling: "Change coupling", cycles: "Import cycles" }}
        onChange={(arcs) => lenses.adjust({ arcs })}
      />
      <SaveLens />
      {lenses.adjusted.value && (
        <button type="button" class="link" onClick={lenses.revert}>
          Undo adjustments
        </button>
      )}
    </Section>
  );
}
