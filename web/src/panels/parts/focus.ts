export const CITY_ID = "city";
export const SEARCH_ID = "search";
export const FILTER_ID = "filter";
export const TREE_ID = "file-tree";
export const SOURCE_ID = "source";
export const SOURCE_TOOL_ID = "source-tool";
export const DETAILS_PANEL_ID = "details-panel";
export const DEPENDENCIES_PANE_ID = "dependencies";
export const BASE_PICKER_ID = "base-picker";
export const HUE_FILTER_ID = "hue-filter";
export const VIEW_NAME_ID = "view-name";

/** Moves the keyboard's focus to an element, which a change of state just made may be about to draw. */
export function focusOn(id: string): void {
  const focus = () => {
    const element = document.getElementById(id);
    element?.focus({ preventScroll: true });
    if (element instanceof HTMLInputElement) element.select();
    return element !== null;
  };
  // Panels are drawn in a microtask, so one that is queued later finds them there before the next key arrives.
  if (!focus()) queueMicrotask(() => focus() || setTimeout(focus));
}
