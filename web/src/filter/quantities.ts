import { DAY } from "../mapping/scale";
import { cited, Mistake } from "./mistake";
import type { Token } from "./tokens";

/** A `share` runs from 0 to 1. */
export type Unit = "count" | "bytes" | "share";

/** The values that count as equal to what was written, with both ends. A day holds many instants. */
export type Extent = readonly [first: number, last: number];

/** As powers of ten, so that `4.1kb` and `7%` are read without a rounding error. */
const DECIMAL_UNITS: Readonly<Record<Unit, ReadonlyMap<string, number>>> = {
  count: new Map(Object.entries({ "": 0, k: 3, m: 6 })),
  bytes: new Map(Object.entries({ "": 0, b: 0, k: 3, kb: 3, m: 6, mb: 6, gb: 9 })),
  share: new Map(Object.entries({ "": 0, "%": -2 })),
};
const BINARY_UNITS = new Map(Object.entries({ kib: 2 ** 10, mib: 2 ** 20, gib: 2 ** 30 }));
const EXAMPLES: Readonly<Record<Unit, string>> = {
  count: "a number, such as 500 or 2k",
  bytes: "a size, such as 50kb or 1.5mb",
  share: "a share, such as 80% or 0.8",
};
const DAYS_IN = new Map(
  Object.entries({ "d day": 1, "w week": 7, "m mo month": 30, "q quarter": 91, "y year": 365 }).flatMap(
    ([names, days]) =>
      names
        .split(" ")
        .flatMap((name) => (name.length > 2 ? [name, `${name}s`] : [name]).map((form) => [form, days] as const)),
  ),
);
const QUANTITY = /^([-+]?(?:\d[\d_]*(?:\.\d+)?|\.\d+)) ?([a-z%]*)( ago)?$/;
const DATE = /^(\d{4})(?:-(\d\d?)(?:-(\d\d?))?)?$/;
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d)?(Z|[-+]\d\d:\d\d)?$/;

/** Whether a word is the unit of the number before it, or the `ago` after that. */
export function continuesQuantity(before: string, word: string): boolean {
  const [, number, unit, ago] = QUANTITY.exec(before.toLowerCase()) ?? [];
  const next = word.toLowerCase();
  if (!number || ago) return false;
  if (next === "ago") return true;
  return !unit && [DAYS_IN, BINARY_UNITS, ...Object.values(DECIMAL_UNITS)].some((units) => units.has(next));
}

export function readNumber(value: Token, unit: Unit): Extent {
  const [, written, suffix, ago] = QUANTITY.exec(value.text.toLowerCase()) ?? [];
  const digits = written?.replaceAll("_", "");
  const power = DECIMAL_UNITS[unit].get(suffix);
  const factor = unit === "bytes" ? BINARY_UNITS.get(suffix) : undefined;
  if (!digits || ago || (power === undefined && !factor)) throw new Mistake(value, `Expected ${EXAMPLES[unit]}.`);
  const number = Number(`${digits}e${power ?? 0}`) * (factor ?? 1);
  if (unit === "share" && !suffix && number > 1) throw new Mistake(value, "A share runs from 0 to 1.", `${digits}%`);
  return [number, number];
}

export const isRelative = ({ text }: Token) => / ago$/i.test(text);

/** A year, a month or a day in UTC, an instant, or a time before `newest`. */
export function readDate(value: Token, newest: number): Extent {
  const { text } = value;
  const calendar = DATE.exec(text);
  if (calendar) return period(value, calendar);
  const instant = INSTANT.exec(text);
  if (instant) {
    const time = Date.parse(instant[1] ? text : `${text}Z`);
    period(value, DATE.exec(text.slice(0, text.indexOf("T"))) ?? []);
    if (Number.isNaN(time)) throw new Mistake(value, `There is no such time as ${cited(text)}.`);
    return [time, time];
  }
  const [, number, unit, ago] = QUANTITY.exec(text.toLowerCase()) ?? [];
  const days = DAYS_IN.get(unit);
  if (!days) throw new Mistake(value, "Expected a date, such as 2024, 2024-03-15 or 6 months ago.");
  if (!ago || number.startsWith("-")) {
    const fix = `${text.replace(/^-| ago$/gi, "")} ago`;
    throw new Mistake(value, "A time before the newest commit is written with “ago”.", fix);
  }
  const time = newest - Number(number.replaceAll("_", "")) * days * DAY;
  return [time, time];
}

function period(value: Token, [, year, month, day]: readonly (string | undefined)[]): Extent {
  const [y, m, d] = [Number(year), Number(month ?? 1) - 1, Number(day ?? 1)];
  const first = new Date(0);
  first.setUTCFullYear(y, m, d);
  if (first.getUTCMonth() !== m || first.getUTCDate() !== d) {
    throw new Mistake(value, `There is no such date as ${cited(value.text)}.`);
  }
  const end = new Date(0).setUTCFullYear(y + (month ? 0 : 1), m + (month && !day ? 1 : 0), d + (day ? 1 : 0));
  return [first.getTime(), end - 1];
}
