import { baseName, parentPath } from "../../manifest/tree";

/** A name, and after it the folder that it is in. `marked` lists the places in the path to emphasise. */
export function PathLabel({ path, marked = [] }: { path: string; marked?: readonly number[] }) {
  const name = baseName(path);
  return (
    <span class="path-label" title={path}>
      <span class="path-name">
        <Marked text={name} marked={marked.map((at) => at - (path.length - name.length))} />
      </span>
      <span class="path-folder">
        <bdi>
          <Marked text={parentPath(path)} marked={marked} />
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
