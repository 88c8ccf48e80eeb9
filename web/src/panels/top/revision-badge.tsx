import "./revision-badge.css";
import { History } from "lucide-preact";
import { shortId } from "../../manifest/commit-id";
import type { ShownRevision } from "../../state/server";
import { formatDay } from "../parts/wording";

/** Says that the city is a revision's, and not that of the files on disk. It stays in a narrow window. */
export function RevisionBadge({ revision: { name, id, date, subject } }: { revision: ShownRevision }) {
  const isId = name.length >= 4 && id.startsWith(name.toLowerCase());
  return (
    <p class="revision-badge" title={`${subject}\n${id}\nRead from git, not from the files on disk`}>
      <History aria-hidden="true" />
      <span class="clipped">
        At <b>{isId ? shortId(id) : name}</b>
      </span>
      {!isId && <code>{shortId(id)}</code>}
      {date && <time dateTime={date}>{formatDay(date)}</time>}
    </p>
  );
}
