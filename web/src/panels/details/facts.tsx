import { counted, formatBytes } from "../../mapping/metrics";
export interface Fact {
  readonly label: string;
  /** Absent where it is not known. */
  readonly figure: string | undefined;
  /** A smaller figure after it. */
  readonly more?: string;
  /** The tooltip: its exact value, or how it is worked out. */
  readonly exact?: string;
}

/** More than these share their rows more tightly. */
const FEW = 4;

export function Facts({ facts }: { facts: readonly Fact[] }) {
  return (
    <dl class={facts.length > FEW ? "facts many" : "facts"}>
      {facts.map(({ label, figure, more, exact }) => (
        <div key={label} title={figure ? exact : ["Not known", exact].filter(Boolean).join(". ")}>
          <dt>{label}</dt>
          <dd>
            {figure ?? "–"}
            {more && <span class="hint"> {more}</span>}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function sizeFact(bytes: number | undefined): Fact {
  return {
    label: "Size",
    ...(bytes === undefined ? { figure: undefined } : { figure: formatBytes(bytes), exact: counted(bytes, "byte") }),
  };
}
