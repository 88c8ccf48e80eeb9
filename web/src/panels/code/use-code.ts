import { useMemo } from "preact/hooks";
import type { ManifestFile } from "../../manifest/manifest";
import { hotspotsOf } from "../../manifest/symbols";
import { usePage } from "../../state/page";
import { useAnswer } from "../parts/use-answer";

/** The outline and the links of a file. One that was not parsed never has any. */
export function useCode(file: ManifestFile | undefined) {
  const { city, symbols } = usePage();
  const path = file?.imports && file.path;
  // An edit to any file may change where the links of this one lead.
  const { value: code, error } = useAnswer(() => (path ? symbols.codeOf(path) : undefined), [path], city.tree.value);
  return { code, error, hotspots: useMemo(() => code && hotspotsOf(code), [code]) };
}
