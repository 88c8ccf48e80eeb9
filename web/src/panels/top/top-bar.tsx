import "./top-bar.css";
import { GitBranch, Link, PanelRight } from "lucide-preact";
import { shortId } from "../../manifest/commit-id";
import { counted, formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { FilterBox } from "../filter/filter-box";
import { LiveIndicator } from "../live/live-indicator";
import { IconButton } from "../parts/icon-button";
import { SaveMenu } from "../save/save-menu";
import { Breadcrumbs } from "./breadcrumbs";
import { ExportBadge } from "./export-badge";
import logo from "./logo.svg";
import { RevisionBadge } from "./revision-badge";
import { SavedBadge } from "./saved-badge";
import { SearchBox } from "./search-box";

export function TopBar() {
  const { actions, city, filter, navigation, shell, stage } = usePage();
  const tree = city.tree.value;
  const focus = tree?.directoryByPath.get(navigation.focus.value);
  const repository = tree?.manifest.repositories.find(({ path }) => path === "");
  const revision = repository?.branch ?? shortId(repository?.head ?? "");
  const shown = city.workspace.value?.revision;
  const saved = city.workspace.value?.saved;
  const files = focus ? focus.endFile - focus.firstFile : 0;
  const hiding = navigation.hideGenerated.value || navigation.hidden.value.size > 0 || filter.kept.value;
  const standing = hiding ? Math.min(files, stage.buildings.value ?? files) : files;
  return (
    <header class="top-bar">
      <h1>
        <img src={logo} alt="CodeCity" width={22} height={22} />
      </h1>
      <SearchBox />
      <FilterBox />
      <Breadcrumbs />
      <div class="top-facts">
        <LiveIndicator />
        {focus && !navigation.pastTree.value && (
          <span>
            {standing < files && `${formatCount(standing)} of `}
            {counted(files, "file")}
          </span>
        )}
        {revision && !shown && (
          <span title={repository?.head}>
            <GitBranch aria-hidden="true" />
            <span class="clipped">{revision}</span>
          </span>
        )}
      </div>
      {shown && <RevisionBadge revision={shown} />}
      {saved && <SavedBadge name={saved} />}
      {city.workspace.value?.exported && <ExportBadge />}
      <SaveMenu />
      <IconButton icon={Link} label="Copy a link to this view" disabled={!tree} onClick={actions.copyLink} />
      <IconButton
        icon={PanelRight}
        label="Right sidebar"
        shortcut="]"
        pressed={shell.rightOpen.value}
        disabled={!tree}
        onClick={shell.toggleRight}
      />
    </header>
  );
}
