import { type City, type Site, siteOf } from "./city";
import { colourKey, looksOf, markMatches } from "./looks";
import { type Scenery, sceneries } from "./theme";
import type { CityInput } from "./view";

/** A city as the input colours it. A part that did not change keeps its identity. */
export interface Picture {
  readonly city: City;
  readonly input: CityInput;
  readonly scenery: Scenery;
  readonly looks: Uint8Array;
  /** The buildings that the search matches. A new list means that `looks` has new content. */
  readonly matched: readonly number[];
  readonly selected: Site | undefined;
}

export function pictureOf(city: City, input: CityInput, last: Picture | undefined): Picture {
  const { roster } = city;
  const sameColours =
    last?.city.roster === roster &&
    last.input.theme === input.theme &&
    colourKey(last.input.mapping) === colourKey(input.mapping);
  const looks = sameColours ? last.looks : looksOf(roster, input.mapping, input.theme);
  // While a new tree is being laid out, its matches are numbered differently from the files on screen.
  const matches = roster.tree === input.tree ? input.matches : undefined;
  const sameMatches = sameColours && last.input.matches === input.matches && last.input.tree === input.tree;
  const site = siteOf(city, input.selection);
  const sameSite = site?.kind === last?.selected?.kind && site?.index === last?.selected?.index;
  return {
    city,
    input,
    scenery: sceneries[input.theme],
    looks,
    matched: sameMatches ? last.matched : markMatches(looks, roster, matches),
    selected: sameSite ? last?.selected : site,
  };
}

export function samePicture(a: Picture | undefined, b: Picture): boolean {
  return (["city", "scenery", "matched", "selected"] as const).every((part) => a?.[part] === b[part]);
}
