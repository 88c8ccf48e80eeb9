import type { Finding } from "../manifest/manifest";

// The records of Core/Changes, which explain each field.

export const CHANGE_KINDS = ["added", "grown", "edited", "shrunk", "removed", "renamed"] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

/** Two revisions as they were typed. No target means what the server shows: the working tree, or `--at`. */
export interface Picks {
  readonly base: string;
  readonly target: string | undefined;
}

export interface Comparison {
  readonly base: ComparedState;
  readonly target: ComparedState;
  readonly totals: ChangeTotals;
  readonly files: readonly ChangedFile[];
  readonly streets: readonly ChangedStreet[];
  readonly review: Review;
}

export interface ComparedState {
  readonly name?: string;
  readonly commit: string;
  readonly subject: string;
  readonly mergeBase: boolean;
}

export interface LineCounts {
  readonly linesAdded?: number;
  readonly linesRemoved?: number;
}

export interface ChangedFile extends LineCounts {
  readonly path: string;
  readonly kind: ChangeKind;
  readonly from?: string;
  readonly similarity?: number;
  readonly before?: FileSize;
  readonly after?: FileSize;
  readonly language?: string;
}

export interface FileSize {
  readonly bytes: number;
  readonly lines?: number;
}

export type ChangeTotals = Readonly<Record<ChangeKind | "files" | "linesAdded" | "linesRemoved", number>>;

export interface ChangedStreet {
  readonly path: string;
  readonly own?: ChangeTotals;
  readonly below: ChangeTotals;
}

export interface Review {
  readonly hotspots?: readonly TouchedHotspot[];
  readonly dependents?: { readonly total: number; readonly direct: number; readonly nearest: readonly Dependent[] };
  readonly companions?: readonly Companion[];
  readonly newFindings: readonly Finding[];
}

export interface TouchedHotspot {
  readonly path: string;
  readonly score: number;
  readonly rank: number;
  readonly commits?: number;
  readonly complexityChange?: number;
}

export interface Dependent {
  readonly path: string;
  readonly via: string;
  readonly steps: number;
  readonly test: boolean;
  readonly viaIsGone: boolean;
}

export interface Companion {
  readonly path: string;
  readonly with: string;
  readonly shared: number;
  readonly degree: number;
}

export interface Hunk {
  readonly before: number;
  readonly removed: number;
  readonly after: number;
  readonly added: number;
}

export interface FileDiff {
  readonly before: string;
  readonly after: string;
  readonly hunks: readonly Hunk[];
  /** It is "absent" from an export that has no source, or no room for it. */
  readonly withheld?: "binary" | "large" | "absent";
}

/** What the pickers offer. */
export interface RevisionChoices {
  /** The revision of `--at`. */
  readonly served?: string;
  readonly branches: readonly RevisionChoice[];
  readonly tags: readonly RevisionChoice[];
  readonly commits: readonly RevisionChoice[];
}

export interface RevisionChoice {
  readonly name: string;
  readonly subject?: string;
}
