import { PhoneOff } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { type CodeSymbol, fullName, type Target } from "../../manifest/symbols";
import { counted, formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import type { TextFile } from "../../text/text-file";
import { BoundedList } from "../parts/bounded-list";
import { Message } from "../parts/message";
import { useAnswer } from "../parts/use-answer";
import { SourceLine } from "./source-line";
import { SymbolLabel } from "./symbol-label";

interface Choosing {
  onChoose(target: Target): void;
}

export function Candidates({ targets, onChoose }: Choosing & { targets: readonly Target[] }) {
  const note = `${counted(targets.length, "definition fits", "definitions fit")}, and the code does not say which runs.`;
  const opened = useMemo(() => new Map<string, Promise<TextFile>>(), [targets]);
  const detail = (target: Target) => target.name && <SourceLine target={target} opened={opened} />;
  return <Choices note={note} targets={targets} detail={detail} onChoose={onChoose} />;
}

export function Callers({ path, symbol, onChoose }: Choosing & { path: string; symbol: CodeSymbol }) {
  const { dependencies, server, stage } = usePage();
  const { value, error } = useAnswer((signal) => server.callers(path, symbol.id, signal), [symbol]);
  useEffect(() => {
    const paths = value?.items.map((call) => call.path);
    if (paths && dependencies.takeCallers(path, symbol, paths)) stage.showGrown();
  }, [value]);
  if (!value) return <p class={error ? "section fault" : "section hint"}>{error ?? "Linking the calls…"}</p>;
  const { items, total } = value;
  if (total === 0) {
    return (
      <Message icon={PhoneOff} title="No call was linked to it">
        <p>It may still be called through a value, by reflection, or from code that was not parsed.</p>
      </Message>
    );
  }
  const targets = items.map(({ path, line, from, certain }) => ({
    path,
    line,
    name: from ? fullName(from) : "top level",
    kind: from?.kind,
    doubtful: !certain,
  }));
  const note =
    counted(total, "call") + (total > items.length ? `, of which ${formatCount(items.length)} are listed` : "");
  return <Choices note={note} targets={targets} onChoose={onChoose} />;
}

interface ChoicesProps extends Choosing {
  note: string;
  targets: readonly (Target & { doubtful?: boolean })[];
  detail?(target: Target): ComponentChildren;
}

function Choices({ note, targets, detail, onChoose }: ChoicesProps) {
  return (
    <div class="scroller">
      <div class="section choices">
        <p class="hint" role="status">
          {note}
        </p>
        <BoundedList items={[...targets.entries()]}>
          {([at, target]) => (
            <li key={at}>
              <button type="button" class="row" onClick={() => onChoose(target)}>
                <SymbolLabel target={target}>{detail?.(target)}</SymbolLabel>
                {target.doubtful && (
                  <span class="tag" title="This call has other candidates">
                    maybe
                  </span>
                )}
              </button>
            </li>
          )}
        </BoundedList>
      </div>
    </div>
  );
}
