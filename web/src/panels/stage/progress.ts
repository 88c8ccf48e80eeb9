import { formatCount } from "../../mapping/metrics";
import type { ScanState } from "../../state/server";

const PHASES: Readonly<Record<string, { doing: string; unit?: string }>> = {
  cloning: { doing: "Cloning" },
  listing: { doing: "Listing files", unit: "files" },
  measuring: { doing: "Measuring files", unit: "files" },
  history: { doing: "Reading history", unit: "commits" },
  parsing: { doing: "Parsing code", unit: "files" },
  done: { doing: "Building the city" },
};

export function describeProgress(scan: ScanState | undefined): { doing: string; amount: string; share?: number } {
  if (!scan) return { doing: "Connecting", amount: "" };
  const { done, total } = scan;
  const { doing, unit } = PHASES[scan.phase] ?? { doing: "Scanning" };
  const share = total && done !== undefined ? Math.min(1, done / total) : undefined;
  if (!unit || !done) return { doing, amount: "", share };
  return { doing, amount: `${formatCount(done)}${total ? ` of ${formatCount(total)}` : ""} ${unit}`, share };
}
