import "./file-details.css";
import { ExternalLink, SquarePen } from "lucide-preact";
import type { ManifestFile } from "../../manifest/manifest";
import type { Tree } from "../../manifest/tree";
import { formatBytes, formatCount } from "../../mapping/metrics";
import { editorLink, forgeFileLink, forgeOf } from "../../state/links";
import { usePage } from "../../state/page";
import type { DetailsTab } from "../../state/shell";
import { linkTarget } from "../commands";
import { focusOn } from "../parts/focus";
import { counted, formatDay } from "../parts/wording";
import { type Fact, Facts } from "./facts";
import { FileContent } from "./file-content";
import { FileHistory } from "./file-history";

const PANEL_ID = "details-panel";
const tabId = (tab: DetailsTab) => `details-tab-${tab}`;

export function FileDetails({ tree, file }: { tree: Tree; file: ManifestFile }) {
  const { shell } = usePage();
  const tab = shell.detailsTab.value;
  const tags = [
    file.language,
    file.binary && "Binary",
    file.generated && "Generated",
    file.vendored && "Vendored",
    file.status === "edited" && "Edited",
    file.status === "new" && "Not committed",
  ].filter((tag) => typeof tag === "string");
  return (
    <>
      <Facts facts={factsOf(file)} />
      <div class="byline">
        <ul class="tags">
          {tags.map((tag) => (
            <li key={tag}>{tag}</li>
          ))}
        </ul>
        <p class="hint clipped">{byline(tree, file)}</p>
      </div>
      <div class="tab-bar">
        <div role="tablist" aria-label="About the file">
          <Tab tab="source" other="history" label={file.binary ? "Preview" : "Source"} />
          <Tab tab="history" other="source" label="History" />
        </div>
        <OpenLinks file={file} />
      </div>
      <div id={PANEL_ID} class="tab-panel" role="tabpanel" aria-labelledby={tabId(tab)}>
        {tab === "source" ? <FileContent file={file} /> : <FileHistory tree={tree} file={file} />}
      </div>
    </>
  );
}

function byline({ manifest }: Tree, { authors = [] }: ManifestFile): string {
  const main = authors.toSorted((a, b) => b.commits - a.commits)[0];
  if (!main) return "";
  const others = authors.length > 1 ? ` and ${counted(authors.length - 1, "other")}` : "";
  return `by ${manifest.authors[main.author]?.name}${others}`;
}

function factsOf({ lines, bytes, commits, authors, created, modified }: ManifestFile): Fact[] {
  const count = (value: number | undefined) => (value === undefined ? undefined : formatCount(value));
  return [
    { label: "Lines", figure: count(lines) },
    { label: "Commits", figure: count(commits) },
    { label: "Created", figure: created && formatDay(created), exact: created },
    { label: "Size", figure: formatBytes(bytes), exact: counted(bytes, "byte") },
    { label: "Authors", figure: count(authors?.length) },
    { label: "Modified", figure: modified && formatDay(modified), exact: modified },
  ];
}

function Tab({ tab, other, label }: { tab: DetailsTab; other: DetailsTab; label: string }) {
  const { detailsTab } = usePage().shell;
  const selected = detailsTab.value === tab;
  const choose = (chosen: DetailsTab) => {
    detailsTab.value = chosen;
    focusOn(tabId(chosen));
  };
  return (
    <button
      type="button"
      id={tabId(tab)}
      role="tab"
      aria-selected={selected}
      aria-controls={PANEL_ID}
      tabIndex={selected ? 0 : -1}
      onClick={() => choose(tab)}
      onKeyDown={({ key }) => {
        if (key === "ArrowLeft" || key === "ArrowRight") choose(other);
      }}
    >
      {label}
    </button>
  );
}

function OpenLinks({ file: { path, status } }: { file: ManifestFile }) {
  const { city, navigation, settings } = usePage();
  const workspace = city.workspace.value;
  const line = navigation.line.value;
  const forge = status === "new" ? undefined : forgeOf(workspace, path);
  const inEditor = workspace && editorLink(settings.editor.value, workspace.root, path, line);
  const onForge = forge && forgeFileLink(forge, path, line);
  return (
    <>
      {inEditor && (
        <a
          href={inEditor}
          target={linkTarget(inEditor)}
          rel="noreferrer"
          aria-label="Open in editor"
          title="Open in editor (O)"
        >
          <SquarePen aria-hidden="true" />
          Editor
        </a>
      )}
      {onForge && (
        <a href={onForge} target="_blank" rel="noreferrer" aria-label={`Open on ${forge.name}`} title={onForge}>
          <ExternalLink aria-hidden="true" />
          <span class="clipped">{forge.name}</span>
        </a>
      )}
    </>
  );
}
