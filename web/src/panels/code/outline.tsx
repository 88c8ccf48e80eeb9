import { ListTree, PhoneIncoming } from "lucide-preact";
import { useMemo } from "preact/hooks";
import type { ManifestFile } from "../../manifest/manifest";
import { type CodeSymbol, fullName, isCalled, nestingOf } from "../../manifest/symbols";
import { usePage } from "../../state/page";
import { IconButton } from "../parts/icon-button";
import { Message } from "../parts/message";
import { RowWindow, useVirtualRows } from "../parts/virtual-rows";
import { followHotspot } from "./hotspot";
import { NoCode } from "./no-code";
import { SymbolIcon } from "./symbol-icon";
import { useCode } from "./use-code";

const ROW_HEIGHT = 26;
const DEEPEST_INDENT = 6;

export function Outline({ file }: { file: ManifestFile }) {
  const { code, error } = useCode(file);
  if (!file.imports) return <NoCode file={file} />;
  if (!code) return <p class={error ? "section fault" : "section hint"}>{error ?? "Reading…"}</p>;
  if (code.symbols.length === 0) return <Message icon={ListTree} title="This file defines no types or functions" />;
  return <SymbolRows path={file.path} symbols={code.symbols} />;
}

function SymbolRows({ path, symbols }: { path: string; symbols: readonly CodeSymbol[] }) {
  const page = usePage();
  const rows = useVirtualRows(symbols.length, ROW_HEIGHT);
  const nesting = useMemo(() => nestingOf(symbols), [symbols]);
  return (
    <>
      <p class="outline-head hint" aria-hidden="true">
        <span>Complexity</span>
        <span>Line</span>
        <span>Callers</span>
      </p>
      <section {...rows.scrollerProps} class="scroller outline" aria-label="Outline">
        <RowWindow rows={rows}>
          {(at) => {
            const symbol = symbols[at];
            const { id, name, owner, kind, line, column, complexity, bases } = symbol;
            return (
              <div key={id} class="outline-row" style={{ "--indent": Math.min(nesting[at], DEEPEST_INDENT) }}>
                <button type="button" class="row" onClick={() => page.actions.visitLine(path, line)}>
                  <SymbolIcon kind={kind} />
                  <span class="clipped">
                    {fullName({ name, container: owner })}
                    <span class="hint">{bases?.map((base) => `  ${base.relation} ${base.name}`)}</span>
                  </span>
                  <span class="figure" title="Cyclomatic complexity">
                    {complexity}
                  </span>
                  <span class="figure" title="Line">
                    {line}
                  </span>
                </button>
                {isCalled(symbol) && (
                  <IconButton
                    icon={PhoneIncoming}
                    label={`Callers of ${name}`}
                    onClick={() => followHotspot(page, 0, { line, column, endColumn: column, symbol })}
                  />
                )}
              </div>
            );
          }}
        </RowWindow>
      </section>
    </>
  );
}
