import { GitCommitHorizontal, LoaderCircle } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { shortId } from "../../manifest/commit-id";
import type { ManifestFile } from "../../manifest/manifest";
import type { Tree } from "../../manifest/tree";
import { counted, formatCount } from "../../mapping/metrics";
import { messageOf } from "../../state/city";
import { forgeCommitLink, forgeOf } from "../../state/links";
import { usePage } from "../../state/page";
import type { Commit } from "../../state/server";
import { BoundedList } from "../parts/bounded-list";
import { Message } from "../parts/message";
import { Section } from "../parts/section";
import { formatDay, formatShare } from "../parts/wording";

const SHOWN_AUTHORS = 6;

export function FileHistory({ tree, file }: { tree: Tree; file: ManifestFile }) {
  const { city } = usePage();
  const { commits } = file;
  if (!commits) {
    if (file.status === "new") return <Message icon={GitCommitHorizontal} title="This file is not committed yet" />;
    const coming = !city.settled.value && !city.error.value && !city.gone.value;
    if (coming) return <Message icon={LoaderCircle} title="History is still being read" />;
    return <Message icon={GitCommitHorizontal} title="This file has no history" />;
  }
  const authors = (file.authors ?? []).toSorted((a, b) => b.commits - a.commits);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <div class="scroller" tabIndex={0}>
      <Section title="Authors" aside={formatCount(authors.length)}>
        <BoundedList items={authors} pageSize={SHOWN_AUTHORS}>
          {({ author, commits: own }) => (
            <li key={author} class="share">
              <span class="clipped">{tree.manifest.authors[author]?.name}</span>
              <span class="figure">{counted(own, "commit")}</span>
              <span class="meter" title={formatShare(own, commits)} style={{ "--share": own / commits }} />
            </li>
          )}
        </BoundedList>
      </Section>
      {city.offers("git") && (
        <Section title="Recent commits">
          <RecentCommits file={file} />
        </Section>
      )}
    </div>
  );
}

function RecentCommits({ file }: { file: ManifestFile }) {
  const { city, server } = usePage();
  const [answer, setAnswer] = useState<readonly Commit[] | { error: string }>();
  useEffect(() => {
    const life = new AbortController();
    server.commits(file.path, life.signal).then(setAnswer, (cause) => {
      if (!life.signal.aborted) setAnswer({ error: messageOf(cause) });
    });
    return () => life.abort();
  }, [file.path, file.commits, city.gone.value]);

  if (!answer) return <p class="hint">Reading…</p>;
  if ("error" in answer) return <p class="fault">{answer.error}</p>;
  const forge = forgeOf(city.workspace.value, file.path);
  return (
    <ol class="commits">
      {answer.map(({ id, author, date, subject }) => (
        <li key={id}>
          <p>{subject}</p>
          <p class="hint">
            <span class="clipped">{author}</span>
            <time dateTime={date} title={date}>
              {formatDay(date)}
            </time>
            <a class="mono" href={forge && forgeCommitLink(forge, id)} target="_blank" rel="noreferrer" title={id}>
              {shortId(id)}
            </a>
          </p>
        </li>
      ))}
    </ol>
  );
}
