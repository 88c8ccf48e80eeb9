import "./left-sidebar.css";
import {
  Aperture,
  Bookmark,
  EyeOff,
  Files,
  GitCompareArrows,
  Keyboard,
  type LucideIcon,
  PanelLeftClose,
  Settings,
  TriangleAlert,
  Waypoints,
} from "lucide-preact";
import type { FunctionComponent } from "preact";
import { type Page, usePage } from "../../state/page";
import type { Pane } from "../../state/shell";
import { ChangesPane } from "../changes/changes-pane";
import { DependenciesPane } from "../code/dependencies-pane";
import { LensesPane } from "../lenses/lenses-pane";
import { IconButton } from "../parts/icon-button";
import { Resizer } from "../parts/resizer";
import { Controls } from "./controls";
import { FileTree } from "./file-tree";
import { HiddenItems } from "./hidden-items";
import { SavedViews } from "./saved-views";
import { ScanReport } from "./scan-report";
import { Shortcuts } from "./shortcuts";

interface PaneEntry {
  readonly title: string;
  readonly icon: LucideIcon;
  readonly shortcut?: string;
  readonly content: FunctionComponent;
  readonly when?: (page: Page) => boolean;
  readonly badge?: (page: Page) => number;
}

const PANES: Readonly<Record<Pane, PaneEntry>> = {
  files: { title: "Files", icon: Files, shortcut: "E", content: FileTree },
  lenses: { title: "Lenses", icon: Aperture, shortcut: "0", content: LensesPane },
  dependencies: { title: "Dependencies", icon: Waypoints, shortcut: "Shift+D", content: DependenciesPane },
  changes: {
    title: "Changes",
    icon: GitCompareArrows,
    shortcut: "V",
    content: ChangesPane,
    when: ({ comparison }) => comparison.isAvailable.value,
    badge: ({ comparison }) => comparison.files.value.size,
  },
  controls: { title: "Controls", icon: Settings, shortcut: ",", content: Controls },
  views: { title: "Saved views", icon: Bookmark, shortcut: "B", content: SavedViews },
  hidden: {
    title: "Hidden items",
    icon: EyeOff,
    content: HiddenItems,
    badge: ({ navigation }) => navigation.hidden.value.size,
  },
  report: {
    title: "Skipped and warnings",
    icon: TriangleAlert,
    content: ScanReport,
    badge: ({ city }) => city.skipped.value.length + city.warnings.value.length,
  },
  keys: { title: "Keyboard shortcuts", icon: Keyboard, shortcut: "?", content: Shortcuts },
};
const LARGEST_BADGE = 99;

export function LeftSidebar() {
  const page = usePage();
  const { shell } = page;
  const open = shell.leftOpen.value;
  const { title, content: Content } = PANES[shell.pane.value];
  return (
    <>
      <nav class="rail" aria-label="Panels">
        {(Object.keys(PANES) as Pane[]).map((pane) => {
          const { icon, title, shortcut, when, badge } = PANES[pane];
          if (when && !when(page)) return null;
          const count = badge?.(page) ?? 0;
          return (
            <IconButton
              key={pane}
              icon={icon}
              label={title}
              shortcut={shortcut}
              pressed={open && pane === shell.pane.value}
              onClick={() => shell.togglePane(pane)}
            >
              {count > 0 && <span class="badge">{count > LARGEST_BADGE ? `${LARGEST_BADGE}+` : count}</span>}
            </IconButton>
          );
        })}
      </nav>
      {open && (
        <aside class="sidebar left-sidebar" aria-label={title} style={{ width: `${shell.leftWidth.value}px` }}>
          <header class="sidebar-head">
            <h2>{title}</h2>
            <IconButton
              icon={PanelLeftClose}
              label="Collapse the sidebar"
              shortcut="["
              onClick={() => shell.togglePane(shell.pane.value)}
            />
          </header>
          <Content />
          <Resizer side="left" />
        </aside>
      )}
    </>
  );
}
