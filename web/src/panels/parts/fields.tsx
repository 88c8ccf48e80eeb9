import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import type { Limit, Range } from "../../mapping/mapping";

interface SliderProps {
  label: ComponentChildren;
  /** The full name, for those who cannot see which section the slider is in. */
  name: string;
  value: number;
  limit: Limit;
  format?(value: number): string;
  /** A CSS image for the track. */
  track?: string;
  onInput(value: number): void;
}

export const asPercent = (value: number) => `${Math.round(value * 100)}%`;
const asNumber = (value: number) => String(Math.round(value * 100) / 100);

export function Slider({ label, name, value, limit, format = asNumber, track, onInput }: SliderProps) {
  const filled = asPercent((value - limit.min) / (limit.max - limit.min));
  return (
    <label class="field">
      <span class="field-label">{label}</span>
      <input
        type="range"
        {...limit}
        value={value}
        aria-label={name}
        aria-valuetext={format(value)}
        style={{ "--track": track ?? `linear-gradient(to right, var(--accent) ${filled}, var(--line-strong) 0)` }}
        onInput={(event) => onInput(event.currentTarget.valueAsNumber)}
      />
      <span class="field-value">{format(value)}</span>
    </label>
  );
}

interface RangeProps extends Pick<SliderProps, "name" | "limit" | "format"> {
  ends: readonly [string, string];
  value: Range;
  onInput(value: Range): void;
}

/** Two sliders, each of which pushes the other along rather than pass it. */
export function RangeSliders({ name, ends, value: [low, high], onInput, ...shared }: RangeProps) {
  const named = (label: string) => ({ label, name: `${name}, ${label.toLowerCase()}`, ...shared });
  return (
    <>
      <Slider {...named(ends[0])} value={low} onInput={(value) => onInput([value, Math.max(value, high)])} />
      <Slider {...named(ends[1])} value={high} onInput={(value) => onInput([Math.min(value, low), value])} />
    </>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  name?: string;
  value: Value;
  options: Readonly<Record<Value, string>>;
  onChange(value: Value): void;
}

export function Select<Value extends string>({ label, name, value, options, onChange }: ChoiceProps<Value>) {
  return (
    <label class="field">
      <span class="field-label">{label}</span>
      <select
        aria-label={name ?? label}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value as Value)}
      >
        {Object.entries<string>(options).map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Segmented<Value extends string>({ label, name, value, options, onChange }: ChoiceProps<Value>) {
  const group = useId();
  return (
    <div class="field" role="radiogroup" aria-label={name ?? label}>
      <span class="field-label">{label}</span>
      <div class="segmented">
        {Object.entries<string>(options).map(([option, text]) => (
          <label key={option}>
            <input type="radio" name={group} checked={option === value} onChange={() => onChange(option as Value)} />
            {text}
          </label>
        ))}
      </div>
    </div>
  );
}

export function Switch({ label, on, onChange }: { label: string; on: boolean; onChange(on: boolean): void }) {
  return (
    <label class="switch">
      {label}
      <input type="checkbox" checked={on} onChange={(event) => onChange(event.currentTarget.checked)} />
    </label>
  );
}
