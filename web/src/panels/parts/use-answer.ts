import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../../state/city";
import { usePage } from "../../state/page";

/** Neither part is set while the server is still being asked. */
export interface Answer<Value> {
  readonly value?: Value;
  readonly error?: string;
}

/** Asks the server again whenever one of `subjects` changes, and when it comes back after being gone. */
export function useAnswer<Value>(
  ask: (signal: AbortSignal) => Promise<Value> | undefined,
  subjects: readonly unknown[],
): Answer<Value> {
  const gone = usePage().city.gone.value;
  const [held, setHeld] = useState<Answer<Value> & { subjects: readonly unknown[] }>();
  useEffect(() => {
    const life = new AbortController();
    const keep = (answer: Answer<Value>) => life.signal.aborted || setHeld({ ...answer, subjects });
    ask(life.signal)?.then(
      (value) => keep({ value }),
      (cause) => keep({ error: messageOf(cause) }),
    );
    return () => life.abort();
  }, [...subjects, gone]);
  return held?.subjects.every((subject, at) => subject === subjects[at]) ? held : {};
}
