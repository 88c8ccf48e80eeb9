// What the server tells of a file's code on demand. Lines count from 1, and columns from 0 in UTF-16 units.

/** A definition, or with no name a whole file. */
export interface Target {
  readonly path: string;
  readonly line: number;
  readonly name?: string;
  readonly kind?: string;
  readonly container?: string;
}

export interface CodeSymbol {
  readonly id: number;
  readonly name: string;
  readonly kind: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly parent?: number;
  /** The type that it belongs to, where it is written outside of that type. */
  readonly owner?: string;
  readonly complexity?: number;
  readonly bases?: readonly { readonly name: string; readonly relation: string }[];
}

export interface Link {
  readonly kind: string;
  readonly line: number;
  readonly column: number;
  readonly endColumn: number;
  /** One is a link, and several are candidates. An external or unresolved import has none. */
  readonly targets: readonly Target[];
  readonly external?: string;
}

export interface FileCode {
  /** In the order of the text, so that parents come first. */
  readonly symbols: readonly CodeSymbol[];
  readonly links: readonly Link[];
}

export interface Caller {
  readonly path: string;
  readonly line: number;
  /** Absent at the top level of a file. */
  readonly from?: Target;
  /** False if the call has other candidates. */
  readonly certain: boolean;
}

/** The first of `total` items. */
export interface Some<Item> {
  readonly items: readonly Item[];
  readonly total: number;
}

/** A stretch of one line that leads somewhere: a link, or the name of a definition that may have callers. */
export interface Hotspot {
  readonly line: number;
  readonly column: number;
  readonly endColumn: number;
  readonly link?: Link;
  readonly symbol?: CodeSymbol;
}

/** A type's callers are those that create it. */
const CALLED = new Set(["function", "method", "constructor", "macro", "class", "struct"]);

export function isCalled({ kind }: CodeSymbol): boolean {
  return CALLED.has(kind);
}

export function fullName({ name, container }: Pick<Target, "name" | "container">): string {
  return [container, name].filter(Boolean).join(".");
}

/** By line, in order and without overlaps. */
export function hotspotsOf({ symbols, links }: FileCode): ReadonlyMap<number, readonly Hotspot[]> {
  const all: Hotspot[] = [
    ...links.map((link) => ({ line: link.line, column: link.column, endColumn: link.endColumn, link })),
    ...symbols.filter(isCalled).map((symbol) => {
      const { line, column, name } = symbol;
      return { line, column, endColumn: column + name.length, symbol };
    }),
  ];
  const byLine = new Map<number, Hotspot[]>();
  for (const spot of all.sort((a, b) => a.column - b.column)) {
    const spots = byLine.get(spot.line) ?? [];
    if (spot.column >= (spots.at(-1)?.endColumn ?? 0) && spot.endColumn > spot.column) spots.push(spot);
    byLine.set(spot.line, spots);
  }
  return byLine;
}

/** The innermost definition that a line lies in, among those that can be called or that start there. */
export function symbolAround({ symbols }: FileCode, line: number): CodeSymbol | undefined {
  return (
    symbols.find((symbol) => symbol.line === line) ??
    symbols.findLast((symbol) => isCalled(symbol) && symbol.line < line && line <= symbol.endLine)
  );
}

/** How many definitions each one is written in, in the order of `symbols`. */
export function nestingOf(symbols: readonly CodeSymbol[]): number[] {
  const depths = new Map<number | undefined, number>();
  return symbols.map(({ id, parent }) => {
    const depth = (depths.get(parent) ?? -1) + 1;
    depths.set(id, depth);
    return depth;
  });
}
