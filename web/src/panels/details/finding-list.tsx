import "./insights.css";
import { batch } from "@preact/signals";
import { quoted } from "../../filter/tokens";
import { kindOf, subjectOf } from "../../manifest/findings";
import type { Finding } from "../../manifest/manifest";
import { commonFolder, folderTail } from "../../manifest/paths";
import { baseName } from "../../manifest/tree";
import type { Place } from "../../scene/view";
import { type Page, usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";

const MOST_PATHS_IN_TOOLTIP = 12;
/** About how many characters a name, its folder and the kind share. */
const ROOM = 49;

interface Props {
  findings: readonly Finding[];
  pageSize: number;
  /** The file that the panel is about, which need not be named again. */
  about?: string;
}

export function FindingList({ findings, pageSize, about }: Props) {
  const page = usePage();
  return (
    <BoundedList items={findings} pageSize={pageSize}>
      {(finding) => {
        const { kind, severity, paths, message } = finding;
        const { title, rule } = kindOf(finding);
        const own = paths.length === 1 && paths[0] === about;
        const { name, folder } = own ? { name: title, folder: "" } : subjectOf(finding);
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
                  <bdi>{folderTail(folder, ROOM - name.length - title.length)}</bdi>
                </span>
              </span>
              <span class="finding-kind">{!own && title}</span>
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
