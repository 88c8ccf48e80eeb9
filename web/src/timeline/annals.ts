/** The answers of the timeline's routes. Core/Timeline/Annals.cs describes each column. */
export interface Annals {
  readonly run: string;
  readonly head: string;
  readonly isCut: boolean;
  readonly paths: readonly string[];
  readonly languages: readonly (string | null)[];
  readonly generated: readonly number[];
  readonly vendored: readonly number[];
  readonly names: readonly string[];
  readonly ids: readonly string[];
  readonly intervals: readonly number[];
  readonly authors: readonly number[];
  readonly subjects: readonly string[];
  readonly counts: readonly number[];
  readonly editions: readonly number[];
  readonly moves: readonly number[];
  readonly tags: readonly Tag[];
}

export interface Tag {
  readonly name: string;
  readonly commit: number;
}

export interface Sizes {
  readonly counted: number;
  readonly total: number;
  readonly gaps: readonly number[];
  /** -1 for a binary file, and -2 where a partial clone lacks the content. */
  readonly lines: readonly number[];
  readonly bytes: readonly number[];
}

export interface Preparation {
  readonly phase: "commits" | "lines";
  readonly done: number;
  readonly total: number;
}
