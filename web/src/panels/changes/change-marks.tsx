import { ArrowDown, ArrowRight, ArrowUp, Equal, type LucideIcon, Minus, Plus } from "lucide-preact";
import { CHANGE_KINDS, type ChangeKind, type ChangeTotals, type LineCounts } from "../../changes/comparison";
import { counted, formatCount } from "../../mapping/metrics";
import type { Place } from "../../scene/view";
import type { ComparisonState } from "../../state/comparison";
import { usePage } from "../../state/page";

const ICONS: Readonly<Record<ChangeKind, LucideIcon>> = {
  added: Plus,
  grown: ArrowUp,
  edited: Equal,
  shrunk: ArrowDown,
  removed: Minus,
  renamed: ArrowRight,
};

export const KIND_MEANINGS: Readonly<Record<ChangeKind, string>> = {
  added: "New files",
  grown: "More lines than before. The top of the building is what it gained.",
  edited: "Changed, with as many lines as before",
  shrunk: "Fewer lines than before. The ghost above the roof is what it lost.",
  removed: "Files that are gone stand as ghosts",
  renamed: "Moved or renamed, perhaps edited too",
};

/** In the colour of the building, with a sign that tells the kinds apart without it. */
export function KindMark({ kind, named = true }: { kind: ChangeKind; named?: boolean }) {
  const Icon = ICONS[kind];
  const name = named ? ({ role: "img", "aria-label": kind, title: kind } as const) : {};
  return (
    <span class="kind-mark" style={{ background: usePage().comparison.colourOf(kind) }} {...name}>
      <Icon aria-hidden="true" />
    </span>
  );
}

export function LineFigures({ of: { linesAdded, linesRemoved } }: { of: LineCounts }) {
  return (
    <span class="figure line-figures">
      {Boolean(linesAdded) && <span class="more">+{formatCount(linesAdded)}</span>}
      {Boolean(linesRemoved) && <span class="less">−{formatCount(linesRemoved)}</span>}
    </span>
  );
}

/** The rows that a tooltip starts with. */
export function changeFigures({ files, streets }: ComparisonState, { kind, path }: Place): [string, string][] {
  const file = kind === "file" ? files.value.get(path) : undefined;
  const street = kind === "directory" ? streets.value.get(path)?.below : undefined;
  const { linesAdded, linesRemoved }: LineCounts = file ?? street ?? {};
  const figures: [string, string][] = [["Change", street ? counted(street.files, "file") : (file?.kind ?? "none")]];
  if (file?.from) figures.push(["Was", file.from]);
  if (linesAdded || linesRemoved) figures.push(["Diff", `+${formatCount(linesAdded)} −${formatCount(linesRemoved)}`]);
  return figures;
}

export function kindsOf(totals: ChangeTotals): ChangeKind[] {
  return CHANGE_KINDS.filter((kind) => totals[kind] > 0);
}

/** The shares of the kinds among the files. `width` is a share of the room. */
export function KindBar({ totals, width = 1 }: { totals: ChangeTotals; width?: number }) {
  const { colourOf } = usePage().comparison;
  return (
    <span class="kind-bar" style={{ width: `${100 * width}%` }}>
      {kindsOf(totals).map((kind) => (
        <span key={kind} style={{ flex: totals[kind], background: colourOf(kind) }} />
      ))}
    </span>
  );
}
