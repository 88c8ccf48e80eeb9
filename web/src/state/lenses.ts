import { batch, computed, type ReadonlySignal } from "@preact/signals";
import { rangeOf } from "../graph/graph";
import { admittedFiles } from "../lenses/admitted";
import { BUILT_IN_LENSES, DEFAULT_LENS, isBuiltInName } from "../lenses/built-in";
import { lensFigures } from "../lenses/figures";
import { lacksOf } from "../lenses/lacks";
import { type Lens, type LensData, type Look, optionOf, overlay, seenThrough, sightOf } from "../lenses/lens";
import { lensArcColours, pairsWithin, tracePartners, traceRanking } from "../lenses/lens-tracing";
import { type Field, LISTS, listOf } from "../lenses/ranking";
import { BY_EXTENSION, type ColourBinding, type Property } from "../mapping/mapping";
import { withStandIns } from "../mapping/stand-ins";
import type { City } from "./city";
import type { LensAddress } from "./lens-hash";
import type { Navigation } from "./navigation";
import { paced } from "./paced";
import type { Settings } from "./settings";
import type { Shell } from "./shell";
import type { Team } from "./team";

export type Lenses = ReturnType<typeof createLenses>;

function named(lenses: Readonly<Record<string, LensData>>): Lens[] {
  return Object.entries(lenses)
    .filter(([name]) => !isBuiltInName(name))
    .map(([name, data]): Lens => ({ ...data, id: name, name }))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}

