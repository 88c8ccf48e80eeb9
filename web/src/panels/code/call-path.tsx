import { ArrowLeft, ArrowRight } from "lucide-preact";
import { baseName, type Tree } from "../../manifest/tree";
import { usePage } from "../../state/page";
import { branchThrough, keyOf, type Trail } from "../../state/trail";
import { DETAILS_PANEL_ID, focusOn } from "../parts/focus";
import { usePanel } from "./use-panel";

/** Spells out a branch of the trail above its panels, of which only a few fit on screen. */
export function CallPath({ tree, start }: { tree: Tree; start: string }) {
  const { navigation, shell } = usePage();
  const trail = navigation.trail.value;
  if (trail.length === 0) return null;
  const tip = 1 + trail.findIndex((_, index) => keyOf(trail, index + 1) === shell.trailTip.value);
  const [, ...numbers] = branchThrough(trail, tip);
  return (
    <nav class="call-path" aria-label="Call path">
      <button type="button" class="clipped" title={start} onClick={() => goTo(DETAILS_PANEL_ID)}>
        {baseName(start)}
      </button>
      {numbers.map((number) => (
        <Step key={keyOf(trail, number)} tree={tree} trail={trail} number={number} />
      ))}
    </nav>
  );
}

function Step({ tree, trail, number }: { tree: Tree; trail: Trail; number: number }) {
  const { way, shown } = trail[number - 1];
  const { title } = usePanel(tree, trail, number);
  const Arrow = way === "caller" ? ArrowLeft : ArrowRight;
  const file = shown && baseName(shown.path);
  return (
    <span data-way={way}>
      <Arrow aria-hidden="true" />
      <button
        type="button"
        class="clipped"
        title={shown && `${shown.path}:${shown.line}`}
        onClick={() => goTo(keyOf(trail, number))}
      >
        {title}
        {file && file !== title && <span class="hint"> {file}</span>}
      </button>
    </span>
  );
}

function goTo(id: string): void {
  document.getElementById(id)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  focusOn(id);
}
