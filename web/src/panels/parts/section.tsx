import type { ComponentChildren } from "preact";

interface Props {
  title: string;
  /** A small picture after the title. */
  mark?: ComponentChildren;
  aside?: string;
  children: ComponentChildren;
}

export function Section({ title, mark, aside, children }: Props) {
  return (
    <section class="section">
      <h3>
        {title}
        {mark}
        {aside && <span>{aside}</span>}
      </h3>
      {children}
    </section>
  );
}
