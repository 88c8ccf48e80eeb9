export interface Fact {
  readonly label: string;
  /** Absent where it is not known. */
  readonly figure: string | undefined;
  readonly exact?: string;
}

export function Facts({ facts }: { facts: readonly Fact[] }) {
  return (
    <dl class="facts">
      {facts.map(({ label, figure, exact }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd title={figure ? exact : "Not known"}>{figure ?? "–"}</dd>
        </div>
      ))}
    </dl>
  );
}
