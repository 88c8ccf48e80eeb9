import { GitBranch, GitCommitHorizontal, Laptop, type LucideIcon, Tag, TextCursorInput } from "lucide-preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";
import type { RevisionChoice, RevisionChoices } from "../../changes/comparison";
import { shortId } from "../../manifest/commit-id";

interface Props {
  id?: string;
  label: string;
  /** Empty for none. */
  value: string;
  /** What no value stands for, if that can be chosen. */
  none?: string;
  choices: RevisionChoices | undefined;
  onOpen(): void;
  onPick(revision: string): void;
}

interface Option extends RevisionChoice {
  readonly icon: LucideIcon;
  readonly text: string;
}

const MOST_OF_A_KIND = { browsing: 8, searching: 30 };

/** Offers branches, tags and recent commits, and takes anything else that git would. */
export function RevisionPicker({ id, label, value, none, choices, onOpen, onPick }: Props) {
  const list = useId();
  /** Undefined while the list is closed. */
  const [query, setQuery] = useState<string>();
  const [cursor, setCursor] = useState(0);
  const options = query === undefined ? [] : optionsFor(query.trim(), none, choices);
  const optionId = (at: number) => `${list}-${at}`;
  useLayoutEffect(() => {
    document.getElementById(optionId(cursor))?.scrollIntoView({ block: "nearest" });
  }, [cursor]);

  function search(text: string): void {
    if (query === undefined) onOpen();
    setQuery(text);
    setCursor(0);
  }

  function pick(option: Option | undefined): void {
    setQuery(undefined);
    if (option) onPick(option.name);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (step && query === undefined) search("");
    else if (step) setCursor((cursor + step + options.length) % Math.max(1, options.length));
    else if (event.key === "Enter") pick(options[cursor]);
    else if (event.key === "Escape" && query !== undefined) setQuery(undefined);
    else return;
    event.preventDefault();
  }

  const shown = shortId(value) || none;
  return (
    <div class="revision-picker">
      <label>
        <span class="field-label">{label}</span>
        <input
          id={id}
          type="text"
          class="drops-down"
          role="combobox"
          aria-expanded={options.length > 0}
          aria-controls={list}
          aria-autocomplete="list"
          aria-activedescendant={options[cursor] && optionId(cursor)}
          autocomplete="off"
          spellcheck={false}
          placeholder={shown ?? "Branch, tag, commit or date"}
          value={query ?? shown ?? ""}
          onFocus={(event) => event.currentTarget.select()}
          onClick={() => query === undefined && search("")}
          onInput={(event) => search(event.currentTarget.value)}
          onBlur={() => setQuery(undefined)}
          onKeyDown={onKeyDown}
        />
      </label>
      <div
        id={list}
        class="floating"
        role="listbox"
        aria-label={`${label} revisions`}
        hidden={options.length === 0}
        onMouseDown={(event) => event.preventDefault()}
      >
        {options.map((option, at) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the text box takes the keys
          <div
            key={optionId(at)}
            id={optionId(at)}
            role="option"
            tabIndex={-1}
            aria-selected={at === cursor}
            title={option.subject}
            onClick={() => pick(option)}
          >
            <option.icon aria-hidden="true" />
            <span class="clipped">{option.text}</span>
            <span class="clipped hint">{option.subject}</span>
          </div>
        ))}
      </div>
    </div>
  );
}

/** What was typed comes first, so that Enter never takes `v1.10` for `v1.1`. */
function optionsFor(query: string, none: string | undefined, choices: RevisionChoices | undefined): Option[] {
  const wanted = query.toLowerCase();
  const matches = ({ text, subject = "" }: Option) => `${text} ${subject}`.toLowerCase().includes(wanted);
  const offer = (icon: LucideIcon, all: readonly RevisionChoice[] = []) =>
    all
      .map((choice) => ({ ...choice, icon, text: shortId(choice.name) }))
      .filter(matches)
      .toSorted((a, b) => Number(b.text === query) - Number(a.text === query))
      .slice(0, query ? MOST_OF_A_KIND.searching : MOST_OF_A_KIND.browsing);
  const found = [
    ...(none ? [{ name: "", text: none, icon: Laptop }].filter(matches) : []),
    ...offer(GitBranch, choices?.branches),
    ...offer(Tag, choices?.tags),
    ...offer(GitCommitHorizontal, choices?.commits),
  ];
  if (!query) return found;
  const typed = found.find(({ text }) => text === query) ?? {
    name: query,
    text: query,
    subject: "as typed",
    icon: TextCursorInput,
  };
  return [typed, ...found.filter((option) => option !== typed)];
}
