import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../../state/city";
import { usePage } from "../../state/page";

/** Neither part is set while the server is still being asked. */
export interface Answer<Value> {
  readonly value?: Value;
  readonly error?: string;
}

/**
 * Asks the server again whenever one of `subjects` changes, and when it comes back after being gone. A new `version`
 * asks again too, but the answer stays until there is a different one.
 */
export function useAnswer<Value>(
  ask: (signal: AbortSignal) => Promise<Value> | undefined,
  subjects: readonly unknown[],
  version?: unknown,
): Answer<Value> {
  const gone = usePage().city.gone.value;
  const [held, setHeld] = useState<Answer<Value> & { subjects: readonly unknown[] }>();
  const current = held?.subjects.every((subject, at) => subject === subjects[at]) ? held : undefined;
  useEffect(() => {
    const life = new AbortController();
    const keep = (answer: Answer<Value>) => {
      const same = current?.value !== undefined && JSON.stringify(current.value) === JSON.stringify(answer.value);
      if (!life.signal.aborted && !same) setHeld({ ...answer, subjects });
    };
    ask(life.signal)?.then(
      (value) => keep({ value }),
      (cause) => keep({ error: messageOf(cause) }),
    );
    return () => life.abort();
  }, [...subjects, gone, version]);
  return current ?? {};
}
