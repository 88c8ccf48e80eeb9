import { parentPath } from "../manifest/tree";
import { editorLink, forgeFileLink, forgeOf } from "../state/links";
import type { Page } from "../state/page";
import { changeCommands } from "./changes/change-commands";
import { codeCommands } from "./code/code-commands";
import { filterCommands } from "./filter/filter-commands";
import { lensCommands } from "./lenses/lens-commands";
import { CITY_ID, focusOn, SEARCH_ID, SOURCE_ID, SOURCE_TOOL_ID, TREE_ID, VIEW_NAME_ID } from "./parts/focus";
import { saveCommands } from "./save/save-commands";
import { timelineCommands } from "./timeline/timeline-commands";

export interface Command {
  readonly title: string;
  /** Chords such as "F", "Shift+H" or "Mod+K", where Mod is Ctrl or Command. */
  readonly keys?: readonly string[];
  /** Whether it can be run now. */
  readonly when?: () => unknown;
  /** This city has no data for it, so the help leaves it out. */
  readonly absent?: boolean;
  readonly run: () => unknown;
}

/** The one list behind the keyboard, the search box and the help pane, by the heading that the help gives each part. */
export function commandGroups(page: Page): Readonly<Record<string, readonly Command[]>> {
  return {
    "Find your way": wayCommands(page),
    Filter: filterCommands(page),
    Lenses: lensCommands(page),
    View: viewCommands(page),
    Selection: selectionCommands(page),
    Code: codeCommands(page),
    Timeline: timelineCommands(page),
    Changes: changeCommands(page),
    Save: saveCommands(page),
    Panels: panelCommands(page),
  };
}

function wayCommands({ city, actions, dependencies, navigation, shell, search }: Page): Command[] {
  const { selection, focus } = navigation;
  const folder = () => {
    const place = selection.value;
    return place?.kind === "file" ? parentPath(place.path) : place?.path;
  };
  return [
    {
      title: city.offers("symbols") ? "Search files, symbols, commands" : "Search files, commands",
      keys: ["/", "Mod+K"],
      run: () => focusOn(SEARCH_ID),
    },
    { title: "Next file", keys: ["J"], run: () => actions.visitNeighbour(1) },
    { title: "Previous file", keys: ["K"], run: () => actions.visitNeighbour(-1) },
    {
      title: "Show the folder as the whole city",
      keys: ["I"],
      when: () => folder() !== undefined && folder() !== focus.value,
      run: () => actions.enter(folder() ?? ""),
    },
    { title: "Go up to the parent folder", keys: ["U"], when: () => focus.value, run: actions.leave },
    {
      title: "Clear the search or the selection",
      keys: ["Escape"],
      run: () => {
        if (search.query.value) search.query.value = "";
        else if (shell.narrow.value && shell.leftOpen.value) shell.leftOpen.value = false;
        else if (dependencies.pickingFrom.value) actions.code.togglePicking();
        else if (navigation.trail.value.length > 0) actions.code.closePanels();
        else if (navigation.inquiry.value) actions.code.inquire(undefined);
        else actions.select(undefined);
        focusOn(CITY_ID);
      },
    },
    { title: "Copy a link to this view", run: actions.copyLink },
    {
      title: "Save this view",
      keys: ["B"],
      run: () => {
        shell.openPane("views");
        focusOn(VIEW_NAME_ID);
      },
    },
  ];
}

function viewCommands({ actions, navigation, settings, shell, stage }: Page): Command[] {
  const drawn = () => stage.view.value;
  return [
    { title: "Frame the whole city", keys: ["F"], when: drawn, run: () => stage.show() },
    { title: "View from above", keys: ["T"], when: drawn, run: () => drawn()?.toggleTopView() },
    { title: "Perspective or isometric camera", keys: ["P"], when: drawn, run: actions.toggleProjection },
    {
      title: "Streets or districts layout",
      keys: ["L"],
      run: () => actions.setLayout(navigation.layout.value === "streets" ? "districts" : "streets"),
    },
    {
      title: "Hide or show generated files",
      keys: ["G"],
      run: () => actions.setHideGenerated(!navigation.hideGenerated.value),
    },
    {
      title: "Hide or show the minimap",
      keys: ["M"],
      run: () => settings.change({ minimap: !settings.minimap.value }),
    },
    {
      title: "Night or day theme",
      keys: ["N"],
      run: () => settings.change({ theme: shell.theme.value === "night" ? "day" : "night" }),
    },
    { title: "Reset all settings", run: actions.resetSettings },
  ];
}

