import { type Layout, RECT } from "../../web/src/layout/layout";

/** The longer side of a city's bounds over the shorter, and the share of the ground within them under buildings. */
export function compactnessOf({ width, depth, buildings }: Layout): { aspect: number; cover: number } {
  let built = 0;
  for (let at = 0; at < buildings.length; at += RECT) {
    built += (buildings[at + 2] - buildings[at]) * (buildings[at + 3] - buildings[at + 1]);
  }
  return { aspect: Math.max(width / depth, depth / width), cover: built / (width * depth) };
}
