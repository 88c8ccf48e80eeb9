import "./lens-strip.css";
import {
  Activity,
  Aperture,
  Flame,
  KeyRound,
  Link2,
  type LucideIcon,
  Network,
  Shapes,
  ShieldCheck,
  Users,
} from "lucide-preact";
import { BUILT_IN_LENSES } from "../../lenses/built-in";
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

export const KEYED_LENSES = 9;

/** Its height never changes, so that the city holds still when it comes. */
export function LensStrip() {
  const { city, lenses, shell } = usePage();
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
          data-crowded={shown.length > BUILT_IN_LENSES.length || undefined}
        >
          {shown.map((lens) => {
            const Icon = ICONS.get(lens.id) ?? Aperture;
            const key = all.indexOf(lens) < KEYED_LENSES ? String(all.indexOf(lens) + 1) : undefined;
            return (
              <button
                key={lens.id}
                type="button"
                aria-label={lens.name}
                aria-pressed={lens === current}
                aria-keyshortcuts={key}
                title={[key ? `${lens.name} (${key})` : lens.name, lens.question].filter(Boolean).join("\n")}
                onClick={() => (lens === current ? shell.openPane("lenses") : lenses.choose(lens.id))}
              >
                <Icon aria-hidden="true" />
                <span class="clipped">{lens.name}</span>
              </button>
            );
          })}
        </nav>
      )}
    </div>
  );
}
