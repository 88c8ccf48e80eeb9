import { layOver, within } from "./layers";
import { type JsonObject, mergePatch } from "./merge-patch";
import type { SavedView } from "./saved-views";
import { DEFAULT_SETTINGS, readSettings, type SettingValues } from "./settings";
import { sharedPart } from "./team";

export const CONFIG_FILE = "codecity.json";
const FORMAT_VERSION = 1;

/**
 * The text of a codecity.json that shows others what this user sees. A default is spelt out only where `config`, the
 * present file, does so.
 */
export function configText(config: JsonObject, shown: SettingValues, views: readonly SavedView[]): string {
  const { $schema, scan, thresholds, output } = config;
  const content = {
    $schema,
    formatVersion: FORMAT_VERSION,
    scan,
    thresholds,
    output,
    ...layOver(within(sharedPart(config), shown), sharedPart(mergePatch(DEFAULT_SETTINGS, shown))),
    lenses: { ...readSettings(config).lenses, ...shown.lenses },
    views: Object.fromEntries(views.map(({ name, hash }) => [name, { hash }])),
  };
  const filled = Object.entries(content).filter(([, value]) => JSON.stringify(value) !== "{}");
  // A range reads better on one line. No string has a line break of its own to match.
  const text = JSON.stringify(Object.fromEntries(filled), null, 2);
  return `${text.replace(/\[\n\s+([\d.e-]+),\n\s+([\d.e-]+)\n\s+\]/g, "[$1, $2]")}\n`;
}
