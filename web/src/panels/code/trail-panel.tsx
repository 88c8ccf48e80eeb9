import { ArrowLeft, ArrowRight, FileX, List, LocateFixed, X } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Tree } from "../../manifest/tree";
import { usePage } from "../../state/page";
import { keyOf, type Trail } from "../../state/trail";
import { FileContent } from "../details/file-content";
import { DETAILS_PANEL_ID, focusOn } from "../parts/focus";
import { IconButton } from "../parts/icon-button";
import { Message } from "../parts/message";
import { Callers, Candidates } from "./choices";
import { hotspotId } from "./hotspot";
import { NoCode } from "./no-code";
import { usePanel } from "./use-panel";

export function TrailPanel({ tree, trail, number }: { tree: Tree; trail: Trail; number: number }) {
  const { actions, shell } = usePage();
  const { parent, way, shown } = trail[number - 1];
  const { origin, file, asked, spot, listName, title } = usePanel(tree, trail, number);
  const key = keyOf(trail, number);
  const element = useRef<HTMLElement>(null);
  const reveal = () => element.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  useLayoutEffect(() => void reveal(), []);

  const Arrow = way === "caller" ? ArrowLeft : ArrowRight;

  function close(): void {
    const back = [hotspotId(key), keyOf(trail, parent), DETAILS_PANEL_ID].find((id) => document.getElementById(id));
    if (back) focusOn(back);
    actions.code.closePanel(number);
  }

  function choose(chosen: typeof shown): void {
    actions.code.showInPanel(number, chosen && { path: chosen.path, line: chosen.line });
    focusOn(key);
  }

  function content() {
    if (file && shown) return <FileContent key={`${shown.path} ${shown.line}`} file={file} panel={number} />;
    if (shown) return <Message icon={FileX} title="This file is not in the city" />;
    if (!origin?.imports) return <NoCode file={origin} />;
    if (spot?.symbol) return <Callers path={origin.path} symbol={spot.symbol} onChoose={choose} />;
    if (spot?.link) return <Candidates targets={spot.link.targets} onChoose={choose} />;
    if (asked.code) return <Message icon={FileX} title="The code has changed since this link was made" />;
    return <p class={asked.error ? "section fault" : "section hint"}>{asked.error ?? "Reading…"}</p>;
  }

  return (
    <section
      ref={element}
      id={key}
      class="trail-panel"
      data-way={way}
      aria-label={`Panel ${number}: ${title}`}
      tabIndex={-1}
      onFocus={reveal}
      onFocusIn={() => {
        if (!shell.trailTip.value.startsWith(`${key}-`)) shell.trailTip.value = key;
      }}
      onKeyDown={(event) => {
        if (event.key !== "Escape") return;
        event.preventDefault();
        close();
      }}
    >
      <header class="sidebar-head">
        <Arrow aria-hidden="true" />
        <h2 class="clipped">{title}</h2>
        <span class="clipped-start hint" title={shown?.path}>
          <bdi>{shown && `${shown.path}:${shown.line}`}</bdi>
        </span>
        {shown && (way === "caller" || (spot?.link?.targets.length ?? 0) > 1) && (
          <IconButton icon={List} label={`Back to the list: ${listName}`} onClick={() => choose(undefined)} />
        )}
        {shown && file && (
          <IconButton
            icon={LocateFixed}
            label="Select this file"
            onClick={() => actions.visitLine(shown.path, shown.line)}
          />
        )}
        <IconButton icon={X} label="Close the panel" shortcut="Esc" onClick={close} />
      </header>
      {content()}
    </section>
  );
}
