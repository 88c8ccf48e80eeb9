import "../parts/fields.css";
import { RotateCcw } from "lucide-preact";
import { BY_EXTENSION, limits } from "../../mapping/mapping";
import { usePage } from "../../state/page";
import { LensFields } from "../lenses/lens-fields";
import { asPercent, RangeSliders, Segmented, Slider, Switch } from "../parts/fields";
import { Section } from "../parts/section";
import { BindingFields } from "./binding-fields";
import { EditorFields } from "./editor-fields";
import { HueFields } from "./hue-fields";
import { ShareSettings, TeamStatus } from "./team-fields";

export function Controls() {
  const { actions, city, lenses, navigation, settings } = usePage();
  const { remap, change } = settings;
  const mapping = lenses.mapping.value;
  const slider = (key: "depthBlend" | "buildingGap" | "blockGap") => ({
    value: mapping[key],
    limit: limits[key],
    onInput: (value: number) => remap({ [key]: value }),
  });
  const range = (key: "saturation" | "lightness" | "streetWidth") => ({
    value: mapping[key],
    limit: limits[key],
    onInput: (value: readonly number[]) => remap({ [key]: value }),
  });
  return (
    <div class="scroller controls">
      {settings.error.value && (
        <p class="fault" role="alert">
          {settings.error.value}
        </p>
      )}
      <TeamStatus />
      <Section title="City">
        <Segmented
          label="Layout"
          value={navigation.layout.value}
          options={{ streets: "Streets", districts: "Districts" }}
          onChange={actions.setLayout}
        />
        <Segmented
          label="Theme"
          value={settings.theme.value}
          options={{ system: "System", night: "Night", day: "Day" }}
          onChange={(theme) => change({ theme })}
        />
        <Switch
          label="Hide generated and vendored"
          on={navigation.hideGenerated.value}
          onChange={actions.setHideGenerated}
        />
        <Switch
          label="Arcs between folders"
          on={settings.overview.value}
          onChange={(overview) => change({ overview })}
        />
        <Switch label="Minimap" on={settings.minimap.value} onChange={(minimap) => change({ minimap })} />
      </Section>
      <LensFields />
      <Section title="Height">
        <BindingFields property="height" name="Height" ends={["Lowest", "Tallest"]} />
      </Section>
      <Section title="Width">
        <BindingFields property="width" name="Width" ends={["Narrowest", "Widest"]} />
      </Section>
      <Section title="Depth" aside="from width to height">
        <Slider label="Blend" name="Depth blend" format={asPercent} {...slider("depthBlend")} />
      </Section>
      <Section title="Colour">
        <BindingFields property="colour" name="Colour" ends={["From", "To"]} />
        <Segmented
          label="Palette"
          value={mapping.palette}
          options={{ standard: "Standard", "colour-blind": "Colour-blind" }}
          onChange={(palette) => remap({ palette })}
        />
      </Section>
      {mapping.colour.metric === BY_EXTENSION && (
        <>
          <Section title="Saturation" aside="by date created">
            <RangeSliders name="Saturation" ends={["Oldest", "Newest"]} format={asPercent} {...range("saturation")} />
          </Section>
          <Section title="Lightness" aside="by date modified">
            <RangeSliders name="Lightness" ends={["Untouched", "Recent"]} format={asPercent} {...range("lightness")} />
          </Section>
          <Section title="Hue" aside="by extension">
            <HueFields />
          </Section>
        </>
      )}
      <Section title="Street width">
        <RangeSliders name="Street width" ends={["Narrowest", "Widest"]} {...range("streetWidth")} />
      </Section>
      <Section title="Gaps">
        <Slider label="Buildings" name="Gap between buildings" {...slider("buildingGap")} />
        <Slider label="Blocks" name="Gap between blocks" {...slider("blockGap")} />
      </Section>
      {city.workspace.value?.root !== undefined && (
        <Section title="Editor">
          <EditorFields />
        </Section>
      )}
      {!city.workspace.value?.exported && <ShareSettings />}
      <div class="section">
        <button type="button" class="button" onClick={actions.resetSettings}>
          <RotateCcw aria-hidden="true" />
          Reset all settings
        </button>
      </div>
    </div>
  );
}
