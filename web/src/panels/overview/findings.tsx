import { kindOf } from "../../manifest/findings";
import type { Overview } from "../../manifest/manifest";
import { formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { FindingList } from "../details/finding-list";
import { Section } from "../parts/section";

const A_PAGE = 5;

/** The manifest's findings in their rank, of all kinds or of one. */
export function Findings({ overview: figures }: { overview?: Overview }) {
  const { filter, overview } = usePage();
  const all = overview.findings.value;
  const filtered = filter.matches.value !== undefined;
  if (all.length === 0) {
    const none = figures?.gaps.length ? "None, as far as the facts go." : "Nothing stands out.";
    const reason = filtered ? "None in the files that match." : none;
    return (
      <Section title="Findings">
        <p class="hint">{figures ? reason : "This city came without them."}</p>
      </Section>
    );
  }
  const ofKind = (wanted: string) => all.filter((finding) => finding.kind === wanted);
  const listed = () => [...new Set(all.map(({ kind }) => kind))].map((kind) => ({ kind, count: ofKind(kind).length }));
  const counts = figures && !filtered ? figures.findingCounts : listed();
  const chosen = counts.find(({ kind }) => kind === overview.kind.value);
  return (
    <div class="findings">
      <Section title={filtered ? "Findings in the matches" : "Findings"}>
        <select
          aria-label="Kind of finding"
          value={chosen?.kind ?? ""}
          onChange={({ currentTarget }) => {
            overview.kind.value = currentTarget.value || undefined;
          }}
        >
          <option value="">All kinds ({formatCount(counts.reduce((sum, { count }) => sum + count, 0))})</option>
          {counts.map(({ kind, count }) => (
            <option key={kind} value={kind}>
              {kindOf({ kind }).plural} ({formatCount(count)})
            </option>
          ))}
        </select>
        {chosen && <p class="hint">{kindOf(chosen).rule}.</p>}
        <FindingList key={chosen?.kind} findings={chosen ? ofKind(chosen.kind) : all} pageSize={A_PAGE} />
      </Section>
    </div>
  );
}
