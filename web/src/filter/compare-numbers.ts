import { type NumberField, type Truths, truthsOf } from "./field";
import { cited, Mistake } from "./mistake";
import type { Comparison } from "./parse";
import { isRelative, readDate, readNumber } from "./quantities";
import { fieldNamed, type Scope } from "./scope";
import type { Token } from "./tokens";

const HOLDS = {
  "=": (value: number, first: number, last: number) => value >= first && value <= last,
  "<": (value: number, first: number) => value < first,
  ">=": (value: number, first: number) => value >= first,
  "<=": (value: number, _first: number, last: number) => value <= last,
  ">": (value: number, _first: number, last: number) => value > last,
};

/** Checks a comparison with one number, date or other field. Gives the way to run it. */
export function compareNumbers(scope: Scope, field: NumberField, test: Comparison, value: Token): () => Truths {
  const { operator, operatorSpan } = test;
  const isDate = field.unit === "date";
  if (operator === "~") {
    throw new Mistake(operatorSpan, `${cited(field.name)} is a ${isDate ? "date" : "number"}, and ~ matches text.`);
  }
  const holds = HOLDS[operator];
  const other = value.kind === "name" || /^\p{L}/u.test(value.text) ? fieldNamed(scope, value) : undefined;
  if (other && value.kind !== "text") {
    if (other.kind !== "number" || (other.unit === "date") !== isDate) {
      throw new Mistake(value, `${cited(field.name)} cannot be compared with ${cited(other.name)}.`);
    }
    return () => {
      const [a, b] = [field.column(), other.column()];
      return truthsOf(a.length, (file) =>
        Number.isNaN(a[file] + b[file]) ? undefined : holds(a[file], b[file], b[file]),
      );
    };
  }
  const [first, last] = field.unit === "date" ? readDate(value, scope.newest()) : readNumber(value, field.unit);
  if (isDate && operator === "=" && isRelative(value)) {
    throw new Mistake(operatorSpan, "“Ago” is one instant. Use > for since then, and < for before.");
  }
  return () => {
    const column = field.column();
    return truthsOf(column.length, (file) =>
      Number.isNaN(column[file]) ? undefined : holds(column[file], first, last),
    );
  };
}
