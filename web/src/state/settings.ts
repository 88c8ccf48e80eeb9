import { computed, effect, signal, untracked } from "@preact/signals";
import { type LensData, readLenses } from "../lenses/lens";
import { fieldsOf, type Mapping, readMapping, type Theme } from "../mapping/mapping";
import type { CityInput } from "../scene/view";
import { messageOf } from "./city";
import { countLeaves, layOver, outside, reusing, within } from "./layers";
import { EDITORS } from "./links";
import { isObject, type JsonObject, mergePatch } from "./merge-patch";
import { paced } from "./paced";
import type { Server } from "./server";
import type { Team } from "./team";

export interface SettingValues {
  readonly mapping: Mapping;
  /** The user's own, by name. */
  readonly lenses: Readonly<Record<string, LensData>>;
  readonly layout: CityInput["layout"];
  readonly hideGenerated: boolean;
  readonly theme: Theme | "system";
  readonly editor: string;
  readonly minimap: boolean;
  readonly overview: boolean;
  /** Whether a wide window shows the overview while nothing is selected. */
  readonly overviewPanel: boolean;
  readonly leftWidth: number;
  readonly rightWidth: number;
}

export const SIDEBAR_WIDTHS = {
  leftWidth: { min: 220, usual: 272, max: 640 },
  rightWidth: { min: 300, usual: 440, max: 1400 },
} as const;
const SAVE_DELAY_MS = 250;

/** Makes whole, valid settings of anything. */
export function readSettings(data: unknown): SettingValues {
  const stored = isObject(data) ? data : {};
  const width = (key: keyof typeof SIDEBAR_WIDTHS) => {
    const { min, usual, max } = SIDEBAR_WIDTHS[key];
    const value = stored[key];
    return typeof value === "number" && Number.isFinite(value) ? Math.min(max, Math.max(min, value)) : usual;
  };
  return {
    mapping: readMapping(stored.mapping),
    lenses: readLenses(stored.lenses),
    layout: stored.layout === "districts" ? "districts" : "streets",
    hideGenerated: stored.hideGenerated === true,
    theme: stored.theme === "night" || stored.theme === "day" ? stored.theme : "system",
    editor: typeof stored.editor === "string" ? stored.editor : EDITORS[0].template,
    minimap: stored.minimap !== false,
    overview: stored.overview !== false,
    overviewPanel: stored.overviewPanel !== false,
    leftWidth: width("leftWidth"),
    rightWidth: width("rightWidth"),
  };
}

export const DEFAULT_SETTINGS = readSettings({});

/** Only what differs from the defaults is stored, so that a release with better defaults reaches everyone. */
export function settingsPatch(before: SettingValues, after: SettingValues): JsonObject {
  const patch = mergePatch(mergePatch(DEFAULT_SETTINGS, before), mergePatch(DEFAULT_SETTINGS, after));
  // A lens goes whole, or its name would stay in the file.
  const gone = Object.keys(before.lenses).filter((name) => !Object.hasOwn(after.lenses, name));
  if (gone.length === 0 || !isObject(patch.lenses)) return patch;
  return { ...patch, lenses: { ...patch.lenses, ...Object.fromEntries(gone.map((name) => [name, null])) } };
}

/** What is kept for the user. The team's settings lie between the two. */
export interface Personal {
  /** For every repository. */
  readonly own: SettingValues;
  /** For this one: where the user has changed what its team sets. */
  readonly overrides: JsonObject;
}

export function layered({ own, overrides }: Personal, team: JsonObject): SettingValues {
  if (Object.keys(team).length === 0) return own;
  return readSettings(layOver(layOver(own, team), within(team, overrides)));
}

/** What to keep so that `wanted` is shown. No value of the team's gets into the user's own settings. */
export function personalFor(wanted: SettingValues, { own, overrides }: Personal, team: JsonObject): Personal {
  if (Object.keys(team).length === 0) return { own: wanted, overrides };
  return {
    own: readSettings(layOver(outside(team, wanted), within(team, own))),
    overrides: within(mergePatch(team, within(team, wanted)), wanted),
  };
}

export type Settings = ReturnType<typeof createSettings>;

export function createSettings(server: Server, team: Team) {
  const personal = signal<Personal>({ own: DEFAULT_SETTINGS, overrides: {} });
  let shown = DEFAULT_SETTINGS;
  const values = computed(() => {
    shown = reusing(shown, layered(personal.value, team.settings.value));
    return shown;
  });
  const loaded = signal(false);
  const error = signal<string>();
  const part = <Key extends keyof SettingValues>(key: Key) => computed(() => values.value[key]);
  const drawn = paced(part("mapping"));
  let saved = personal.peek();
  let saving = Promise.resolve();
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function load(): Promise<void> {
    try {
      const [own, overrides] = await Promise.all([server.readStored("settings"), server.readStored("overrides")]);
      saved = { own: readSettings(own), overrides: fieldsOf(overrides) };
      personal.value = saved;
      drawn.catchUp();
    } catch (cause) {
      error.value = `Settings could not be read. ${messageOf(cause)}`;
    }
    loaded.value = true;
  }

  async function send(): Promise<void> {
    const sent = personal.peek();
    const patches = [
      ["settings", settingsPatch(saved.own, sent.own)] as const,
      ["overrides", mergePatch(saved.overrides, sent.overrides)] as const,
    ].filter(([, patch]) => Object.keys(patch).length > 0);
    if (patches.length === 0) return;
    try {
      await Promise.all(patches.map(([name, patch]) => server.patchStored(name, patch, true)));
      saved = sent;
      error.value = undefined;
    } catch (cause) {
      error.value = `Settings are not saved. ${messageOf(cause)}`;
    }
  }

  function save(): void {
    saving = saving.then(send);
  }

  function keep(next: Personal): void {
    personal.value = next;
    clearTimeout(timer);
    timer = setTimeout(save, SAVE_DELAY_MS);
  }

  function change(changes: Partial<SettingValues>): void {
    keep(personalFor({ ...values.value, ...changes }, personal.value, team.settings.value));
  }

  // The first city must not be drawn once without them.
  effect(() => {
    if (team.settings.value) untracked(drawn.catchUp);
  });

  void load();
  addEventListener("pagehide", () => void send());
  return {
    values,
    /** How many of the team's settings the user has changed. */
    overridden: computed(() => countLeaves(within(team.settings.value, personal.value.overrides))),
    mapping: part("mapping"),
    /** The mapping for all but the controls. It may lag a moment behind a dragged slider. */
    drawnMapping: drawn.latest,
    catchUp: drawn.catchUp,
    lenses: part("lenses"),
    layout: part("layout"),
    hideGenerated: part("hideGenerated"),
    theme: part("theme"),
    editor: part("editor"),
    overviewPanel: part("overviewPanel"),
    minimap: part("minimap"),
    overview: part("overview"),
    leftWidth: part("leftWidth"),
    rightWidth: part("rightWidth"),
    loaded,
    error,
    save,
    change,
    followTeam: () => keep({ own: personal.value.own, overrides: {} }),
    reset: () => keep({ own: { ...DEFAULT_SETTINGS, lenses: personal.value.own.lenses }, overrides: {} }),
    remap: (changes: Partial<Mapping>) => change({ mapping: { ...values.value.mapping, ...changes } }),
  };
}
