import type { Field, NumberField, TextField } from "./field";
import { FUNCTIONS } from "./functions";
import type { Span } from "./mistake";
import { folded } from "./patterns";
import { type Place, placeAt } from "./place";
import { fieldNamed, type Scope, spelling } from "./scope";
import { quoted } from "./tokens";

/** Text to put in place of a span. */
export interface Completion extends Span {
  readonly label: string;
  readonly insert: string;
  readonly detail?: string;
  /** The number of files that have this value. */
  readonly files?: number;
}

type Offer = Omit<Completion, keyof Span>;

const MOST_VALUES = 40;
const IS_UNKNOWN = ["is unknown", "has no value"];
const OPERATORS = {
  number: [
    [">", "more than"],
    ["<", "less than"],
    [">=", "at least"],
    ["<=", "at most"],
    ["=", "exactly"],
    ["!=", "other than"],
    IS_UNKNOWN,
  ],
  date: [
    [">", "after"],
    ["<", "before"],
    [">=", "in or after"],
    ["<=", "in or before"],
    ["=", "in a year, month or day"],
    IS_UNKNOWN,
  ],
  word: [["=", "is"], ["!=", "is not"], ["in (", "is one of"], ["~", "matches a pattern"], IS_UNKNOWN],
  path: [
    ["~", "matches a pattern, as --include does"],
    ["!~", "does not match"],
    ["=", "is exactly"],
    ["in (", "is one of"],
  ],
  join: [
    ["and", "both must hold"],
    ["or", "either may hold"],
  ],
};
const SAMPLES: Readonly<Record<NumberField["unit"], readonly string[]>> = {
  count: [],
  bytes: ["10kb", "50kb", "1mb"],
  share: ["50%", "80%", "90%"],
  date: ["1 week ago", "1 month ago", "3 months ago", "1 year ago"],
};

/** What could be written at the caret, the likeliest first. */
export function complete(source: string, caret: number, scope: Scope): Completion[] {
  const place = placeAt(source, caret);
  const { start, end } = place;
  const space = start > 0 && !/[\s(]/.test(source[start - 1]) ? " " : "";
  const written = source.slice(start, end);
  const offers = offersAt(place, scope);
  // What is written out in full needs no completing, and Enter must not swap it for something longer.
  if (written && caret === end && offers.some(({ insert }) => insert.trim() === written)) return [];
  return offers.map((offer) => {
    const insert = /\s/.test(source[end] ?? "") ? offer.insert.trimEnd() : offer.insert;
    return { ...offer, start, end, insert: (/^[,)]/.test(insert) ? "" : space) + insert };
  });
}

export function applied(source: string, { start, end }: Span, insert: string): string {
  return source.slice(0, start) + insert + source.slice(end);
}

function offersAt(place: Place, scope: Scope): Offer[] {
  const { wants, typed, name, operator, inList } = place;
  const field = name && fieldNamed(scope, name);
  const plain = (rows: readonly (readonly string[])[]) =>
    fitting(
      typed,
      rows.map(([label, detail]) => ({ label, detail, insert: label.endsWith("(") ? label : `${label} ` })),
    );
  if (wants === "test") return fitting(typed, testsOf(scope));
  if (wants === "argument") return valuesFitting(typed, pathsOf(scope), "", (path) => path);
  if (wants === "comma")
    return plain([
      [")", "ends the list"],
      [",", "adds another"],
    ]);
  if (wants === "join" || (wants === "operator" && field?.kind === "flag")) return plain(OPERATORS.join);
  if (!field || wants === "nothing") return [];
  if (wants === "operator") return plain(operatorsOf(field));
  if (operator === "is") return plain([["unknown"], ["known"]]);
  if (operator === "in" && !inList) return plain([["(", "starts a list"]]);
  if (field.kind === "flag") return plain([["true"], ["false"]]);
  if (field.kind === "number") return plain(SAMPLES[field.unit].map((sample) => [sample]));
  const after = inList ? "" : " ";
  if (field.style === "path" && operator?.endsWith("~")) {
    const folders = scope.tree.directories.slice(1);
    const counts = folders.map(({ firstFile, endFile }) => endFile - firstFile);
    const literal = (path: string) => `${path.replace(/[*?[{\\]/g, "\\$&")}/**`;
    return valuesFitting(
      typed.replace(/\*+$/, ""),
      { texts: folders.map(({ path }) => `${path}/`), counts },
      after,
      (path) => literal(path.slice(0, -1)),
    );
  }
  return valuesFitting(typed, valuesOf(field), after, (text) => text);
}

function operatorsOf(field: Field): readonly (readonly string[])[] {
  if (field.kind === "number") return field.unit === "date" ? OPERATORS.date : OPERATORS.number;
  return field.kind === "text" && field.style === "word" ? OPERATORS.word : OPERATORS.path;
}

function testsOf(scope: Scope): Offer[] {
  return [
    ...scope.fields.map((field) => {
      const label = spelling(scope, field);
      return { label, insert: `${label} `, detail: field.description };
    }),
    ...FUNCTIONS.map(({ name, description }) => ({ label: `${name}(…)`, insert: `${name}(`, detail: description })),
    { label: "not", insert: "not ", detail: "What follows must not hold" },
  ];
}

/** Those that start with what was typed, and then those that hold it. */
function fitting(typed: string, offers: readonly Offer[]): Offer[] {
  const key = (text: string) => folded(text).replace(/[_`]/g, "");
  const where = ({ label }: Offer) => key(label).indexOf(key(typed));
  return [...offers.filter((offer) => where(offer) === 0), ...offers.filter((offer) => where(offer) > 0)];
}

interface Values {
  readonly texts: readonly string[];
  readonly counts?: ArrayLike<number>;
}

function valuesOf(field: TextField): Values {
  const column = field.column();
  return column.texts.length > 0 ? column : { texts: field.choices ?? [] };
}

function pathsOf({ tree }: Scope): Values {
  const entries = tree.manifest.overview?.entryPoints ?? [];
  return { texts: [...new Set([...entries, ...tree.fileByPath.keys(), ...tree.directoryByPath.keys()])] };
}

/** Texts where a word starts with what was typed come first, and among those the commonest. */
function valuesFitting(
  typed: string,
  { texts, counts }: Values,
  after: string,
  write: (text: string) => string,
): Offer[] {
  const wanted = folded(typed);
  const best: { id: number; score: number }[] = [];
  texts.forEach((text, id) => {
    const at = wanted ? folded(text).indexOf(wanted) : 0;
    if (at < 0 || text === "") return;
    const fit =
      at === 0 ? 2 + Number(text.length === wanted.length) : Number(text[at - 1] === "/" || text[at - 1] === " ");
    const score = fit - 1 / (2 + (counts?.[id] ?? 0));
    if (best.length === MOST_VALUES && score <= best[MOST_VALUES - 1].score) return;
    best.splice(best.findLastIndex((other) => other.score >= score) + 1, 0, { id, score });
    best.length = Math.min(best.length, MOST_VALUES);
  });
  return best.map(({ id }) => {
    const label = write(texts[id]);
    return { label, insert: quoted(label) + after, files: counts?.[id] };
  });
}
