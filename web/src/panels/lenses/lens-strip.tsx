import "./lens-strip.css";
import {
  Activity,
  Aperture,
  Flame,
  GitCompareArrows,
  KeyRound,
  Link2,
  type LucideIcon,
  Network,
  Shapes,
  ShieldCheck,
  Users,
} from "lucide-preact";
import { BUILT_IN_LENSES, DEFAULT_LENS } from "../../lenses/built-in";
import { usePage } from "../../state/page";

const ICONS = new Map<string, LucideIcon>([
  ["languages", Shapes],
  ["activity", Activity],
  ["hotspots", Flame],
  ["owners", Users],
  ["knowledge", KeyRound],
  ["coupling", Link2],
  ["structure", Network],
  ["coverage", ShieldCheck],
]);

/** A comparison takes the place of the default lens, whose colours it replaces. */
const CHANGES = { name: "Change", question: "What was added, grown, shrunk, removed or renamed?" };

export const KEYED_LENSES = 9;

/** Its height never changes, so that the city holds still when it comes. */
export function LensStrip() {
  const { city, comparison, lenses, shell } = usePage();
  const current = lenses.current.value;
  const all = lenses.all.value;
  // The user's other lenses are in the pane.
  const shown = all.filter((lens, at) => at < KEYED_LENSES || lens === current);
  return (
    <div class="lens-bar">
      {!!city.tree.value?.manifest.files.length && (
        <nav
          class="lens-strip floating"
          aria-label="Lens"
          data-crowded={!BUILT_IN_LENSES.includes(current) || undefined}
        >
          {shown.map((lens) => {
            const isChanges = lens === DEFAULT_LENS && comparison.isShown.value;
            const { name, question } = isChanges ? CHANGES : lens;
            const Icon = isChanges ? GitCompareArrows : (ICONS.get(lens.id) ?? Aperture);
            const key = all.indexOf(lens) < KEYED_LENSES ? String(all.indexOf(lens) + 1) : undefined;
            return (
              <button
                key={lens.id}
                type="button"
                aria-label={name}
                data-own={!BUILT_IN_LENSES.includes(lens) || undefined}
                aria-pressed={lens === current}
                aria-keyshortcuts={key}
                title={[key ? `${name} (${key})` : name, question].filter(Boolean).join("\n")}
                onClick={() =>
                  lens === current ? shell.openPane(isChanges ? "changes" : "lenses") : lenses.choose(lens.id)
                }
              >
                <Icon aria-hidden="true" />
                <span class="clipped">{name}</span>
              </button>
            );
          })}
        </nav>
      )}
    </div>
  );
}
