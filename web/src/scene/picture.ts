import { both } from "../filter/flags";
import type { Graph } from "../graph/graph";
import type { Staging } from "../mapping/staging";
import type { Tracing } from "../mapping/tracing";
import { type City, type Site, siteOf } from "./city";
import { colourKey, looksOf, markMatches } from "./looks";
import { buildingsOf, type Span, spansOf } from "./spans";
import { stagedCity } from "./staged";
import { type Scenery, sceneries } from "./theme";
import type { CityInput } from "./view";

/** A city as the input colours it. A part that did not change keeps its identity. */
export interface Picture {
  /** The city as it was laid out, which the camera frames. */
  readonly plan: City;
  /** The same, or what the staging makes of it. */
  readonly city: City;
  readonly staging: Staging | undefined;
  readonly input: CityInput;
  readonly scenery: Scenery;
  readonly looks: Uint8Array;
  /** The buildings that the search or the tracing lights. A new list means that `looks` has new content. */
  readonly matched: readonly number[];
  readonly selected: Site | undefined;
  /** The flags that `matched` follows. */
  readonly lit: Uint8Array | undefined;
  readonly tracing: Tracing | undefined;
  readonly spans: readonly Span[];
  /** The buildings that the tracing names, or else the staging. */
  readonly named: readonly number[];
  readonly overview: Graph | undefined;
}

export function pictureOf(plan: City, input: CityInput, last: Picture | undefined): Picture {
  const { roster } = plan;
  const current = roster.tree === input.tree;
  const staging = current ? input.staging : last?.plan.roster.tree === roster.tree ? last.staging : undefined;
  const sameState =
    last?.plan === plan && last.staging?.lines === staging?.lines && last.staging?.linesBefore === staging?.linesBefore;
  const city = sameState ? last.city : staging ? stagedCity(plan, staging, input.mapping) : plan;
  // While a new tree is being laid out, its files are numbered differently from those on screen.
  const { matches, tracing: traced, overview, passing }: Partial<CityInput> = current ? input : {};
  const tracing = matches ? undefined : traced;
  const lit = both(matches ?? tracing?.lit ?? staging?.lit, passing);
  const named = tracing?.named ?? (lit === staging?.lit ? staging?.named : undefined);
  const sameTracing = last?.city === city && last.tracing === tracing;
  const sameColours =
    last?.city.roster === roster &&
    (last.tracing === tracing || !(last.tracing?.tints || tracing?.tints)) &&
    last.staging?.tints === staging?.tints &&
    last.input.theme === input.theme &&
    colourKey(last.input.mapping) === colourKey(input.mapping);
  const looks = sameColours ? last.looks : looksOf(roster, input.mapping, input.theme, tracing, staging?.tints);
  const site = siteOf(city, input.selection);
  const sameSite = site?.kind === last?.selected?.kind && site?.index === last?.selected?.index;
  return {
    plan,
    city,
    staging,
    input,
    scenery: sceneries[input.theme],
    looks,
    matched: sameColours && last.lit === lit ? last.matched : markMatches(looks, roster, lit),
    selected: sameSite ? last?.selected : site,
    lit,
    tracing,
    spans: sameTracing ? last.spans : spansOf(city, tracing),
    named: sameTracing && last.lit === lit ? last.named : buildingsOf(city, named ?? []),
    overview: matches || passing ? undefined : overview,
  };
}

/** Whether WebGL would draw the two alike. What lies over it may still differ. */
export function samePicture(a: Picture | undefined, b: Picture): boolean {
  return (["city", "scenery", "matched", "selected"] as const).every((part) => a?.[part] === b[part]);
}
