export interface Fact {
  readonly label: string;
  /** Absent where it is not known. */
  readonly figure: string | undefined;
  readonly exact?: string;
}

/** More than these share their rows more tightly. */
const FEW = 3;

export function Facts({ facts }: { facts: readonly Fact[] }) {
  return (
    <dl class={facts.length > FEW ? "facts many" : "facts"}>
      {facts.map(({ label, figure, exact }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd title={figure ? exact : "Not known"}>{figure ?? "–"}</dd>
        </div>
      ))}
    </dl>
  );
}