/** The lens that the address names, and what it makes of the city. `passing` flags the files that pass the filter. */
export function createLenses(
  city: City,
  settings: Settings,
  team: Team,
  navigation: Navigation,
  shell: Shell,
  passing: ReadonlySignal<Uint8Array | undefined>,
) {
  const asked = <Key extends keyof LensAddress>(key: Key) => computed(() => navigation.address.value[key]);
  const [id, by, askedPerson, adjustment] = [asked("lens"), asked("by"), asked("person"), asked("adjust")];
  const own = computed(() => named(settings.lenses.value));
  // One of the user's own stands in for the team's of that name.
  const ofTeam = computed(() =>
    named(team.lenses.value).filter(({ name }) => !Object.hasOwn(settings.lenses.value, name)),
  );
  const all = computed(() => [...BUILT_IN_LENSES, ...own.value, ...ofTeam.value]);
  const current = computed(() => all.value.find((lens) => lens.id === id.value) ?? DEFAULT_LENS);
  const sight = computed(() =>
    sightOf(current.value, { by: by.value, person: askedPerson.value, adjust: adjustment.value }),
  );
  const drawn = paced(sight);
  const manifest = computed(() => city.tree.value?.manifest);
  const mapping = computed(() => seenThrough(withStandIns(settings.mapping.value, manifest.value), sight.value));
  const drawnMapping = computed(() =>
    seenThrough(withStandIns(settings.drawnMapping.value, manifest.value), drawn.latest.value, manifest.value),
  );

  // Each by itself, so that a slider of the mapping ranks nothing anew.
  const rankedBy = computed(() => sight.value.ranking.by);
  const order = computed(() => sight.value.ranking.order);
  const arcs = computed(() => sight.value.arcs);
  const person = computed(() => sight.value.person);
  const recolours = computed(() => mapping.value.colour.metric !== BY_EXTENSION);
  const ranking = computed(() => ({ by: rankedBy.value, order: order.value }));
  const list = computed(() => listOf(ranking.value));
  const field = computed((): Field | undefined => {
    const tree = city.tree.value;
    return (
      tree && { tree, admitted: admittedFiles(tree, navigation.focus.value, navigation.hidden.value, passing.value) }
    );
  });
  const ranked = computed(() => field.value && list.value.rank({ ...field.value, person: person.value }));

  const palette = computed(() => settings.drawnMapping.value.palette);
  const arcColours = computed(() => lensArcColours(palette.value, shell.theme.value));
  const selected = computed(() => {
    const [tree, path] = [city.tree.value, navigation.selection.value?.path];
    return tree && path !== undefined ? rangeOf(tree, path) : undefined;
  });
  const partners = computed(() => {
    if (arcs.value !== "coupling" || !field.value || !selected.value) return [];
    return pairsWithin(field.value, selected.value).filter(({ hidden }) => hidden || rankedBy.value !== "hiddenPairs");
  });
  const joined = computed(() => {
    if (!field.value || selected.value || (arcs.value !== "coupling" && arcs.value !== "cycles")) return [];
    const wanted = arcs.value === "cycles" ? LISTS.cycles : list.value === LISTS.hiddenPairs ? list.value : LISTS.pairs;
    return (wanted === list.value ? ranked.value : wanted.rank(field.value))?.rows ?? [];
  });
  const tracing = computed(() => {
    const tree = city.tree.value;
    if (!tree || (!recolours.value && joined.value.length + partners.value.length === 0)) return undefined;
    if (selected.value && partners.value.length > 0)
      return tracePartners(tree, selected.value, partners.value, arcColours.value);
    return traceRanking(tree, ranked.value?.rows ?? [], joined.value, arcColours.value);
  });

  function change(changes: LensAddress): void {
    batch(() => {
      navigation.go(changes);
      drawn.catchUp();
    });
  }

  function go(address: LensAddress): void {
    change({ lens: undefined, by: undefined, person: undefined, adjust: undefined, ...address });
  }

  /** Its list comes with it, unless that would cover the city or close the controls that adjust it. */
  function choose(lens: string, parameters: Pick<LensAddress, "by" | "person"> = {}): void {
    const usual = lens === DEFAULT_LENS.id;
    if (lens !== id.value || Object.keys(parameters).length > 0) {
      batch(() => {
        go({ lens: usual ? undefined : lens, ...parameters });
        // An impact or a path would paint over the lens's colours.
        if (!usual) navigation.amend({ inquiry: undefined });
      });
    }
    if (!usual && !shell.narrow.value && shell.pane.value !== "controls") shell.pane.value = "lenses";
  }

  function adjust(look: Look): void {
    navigation.amend({ adjust: overlay(adjustment.value ?? {}, look) });
  }

  function store(changes: Readonly<Record<string, LensData | undefined>>): void {
    const entries = Object.entries({ ...settings.lenses.value, ...changes });
    settings.change({ lenses: Object.fromEntries(entries.flatMap(([name, data]) => (data ? [[name, data]] : []))) });
  }

  if (id.value) shell.pane.value = "lenses";
  return {
    all,
    own,
    ofTeam,
    current,
    /** The lens that the address names, where there is none of that name. */
    missing: computed(() =>
      settings.loaded.value && city.workspace.value && id.value !== current.value.id ? id.value : undefined,
    ),
    option: computed(() => optionOf(current.value, by.value)),
    adjusted: computed(() => adjustment.value !== undefined),
    person,
    arcs,
    ranking,
    list,
    ranked,
    arcColours,
    tracing,
    mapping,
    /** The mapping for all but the controls. It may lag a moment behind a dragged slider. */
    drawnMapping,
    /** Whether colour means something else than the extension. */
    recolours,
    /** Whether the imports of the selection are drawn without being asked for. */
    showsImports: computed(() => arcs.value === "imports" || arcs.value === "cycles" || list.value.needs === "code"),
    figures: computed(
      () => manifest.value && lensFigures(manifest.value, drawnMapping.value, ranking.value, shell.theme.value),
    ),
    /** Empty until the scan is done, since what is missing may yet come. */
    lacks: computed(() =>
      city.settled.value && manifest.value ? lacksOf(manifest.value, drawnMapping.value, ranking.value) : [],
    ),
    choose,
    adjust,
    setOption: (option: string) => change({ by: option }),
    setPerson: (name: string | undefined) => change({ person: name ?? (current.value.person && "") }),
    revert: () => change({ adjust: undefined }),
    /** The default lens is the user's own mapping, so a change to it is a setting. */
    bind(property: Property, changes: Partial<ColourBinding>): void {
      if (current.value !== DEFAULT_LENS || adjustment.value?.mapping) adjust({ mapping: { [property]: changes } });
      else settings.remap({ [property]: { ...settings.mapping.value[property], ...changes } });
    },
    /** Keeps what is shown now as a lens of the user's own, and switches to it. */
    save(name: string): void {
      const { height, width, colour } = mapping.value;
      const { person: who, ...look } = sight.value;
      const { question } = current.value;
      const { person: _, ...plain } = colour;
      const bound = current.value === DEFAULT_LENS ? { mapping: { height, width, colour: plain } } : {};
      const asks = question && (!adjustment.value || name === current.value.id);
      batch(() => {
        store({ [name]: { ...(asks && { question }), ...look, ...bound, ...(who && { person: who }) } });
        go({ lens: name });
      });
    },
    rename(from: string, to: string): void {
      batch(() => {
        store({ [from]: undefined, [to]: settings.lenses.value[from] });
        if (id.value === from) navigation.amend({ lens: to });
      });
    },
    remove(name: string): void {
      batch(() => {
        if (id.value === name) go({});
        store({ [name]: undefined });
      });
    },
  };
}
