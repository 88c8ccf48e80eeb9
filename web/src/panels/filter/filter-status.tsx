import type { Selection } from "../../filter/evaluate";
import { Mistake, type Note } from "../../filter/mistake";
import { counted, formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";

export const STATUS_ID = "filter-status";

interface Props {
  result: Selection | Mistake | undefined;
  /** The result's own, unless that is only about what is still being typed. */
  note: Note | undefined;
  /** Says what must come next, if the text stops short. */
  awaited: string | undefined;
}

export function FilterStatus({ result, note, awaited }: Props) {
  const coming = usePage().dependencies.coming.value;
  const unfinished = !note && (result instanceof Mistake || result?.doubt !== undefined);
  const selection = result instanceof Mistake || unfinished ? undefined : result;
  return (
    <p id={STATUS_ID} role="status">
      {!result && "Pick an example, or start with a name. Join conditions with and, or, not."}
      {unfinished && (awaited ?? "Tab completes, and arrows choose.")}
      {selection && <strong>{describeMatches(selection)}. </strong>}
      {note && <span class={note instanceof Mistake ? "fault" : "doubt"}>{note.message} </span>}
      {selection && !note && describeUndecided(selection)}
      {selection && selection.undecided > 0 && coming && " The scan is still running."}
    </p>
  );
}

export function describeMatches({ count, files }: Selection): string {
  return `${formatCount(count)} of ${counted(files.length, "file")} ${count === 1 ? "matches" : "match"}`;
}

export function describeUndecided({ undecided }: Selection): string {
  return undecided > 0 ? `For ${counted(undecided, "other")}, a value is unknown.` : "";
}
