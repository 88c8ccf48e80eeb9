import type { LanguageFn } from "highlight.js";
import hljs from "highlight.js/lib/core";
import { EMBEDDED_GRAMMARS } from "./grammars";
import { tokensFromMarkup } from "./tokens";

export interface HighlightRequest {
  readonly text: string;
  readonly grammars: readonly string[];
}

// Each grammar becomes a chunk of its own, fetched when a file first needs it.
const modules = import.meta.glob<LanguageFn>(["../../../node_modules/highlight.js/es/languages/*.js", "!**/*.js.js"], {
  import: "default",
  exhaustive: true,
});
const loaders = new Map(Object.entries(modules).map(([path, load]) => [path.replace(/^.*\/|\.js$/g, ""), load]));

async function register(name: string): Promise<void> {
  const load = loaders.get(name);
  if (load && !hljs.listLanguages().includes(name)) hljs.registerLanguage(name, await load());
}

async function highlight({ text, grammars }: HighlightRequest) {
  const language = grammars.find((name) => loaders.has(name));
  if (!language) return undefined;
  await Promise.all([language, ...(EMBEDDED_GRAMMARS.get(language) ?? [])].map(register));
  return tokensFromMarkup(hljs.highlight(text, { language, ignoreIllegals: true }).value);
}

addEventListener("message", async ({ data }: MessageEvent<HighlightRequest>) => {
  // Source without colours is still source, so a grammar that cannot be fetched is no error.
  postMessage(await highlight(data).catch(() => undefined));
});
