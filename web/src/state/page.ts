import { computed, effect } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { fileColours, languageColours } from "../mapping/legend";
import { createActions } from "./actions";
import { createCity } from "./city";
import { createComparison } from "./comparison";
import { createDependencies } from "./dependencies";
import { createFilter } from "./filter";
import { createHighlighter } from "./highlighter";
import { createLenses } from "./lenses";
import { followEdits } from "./live";
import { createNavigation } from "./navigation";
import { createOverview } from "./overview";
import { createSavedViews } from "./saved-views";
import { createSearchState } from "./search";
import type { Server } from "./server";
import { createSettings } from "./settings";
import { createShell } from "./shell";
import { createStage } from "./stage";
import { createSymbols } from "./symbols";
import { createTeam } from "./team";
import { createTimeline } from "./timeline";

export type Page = ReturnType<typeof createPage>;

/** Wires up all of the page's state. Panels reach it through `usePage`. */
export function createPage(server: Server) {
  const city = createCity(server);
  const team = createTeam(city);
  const settings = createSettings(server, team);
  const navigation = createNavigation(city, settings);
  const shell = createShell(settings, navigation);
  // The filter follows imports, whose arcs follow the lens, whose rankings follow the filter.
  const passing = computed((): Uint8Array | undefined => filter.matches.value);
  const lenses = createLenses(city, settings, team, navigation, shell, passing);
  const dependencies = createDependencies(city, settings, navigation, shell, lenses);
  const filter = createFilter(city, navigation, dependencies);
  const parts = { city, filter, lenses, settings, navigation, shell, dependencies, search: createSearchState(city) };
  const stage = createStage(parts);

  followEdits(city, navigation, stage);

  // What was changed while the server was gone is saved when it is back.
  effect(() => {
    if (!city.gone.value) settings.save();
  });

  return {
    ...parts,
    server,
    team,
    stage,
    actions: createActions(parts, stage),
    overview: createOverview(city, filter),
    timeline: createTimeline(server, parts, stage),
    comparison: createComparison(server, parts, stage),
    views: createSavedViews(server, team.views),
    symbols: createSymbols(server, city, dependencies, parts.search),
    highlight: createHighlighter(),
    fileColour: computed(
      () => city.tree.value && fileColours(city.tree.value, lenses.drawnMapping.value, shell.theme.value),
    ),
    languageColour: computed(
      () => city.tree.value && languageColours(city.tree.value, settings.drawnMapping.value, shell.theme.value),
    ),
  };
}

export const PageContext = createContext<Page | undefined>(undefined);

export function usePage(): Page {
  const page = useContext(PageContext);
  if (!page) throw new Error("A panel is outside the page's context.");
  return page;
}
