import { ChevronDown, ChevronUp, X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import type { FindState, Preview } from "../../state/preview";
import { LONGEST_QUERY } from "../../text/text-file";
import { focusOn, SOURCE_ID, SOURCE_TOOL_ID } from "../parts/focus";
import { IconButton } from "../parts/icon-button";

export function FindBar({ preview }: { preview: Preview }) {
  const { findQuery } = usePage().shell;
  const query = findQuery.value;
  const setQuery = (text: string) => {
    findQuery.value = text;
  };
  useLayoutEffect(() => {
    preview.find(query);
    return () => preview.find("");
  }, [preview, query]);
  const found = preview.found.value;
  const none = !found?.total;
  return (
    <ToolBar
      label="Find"
      text={query}
      onInput={setQuery}
      onEnter={(backwards) => preview.stepMatch(backwards ? -1 : 1)}
    >
      <span role="status">{found && tally(found)}</span>
      <IconButton icon={ChevronUp} label="Previous match" disabled={none} onClick={() => preview.stepMatch(-1)} />
      <IconButton icon={ChevronDown} label="Next match" disabled={none} onClick={() => preview.stepMatch(1)} />
    </ToolBar>
  );
}

function tally({ total, complete, current }: FindState): string {
  if (total === 0) return complete ? "No matches" : "Searching…";
  return `${formatCount((current?.number ?? 0) + 1)} of ${formatCount(total)}${complete ? "" : "+"}`;
}

export function LineBar({ lines }: { lines: number }) {
  const { navigation, shell } = usePage();
  const [text, setText] = useState("");
  const close = useClose();
  function go(): void {
    const line = Number.parseInt(text.replace(/[,\s]/g, ""), 10);
    if (Number.isNaN(line)) return;
    navigation.amend({ line: Math.max(1, Math.min(lines, line)) });
    shell.lineJumps.value++;
    close();
  }
  return (
    <ToolBar label="Line number" numeric text={text} onInput={setText} onEnter={go}>
      <span>1 to {formatCount(lines)}</span>
    </ToolBar>
  );
}

function useClose(): () => void {
  const { shell } = usePage();
  return () => {
    shell.sourceTool.value = undefined;
    focusOn(SOURCE_ID);
  };
}

interface ToolBarProps {
  label: string;
  numeric?: boolean;
  text: string;
  onInput(text: string): void;
  onEnter(backwards: boolean): void;
  children: ComponentChildren;
}

function ToolBar({ label, numeric, text, onInput, onEnter, children }: ToolBarProps) {
  const close = useClose();
  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === "Enter") onEnter(event.shiftKey);
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
  }
  return (
    <div class="source-tool">
      <input
        id={SOURCE_TOOL_ID}
        type="text"
        inputMode={numeric ? "numeric" : "search"}
        aria-label={label}
        placeholder={label}
        autocomplete="off"
        spellcheck={false}
        maxLength={LONGEST_QUERY}
        value={text}
        onInput={(event) => onInput(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      {children}
      <IconButton icon={X} label="Close the bar" shortcut="Esc" onClick={close} />
    </div>
  );
}
