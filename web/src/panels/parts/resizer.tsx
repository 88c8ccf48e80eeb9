import { usePage } from "../../state/page";
import { SIDEBAR_WIDTHS } from "../../state/settings";

const KEY_STEP = 16;
const KEY_DIRECTIONS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** The inner edge of a sidebar, which can be dragged or moved with the arrow keys. */
export function Resizer({ side }: { side: "left" | "right" }) {
  const { settings, shell } = usePage();
  const key = `${side}Width` as const;
  const { min, usual, max } = SIDEBAR_WIDTHS[key];
  const resize = (width: number) => settings.change({ [key]: Math.round(Math.min(max, Math.max(min, width))) });
  const moveBy = (pixels: number) => resize(shell[key].value + (side === "left" ? pixels : -pixels));
  return (
    <hr
      class={`resizer resizer-${side}`}
      tabIndex={0}
      aria-label={`Width of the ${side} sidebar`}
      aria-orientation="vertical"
      aria-valuemin={min}
      aria-valuemax={max}
      aria-valuenow={shell[key].value}
      onDblClick={() => resize(usual)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientX }) => {
        const sidebar = currentTarget.parentElement?.getBoundingClientRect();
        if (!sidebar || !currentTarget.hasPointerCapture(pointerId)) return;
        resize(side === "left" ? clientX - sidebar.left : sidebar.right - clientX);
      }}
      onKeyDown={(event) => {
        const direction = KEY_DIRECTIONS[event.key];
        if (!direction) return;
        event.preventDefault();
        moveBy(direction * KEY_STEP);
      }}
    />
  );
}
