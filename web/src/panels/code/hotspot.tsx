import type { ComponentChildren } from "preact";
import { fullName, type Hotspot } from "../../manifest/symbols";
import { type Page, usePage } from "../../state/page";
import { keyOf, openedFrom } from "../../state/trail";
import { focusOn } from "../parts/focus";

export function followHotspot({ actions, navigation }: Page, panel: number, spot: Hotspot): void {
  const opened = actions.code.follow(panel, spot);
  if (opened > 0) focusOn(keyOf(navigation.trail.value, opened));
}

/** The element that the panel with this key was opened from. */
export const hotspotId = (key: string) => `${key}-origin`;

interface Props {
  /** The number of the panel that it is in. */
  panel: number;
  spot: Hotspot;
  children: ComponentChildren;
}

/** A name in the source that opens its definition, or its callers, beside it. */
export function HotspotLink({ panel, spot, children }: Props) {
  const page = usePage();
  const { line, column, link, symbol } = spot;
  if (link?.targets.length === 0) {
    const title = link.external ? `The external package ${link.external}` : "This import is unresolved";
    return (
      <span class={link.external ? undefined : "unresolved"} title={title}>
        {children}
      </span>
    );
  }
  const trail = page.navigation.trail.value;
  const opened = openedFrom(trail, { parent: panel, line, column });
  const follow = () => followHotspot(page, panel, spot);
  return (
    // biome-ignore lint/a11y/useSemanticElements: the text of a button cannot be selected by dragging from it
    <span
      id={opened > 0 ? hotspotId(keyOf(trail, opened)) : undefined}
      role="button"
      tabIndex={0}
      class="hotspot"
      data-way={symbol ? "caller" : "definition"}
      aria-expanded={opened > 0}
      title={describe(spot)}
      onClick={() => getSelection()?.isCollapsed !== false && follow()}
      onKeyDown={(event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        follow();
      }}
    >
      {children}
    </span>
  );
}

function describe({ link, symbol }: Hotspot): string {
  if (!link) return `List the callers of ${symbol?.name}`;
  const [first, ...others] = link.targets;
  if (others.length > 0) return `Choose among ${link.targets.length} candidates`;
  return first.name ? `Open ${fullName(first)} in ${first.path}` : `Open ${first.path}`;
}
