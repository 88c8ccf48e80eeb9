import "./revision-badge.css";
import { FileJson } from "lucide-preact";

/** Says that the city comes from a file, which is why it has no source and does not follow edits. */
export function SavedBadge({ name }: { name: string }) {
  return (
    <p class="revision-badge" title="Opened from a file, which holds no source text, symbols or commits">
      <FileJson aria-hidden="true" />
      <span class="clipped">
        From <b>{name}</b>
      </span>
    </p>
  );
}
