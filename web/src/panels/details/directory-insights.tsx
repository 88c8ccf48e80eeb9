import { Lightbulb } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { isWithin } from "../../manifest/paths";
import type { Directory, Tree } from "../../manifest/tree";
import { formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { Message } from "../parts/message";
import { Section } from "../parts/section";
import { FindingList } from "./finding-list";
import { knowledgeOf, TruckFactor } from "./truck-factor";

const FINDINGS_A_PAGE = 8;

export function DirectoryInsights({ tree, directory }: { tree: Tree; directory: Directory }) {
  const coming = usePage().dependencies.coming.value;
  const findings = useMemo(
    () => tree.manifest.findings?.filter(({ paths }) => paths.some((path) => isWithin(path, directory.path))) ?? [],
    [tree, directory],
  );
  if (findings.length === 0 && !knowledgeOf(tree, directory)) {
    return (
      <Message icon={Lightbulb} title={coming ? "The scan is still running" : "No findings, and no known authors"} />
    );
  }
  return (
    <div class="scroller">
      <TruckFactor tree={tree} directory={directory} />
      <Section title="Findings" aside={findings.length > 0 ? formatCount(findings.length) : undefined}>
        {findings.length === 0 && <p class="hint">None in this folder.</p>}
        <FindingList findings={findings} pageSize={FINDINGS_A_PAGE} />
      </Section>
    </div>
  );
}
