import "./revision-badge.css";
import { Package } from "lucide-preact";
import { usePage } from "../../state/page";

/** Says that the page is one file, which is why it follows no edits and has no timeline. */
export function ExportBadge() {
  const { city } = usePage();
  const lacks = city.offers("source") ? "commits or timeline" : "source text, symbols, commits or timeline";
  return (
    <p class="revision-badge" title={`Exported by CodeCity ${city.workspace.value?.version}. It holds no ${lacks}.`}>
      <Package aria-hidden="true" />
      <span class="clipped">Exported</span>
    </p>
  );
}
