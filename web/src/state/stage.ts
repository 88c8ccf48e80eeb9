import { computed, effect, signal, untracked } from "@preact/signals";
import type { Staging } from "../mapping/staging";
import { type CityEvents, type CityInput, type CityView, NO_INSETS, type Place, type Point } from "../scene/view";
import { createAbsences } from "./absences";
import { type City, messageOf } from "./city";
import type { Dependencies } from "./dependencies";
import type { Filter } from "./filter";
import type { Lenses } from "./lenses";
import type { Navigation } from "./navigation";
import type { Search } from "./search";
import type { Settings } from "./settings";
import { rendered, type Shell } from "./shell";
import { stagedInput } from "./staged-input";

export type StageFault =
  { readonly kind: "no-webgl" | "context-lost" } | { readonly kind: "failed"; readonly message: string };

export interface StageParts {
  readonly city: City;
  readonly settings: Settings;
  readonly navigation: Navigation;
  readonly shell: Shell;
  readonly search: Search;
  readonly filter: Filter;
  readonly dependencies: Dependencies;
  readonly lenses: Lenses;
}

export type Stage = ReturnType<typeof createStage>;

/** Feeds the page's state to the three-dimensional view, and holds what the view reports. */
export function createStage({ city, settings, navigation, shell, search, filter, dependencies, lenses }: StageParts) {
  const view = signal<CityView>();
  const fault = signal<StageFault>();
  /** Undefined until the first city is on screen. */
  const buildings = signal<number>();
  /** The first city is on screen, and the camera is where the address wants it. */
  const arrived = signal(false);
  const hovered = signal<{ place: Place; point: Point }>();
  const insets = signal(NO_INSETS);
  /** Other states of the city to show in place of today's. The timeline's comes first. */
  const stagings = { timeline: signal<Staging>(), comparison: signal<Staging>() };
  const staging = computed(() => stagings.timeline.value ?? stagings.comparison.value);
  const { absence, mutedAway } = createAbsences(city, navigation, filter);
  let clearing: HTMLElement | undefined;
  /** The camera was last sent to a tracing, and not to a pose from the address. */
  let followsTracing = false;

  const input = computed((): CityInput | undefined => {
    const tree = city.tree.value;
    if (!tree || !settings.loaded.value) return undefined;
    // A change stays lit, unless a question is asked of the code.
    const quiet = stagings.comparison.value && !navigation.inquiry.value && navigation.trail.value.length === 0;
    return {
      tree,
      mapping: lenses.drawnMapping.value,
      layout: navigation.layout.value,
      focus: navigation.focus.value,
      hidden: navigation.hidden.value,
      hideGenerated: navigation.hideGenerated.value,
      kept: filter.kept.value,
      passing: filter.hides.value ? undefined : filter.matches.value,
      theme: shell.theme.value,
      projection: navigation.projection.value,
      selection: navigation.selection.value,
      matches: search.matches.value,
      tracing: quiet ? undefined : (dependencies.tracing.value ?? lenses.tracing.value),
      overview: quiet ? undefined : dependencies.overview.value,
      insets: insets.value,
      reducedMotion: shell.reducedMotion.value,
    };
  });
  const fed = computed(() => input.value && view.value);

  function measure(): void {
    if (!clearing) return;
    const { left, top, right, bottom } = clearing.getBoundingClientRect();
    const next = { left, top, right: innerWidth - right, bottom: innerHeight - bottom };
    if (JSON.stringify(next) !== JSON.stringify(insets.peek())) insets.value = next;
  }

  /** The view, once it knows of the panels that the latest change of state opens or closes. */
  async function settledView(): Promise<CityView | undefined> {
    await rendered();
    settings.catchUp();
    measure();
    return fed.value;
  }

  /** Flies to a place, or frames the whole city where there is none to fly to. */
  async function show(place: Place | undefined): Promise<void> {
    const settled = await settledView();
    await (place && !absence(place) ? settled?.flyTo(place) : settled?.frameAll());
  }

  async function showTraced(): Promise<void> {
    followsTracing = true;
    await (await settledView())?.frameTraced();
  }

  async function obeyAddress(): Promise<void> {
    const pose = navigation.camera.value;
    const asking = navigation.inquiry.value || navigation.trail.value.length > 0;
    dependencies.pickingFrom.value = undefined;
    followsTracing = false;
    if (pose) await (await settledView())?.setPose(pose);
    // Code that arrives later must not move the camera, so until then the whole city is the place to wait.
    else if (asking) await (dependencies.tracing.value ? showTraced() : show(undefined));
    else await show(navigation.selection.value);
    arrived.value = true;
  }

  async function mount(container: HTMLElement, pointer: Pick<CityEvents, "select" | "open">): Promise<void> {
    const scene = await import("../scene/city-view");
    try {
      view.value = scene.createCityView(container, {
        ...pointer,
        hover: (place, point) => {
          hovered.value = place && { place, point };
        },
        cameraRested: (camera) => {
          if (arrived.peek()) navigation.amend({ camera });
        },
        built: (count) => {
          buildings.value = count;
          if (fault.peek()?.kind === "failed") fault.value = undefined;
        },
        contextLost: (lost) => {
          fault.value = lost ? { kind: "context-lost" } : undefined;
        },
        failed: fail,
      });
    } catch (error) {
      if (!(error instanceof scene.NoWebGlError)) throw error;
      fault.value = { kind: "no-webgl" };
    }
  }

  function fail(error: unknown): void {
    fault.value = { kind: "failed", message: messageOf(error) };
  }

  /** Gives the view an order that nobody waits for. */
  function order(give: (settled: CityView) => Promise<void> | undefined): void {
    settledView()
      .then((settled) => settled && give(settled))
      .catch(fail);
  }

  effect(() => {
    const current = view.value;
    const next = input.value && stagedInput(input.value, staging.value, filter.pastMatches.value);
    if (next) untracked(() => current?.update(next));
  });
  effect(() => {
    if (navigation.arrivals.value >= 0 && fed.value) untracked(obeyAddress).catch(fail);
  });

  return {
    view: fed,
    fault,
    buildings,
    arrived,
    hovered,
    insets,
    stagings,
    staging,
    /** Makes these files' buildings glow for a moment, unless the city shows its past. */
    pulse: (paths: readonly string[]) =>
      order((settled) => (staging.peek() && !staging.peek()?.extendsToday ? undefined : settled.pulse(paths))),
    absence,
    mutedAway,
    settledView,
    show: (place?: Place) => void show(place).catch(fail),
    /** Pans to a building that a panel has just come to cover. */
    uncover: (place: Place) => order((settled) => settled.uncover(place)),
    showTraced: () => void showTraced().catch(fail),
    /** Frames a tracing again that has grown since it was framed. */
    showGrown(): void {
      if (followsTracing) showTraced().catch(fail);
    },
    mount: (...parts: Parameters<typeof mount>) => void mount(...parts).catch(fail),
    /** Follows the element that spans the part of the canvas which no panel covers. */
    watchClearing(element: HTMLElement): () => void {
      clearing = element;
      const observer = new ResizeObserver(measure);
      observer.observe(element);
      return () => observer.disconnect();
    },
  };
}
