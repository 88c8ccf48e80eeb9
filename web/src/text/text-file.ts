import { decoderFor } from "./encoding";
import { LineIndex } from "./line-index";
import { decodePage, firstRowOfLine, type TextPage } from "./page";
import { detectFormat } from "./rows";

/** Gives the bytes from `start` up to `end`, or fewer where the file ends. */
export type ReadRange = (start: number, end: number) => Promise<Uint8Array>;

export interface Sizes {
  /** A file that is shorter than the first read is one page, so that it is highlighted as a whole. */
  readonly firstRead: number;
  readonly read: number;
  readonly page: number;
}

const KIB = 1024;
const SIZES: Sizes = { firstRead: 1024 * KIB, read: 4096 * KIB, page: 64 * KIB };
const KEPT_PAGES = 12;
/** Holds the longest text that can be searched for, in any encoding. */
const OVERHANG_BYTES = KIB;
export const LONGEST_QUERY = OVERHANG_BYTES / 4;

/** A text file of any size, of which only an index and a few pages are ever in memory. */
export class TextFile {
  complete = false;
  /** Called whenever the index has grown, whoever asked for that. */
  onIndexed: (() => void) | undefined;
  readonly #pages = new Map<number, Promise<TextPage>>();
  #indexing: Promise<void> | undefined;

  private constructor(
    readonly index: LineIndex,
    private readonly readRange: ReadRange,
    private readonly sizes: Sizes,
  ) {}

  static async open(read: ReadRange, sizes = SIZES): Promise<TextFile> {
    const head = await read(0, sizes.firstRead);
    const whole = head.length < sizes.firstRead;
    const index = new LineIndex(detectFormat(head), whole ? sizes.firstRead : sizes.page);
    index.append(head.subarray(index.nextOffset), whole);
    const readRange: ReadRange = async (start, end) =>
      whole || end <= head.length ? head.subarray(start, end) : read(start, end);
    const file = new TextFile(index, readRange, sizes);
    file.complete = whole;
    return file;
  }

  /** Indexes the next stretch. Callers that overlap share one read. */
  indexMore(): Promise<void> {
    this.#indexing ??= this.#readOn().finally(() => {
      this.#indexing = undefined;
    });
    return this.#indexing;
  }

  page(number: number): Promise<TextPage> {
    const page = this.#pages.get(number) ?? this.#readPage(number);
    this.#pages.delete(number);
    this.#pages.set(number, page);
    for (const oldest of this.#pages.keys()) {
      if (this.#pages.size <= KEPT_PAGES) break;
      this.#pages.delete(oldest);
    }
    return page;
  }

  /** The row where a line starts, or where the last line does if the file is shorter. */
  async rowOfLine(line: number): Promise<number> {
    while (!this.complete && this.index.end.line <= line) await this.indexMore();
    if (this.index.pageCount === 0) return 0;
    const { end } = this.index;
    const wanted = Math.min(line, end.midLine ? end.line : end.line - 1);
    return firstRowOfLine(await this.page(this.index.pageOfLine(wanted)), wanted);
  }

  /** The text of every page in turn, read in large stretches and not split into rows. */
  async *texts(): AsyncGenerator<Pick<TextPage, "text" | "overhang">[]> {
    const { boundaries, format } = this.index;
    const pagesPerRead = Math.ceil(this.sizes.read / this.sizes.page);
    let first = 0;
    while (first < this.index.pageCount || !this.complete) {
      if (first === this.index.pageCount) {
        await this.indexMore();
        continue;
      }
      const edges = boundaries.slice(first, first + pagesPerRead + 1);
      const base = edges[0].offset;
      const bytes = await this.readRange(base, edges[edges.length - 1].offset + OVERHANG_BYTES);
      yield edges.slice(1).map((end, at) => {
        const to = end.offset - base;
        const own = bytes.subarray(edges[at].offset - base, to);
        const decode = decoderFor(format.encoding, own);
        return { text: decode(own), overhang: end.midLine ? decode(bytes.subarray(to, to + OVERHANG_BYTES)) : "" };
      });
      first += edges.length - 1;
    }
  }

  async #readOn(): Promise<void> {
    if (this.complete) return;
    const start = this.index.nextOffset;
    const bytes = await this.readRange(start, start + this.sizes.read);
    this.complete = bytes.length < this.sizes.read;
    this.index.append(bytes, this.complete);
    this.onIndexed?.();
  }

  async #readPage(number: number): Promise<TextPage> {
    const [start, end] = this.index.boundaries.slice(number, number + 2);
    try {
      const bytes = await this.readRange(start.offset, end.offset + OVERHANG_BYTES);
      return decodePage(bytes, this.index.format, start, end);
    } catch (error) {
      this.#pages.delete(number);
      throw error;
    }
  }
}
