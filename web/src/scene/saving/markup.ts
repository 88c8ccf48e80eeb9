/** XML that is well-formed already. Only `tag` makes it, so any plain string stays text. */
export interface Markup {
  readonly xml: string;
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;
type Content = Markup | string | undefined | false;

/** XML 1.0 cannot hold most of these, even as numbers. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;
const MARKS = /[&<>"]/g;

export function tag(name: string, attributes: Attributes, content: Content | readonly Content[] = []): Markup {
  let xml = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) xml += ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`;
  }
  const inner = [content].flat().map((part) => (typeof part === "string" ? escaped(part) : part ? part.xml : ""));
  return { xml: inner.length === 0 ? `${xml}/>` : `${xml}>${inner.join(inner.length > 1 ? "\n" : "")}</${name}>` };
}

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

function escaped(text: string): string {
  return text.replace(UNWRITABLE, "\uFFFD").replace(MARKS, (mark) => `&#${mark.charCodeAt(0)};`);
}
