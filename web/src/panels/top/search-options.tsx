import fuzzysort from "fuzzysort";
import { ChevronRight, Folder } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { fullName } from "../../manifest/symbols";
import type { Page } from "../../state/page";
import { COMMAND_PREFIX, SYMBOL_PREFIX } from "../../state/search";
import { SymbolLabel } from "../code/symbol-label";
import { commandGroups } from "../commands";
import { Keys } from "../parts/keys";
import { Marked, PathLabel } from "../parts/path-label";
import { Swatch } from "../parts/swatch";

export interface Option {
  readonly key: string;
  readonly score: number;
  readonly content: ComponentChildren;
  run(): unknown;
}

const MOST_COMMANDS_AMONG_PATHS = 3;
const MOST_SYMBOLS_AMONG_PATHS = 6;
/** Puts a file ahead of a symbol that matches as well. */
const SYMBOL_WEIGHT = 0.85;

export function optionsOf(page: Page): Option[] {
  const symbols = symbolOptions(page);
  if (page.search.query.value.trim().startsWith(SYMBOL_PREFIX)) return symbols;
  return [...pathOptions(page), ...symbols.slice(0, MOST_SYMBOLS_AMONG_PATHS), ...commandOptions(page)].sort(
    (a, b) => b.score - a.score,
  );
}

function pathOptions({ actions, city, search, fileColour }: Page): Option[] {
  return (search.found.value?.hits ?? []).map(({ kind, path, score, marked }) => {
    const file = city.tree.value?.fileByPath.get(path);
    return {
      key: `path ${path}`,
      score,
      run: () => actions.visit({ kind, path }),
      content: (
        <>
          {file === undefined ? <Folder aria-hidden="true" /> : <Swatch colour={fileColour.value?.(file)} />}
          <PathLabel path={path} marked={marked} />
        </>
      ),
    };
  });
}

/** An answer to an earlier query stays for as long as it fits, so that the list does not blink with each key. */
function symbolOptions({ actions, symbols }: Page): Option[] {
  return symbols.found.value.flatMap((target, at) => {
    const name = fullName(target);
    const inName = fuzzysort.single(symbols.query.value, target.name ?? "");
    const match = inName ?? fuzzysort.single(symbols.query.value, name);
    if (!match && symbols.pending.value) return [];
    const offset = inName ? name.length - inName.target.length : 0;
    return {
      key: `symbol ${at}`,
      score: (match?.score ?? 0) * SYMBOL_WEIGHT,
      run: () => actions.visitLine(target.path, target.line),
      content: <SymbolLabel target={target} marked={match?.indexes.map((index) => index + offset)} />,
    };
  });
}

function commandOptions(page: Page): Option[] {
  const typed = page.search.searched.value.trim();
  const alone = typed.startsWith(COMMAND_PREFIX);
  const query = alone ? typed.slice(COMMAND_PREFIX.length).trim() : typed;
  const views = page.views.all.value.map(({ name, hash }) => ({
    title: `Open the view “${name}”`,
    keys: undefined,
    run: () => page.actions.restore(hash),
  }));
  const usable = Object.values(commandGroups(page))
    .flat()
    .filter(({ when, keys }) => (!when || when()) && !keys?.includes("/"));
  const commands = [...usable, ...views];
  const matches = query
    ? fuzzysort.go(query, commands, { key: "title", limit: alone ? usable.length : MOST_COMMANDS_AMONG_PATHS })
    : usable.map((obj) => ({ obj, score: 0, indexes: [] }));
  return matches.map(({ obj: { title, keys, run }, score, indexes }) => ({
    key: `command ${title}`,
    score,
    run,
    content: (
      <>
        <ChevronRight aria-hidden="true" />
        <span class="clipped">
          <Marked text={title} marked={indexes} />
        </span>
        {keys && <Keys chord={keys[0]} />}
      </>
    ),
  }));
}
