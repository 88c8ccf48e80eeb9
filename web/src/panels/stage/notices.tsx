import { CircleAlert, Info, LoaderCircle, TriangleAlert, Unplug } from "lucide-preact";
import { usePage } from "../../state/page";
import { counted } from "../parts/wording";
import { describeProgress } from "./progress";

/** Quiet words in the corner of a city that is standing. */
export function Notices() {
  const { actions, city, navigation, shell } = usePage();
  if (!city.tree.value) return null;
  const gone = city.gone.value;
  const scan = city.scan.value;
  const missing = navigation.missing.value;
  const { doing, amount } = describeProgress(scan);
  const [skipped, warnings] = [city.skipped.value, city.warnings.value];
  const leftOut = [
    skipped.length > 0 && counted(skipped.length, "item skipped", "items skipped"),
    warnings.length > 0 && counted(warnings.length, "warning"),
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
      {missing && (
        <button type="button" class="notice floating" title="Dismiss" onClick={() => actions.select(undefined)}>
          <Info aria-hidden="true" />
          {missing.path} is not in this city
        </button>
      )}
      {city.remarks.value.map(({ headline }) => (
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
