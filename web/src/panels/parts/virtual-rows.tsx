import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { rescale, TALLEST_ELEMENT } from "./scroll-scale";

const SPARE_ROWS = 12;
/** A scroll of up to this many screens comes from a wheel, a key or a finger, and a longer one from the scroll bar. */
const LONGEST_STEP = 2;
const ROWS_BEFORE_START = 2;
const REST_MS = 150;

export type VirtualRows = ReturnType<typeof useVirtualRows>;

/**
 * Says which rows of a list of any length are in view. A list too tall for a browser is squeezed: the scroll bar
 * moves through it in proportion, while small steps still move it pixel by pixel.
 */
export function useVirtualRows(count: number, rowHeight: number) {
  const scroller = useRef<HTMLDivElement>(null);
  const at = useRef({ top: 0, scrollTop: 0, screen: 0, total: 0 }).current;
  const rest = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);
  const [, setDrawn] = useState(0);
  const redraw = () => setDrawn((drawn) => drawn + 1);
  at.total = count * rowHeight;
  const listRange = () => Math.max(0, at.total - at.screen);
  const barRange = () => Math.max(0, Math.min(at.total, TALLEST_ELEMENT) - at.screen);

  function moveTo(top: number): void {
    const element = scroller.current;
    if (!element) return;
    at.screen = element.clientHeight;
    at.top = Math.max(0, Math.min(top, listRange()));
    element.scrollTop = rescale(at.top, listRange(), barRange());
    at.scrollTop = element.scrollTop;
    if (at.total <= TALLEST_ELEMENT) at.top = at.scrollTop;
    redraw();
  }

  function onScroll(): void {
    const scrollTop = scroller.current?.scrollTop ?? 0;
    const step = scrollTop - at.scrollTop;
    if (step === 0) return;
    const squeezed = at.total > TALLEST_ELEMENT;
    const stepping = Math.abs(step) <= at.screen * LONGEST_STEP && scrollTop > 0 && scrollTop < barRange() - 1;
    at.top = squeezed && stepping ? at.top + step : Math.round(rescale(scrollTop, barRange(), listRange()));
    at.scrollTop = scrollTop;
    clearTimeout(rest.current);
    if (squeezed && stepping) rest.current = setTimeout(() => moveTo(at.top), REST_MS);
    redraw();
  }

  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => moveTo(at.top));
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => moveTo(at.top), [count]);

  const first = Math.max(0, Math.min(count, Math.floor(at.top / rowHeight) - SPARE_ROWS));
  const end = Math.min(count, Math.ceil((at.top + at.screen) / rowHeight) + SPARE_ROWS);
  return {
    scrollerProps: { ref: scroller, onScroll },
    first,
    end,
    rowsPerScreen: Math.max(1, Math.floor(at.screen / rowHeight) - 1),
    height: Math.min(at.total, TALLEST_ELEMENT),
    offset: at.scrollTop + first * rowHeight - at.top,
    /** Scrolls to a row that is out of view, either just far enough or to put it in the middle. "start" scrolls always. */
    reveal(row: number, where: "nearest" | "middle" | "start"): void {
      const screen = scroller.current?.clientHeight ?? 0;
      const [lowest, highest] = [(row + 1) * rowHeight - screen, row * rowHeight];
      const away = at.top < lowest || at.top > highest;
      if (where === "start") moveTo(highest - ROWS_BEFORE_START * rowHeight);
      else if (away) moveTo(where === "middle" ? (lowest + highest) / 2 : Math.max(lowest, Math.min(highest, at.top)));
    },
  };
}

/** Goes inside the element that was given `scrollerProps`. */
export function RowWindow({ rows, children }: { rows: VirtualRows; children: (row: number) => ComponentChildren }) {
  return (
    <div class="row-space" style={{ height: `${rows.height}px` }}>
      <div class="row-window" style={{ top: `${rows.offset}px` }}>
        {Array.from({ length: rows.end - rows.first }, (_, at) => children(rows.first + at))}
      </div>
    </div>
  );
}
