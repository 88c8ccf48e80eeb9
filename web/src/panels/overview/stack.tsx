import { useState } from "preact/hooks";
import type { StackItem } from "../../manifest/manifest";
import type { Tree } from "../../manifest/tree";
import { usePage } from "../../state/page";
import { FileRow } from "../code/file-row";
import { BoundedList } from "../parts/bounded-list";
import { Section } from "../parts/section";

const SHOWN_STACK = 9;
const SHOWN_ENTRIES = 5;

export function Stack({ stack }: { stack: readonly StackItem[] }) {
  const { actions } = usePage();
  const [whole, setWhole] = useState(false);
  if (stack.length === 0) return null;
  // A last name is as short as "1 more".
  const long = stack.length > SHOWN_STACK + 1;
  return (
    <Section title="Stack" aside="from project files">
      <ul class="chips">
        {(whole || !long ? stack : stack.slice(0, SHOWN_STACK)).map(({ name, category, path }) => (
          <li key={name}>
            <button
              type="button"
              title={`${category}, by ${path}`}
              onClick={() => actions.visit({ kind: "file", path })}
            >
              {name}
            </button>
          </li>
        ))}
        {long && (
          <li>
            <button type="button" class="more" aria-expanded={whole} onClick={() => setWhole(!whole)}>
              {whole ? "Fewer" : `${stack.length - SHOWN_STACK} more`}
            </button>
          </li>
        )}
      </ul>
    </Section>
  );
}

export function EntryPoints({ tree, paths }: { tree: Tree; paths: readonly string[] }) {
  const files = paths.flatMap((path) => tree.fileByPath.get(path) ?? []);
  if (files.length === 0) return null;
  return (
    <Section title="Entry points">
      <BoundedList items={files} pageSize={SHOWN_ENTRIES}>
        {(file) => (
          <li key={file}>
            <FileRow tree={tree} file={file} />
          </li>
        )}
      </BoundedList>
    </Section>
  );
}
