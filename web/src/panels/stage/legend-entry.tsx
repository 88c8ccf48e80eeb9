import type { ComponentChildren } from "preact";
import { Swatch } from "../parts/swatch";

interface EntryProps {
  property: string;
  meaning: string;
  title?: string;
  wide?: boolean;
  children: ComponentChildren;
}

export function Entry({ property, meaning, title, wide, children }: EntryProps) {
  return (
    <div class={wide ? "legend-entry wide" : "legend-entry"} data-property={property} title={title}>
      <dt>
        {property} <b>{meaning}</b>
      </dt>
      <dd>{children}</dd>
    </div>
  );
}

export function Key({ colour, label, title }: { colour: string; label: string; title?: string }) {
  return (
    <span class="legend-key" title={title}>
      <Swatch colour={colour} />
      {label}
    </span>
  );
}
