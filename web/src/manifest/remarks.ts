import type { Manifest, ManifestRepository, ScanWarning } from "./manifest";

/** Something about a scan that changes how its city must be read. */
export interface Remark {
  readonly headline: string;
  readonly explanation: string;
  /** The folders of the repositories that it is about. */
  readonly folders: readonly string[];
  /** It is in the scan's report, and gets no notice over the city. */
  readonly isMinor?: boolean;
}

const REMARKS: Partial<Record<ManifestRepository["history"], Omit<Remark, "folders">>> = {
  shallow: {
    headline: "Shallow clone: ages are cut off",
    explanation:
      "Commits from before the clone's depth are missing, so files look newer and less changed than they are. " +
      "Run git fetch --unshallow and reload.",
  },
  partial: {
    headline: "Partial history: some renames are missing",
    explanation:
      "The clone lacks objects, and CodeCity never fetches them. A file that was renamed and edited in one commit " +
      "looks newer than it is.",
    isMinor: true,
  },
  none: {
    headline: "No history",
    explanation: "No commits were read, so commits and authors are unknown. Any dates are the file system's.",
  },
};

/** It was read from another tool's map, since a scan knows the size of every file. */
export function isImported({ files }: Manifest): boolean {
  return files.length > 0 && files[0].bytes === undefined;
}

export function historyRemarks(manifest: Manifest): Remark[] {
  const { repositories, files } = manifest;
  // An imported map never had a history to lack.
  if (files.length === 0 || isImported(manifest)) return [];
  const known = repositories.length > 0 ? repositories : [{ path: "", history: "none" }];
  return Object.entries(REMARKS).flatMap(([history, remark]) => {
    const folders = known.filter((repository) => repository.history === history).map(({ path }) => path);
    if (folders.length === 0) return [];
    const share = folders.length < known.length ? ` in ${folders.length} of ${known.length} repositories` : "";
    const undated = history === "none" && !files.some((file) => file.modified) ? ": the city is undated" : "";
    return [{ ...remark, headline: remark.headline + share + undated, folders }];
  });
}

const CONFIG_HEADLINES = new Map([
  ["config-narrows", "Team settings narrow the scan"],
  ["config-thresholds", "Team settings move thresholds"],
]);

/** What a codecity.json did to the scan. None of it is a fault. */
export function configRemarks({ warnings }: Manifest): Remark[] {
  return warnings.flatMap(({ code, message }) => {
    const headline = CONFIG_HEADLINES.get(code);
    return headline ? [{ headline, explanation: message, folders: [], isMinor: code !== "config-narrows" }] : [];
  });
}

/** The remarks above say these already, and an empty city says so itself. */
const TOLD_ELSEWHERE = new Set(["shallow-history", "partial-history", "no-files", ...CONFIG_HEADLINES.keys()]);

export function furtherWarnings({ warnings }: Manifest): ScanWarning[] {
  return warnings.filter(({ code }) => !TOLD_ELSEWHERE.has(code));
}

const SKIP_REASONS = new Map([
  ["symlink", "A symbolic link, which is never followed"],
  ["special", "A socket, pipe or device, which is never opened"],
  ["unreadable", "It could not be read"],
]);

export function explainSkip(reason: string): string {
  return SKIP_REASONS.get(reason) ?? reason;
}
