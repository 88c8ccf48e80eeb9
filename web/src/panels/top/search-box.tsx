import "./search-box.css";
import fuzzysort from "fuzzysort";
import { ChevronRight, Folder, Search, X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { type Page, usePage } from "../../state/page";
import { COMMAND_PREFIX } from "../../state/search";
import { commandGroups } from "../commands";
import { CITY_ID, focusOn, SEARCH_ID } from "../parts/focus";
import { IconButton } from "../parts/icon-button";
import { Keys } from "../parts/keys";
import { Marked, PathLabel } from "../parts/path-label";
import { Swatch } from "../parts/swatch";
import { counted } from "../parts/wording";

interface Option {
  readonly key: string;
  readonly score: number;
  readonly content: ComponentChildren;
  run(): unknown;
}

const RESULTS_ID = "search-results";
const MOST_COMMANDS_AMONG_PATHS = 3;
const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

export function SearchBox() {
  const page = usePage();
  const { search, shell } = page;
  const [wanted, setActive] = useState(0);
  const query = search.query.value;
  const open = shell.searchOpen.value;
  const options = open ? optionsOf(page) : [];
  const active = Math.min(wanted, options.length - 1);
  const found = search.found.value;

  useLayoutEffect(() => {
    document.getElementById(`${RESULTS_ID}-${active}`)?.scrollIntoView({ block: "nearest" });
  }, [active, found]);

  function setOpen(value: boolean): void {
    shell.searchOpen.value = value;
  }

  function type(text: string): void {
    search.query.value = text;
    setActive(0);
  }

  function finish(option?: Option): void {
    type("");
    search.catchUp();
    focusOn(CITY_ID);
    option?.run();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === "Enter") search.catchUp();
    const chosen = event.key === "Enter" ? optionsOf(page)[Math.max(0, active)] : undefined;
    if (STEPS[event.key]) setActive((active + STEPS[event.key] + options.length) % Math.max(1, options.length));
    else if (chosen) finish(chosen);
    else if (event.key === "Escape") finish();
    else return;
    event.preventDefault();
  }

  return (
    <search class="search">
      <Search aria-hidden="true" />
      <input
        id={SEARCH_ID}
        type="text"
        role="combobox"
        aria-label="Search files and commands"
        aria-autocomplete="list"
        aria-expanded={options.length > 0}
        aria-controls={options.length > 0 ? RESULTS_ID : undefined}
        aria-activedescendant={active >= 0 ? `${RESULTS_ID}-${active}` : undefined}
        placeholder="Search files and commands"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={query}
        onInput={(event) => {
          setOpen(true);
          type(event.currentTarget.value);
        }}
        onFocus={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
      />
      {query ? <IconButton icon={X} label="Clear the search" onClick={() => type("")} /> : <Keys chord="/" />}
      {open && (
        <div class="search-results floating">
          {options.length > 0 && (
            <div id={RESULTS_ID} role="listbox" aria-label="Results" onMouseDown={(event) => event.preventDefault()}>
              {options.map((option, index) => (
                <button
                  type="button"
                  key={option.key}
                  id={`${RESULTS_ID}-${index}`}
                  role="option"
                  tabIndex={-1}
                  aria-selected={index === active}
                  onClick={() => finish(option)}
                >
                  {option.content}
                </button>
              ))}
            </div>
          )}
          <p role="status">
            {options.length === 0 && "Nothing matches"}
            {options.length > 0 && !found && "Type part of a path, or > for commands alone"}
            {options.length > 0 && found && counted(found.fileCount, "file matches", "files match")}
          </p>
        </div>
      )}
    </search>
  );
}

function optionsOf(page: Page): Option[] {
  return [...pathOptions(page), ...commandOptions(page)].sort((a, b) => b.score - a.score);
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
