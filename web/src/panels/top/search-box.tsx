import "./search-box.css";
import { Search, X } from "lucide-preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { both } from "../../filter/flags";
import { counted, formatCount } from "../../mapping/metrics";
import { type Page, usePage } from "../../state/page";
import { SYMBOL_PREFIX } from "../../state/search";
import { CITY_ID, focusOn, SEARCH_ID } from "../parts/focus";
import { IconButton } from "../parts/icon-button";
import { Keys } from "../parts/keys";
import { type Option, optionsOf } from "./search-options";

const RESULTS_ID = "search-results";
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
  const hasSymbols = page.city.offers("symbols");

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
        aria-label={hasSymbols ? "Search files, symbols and commands" : "Search files and commands"}
        aria-autocomplete="list"
        aria-expanded={options.length > 0}
        aria-controls={options.length > 0 ? RESULTS_ID : undefined}
        aria-activedescendant={active >= 0 ? `${RESULTS_ID}-${active}` : undefined}
        placeholder={hasSymbols ? "Search files, symbols, commands" : "Search files, commands"}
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
          <p role="status">{status(page, options.length)}</p>
        </div>
      )}
    </search>
  );
}

function status({ city, dependencies, filter, search, symbols }: Page, options: number): string {
  const found = search.found.value;
  if (search.query.value.trim().startsWith(SYMBOL_PREFIX)) {
    if (!city.offers("symbols")) return "This city has no symbols";
    if (!dependencies.parsed.value)
      return dependencies.coming.value ? "The code is still being parsed" : "No code was parsed";
    if (options > 0 || !symbols.query.value) return "Type part of a name, or Type.member";
  }
  if (options === 0) return symbols.pending.value ? "Searching…" : "Nothing matches";
  if (!found) return "Type part of a path or a name, @ for symbols alone, > for commands";
  if (found.fileCount === 0 && symbols.found.value.length > 0) return "Symbols match, but no path does";
  if (found.fileCount === 0) return "Type > for commands alone";
  const matching = counted(found.fileCount, "file matches", "files match");
  const passing = filter.matches.value && both(found.files, filter.matches.value);
  return passing
    ? `${matching}, ${formatCount(passing.reduce((sum, flag) => sum + flag, 0))} within the filter`
    : matching;
}
