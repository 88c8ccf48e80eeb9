import { ChevronRight } from "lucide-preact";
import { foldersAbove } from "../../manifest/paths";
import { baseName } from "../../manifest/tree";
import { usePage } from "../../state/page";

const MOST_FOLDERS = 5;

/** The way from the root to the folder that is shown as the city. */
export function Breadcrumbs() {
  const { actions, city, navigation } = usePage();
  const focus = navigation.focus.value;
  const folders = focus === "" ? [] : [...foldersAbove(focus), focus];
  const shown = folders.slice(-MOST_FOLDERS);
  const label = (path: string) => {
    if (path === "") return city.name.value ?? "CodeCity";
    return path === shown[0] && shown.length < folders.length ? "…" : baseName(path);
  };
  return (
    <nav class="breadcrumbs" aria-label="Breadcrumbs">
      {["", ...shown].map((path) => (
        <span key={path}>
          {path !== "" && <ChevronRight aria-hidden="true" />}
          <button
            type="button"
            title={path || undefined}
            aria-current={path === focus ? "location" : undefined}
            disabled={!city.tree.value}
            onClick={() => (path === focus ? actions.select({ kind: "directory", path }) : actions.enter(path))}
          >
            {label(path)}
          </button>
        </span>
      ))}
    </nav>
  );
}
