import { fullName, symbolAround } from "../../manifest/symbols";
import { baseName, type Tree } from "../../manifest/tree";
import { usePage } from "../../state/page";
import type { Trail } from "../../state/trail";
import { useCode } from "./use-code";

/** What a panel of the trail was opened from, what it shows, and what it is called. */
export function usePanel(tree: Tree, trail: Trail, number: number) {
  const { navigation } = usePage();
  const { parent, way, line, column, shown } = trail[number - 1];
  const fileAt = (path: string | undefined) => tree.manifest.files[tree.fileByPath.get(path ?? "") ?? -1];
  const origin = fileAt(parent === 0 ? navigation.selection.value?.path : trail[parent - 1].shown?.path);
  const file = fileAt(shown?.path);
  const asked = useCode(origin);
  const { code } = useCode(file);
  const spot = asked.hotspots?.get(line)?.find((candidate) => candidate.column === column);
  const wholeFile = spot?.link?.targets.every(({ name }) => !name);
  const symbol = shown && code && !wholeFile ? symbolAround(code, shown.line) : undefined;
  const listName = way === "caller" ? `Callers of ${spot?.symbol?.name ?? "…"}` : "Candidates";
  const title = shown ? fullName({ name: symbol?.name, container: symbol?.owner }) || baseName(shown.path) : listName;
  return { origin, file, asked, spot, listName, title };
}
