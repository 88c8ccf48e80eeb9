import type { ComponentChildren } from "preact";
import type { Tree } from "../../manifest/tree";
import { usePage } from "../../state/page";
import { PathLabel } from "../parts/path-label";
import { Swatch } from "../parts/swatch";

interface FileRowProps {
  tree: Tree;
  file: number;
  /** In place of the building's usual colour. */
  colour?: string;
  children?: ComponentChildren;
}

/** A file in a list, which a click selects and flies to. */
export function FileRow({ tree, file, colour, children }: FileRowProps) {
  const { actions, fileColour, navigation } = usePage();
  const { path } = tree.manifest.files[file];
  return (
    <button
      type="button"
      class="row"
      aria-current={navigation.selection.value?.path === path || undefined}
      onClick={() => actions.visit({ kind: "file", path })}
    >
      <Swatch colour={colour ?? fileColour.value?.(file)} />
      <PathLabel path={path} />
      {children}
    </button>
  );
}

/** Opens the source at the line of an import. */
export function LineButton({ path, line, text = `line ${line}` }: { path: string; line: number; text?: string }) {
  const { actions, city } = usePage();
  if (!city.offers("source")) return <span class="hint line-button clipped">{text}</span>;
  return (
    <button
      type="button"
      class="link line-button"
      title={`Show line ${line} of ${path}`}
      onClick={() => actions.visitLine(path, line)}
    >
      <span class="clipped-start">
        <bdi>{text}</bdi>
      </span>
    </button>
  );
}
