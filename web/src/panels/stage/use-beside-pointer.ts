import { useLayoutEffect, useRef } from "preact/hooks";
import { usePage } from "../../state/page";

const POINTER_GAP = 16;

/** Keeps an element beside the place that the pointer is on, within the part of the city that no panel covers. */
export function useBesidePointer() {
  const { stage } = usePage();
  const element = useRef<HTMLDivElement>(null);
  const hovered = stage.hovered.value;
  useLayoutEffect(() => {
    if (!element.current || !hovered) return;
    const { offsetWidth, offsetHeight, style } = element.current;
    const beside = (at: number, size: number, start: number, end: number) =>
      Math.round(Math.max(start, at + POINTER_GAP + size < end ? at + POINTER_GAP : at - POINTER_GAP - size));
    const { x, y } = hovered.point;
    const { left, top, right, bottom } = stage.insets.peek();
    const across = beside(x, offsetWidth, left, innerWidth - right);
    style.translate = `${across}px ${beside(y, offsetHeight, top, innerHeight - bottom)}px`;
  });
  return element;
}
