import { kindOf } from "../../manifest/findings";
import type { Overview } from "../../manifest/manifest";
import { formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { FindingList } from "../details/finding-list";
import { Section } from "../parts/section";

const TOP = 10;

/** The top findings, or all that the manifest lists of one kind. */
export function Findings({ overview: figures }: { overview?: Overview }) {
  const { filter, overview } = usePage();
  const all = overview.findings.value;
  const filtered = filter.matches.value !== undefined;
  const ofKind = (wanted: string) => all.filter((finding) => finding.kind === wanted);
  const listed = () => [...new Set(all.map(({ kind }) => kind))].map((kind) => ({ kind, count: ofKind(kind).length }));
  const counts = figures && !filtered ? figures.findingCounts : listed();
  const chosen = counts.find(({ kind }) => kind === overview.kind.value);
  const shown = chosen ? ofKind(chosen.kind) : all.slice(0, TOP);
  const total = chosen?.count ?? counts.reduce((sum, { count }) => sum + count, 0);
  const amount = shown.length < total ? `top ${shown.length} of ${formatCount(total)}` : formatCount(total);
  const choose = (kind: string) => {
    overview.kind.value = kind === chosen?.kind ? undefined : kind;
  };
  if (all.length === 0) {
    const none = figures?.gaps.length ? "None, as far as the facts go." : "Nothing stands out.";
    const reason = filtered ? "None in the files that match." : none;
    return (
      <Section title="Findings">
        <p class="hint">{figures ? reason : "This city came without them."}</p>
      </Section>
    );
  }
  return (
    <Section title="Findings" aside={filtered ? `${amount} in the files that match` : amount}>
      <ul class="chips" aria-label="Kinds of finding">
        {counts.map(({ kind, count }) => (
          <li key={kind}>
            <button
              type="button"
              title={kindOf({ kind }).rule}
              aria-pressed={kind === chosen?.kind}
              onClick={() => choose(kind)}
            >
              {kindOf({ kind }).plural} <span>{formatCount(count)}</span>
            </button>
          </li>
        ))}
      </ul>
      {chosen && <p class="hint">{kindOf(chosen).rule}</p>}
      <FindingList key={chosen?.kind} findings={shown} pageSize={TOP} />
    </Section>
  );
}
