import { useLayoutEffect } from "preact/hooks";
import { counted } from "../../mapping/metrics";
import type { Suggestion } from "./suggestions";

export const OPTIONS_ID = "filter-options";
export const optionId = (index: number) => `${OPTIONS_ID}-${index}`;

interface Props {
  options: readonly Suggestion[];
  active: number;
  onAccept(option: Suggestion): void;
}

export function FilterOptions({ options, active, onAccept }: Props) {
  useLayoutEffect(() => {
    document.getElementById(optionId(Math.max(0, active)))?.scrollIntoView({ block: "nearest" });
  }, [active, options]);
  if (options.length === 0) return null;
  return (
    <div id={OPTIONS_ID} role="listbox" aria-label="Suggestions" tabIndex={-1}>
      {options.map((option, index) => (
        <button
          type="button"
          key={`${option.kind} ${option.label}`}
          id={optionId(index)}
          role="option"
          tabIndex={-1}
          data-kind={option.kind}
          title={option.detail}
          aria-selected={index === active}
          onClick={() => onAccept(option)}
        >
          {option.kind === "fix" && <span class="hint">Did you mean</span>}
          <code class="clipped">{option.label}</code>
          {option.detail && <span class="hint clipped filter-detail">{option.detail}</span>}
          {option.files !== undefined && <span class="figure">{counted(option.files, "file")}</span>}
        </button>
      ))}
    </div>
  );
}
