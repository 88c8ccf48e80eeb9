import "./live.css";
import { baseName } from "../../manifest/tree";
import { formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";

/** Says that the city follows the files, and names the last one that changed. */
export function LiveIndicator() {
  const { actions, city } = usePage();
  const live = city.scan.value?.live;
  if (!live || city.gone.value || !city.tree.value) return null;
  const edits = city.edits.value;
  const how = live === "polling" ? "The files are checked at intervals." : "The city follows the files as they change.";
  if (!edits) {
    return (
      <p class="live" data-live={live} title={how}>
        <i class="live-dot" />
        Live
      </p>
    );
  }
  const { path, kind } = edits.last;
  return (
    <button
      type="button"
      class="live"
      data-live={live}
      title={`${path} was ${kind}. ${how}`}
      disabled={!city.tree.value.fileByPath.has(path)}
      onClick={() => actions.visit({ kind: "file", path })}
    >
      <i key={edits} class="live-dot beating" />
      <span class="unseen">Live: </span>
      <span class="live-name clipped">{baseName(path)}</span> {kind}
      {edits.count > 1 && `, and ${formatCount(edits.count - 1)} more`}
    </button>
  );
}
