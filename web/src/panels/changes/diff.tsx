import "../details/source.css";
import "./diff.css";
import { Binary, CircleAlert, Equal, FileDiff as FileDiffIcon, Weight } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import type { ChangedFile, FileDiff } from "../../changes/comparison";
import type { ManifestFile } from "../../manifest/manifest";
import { counted, formatBytes, formatCount } from "../../mapping/metrics";
import { messageOf } from "../../state/city";
import { usePage } from "../../state/page";
import { Message } from "../parts/message";
import { DiffText } from "./diff-text";

const WITHHELD = {
  binary: { icon: Binary, title: "This is a binary file" },
  large: { icon: Weight, title: "This file is too large for a diff" },
  absent: { icon: FileDiffIcon, title: "This export does not hold the text" },
};

/** It follows the working tree, and keeps the last diff on screen until the next has come. */
export function Diff({ file }: { file: ManifestFile }) {
  const { comparison, server } = usePage();
  const picks = comparison.picks.value;
  const change = comparison.files.value.get(file.path);
  const [answer, setAnswer] = useState<{ diff?: FileDiff; error?: string }>({});
  useEffect(() => {
    if (!picks) return undefined;
    const life = new AbortController();
    server.diff(picks, file.path, life.signal).then(
      (diff) =>
        setAnswer((last) => (last.diff?.after === diff.after && last.diff.before === diff.before ? last : { diff })),
      (error) => life.signal.aborted || setAnswer({ error: messageOf(error) }),
    );
    return () => life.abort();
  }, [comparison.result.value]);

  const { diff, error } = answer;
  return (
    <>
      {change?.from && (
        <p class="renamed-from hint" title={change.from}>
          <span>Was</span>
          <span class="clipped-start">
            <bdi>{change.from}</bdi>
          </span>
          <span class="figure">{change.similarity}% the same</span>
        </p>
      )}
      {error && (
        <Message icon={CircleAlert} title="The diff could not be read" alert>
          <p class="cause">{error}</p>
        </Message>
      )}
      {diff?.withheld ? (
        <Message icon={WITHHELD[diff.withheld].icon} title={linesOf(change) ?? WITHHELD[diff.withheld].title}>
          {change && <p>{sizesOf(change)}</p>}
          {linesOf(change) && <p>{WITHHELD[diff.withheld].title}.</p>}
        </Message>
      ) : diff && diff.before + diff.after === "" ? (
        <Message icon={Equal} title="This file is empty" />
      ) : (
        diff && <DiffText diff={diff} file={file} change={change} />
      )}
    </>
  );
}

function linesOf(change: ChangedFile | undefined): string | undefined {
  if (change?.linesAdded === undefined) return undefined;
  return `${counted(change.linesAdded, "line")} added, ${formatCount(change.linesRemoved)} removed`;
}

function sizesOf({ before, after }: ChangedFile): string {
  const [was, is] = [before && formatBytes(before.bytes), after && formatBytes(after.bytes)];
  return was && is ? `It had ${was}, and has ${is}.` : was ? `It had ${was}.` : `It has ${is}.`;
}
