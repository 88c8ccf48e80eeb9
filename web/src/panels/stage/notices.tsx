import { CircleAlert, EyeOff, Info, LoaderCircle, Route, TriangleAlert, Unplug } from "lucide-preact";
import { baseName } from "../../manifest/tree";
import { counted } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { LensNotices } from "../lenses/lens-notices";
import { PollingNotice } from "../live/polling-notice";
import { describeProgress } from "./progress";

/** Quiet words in the corner of a city that is standing. */
export function Notices() {
  const { actions, city, dependencies, navigation, shell, stage } = usePage();
  if (!city.tree.value) return null;
  const gone = city.gone.value;
  const scan = city.scan.value;
  const missing = navigation.missing.value;
  const { doing, amount } = describeProgress(scan);
  const [skipped, warnings] = [city.skipped.value, city.warnings.value];
  const unparsed = warnings.filter(({ code }) => code === "not-parsed").length;
  const pickingFrom = dependencies.pickingFrom.value;
  const mutedAway = stage.mutedAway(navigation.focus.value);
  const leftOut = [
    skipped.length > 0 && counted(skipped.length, "item skipped", "items skipped"),
    unparsed > 0 && counted(unparsed, "file not parsed", "files not parsed"),
    warnings.length > unparsed && counted(warnings.length - unparsed, "warning"),
  ].filter(Boolean);
  const openReport = () => shell.openPane("report");
  return (
    <div class="notices">
      {gone && (
        <p class="notice floating urgent" role="alert">
          <Unplug aria-hidden="true" />
          The server is gone. The city stays, but files cannot be read until it is back.
        </p>
      )}
      {!gone && city.error.value && (
        <p class="notice floating urgent" role="alert">
          <CircleAlert aria-hidden="true" />
          {city.error.value}
        </p>
      )}
      {!gone && !city.error.value && scan?.phase !== "done" && (
        <p class="notice floating">
          <LoaderCircle class="spinning" aria-hidden="true" />
          <span role="status">{doing}</span>
          {amount && <span class="hint">{amount}</span>}
        </p>
      )}
      <PollingNotice />
      <LensNotices />
      {pickingFrom && (
        <p class="notice floating asking" role="status">
          <Route aria-hidden="true" />
          Path from {baseName(pickingFrom)}: pick a file in the city, the tree or the search. Esc cancels.
        </p>
      )}
      {warnings.some(({ code }) => code === "parsing-failed") && (
        <button type="button" class="notice floating" onClick={openReport}>
          <Info aria-hidden="true" />
          Parsing failed: imports and symbols are unknown
        </button>
      )}
      {mutedAway > 0 && (
        <button
          type="button"
          class="notice floating"
          title="Show them (G)"
          onClick={() => actions.setHideGenerated(false)}
        >
          <EyeOff aria-hidden="true" />
          {counted(mutedAway, "generated or vendored file is", "generated or vendored files are")} hidden
        </button>
      )}
      {missing && (
        <button type="button" class="notice floating" title="Dismiss" onClick={() => actions.select(undefined)}>
          <Info aria-hidden="true" />
          {missing.path} is not in this city
        </button>
      )}
      {city.remarks.value
        .filter(({ isMinor }) => !isMinor && !shell.reportSeen.value)
        .map(({ headline }) => (
          <button key={headline} type="button" class="notice floating" onClick={openReport}>
            <Info aria-hidden="true" />
            {headline}
          </button>
        ))}
      {leftOut.length > 0 && !shell.reportSeen.value && (
        <button type="button" class="notice floating" onClick={openReport}>
          <TriangleAlert aria-hidden="true" />
          {leftOut.join(", ")}
        </button>
      )}
    </div>
  );
}
