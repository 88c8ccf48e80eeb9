import { expect, it } from "vitest";
import type { ManifestRepository } from "../../../web/src/manifest/manifest";
import { historyRemarks } from "../../../web/src/manifest/remarks";
import { treeOf } from "./tree-of";

it.each<[ManifestRepository["history"][], string[]]>([
  [["complete"], []],
  [["shallow"], ["Shallow clone: ages are cut off"]],
  [["complete", "partial"], ["Partial history: some renames are missing in 1 of 2 repositories"]],
  [[], ["No history: the city is undated"]],
])("remarks on histories that are %j", (histories, headlines) => {
  const repositories = histories.map((history, at) => ({ path: `r${at}`, history }));
  const remarks = historyRemarks(treeOf(["a"], { repositories }).manifest);
  expect(remarks.map(({ headline }) => headline)).toEqual(headlines);
});
