import "./filter-box.css";
import { Eye, EyeOff, ListFilter, X } from "lucide-preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { applied } from "../../filter/complete";
import { CutShort, Mistake } from "../../filter/mistake";
import { counted, formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { CITY_ID, FILTER_ID, focusOn } from "../parts/focus";
import { IconButton } from "../parts/icon-button";
import { Keys } from "../parts/keys";
import { FilterOptions, OPTIONS_ID, optionId } from "./filter-options";
import { FilterStatus, STATUS_ID } from "./filter-status";
import { type Suggestion, suggestionsFor } from "./suggestions";

const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

export function FilterBox() {
  const { actions, filter, stage } = usePage();
  const input = useRef<HTMLInputElement>(null);
  const mirror = useRef<HTMLDivElement>(null);
  const wantedCaret = useRef<number | undefined>(undefined);
  const [open, setOpen] = useState(false);
  const [caret, setCaret] = useState(0);
  const [chosen, setChosen] = useState<number>();
  const [text, scope] = [filter.draft.value, filter.scope.value];
  const result = filter.drafted.value;
  const found = result instanceof Mistake ? result : result?.doubt;
  const note = filter.checked.value === text ? found : undefined;
  const { options, unfinished } = useMemo(
    () => suggestionsFor(text, caret, open ? scope : undefined, note),
    [text, caret, open, scope, note],
  );
  const active = Math.min(chosen ?? (unfinished ? 0 : -1), options.length - 1);
  /** What is still being typed is no mistake yet. */
  const awaited = open && note instanceof CutShort && !unfinished ? note : undefined;
  const marked = unfinished || awaited ? undefined : note;
  const faulty = marked instanceof Mistake;
  const count = filter.selection.value?.count;

  function follow(): void {
    if (!input.current) return;
    setCaret(input.current.selectionEnd ?? 0);
    mirror.current?.style.setProperty("--scroll", `${-input.current.scrollLeft}px`);
  }

  useLayoutEffect(() => {
    const at = wantedCaret.current;
    wantedCaret.current = undefined;
    if (input.current && at !== undefined) {
      input.current.setSelectionRange(at, at);
      if (at === text.length) input.current.scrollLeft = input.current.scrollWidth;
    }
    follow();
  }, [text, open]);

  function type(next: string): void {
    filter.draft.value = next;
    setChosen(undefined);
  }

  function accept(option: Suggestion): void {
    wantedCaret.current = option.start + option.insert.length;
    setCaret(wantedCaret.current);
    type(applied(text, option, option.insert));
  }

  function finish(): void {
    filter.commit();
    if (filter.drafted.value instanceof Mistake) return;
    focusOn(CITY_ID);
    if (filter.hides.value) stage.show();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const { key, shiftKey } = event;
    const from = active < 0 && STEPS[key] < 0 ? 0 : active;
    if (STEPS[key]) setChosen((from + STEPS[key] + options.length) % Math.max(1, options.length));
    else if (active >= 0 && (key === "Enter" || (key === "Tab" && !shiftKey))) accept(options[active]);
    else if (key === "Enter") finish();
    else if (key === "Escape") focusOn(CITY_ID);
    else return;
    event.preventDefault();
  }

  return (
    <div class="filter" data-on={text ? true : undefined} data-faulty={faulty || undefined}>
      <ListFilter aria-hidden="true" />
      <div class="filter-text">
        <input
          ref={input}
          id={FILTER_ID}
          type="text"
          role="combobox"
          aria-label="Filter"
          aria-autocomplete="list"
          aria-expanded={options.length > 0}
          aria-controls={options.length > 0 ? OPTIONS_ID : undefined}
          aria-activedescendant={active >= 0 ? optionId(active) : undefined}
          aria-describedby={open ? STATUS_ID : undefined}
          aria-invalid={faulty}
          title={open ? undefined : marked?.message}
          placeholder={open ? "lines > 500 and not test" : "Filter"}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          disabled={!scope}
          value={text}
          onInput={(event) => {
            type(event.currentTarget.value);
            follow();
          }}
          onFocus={() => setOpen(true)}
          onBlur={() => {
            setOpen(false);
            setChosen(undefined);
            filter.commit();
          }}
          onKeyDown={onKeyDown}
          onKeyUp={follow}
          onClick={follow}
          onScroll={follow}
        />
        <div ref={mirror} class="filter-mirror" aria-hidden="true">
          {marked && (
            <span>
              {text.slice(0, marked.start)}
              <u>{text.slice(marked.start, marked.end)}</u>
            </span>
          )}
        </div>
      </div>
      {count !== undefined && !faulty && (
        <span class="filter-count" title={counted(count, "file matches", "files match")}>
          {formatCount(count)}
        </span>
      )}
      {text ? (
        <>
          <IconButton
            icon={filter.hides.value ? EyeOff : Eye}
            label="Hide what does not match"
            shortcut="Shift+F"
            pressed={filter.hides.value}
            onClick={actions.toggleUnmatched}
          />
          <IconButton icon={X} label="Clear the filter" onClick={() => actions.setFilter("")} />
        </>
      ) : (
        <Keys chord={"\\"} />
      )}
      {open && (
        // biome-ignore lint/a11y/noStaticElementInteractions: it only keeps the keyboard's focus in the box
        <div class="filter-popup floating" onMouseDown={(event) => event.preventDefault()}>
          <FilterStatus result={result} note={marked} awaited={awaited?.message} />
          <FilterOptions options={options} active={active} onAccept={accept} />
        </div>
      )}
    </div>
  );
}