function selectionCommands({ actions, city, navigation, settings, shell, stage }: Page): Command[] {
  const { selection, line } = navigation;
  const path = () => selection.value?.path ?? "";
  const isFile = () => selection.value?.kind === "file";
  const isText = () => {
    const tree = city.tree.value;
    return city.offers("source") && tree?.manifest.files[tree.fileByPath.get(path()) ?? -1]?.binary === false;
  };
  const inSource = { when: isText, absent: !city.offers("source") };
  const inEditor = () => {
    const root = city.workspace.value?.root;
    return isFile() && root ? editorLink(settings.editor.value, root, path(), line.value) : undefined;
  };
  const onForge = () => {
    const forge = forgeOf(city.workspace.value, path());
    return isFile() && forge ? forgeFileLink(forge, path(), line.value) : undefined;
  };
  const openSource = (tool?: "find" | "line") => () => {
    shell.rightCollapsed.value = false;
    shell.detailsTab.value = "source";
    shell.sourceTool.value = tool;
    focusOn(tool ? SOURCE_TOOL_ID : SOURCE_ID);
  };
  return [
    { title: "Fly to the selection", keys: ["Z"], when: () => selection.value, run: () => stage.show(selection.value) },
    { title: "Hide it, or bring it back", keys: ["H"], when: path, run: () => actions.toggleHidden(path()) },
    {
      title: "Bring back everything hidden",
      keys: ["Shift+H"],
      when: () => navigation.hidden.value.size,
      run: actions.showAll,
    },
    { title: "Read the source", keys: ["S"], ...inSource, run: openSource() },
    { title: "Find in the file", keys: ["Mod+F"], ...inSource, run: openSource("find") },
    { title: "Go to a line", keys: [":"], ...inSource, run: openSource("line") },
    {
      title: "Open in the editor",
      keys: ["O"],
      when: inEditor,
      absent: !city.workspace.value?.root,
      run: () => follow(inEditor()),
    },
    { title: "Open on the forge", keys: ["Shift+O"], when: onForge, run: () => follow(onForge()) },
    { title: "Copy the path", when: path, run: () => actions.copy(path(), "Path") },
  ];
}

function panelCommands({ actions, shell }: Page): Command[] {
  return [
    {
      title: "File tree",
      keys: ["E"],
      run: () => {
        shell.openPane("files");
        focusOn(TREE_ID);
      },
    },
    {
      title: "Close all folders in the file tree",
      when: () => shell.expanded.value.size,
      run: () => {
        shell.expanded.value = new Set();
      },
    },
    { title: "Controls and settings", keys: [","], run: () => shell.togglePane("controls") },
    { title: "Hidden items", run: () => shell.openPane("hidden") },
    { title: "Skipped items and warnings", run: () => shell.openPane("report") },
    { title: "Keyboard shortcuts", keys: ["?"], run: () => shell.togglePane("keys") },
    { title: "Hide or show the left sidebar", keys: ["["], run: () => shell.togglePane(shell.pane.value) },
    {
      title: "Hide or show the right sidebar",
      keys: ["]"],
      run: shell.toggleRight,
    },
    {
      title: "Overview and findings",
      run: () => {
        actions.select(undefined);
        if (!shell.rightOpen.value) shell.toggleRight();
      },
    },
  ];
}

/** A web page gets a tab of its own. An editor's scheme leaves this page where it is. */
export function linkTarget(link: string): "_blank" | "_self" {
  return /^https?:/i.test(link) ? "_blank" : "_self";
}

function follow(link: string | undefined): void {
  if (link) open(link, linkTarget(link), "noreferrer");
}
