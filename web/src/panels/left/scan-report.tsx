import { CircleCheck, LoaderCircle } from "lucide-preact";
import { explainSkip } from "../../manifest/remarks";
import { formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { Message } from "../parts/message";
import { Section } from "../parts/section";

export function ScanReport() {
  const { city } = usePage();
  if (!city.tree.value) return <Message icon={LoaderCircle} title="There is no city yet" />;
  const [skipped, warnings] = [city.skipped.value, city.warnings.value];
  const remarks = city.remarks.value;
  if (skipped.length + warnings.length + remarks.length === 0) {
    return (
      <Message icon={CircleCheck} title="Nothing to report">
        <p>The scan skipped nothing and has no warning.</p>
      </Message>
    );
  }
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <div class="scroller report" tabIndex={0}>
      {remarks.map(({ headline, explanation, folders }) => (
        <Section key={headline} title={headline}>
          <p class="hint">{explanation}</p>
          <BoundedList items={folders.filter(Boolean)}>{(folder) => <li key={folder}>{folder}</li>}</BoundedList>
        </Section>
      ))}
      {warnings.length > 0 && (
        <Section title="Warnings" aside={formatCount(warnings.length)}>
          <BoundedList items={warnings}>
            {({ path, message }) => (
              <li key={`${path} ${message}`}>
                {path && <span>{path}</span>}
                <span class={path ? "hint" : undefined}>{message}</span>
              </li>
            )}
          </BoundedList>
        </Section>
      )}
      {skipped.length > 0 && (
        <Section title="Skipped" aside={formatCount(skipped.length)}>
          <BoundedList items={skipped}>
            {({ path, reason }) => (
              <li key={path}>
                <span>{path}</span>
                <span class="hint">{explainSkip(reason)}</span>
              </li>
            )}
          </BoundedList>
        </Section>
      )}
    </div>
  );
}
