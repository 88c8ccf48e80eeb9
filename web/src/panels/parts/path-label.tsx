import { folderTail } from "../../manifest/paths";
import { baseName, parentPath } from "../../manifest/tree";

interface Props {
  path: string;
  /** The places in the path to emphasise. */
  marked?: readonly number[];
  /** About how many characters fit. With it, the folder is cut between its names. */
  room?: number;
}

/** In pixels: what a row's padding, mark and gaps take, and what a character takes on average. */
const ROW_CHROME = 62;
const CHARACTER = 6.7;

/** About how many characters fit in a row of a sidebar that is so wide. */
export function roomIn(width: number): number {
  return Math.floor((width - ROW_CHROME) / CHARACTER);
}

/** A name, and after it the folder that it is in. */
export function PathLabel({ path, marked = [], room = Infinity }: Props) {
  const name = baseName(path);
  return (
    <span class="path-label" title={path}>
      <span class="path-name">
        <Marked text={name} marked={marked.map((at) => at - (path.length - name.length))} />
      </span>
      <span class="path-folder">
        <bdi>
          <Marked text={folderTail(parentPath(path), room - name.length)} marked={marked} />
        </bdi>
      </span>
    </span>
  );
}

export function Marked({ text, marked }: { text: string; marked: readonly number[] }) {
  const runs: { start: number; text: string; marked: boolean }[] = [];
  let start = 0;
  for (const character of text) {
    const last = runs.at(-1);
    if (last?.marked === marked.includes(start)) last.text += character;
    else runs.push({ start, text: character, marked: marked.includes(start) });
    start += character.length;
  }
  return <>{runs.map((run) => (run.marked ? <mark key={run.start}>{run.text}</mark> : run.text))}</>;
}
