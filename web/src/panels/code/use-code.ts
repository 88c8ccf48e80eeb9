import { useMemo } from "preact/hooks";
import type { ManifestFile } from "../../manifest/manifest";
import { hotspotsOf } from "../../manifest/symbols";
import { usePage } from "../../state/page";
import { useAnswer } from "../parts/use-answer";

/** The outline and the links of a file. One that was not parsed never has any. */
export function useCode(file: ManifestFile | undefined) {
  const { symbols } = usePage();
  const { value: code, error } = useAnswer(() => (file?.imports ? symbols.codeOf(file.path) : undefined), [file]);
  return { code, error, hotspots: useMemo(() => code && hotspotsOf(code), [code]) };
}
