import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Finder } from "../../../web/src/text/find";
import { rowOf } from "../../../web/src/text/page";
import { ROW_LIMIT } from "../../../web/src/text/rows";
import { TextFile } from "../../../web/src/text/text-file";
import { encode, SHIFT_JIS, UNICODE_ENCODINGS } from "./encode";

const SEEDED = { seed: 2024, numRuns: 200 };
/** So small that a few lines cross many pages and reads. */
const SMALL = { firstRead: 4608, read: 5120, page: 300 };

const open = (bytes: Uint8Array) => TextFile.open(async (start, end) => bytes.slice(start, end), SMALL);

async function readRows(file: TextFile) {
  while (!file.complete) await file.indexMore();
  const rows = [];
  for (let number = 0; number < file.index.end.row; number++) {
    const page = await file.page(file.index.pageOfRow(number));
    const row = rowOf(page, number);
    rows.push({ number: row?.number, text: page.text.slice(row?.from, row?.to) });
  }
  return rows;
}

function joinLines(rows: Awaited<ReturnType<typeof readRows>>): string[] {
  const lines: string[] = [];
  for (const { number, text } of rows) {
    if (number === undefined) lines[lines.length - 1] += text;
    else lines[number - 1] = text;
  }
  return lines;
}

// U+0A0A and U+0D0A hold the bytes of line endings in UTF-16.
const word = fc.string({ unit: fc.constantFrom(..."aB é日😀\t\u0a0a\u0d0a"), maxLength: 8 });
const line = fc.oneof(
  word,
  fc.tuple(word, fc.nat(600)).map(([text, times]) => text.repeat(times)),
  fc.integer({ min: -2, max: 3 }).map((over) => "x".repeat(ROW_LIMIT + over)),
);
const sample = fc
  .record({
    body: fc.array(line, { maxLength: 25 }),
    ending: fc.constantFrom("\n", "\r\n", "\r"),
    terminated: fc.boolean(),
    encoding: fc.constantFrom(...UNICODE_ENCODINGS),
  })
  .map(({ body, ending, terminated, encoding }) => {
    const lines = ["first", ...body, "last"];
    return { lines, bytes: encode(lines.join(ending) + (terminated ? ending : ""), encoding) };
  });

describe("a text file", () => {
  it("gives back its lines in bounded rows, whatever its encoding and line ending", async () => {
    await fc.assert(
      fc.asyncProperty(sample, async ({ lines, bytes }) => {
        const rows = await readRows(await open(bytes));
        expect(joinLines(rows)).toEqual(lines);
        expect(Math.max(...rows.map(({ text }) => [...text].length))).toBeLessThanOrEqual(ROW_LIMIT + 1);
      }),
      SEEDED,
    );
  });

  it("finds the row of any line before it has been read through", async () => {
    await fc.assert(
      fc.asyncProperty(sample, fc.integer({ min: 1, max: 30 }), async ({ lines, bytes }, wanted) => {
        const file = await open(bytes);
        const row = await file.rowOfLine(wanted);
        expect((await readRows(file))[row].number).toBe(Math.min(wanted, lines.length));
      }),
      SEEDED,
    );
  });

  it("never cuts a Shift-JIS character in two", async () => {
    const bytes = Buffer.concat([Buffer.from("x"), ...Array(400).fill(SHIFT_JIS)]);
    expect(joinLines(await readRows(await open(bytes)))).toEqual([`x${"日本語のソース表示".repeat(400)}`]);
  });

  it("has no rows when it holds a byte-order mark alone", async () => {
    expect(await readRows(await open(encode("", "utf-16le")))).toEqual([]);
  });

  it("shows its start after one read, and keeps only a few pages", async () => {
    const bytes = encode("0123456789\n".repeat(20_000), "utf-8");
    let reads = 0;
    const file = await TextFile.open(async (start, end) => {
      reads++;
      return bytes.slice(start, end);
    }, SMALL);
    const first = await file.page(0);
    expect(reads).toBe(1);
    await readRows(file);
    expect(await file.page(0)).not.toBe(first);
  });
});

describe("finding", () => {
  async function search(bytes: Uint8Array, query: string) {
    const file = await open(bytes);
    const finder = new Finder(file, query);
    for await (const _ of finder.count());
    return { file, finder };
  }

  it("meets every occurrence in order, in any case and across the cuts in long lines", async () => {
    await fc.assert(
      fc.asyncProperty(sample, fc.constantFrom("ab", "É日", "😀 ", "LAST"), async ({ lines, bytes }, query) => {
        const { file, finder } = await search(bytes, query);
        const expected = lines.flatMap((text, at) =>
          Array(text.toLowerCase().split(query.toLowerCase()).length - 1).fill(at + 1),
        );
        const met = [];
        for (let number = 0; number < finder.total; number++) {
          const { page, row } = await finder.match(number);
          met.push(rowOf(await file.page(page), row)?.line);
        }
        expect(met).toEqual(expected);
      }),
      SEEDED,
    );
  });

  it("takes the query as text and not as a pattern", async () => {
    const { finder } = await search(encode("a.*(b\naxb\n", "utf-8"), ".*(");
    expect(finder.total).toBe(1);
  });
});
