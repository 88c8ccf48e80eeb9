import { effect, untracked } from "@preact/signals";
import { pathAfter } from "../manifest/patch";
import type { City } from "./city";
import type { Navigation } from "./navigation";
import type { Stage } from "./stage";

/** Pulses the buildings of edited files, and keeps the address pointing at the same files when they are moved. */
export function followEdits(city: City, navigation: Navigation, stage: Stage): void {
  effect(() => {
    const touched = city.edits.value?.touched ?? [];
    if (touched.length > 0) stage.pulse(touched);
  });
  effect(() => {
    const renamed = city.edits.value?.renamed ?? [];
    const tree = city.tree.peek();
    if (!tree || renamed.length === 0) return;
    const after = (path: string) => pathAfter(path, renamed, tree);
    const { selection, focus, hidden, trail } = navigation.address.peek();
    const shown = trail.flatMap((panel) => panel.shown?.path ?? []);
    if ([selection?.path ?? "", focus, ...hidden, ...shown].every((path) => after(path) === path)) return;
    untracked(() =>
      navigation.amend({
        selection: selection && { ...selection, path: after(selection.path) },
        focus: after(focus),
        hidden: new Set([...hidden].map(after)),
        trail: trail.map((panel) =>
          panel.shown ? { ...panel, shown: { ...panel.shown, path: after(panel.shown.path) } } : panel,
        ),
      }),
    );
  });
}
