/** Browsers cap an element's height: Firefox near 17 million pixels, Chromium at 33 million device pixels. */
export const TALLEST_ELEMENT = 4_000_000;
/** At both ends a squeezed list scrolls one to one for this long, so that its ends are reached smoothly. */
const TRUE_ENDS = 20_000;

/** Carries a scroll position over from a range of one length to a range of another. */
export function rescale(position: number, fromRange: number, toRange: number): number {
  if (fromRange === toRange || position <= TRUE_ENDS) return position;
  if (position >= fromRange - TRUE_ENDS) return toRange - (fromRange - position);
  return TRUE_ENDS + ((position - TRUE_ENDS) * (toRange - 2 * TRUE_ENDS)) / (fromRange - 2 * TRUE_ENDS);
}
