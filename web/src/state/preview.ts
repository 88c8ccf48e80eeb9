import { batch, signal } from "@preact/signals";
import type { ManifestFile } from "../manifest/manifest";
import { Finder, type Match } from "../text/find";
import { grammarCandidates } from "../text/grammars";
import type { Boundary } from "../text/line-index";
import type { TextPage } from "../text/page";
import { TextFile } from "../text/text-file";
import type { Tokens } from "../text/tokens";
import { messageOf } from "./city";
import type { Highlight } from "./highlighter";
import type { Server } from "./server";

export interface ShownPage {
  readonly text: TextPage;
  readonly tokens?: Tokens;
}

export interface FindState {
  readonly finder: Finder;
  readonly total: number;
  readonly complete: boolean;
  readonly current?: Match & { readonly number: number };
}

/** Beyond this a file is read only as far as the user goes, so that a click on a huge log costs little. */
const EAGER_BYTES = 32 * 1024 * 1024;
const LONGEST_WAIT_FOR_COLOURS_MS = 250;

export type Preview = ReturnType<typeof createPreview>;

/** The source of one file: indexed in the background, with only the pages in view held and coloured. */
export function createPreview(server: Server, highlight: Highlight, { path, language }: ManifestFile) {
  const life = new AbortController();
  const file = signal<TextFile>();
  const indexed = signal<{ end: Boundary; complete: boolean }>();
  const pages = signal<ReadonlyMap<number, ShownPage>>(new Map());
  const found = signal<FindState>();
  const error = signal<string>();
  const opening = TextFile.open((start, end) => server.readRange(path, start, end, life.signal));
  let inView: readonly number[] = [];
  let firstRowInView = 0;
  let endRowInView = 0;
  let colouring: Promise<void> | undefined;
  let indexing = false;
  let loading = false;
  let finder: Finder | undefined;

  function fail(cause: unknown): undefined {
    if (!life.signal.aborted) error.value = messageOf(cause);
  }

  function publishIndex(text: TextFile): void {
    batch(() => {
      file.value = text;
      indexed.value = { end: text.index.end, complete: text.complete };
    });
  }

  async function index(text: TextFile): Promise<void> {
    indexing = true;
    while (!text.complete && (text.index.end.offset < EAGER_BYTES || text.index.end.row <= endRowInView)) {
      await text.indexMore();
    }
    indexing = false;
  }

  async function start(): Promise<void> {
    const text = await opening;
    text.onIndexed = () => publishIndex(text);
    publishIndex(text);
    await index(text);
  }

  /** One read at a time, and always for what is in view now, however fast the scroll bar is dragged. */
  async function loadPages(text: TextFile): Promise<void> {
    const lacking = () => inView.find((number) => !pages.peek().has(number));
    loading = true;
    for (let number = lacking(); number !== undefined; number = lacking()) {
      const page = await text.page(number);
      const kept = [...pages.peek()].filter(([other]) => inView.includes(other));
      pages.value = new Map([...kept, [number, { text: page }]]);
      colouring = colour(number, page);
    }
    loading = false;
  }

  async function colour(number: number, text: TextPage): Promise<void> {
    const wanted = () => !life.signal.aborted && pages.peek().get(number)?.text === text;
    const tokens = await highlight({ text: text.text, grammars: grammarCandidates(path, language) }, wanted);
    if (tokens && wanted()) pages.value = new Map([...pages.peek(), [number, { text, tokens }]]);
  }

  async function find(query: string): Promise<void> {
    const text = await opening;
    const mine = query === "" ? undefined : new Finder(text, query);
    finder = mine;
    found.value = mine && { finder: mine, total: 0, complete: false };
    if (!mine) return;
    for await (const _ of mine.count()) {
      if (finder !== mine) return;
      found.value = { ...found.peek(), finder: mine, total: mine.total, complete: mine.complete };
      if (!found.peek()?.current) await stepMatch(0);
    }
  }

  async function stepMatch(by: number): Promise<void> {
    const before = found.peek();
    if (!before || before.total === 0) return;
    const number = ((before.current?.number ?? 0) + by + before.total) % before.total;
    const match = await before.finder.match(number);
    const now = found.peek();
    if (now?.finder === before.finder) found.value = { ...now, current: { ...match, number } };
  }

  function showRows(first: number, end: number): Promise<void> | undefined {
    const text = file.peek();
    if (!text) return;
    [firstRowInView, endRowInView] = [first, end];
    if (!indexing) index(text).catch(fail);
    if (first >= text.index.end.row) return;
    const firstPage = text.index.pageOfRow(first);
    inView = Array.from({ length: text.index.pageOfRow(end - 1) - firstPage + 1 }, (_, at) => firstPage + at);
    return loading ? undefined : loadPages(text).catch(fail);
  }

  /** Resolves when it can stand in for an earlier preview of the file, with no blank or plain text in between. */
  async function prepare([first, end]: readonly [number, number]): Promise<void> {
    endRowInView = end;
    await started;
    await showRows(first, Math.min(end, indexed.peek()?.end.row ?? 0));
    await Promise.race([colouring, new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_FOR_COLOURS_MS))]);
  }

  const started = start().catch(fail);
  return {
    file,
    indexed,
    pages,
    found,
    error,
    showRows: (first: number, end: number) => void showRows(first, end),
    rowsInView: () => [firstRowInView, endRowInView] as const,
    prepare,
    rowOfLine: (line: number) => opening.then((text) => text.rowOfLine(line)).catch(fail),
    find: (query: string) => void find(query).catch(fail),
    stepMatch: (by: 1 | -1) => void stepMatch(by).catch(fail),
    close: () => life.abort(),
  };
}
