import type { ManifestFile } from "../../manifest/manifest";
import { formatDate } from "../../mapping/metrics";

export const SCALE_NAMES = { linear: "Linear", sqrt: "Square root", log: "Log" } as const;

export function formatDay(date: string | undefined): string {
  const time = Date.parse(date ?? "");
  return formatDate(Number.isNaN(time) ? undefined : time);
}

export function formatShare(part: number, whole: number): string {
  const percent = whole === 0 ? 0 : (100 * part) / whole;
  return percent > 0 && percent < 1 ? "<1%" : `${Math.round(percent)}%`;
}

export function rolesOf({ entry, test, config, orphan, inCycle }: ManifestFile): string[] {
  const roles = [
    entry && "Entry point",
    test && "Test",
    config && "Config",
    orphan && "Orphan",
    inCycle && "In a cycle",
  ];
  return roles.filter((role) => typeof role === "string");
}
