import { batch } from "@preact/signals";
import type { Page } from "../../state/page";
import type { Command } from "../commands";
import { BASE_PICKER_ID, focusOn } from "../parts/focus";

/** Selects a file, flies to it, and shows its diff if it has one. */
export function visitChange({ actions, shell }: Page, path: string): void {
  batch(() => {
    actions.visit({ kind: "file", path });
    shell.detailsTab.value = "diff";
  });
}

export function changeCommands(page: Page): Command[] {
  const { comparison, navigation, shell } = page;
  const files = () => comparison.result.value?.files ?? [];
  /** Through the open diff, and then on to the next file. */
  const step = (by: 1 | -1) => () => {
    if (comparison.stepInDiff.value?.(by)) return;
    const now = files().findIndex(({ path }) => path === navigation.selection.value?.path);
    const next = now < 0 ? files().at(Math.min(0, by)) : files()[now + by];
    if (next) visitChange(page, next.path);
    else shell.say(by > 0 ? "That was the last change" : "That was the first change");
  };
  return [
    {
      title: "Compare two states",
      keys: ["V"],
      when: () => comparison.isAvailable.value,
      run: () => {
        shell.openPane("changes");
        focusOn(BASE_PICKER_ID);
      },
    },
    { title: "Next change", keys: ["Shift+J"], when: () => files().length, run: step(1) },
    { title: "Previous change", keys: ["Shift+K"], when: () => files().length, run: step(-1) },
    { title: "Stop comparing", when: () => comparison.picks.value, run: comparison.close },
  ];
}
