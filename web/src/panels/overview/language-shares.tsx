import { quoted } from "../../filter/tokens";
import type { LanguageShare } from "../../manifest/manifest";
import { counted, formatPercent } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { Swatch } from "../parts/swatch";

const NAMED = 5;
const IN_BAR = 12;

export function LanguageShares({ languages: all }: { languages: readonly LanguageShare[] }) {
  const { actions, languageColour } = usePage();
  const colourOf = languageColour.value;
  const languages = all.filter(({ lines }) => lines > 0);
  const rest = languages.slice(NAMED);
  if (languages.length === 0) return null;
  return (
    <section class="language-shares" aria-label="Languages, by lines">
      <div class="language-bar">
        {languages.slice(0, IN_BAR).map(({ name, share }) => (
          <span key={name} title={name} style={{ width: `${100 * share}%`, background: colourOf?.(name) }} />
        ))}
      </div>
      <ul>
        {languages.slice(0, NAMED).map(({ name, files, lines, share }) => (
          <li key={name}>
            <button
              type="button"
              title={`${counted(lines, "line")} in ${counted(files, "file")}, without generated and vendored ones. Click to filter by it`}
              onClick={() => actions.setFilter(`language = ${quoted(name)}`)}
            >
              <Swatch colour={colourOf?.(name)} />
              {name} <span class="hint">{formatPercent(share)}</span>
            </button>
          </li>
        ))}
        {rest.length > 0 && (
          <li class="hint" title={rest.map(({ name, share }) => `${name} ${formatPercent(share)}`).join("\n")}>
            and {rest.length} more
          </li>
        )}
      </ul>
    </section>
  );
}
