import { evaluate } from "./evaluate";
import { Mistake } from "./mistake";
import type { Scope } from "./scope";
import { quoted } from "./tokens";

export interface Example {
  readonly title: string;
  readonly filter: string;
  readonly count: number;
}

const MOST_EXAMPLES = 6;

/** Filters made of this city's own names. Those that match nothing here are left out. */
export function examplesOf(scope: Scope): Example[] {
  const { authors, overview } = scope.tree.manifest;
  const languages = overview?.languages.slice(0, 2).map(({ name }) => quoted(name));
  const entry = overview?.entryPoints[0];
  const owned = (author: (typeof authors)[number] | undefined) => author?.ownedFiles ?? 0;
  const owner = authors.reduce((most, author) => (owned(author) > owned(most) ? author : most), authors[0]);
  const candidates = [
    ["Long source files", 'lines > 500 and role = "source"'],
    ["Changed lately", "modified > 3 months ago"],
    ["Complex and hardly tested", "complexity > 20 and coverage < 50%"],
    ["One person's files", owned(owner) > 0 && `owner = ${quoted(owner.name)}`],
    ["All that an entry point needs", entry && `reachable_from(${quoted(entry)})`],
    ["Source that nobody active knows", 'knowledge = "abandoned" and role = "source"'],
    ["The main languages", languages?.length && `language in (${languages.join(", ")})`],
    ["Large files", "bytes > 50kb and not binary"],
    ["By name, at any depth", 'path ~ "*.{md,txt}"'],
  ] as const;
  const examples: Example[] = [];
  for (const [title, filter] of candidates) {
    if (!filter || examples.length === MOST_EXAMPLES) continue;
    const result = evaluate(filter, scope);
    if (!(result instanceof Mistake) && result.count > 0) examples.push({ title, filter, count: result.count });
  }
  return examples;
}
