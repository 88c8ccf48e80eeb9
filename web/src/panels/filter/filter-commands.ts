import type { Page } from "../../state/page";
import type { Command } from "../commands";
import { FILTER_ID, focusOn } from "../parts/focus";

export function filterCommands({ actions, filter }: Page): Command[] {
  const on = () => filter.draft.value;
  return [
    { title: "Filter the files", keys: ["\\"], when: () => filter.scope.value, run: () => focusOn(FILTER_ID) },
    { title: "Hide or dim what the filter leaves out", keys: ["Shift+F"], when: on, run: actions.toggleUnmatched },
    { title: "Clear the filter", when: on, run: () => actions.setFilter("") },
  ];
}
