import "./file-details.css";
import { ExternalLink, SquarePen } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { kindOf } from "../../manifest/findings";
import type { ManifestFile } from "../../manifest/manifest";
import type { Tree } from "../../manifest/tree";
import { counted, formatCount, formatPercent } from "../../mapping/metrics";
import { editorLink, forgeFileLink, forgeOf } from "../../state/links";
import { usePage } from "../../state/page";
import { Diff } from "../changes/diff";
import { DependenciesTab } from "../code/dependencies-tab";
import { Outline } from "../code/outline";
import { linkTarget } from "../commands";
import { formatDay, rolesOf } from "../parts/wording";
import { type Fact, Facts, sizeFact } from "./facts";
import { FileContent } from "./file-content";
import { FileHistory } from "./file-history";
import { FileInsights, findingsOf } from "./file-insights";
import { Tabs } from "./tabs";

/** Kinds of finding that a file's roles tell of already, or that are about its folder. */
const ROLE_KINDS = ["cycle", "orphan", "crowded-root", "deep-nesting", "duplicate-name"];

export function FileDetails({ tree, file }: { tree: Tree; file: ManifestFile }) {
  const findings = useMemo(() => findingsOf(tree, file), [tree, file]);
  const { city, comparison } = usePage();
  const changed = comparison.files.value.has(file.path);
  const tags = [
    file.language,
    ...rolesOf(file),
    ...new Set(findings.filter(({ kind }) => !ROLE_KINDS.includes(kind)).map((finding) => kindOf(finding).title)),
    file.binary && "Binary",
    file.generated && "Generated",
    file.vendored && "Vendored",
    file.status === "edited" && "Edited",
    file.status === "new" && "Not committed",
  ].filter((tag) => typeof tag === "string");
  const diff = {
    tab: "diff",
    title: city.offers("source") ? "Diff" : "Change",
    content: <Diff file={file} />,
  } as const;
  const content = <FileContent file={file} />;
  const source = { tab: "source", title: file.binary ? "Preview" : "Source", content } as const;
  const outline = { tab: "outline", title: "Outline", content: <Outline file={file} /> } as const;
  const history = { tab: "history", title: "History", content: <FileHistory tree={tree} file={file} /> } as const;
  const insights = { tab: "insights", title: "Insights", content: <FileInsights tree={tree} file={file} /> } as const;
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
      <Tabs
        label="About the file"
        tabs={[
          ...(changed ? [diff] : []),
          city.offers("source") ? source : insights,
          ...(file.binary || !city.offers("symbols") || city.isLeftOut(file.path) ? [] : [outline]),
          { tab: "dependencies", title: "Dependencies", content: <DependenciesTab file={file} /> },
          ...(city.offers("git") || file.authors ? [history] : []),
          ...(city.offers("source") ? [insights] : []),
        ]}
      >
        <OpenLinks file={file} />
      </Tabs>
    </>
  );
}

function byline({ manifest }: Tree, { authors = [], mainAuthor, mainShare }: ManifestFile): string {
  const owner = manifest.authors[mainAuthor ?? -1];
  if (owner && authors.length > 1) return `${formatPercent(mainShare)} by ${owner.name}`;
  const main = authors.toSorted((a, b) => b.commits - a.commits)[0];
  if (!main) return "";
  const others = authors.length > 1 ? ` and ${counted(authors.length - 1, "other")}` : "";
  return `by ${manifest.authors[main.author]?.name}${others}`;
}

function factsOf(file: ManifestFile): Fact[] {
  const { lines, bytes, commits, authors, created, modified } = file;
  const count = (value: number | undefined) => (value === undefined ? undefined : formatCount(value));
  return [
    { label: "Lines", figure: count(lines) },
    sizeFact(bytes),
    { label: "Code", figure: count(file.codeLines), exact: "Lines of code" },
    { label: "Comments", figure: count(file.commentLines), exact: "Lines of comments" },
    { label: "Functions", figure: count(file.functions) },
    { label: "Complexity", figure: count(file.complexity), exact: "Cyclomatic complexity" },
    { label: "Commits", figure: count(commits) },
    { label: "Authors", figure: count(authors?.length) },
    { label: "Created", figure: created && formatDay(created), exact: created },
    { label: "Modified", figure: modified && formatDay(modified), exact: modified },
  ];
}

function OpenLinks({ file: { path, status } }: { file: ManifestFile }) {
  const { city, navigation, settings } = usePage();
  const workspace = city.workspace.value;
  const line = navigation.line.value;
  const forge = status === "new" ? undefined : forgeOf(workspace, path);
  const inEditor = workspace?.root && editorLink(settings.editor.value, workspace.root, path, line);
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
          <span>Editor</span>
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
