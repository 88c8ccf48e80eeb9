import { lastWhere } from "./line-index";
import { rowAtOffset, type TextPage } from "./page";
import type { TextFile } from "./text-file";

export interface Match {
  readonly page: number;
  readonly offset: number;
  readonly row: number;
}

/** Looks for a text in a file, in any letter case. It keeps a count for each page, never the matches themselves. */
export class Finder {
  total = 0;
  complete = false;
  readonly #pattern: RegExp;
  readonly #matchesBefore: number[] = [];
  readonly #offsets = new WeakMap<TextPage, number[]>();

  constructor(
    private readonly file: TextFile,
    readonly query: string,
  ) {
    this.#pattern = new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "gi");
  }

  /** Counts through the file, and yields whenever `total` may have risen. */
  async *count(): AsyncGenerator<void> {
    for await (const pages of this.file.texts()) {
      for (const page of pages) {
        this.#matchesBefore.push(this.total);
        this.total += this.#search(page).length;
      }
      yield;
    }
    this.complete = true;
    yield;
  }

  offsetsIn(page: TextPage): readonly number[] {
    const offsets = this.#offsets.get(page) ?? this.#search(page);
    this.#offsets.set(page, offsets);
    return offsets;
  }

  /** The match with this number, from 0 to below `total`. */
  async match(number: number): Promise<Match> {
    const page = lastWhere(this.#matchesBefore.length, (at) => this.#matchesBefore[at] <= number);
    const text = await this.file.page(page);
    const offset = this.offsetsIn(text)[number - this.#matchesBefore[page]] ?? 0;
    return { page, offset, row: rowAtOffset(text, offset) };
  }

  #search({ text, overhang }: Pick<TextPage, "text" | "overhang">): number[] {
    const offsets: number[] = [];
    const haystack = text + overhang;
    this.#pattern.lastIndex = 0;
    // Unlike `exec`, `test` makes no object for each of what may be millions of matches.
    while (this.#pattern.test(haystack)) {
      const offset = this.#pattern.lastIndex - this.query.length;
      if (offset >= text.length) break;
      offsets.push(offset);
    }
    return offsets;
  }
}
