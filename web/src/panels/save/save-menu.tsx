import "./save-menu.css";
import { useSignal } from "@preact/signals";
import { Download, LoaderCircle } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { usePage } from "../../state/page";
import { canSave, isSaving, saveCommands } from "./save-commands";

const LABEL = "Save a picture, a plan or a model";

export function SaveMenu() {
  const page = usePage();
  const isOpen = useSignal(false);
  const opener = useRef<HTMLButtonElement>(null);
  const menu = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!isOpen.value) return undefined;
    menu.current?.querySelector("button")?.focus();
    const closeFromOutside = ({ target }: Event) => {
      if (!(target instanceof Element && target.closest(".save"))) isOpen.value = false;
    };
    const listening = new AbortController();
    for (const event of ["pointerdown", "focusin", "resize"]) {
      addEventListener(event, closeFromOutside, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, [isOpen.value]);

  function close(): void {
    isOpen.value = false;
    opener.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const items = [...(menu.current?.querySelectorAll("button") ?? [])];
    const at = items.indexOf(event.target as HTMLButtonElement);
    const next = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined && event.key !== "Escape") return;
    event.preventDefault();
    if (next === undefined) close();
    else items.at(next)?.focus();
  }

  return (
    <div class="save">
      <button
        ref={opener}
        type="button"
        class="icon-button"
        aria-label={LABEL}
        title={LABEL}
        aria-haspopup="menu"
        aria-expanded={isOpen.value}
        disabled={!canSave(page)}
        onClick={() => {
          isOpen.value = !isOpen.value && !isSaving.value;
        }}
      >
        {isSaving.value ? <LoaderCircle class="spinning" aria-hidden="true" /> : <Download aria-hidden="true" />}
      </button>
      {isOpen.value && (
        <div ref={menu} class="save-menu floating" role="menu" aria-label="Save" onKeyDown={onKeyDown}>
          {saveCommands(page).map(({ label, hint, run }) => (
            <button
              key={label}
              type="button"
              role="menuitem"
              tabIndex={-1}
              onClick={() => {
                close();
                run();
              }}
            >
              {label} <span>{hint}</span>
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
