import { CHANGE_KINDS } from "../../changes/comparison";
import { shortId } from "../../manifest/commit-id";
import { usePage } from "../../state/page";
import { Entry, Key } from "../stage/legend-entry";
import { KIND_MEANINGS } from "./change-marks";

/** Stands in for the usual meaning of colour while a comparison is shown. */
export function ChangeLegend() {
  const { comparison } = usePage();
  const { base = "", target } = comparison.picks.value ?? {};
  const meaning = `Change from ${shortId(base)}${target ? ` to ${shortId(target)}` : ""}`;
  return (
    <Entry property="Colour" meaning={meaning} wide>
      {CHANGE_KINDS.map((kind) => (
        <Key key={kind} colour={comparison.colourOf(kind)} label={kind} title={KIND_MEANINGS[kind]} />
      ))}
      <span>Ghosts show what is gone. Unchanged files are dimmed.</span>
    </Entry>
  );
}
