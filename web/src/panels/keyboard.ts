import type { CityView } from "../scene/view";
import type { Page } from "../state/page";
import { commandGroups } from "./commands";

const ZOOMS: Readonly<Record<string, number>> = { "+": 1, "=": 1, "-": -1, _: -1 };
const ARROW_MOVES: Readonly<Record<string, Parameters<CityView["nudge"]>[0]>> = {
  ArrowLeft: { right: -1 },
  ArrowRight: { right: 1 },
  ArrowUp: { up: 1 },
  ArrowDown: { up: -1 },
  "Shift+ArrowLeft": { orbit: -1 },
  "Shift+ArrowRight": { orbit: 1 },
  "Shift+ArrowUp": { tilt: 1 },
  "Shift+ArrowDown": { tilt: -1 },
};
const TEXT_ENTRY = "input:not([type=range], [type=radio], [type=checkbox]), select, textarea";
const PRESSED_BY_SPACE = "button, input, summary";

/** Runs commands from their keys. Returns a way to stop. */
export function listenToKeys(page: Page): () => void {
  function onKeyDown(event: KeyboardEvent): void {
    // Autofill sends key events that have no key.
    if (event.defaultPrevented || event.isComposing || !event.key || !(event.target instanceof Element)) return;
    const chord = chordOf(event);
    if (event.target.matches(TEXT_ENTRY) && !chord.startsWith("Mod+") && chord !== "Escape") return;
    // Listed anew, since the user's lenses come and go.
    const commands = Object.values(commandGroups(page)).flat();
    if (chord === "Space" && event.target.matches(PRESSED_BY_SPACE)) return;
    const command = commands.find(({ keys, when }) => keys?.includes(chord) && (!when || when()));
    // In a sidebar the arrows scroll, or move through a list.
    const arrow = event.target.closest("aside") ? undefined : ARROW_MOVES[chord];
    const move = ZOOMS[chord] ? { zoom: ZOOMS[chord] } : arrow;
    if (!command && !move) return;
    event.preventDefault();
    if (move) page.stage.view.value?.nudge(move);
    else command?.run();
  }

  addEventListener("keydown", onKeyDown);
  return () => removeEventListener("keydown", onKeyDown);
}

/** A symbol is named without the Shift, AltGr or Option that one keyboard or another needs to type it. */
function chordOf(event: KeyboardEvent): string {
  const { altKey, ctrlKey, metaKey, shiftKey } = event;
  // On a keyboard of another script, a letter counts as the Latin one in its place.
  const foreign = /^[^\P{L}\p{Script=Latin}]$/u.test(event.key);
  const key = foreign ? event.code.replace(/^Key/, "") : event.key;
  const symbol = /^[^\p{L}\s]$/u.test(key);
  const mod = metaKey || (ctrlKey && !(symbol && altKey));
  const modifiers = [mod && "Mod+", !symbol && altKey && "Alt+", !symbol && shiftKey && "Shift+"];
  return modifiers.filter(Boolean).join("") + (key === " " ? "Space" : key.length === 1 ? key.toUpperCase() : key);
}
