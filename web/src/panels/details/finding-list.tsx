import "./insights.css";
import { batch } from "@preact/signals";
import { quoted } from "../../filter/tokens";
import { kindOf, subjectOf } from "../../manifest/findings";
import type { Finding } from "../../manifest/manifest";
import { commonFolder } from "../../manifest/paths";
import { baseName } from "../../manifest/tree";
import type { Place } from "../../scene/view";
import { type Page, usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";

const MOST_PATHS_IN_TOOLTIP = 12;
/** A longer name would leave its folder a sliver. */
const LONGEST_BESIDE_FOLDER = 28;

export function FindingList({ findings, pageSize }: { findings: readonly Finding[]; pageSize: number }) {
  const page = usePage();
  return (
    <BoundedList items={findings} pageSize={pageSize}>
      {(finding) => {
        const { kind, severity, paths, message } = finding;
        const { title, rule } = kindOf(finding);
        const { name, folder } = subjectOf(finding);
        return (
          <li key={`${kind} ${paths[0]} ${paths[1]} ${message}`}>
            <button
              type="button"
              class="row finding"
              data-severity={severity}
              title={[rule, ...paths.slice(0, MOST_PATHS_IN_TOOLTIP)].join("\n")}
              onClick={() => show(page, finding)}
            >
              <span class="severity" role="img" aria-label={`${severity} severity`} title={`Severity: ${severity}`} />
              <span class="path-label">
                <span class="path-name">{name}</span>
                <span class="path-folder">
                  <bdi>{name.length <= LONGEST_BESIDE_FOLDER && folder}</bdi>
                </span>
              </span>
              <span class="finding-kind">{title}</span>
              <span class="finding-message">{message}</span>
            </button>
          </li>
        );
      }}
    </BoundedList>
  );
}

/** A finding about a scattered set of files becomes a filter, which lights them all. */
function show({ actions, navigation, shell, stage }: Page, { kind, paths }: Finding): void {
  const first: Place = { kind: "file", path: paths[0] };
  if (kind === "cycle") {
    actions.code.showCycle(paths);
    return;
  }
  if (kind === "duplicate-name" || kind === "crowded-root") {
    actions.setFilter(kind === "crowded-root" ? 'folder = ""' : `name = ${quoted(baseName(paths[0]))}`);
    stage.show();
    return;
  }
  batch(() => {
    if (kind === "hidden-coupling") {
      actions.select(first);
      navigation.amend({ lens: "coupling", by: undefined, person: undefined, adjust: undefined, focus: "" });
      stage.showTraced();
    } else {
      const folder = paths.length > 1 ? commonFolder(paths) : "";
      actions.visit(folder ? { kind: "directory", path: folder } : first);
    }
    shell.detailsTab.value = "insights";
  });
}
