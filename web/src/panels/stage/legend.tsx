import "./legend.css";
import { useMemo } from "preact/hooks";
import { type GradientLegend, legendFor, type SizeLegend } from "../../mapping/legend";
import { counted, formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { rendered } from "../../state/shell";
import { ChangeLegend } from "../changes/change-legend";
import { ArcLegend, DistanceLegend } from "../code/arc-legend";
import { GroupKeys, LensArcLegend, UnknownKey } from "../lenses/lens-legend";
import { asPercent } from "../parts/fields";
import { HUE_FILTER_ID } from "../parts/focus";
import { SCALE_NAMES } from "../parts/wording";
import { Entry, Key } from "./legend-entry";

const NO_DATA = "no data";

/** Says what height, width and colour mean now. Its height depends on its width alone, so that the city holds still. */
export function Legend() {
  const { city, comparison, dependencies, lenses, navigation, search, shell, stage } = usePage();
  const past = navigation.pastTree.value;
  const [tree, seen, theme] = [
    past ?? comparison.tree.value ?? city.tree.value,
    lenses.drawnMapping.value,
    shell.theme.value,
  ];
  // Another state of the city knows only the lines of its files.
  const staged = past !== undefined || stage.staging.value !== undefined;
  const mapping = useMemo(
    () => (staged ? { ...seen, height: { ...seen.height, metric: "lines" } } : seen),
    [seen, staged],
  );
  const hideMuted = navigation.hideGenerated.value;
  const legend = useMemo(
    () => tree && legendFor(tree, mapping, theme, { hideMuted }),
    [tree, mapping, theme, hideMuted],
  );
  if (!legend || tree?.manifest.files.length === 0) return null;
  const { colour } = legend;
  const compared = comparison.isShown.value;
  const asked = navigation.inquiry.value || navigation.trail.value.length > 0;
  const muted = legend.muted && <Key {...legend.muted} title="Such files are muted" />;
  const showHues = () => {
    shell.openPane("controls");
    void rendered().then(() => document.getElementById(HUE_FILTER_ID)?.focus());
  };
  return (
    <section class="legend" aria-label="Legend">
      <dl>
        <Size property="Height" legend={legend.height} />
        <Size property="Width" legend={legend.width} />
        <Entry
          property="Depth"
          meaning="Blend"
          title="Between the width and the height, brought to the range of widths"
        >
          {asPercent(1 - mapping.depthBlend)} width, {asPercent(mapping.depthBlend)} height
        </Entry>
        {!search.matches.value && !past && (!compared || asked) && <ArcLegend />}
        {!search.matches.value && !past && !compared && <LensArcLegend />}
        {dependencies.tracing.value?.tints && !search.matches.value && !past ? (
          <DistanceLegend />
        ) : compared && !lenses.recolours.value ? (
          <ChangeLegend />
        ) : colour.kind === "extension" ? (
          <>
            <Entry property="Colour" meaning="Extension" wide>
              {colour.extensions.map(({ label, colour, files }) => (
                <Key key={label} colour={colour} label={label} title={counted(files, "file")} />
              ))}
              {muted}
              {colour.more > 0 && (
                <button type="button" title="List them all in Controls" onClick={showHues}>
                  and {formatCount(colour.more)} more
                </button>
              )}
            </Entry>
            <Entry property="Saturation" meaning={colour.saturation.metric.label}>
              <Ramp legend={colour.saturation} />
            </Entry>
            <Entry property="Lightness" meaning={colour.lightness.metric.label}>
              <Ramp legend={colour.lightness} />
            </Entry>
          </>
        ) : colour.kind === "groups" ? (
          <GroupKeys legend={colour}>{muted}</GroupKeys>
        ) : (
          <Entry property="Colour" meaning={colour.metric.label} title={describe(colour)} wide>
            {colour.zeroColour && colour.ends && <Key colour={colour.zeroColour} label="none" />}
            {colour.ends && <Ramp legend={colour} />}
            <UnknownKey {...colour} />
            {muted}
          </Entry>
        )}
      </dl>
    </section>
  );
}

function Size({ property, legend }: { property: string; legend: SizeLegend }) {
  return (
    <Entry property={property} meaning={legend.metric.label} title={describe(legend)}>
      {legend.ends ? `${legend.ends.low} – ${legend.ends.high}` : NO_DATA}
      {property === "Height" &&
        legend.ends &&
        legend.unknown > 0 &&
        legend.metric.id !== "lines" &&
        ", no windows if unknown"}
    </Entry>
  );
}

function Ramp({ legend: { ends, gradient, metric } }: { legend: GradientLegend }) {
  if (!ends) return <>{NO_DATA}</>;
  // Whole dates would not fit, so they give way to years, to months within one year, and to days within one month.
  const endAlike = (words: number) =>
    String(ends.low.split(" ").slice(-words)) === String(ends.high.split(" ").slice(-words));
  const [from, to] = endAlike(2) ? [0, 2] : endAlike(1) ? [1, 2] : [2, 3];
  const short = (end: string) => (metric.kind === "date" ? end.split(" ").slice(from, to).join(" ") : end);
  return (
    <span class="legend-key" title={`${ends.low} – ${ends.high}`}>
      {short(ends.low)}
      <span class="ramp" style={{ background: gradient }} />
      {short(ends.high)}
    </span>
  );
}

function describe({ metric, scale }: Pick<SizeLegend, "metric" | "scale">): string {
  return `${metric.description}. ${SCALE_NAMES[scale]} scale.`;
}
