import type { Target } from "../../manifest/symbols";
import { usePage } from "../../state/page";
import { rowOf } from "../../text/page";
import { TextFile } from "../../text/text-file";
import { useAnswer } from "../parts/use-answer";

const MOST_CHARACTERS = 200;

/** The line where a definition starts. The lines of one list share `opened`, so that each file is read once. */
export function SourceLine({ target, opened }: { target: Target; opened: Map<string, Promise<TextFile>> }) {
  const { server } = usePage();
  const { path, line } = target;
  const { value } = useAnswer(async () => {
    const opening = opened.get(path) ?? TextFile.open((start, end) => server.readRange(path, start, end));
    opened.set(path, opening);
    return lineOf(await opening, line);
  }, [target]);
  return (
    <span class="source-line" title={value}>
      {value || " "}
    </span>
  );
}

async function lineOf(file: TextFile, line: number): Promise<string> {
  const number = await file.rowOfLine(line);
  const page = await file.page(file.index.pageOfRow(number));
  const row = rowOf(page, number);
  return row?.line === line ? page.text.slice(row.from, row.to).trim().slice(0, MOST_CHARACTERS) : "";
}
