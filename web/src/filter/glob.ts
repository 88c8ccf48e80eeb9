/** The two hopeless outcomes stop earlier stars from trying again, which would take exponential time. */
type Outcome = "match" | "mismatch" | "hopeless in this name" | "hopeless";

const CLASSES = new Map(
  Object.entries({
    alnum: /[a-zA-Z0-9]/,
    alpha: /[a-zA-Z]/,
    blank: /[ \t]/,
    cntrl: /[^ -~\x80-\uffff]/,
    digit: /[0-9]/,
    graph: /[!-~]/,
    lower: /[a-z]/,
    print: /[ -~]/,
    punct: /[!-/:-@[-`{-~]/,
    space: /[ \t\n\r]/,
    upper: /[A-Z]/,
    xdigit: /[0-9a-fA-F]/,
  }),
);

/** The wildcards of gitignore(5), as the scanner's `Glob` reads them. The text is matched from `from` to its end. */
export function globMatches(pattern: string, text: string, from = 0): boolean {
  return match(pattern, 0, text, from) === "match";
}

function match(pattern: string, start: number, text: string, from: number): Outcome {
  let place = from;
  for (let at = start; at < pattern.length; at++, place++) {
    const mark = pattern[at];
    if (mark === "*") return matchStars(pattern, at, text, place);
    if (place === text.length) return "hopeless";
    const letter = text[place];
    if (mark === "[") at = letter === "/" ? -1 : endOfSetWith(pattern, at, letter);
    else if (mark === "?" ? letter === "/" : pattern[mark === "\\" ? ++at : at] !== letter) return "mismatch";
    if (at < 0) return "mismatch";
  }
  return place === text.length ? "match" : "mismatch";
}

function matchStars(pattern: string, start: number, text: string, from: number): Outcome {
  let rest = start;
  while (pattern[rest] === "*") rest++;
  const isLast = rest === pattern.length;
  if (rest - start > 1 && (start === 0 || pattern[start - 1] === "/") && (isLast || pattern[rest] === "/")) {
    return isLast ? "match" : matchAfterAnyFolders(pattern, rest + 1, text, from);
  }
  for (let place = from; ; place++) {
    const outcome = match(pattern, rest, text, place);
    if (outcome !== "mismatch") return outcome;
    if (place === text.length || text[place] === "/") return "hopeless in this name";
  }
}

function matchAfterAnyFolders(pattern: string, at: number, text: string, from: number): Outcome {
  for (let place = from; ; ) {
    const outcome = match(pattern, at, text, place);
    if (outcome === "match" || outcome === "hopeless") return outcome;
    place = text.indexOf("/", place) + 1;
    if (place === 0) return "hopeless";
  }
}

/** Where the set closes, or -1 if it does not hold the letter. A set that never closes holds nothing. */
function endOfSetWith(pattern: string, open: number, letter: string): number {
  const negated = pattern[open + 1] === "!" || pattern[open + 1] === "^";
  const first = open + (negated ? 2 : 1);
  let found = false;
  let at = first;
  const unescaped = () => pattern[pattern[at] === "\\" && at + 1 < pattern.length ? ++at : at];
  for (; at < pattern.length; at++) {
    if (pattern[at] === "]" && at > first) return found === negated ? -1 : at;
    const close = pattern.startsWith("[:", at) ? pattern.indexOf("]", at) : -1;
    if (close > at + 2 && pattern[close - 1] === ":") {
      if (CLASSES.get(pattern.slice(at + 2, close - 1))?.test(letter)) found = true;
      at = close;
      continue;
    }
    const low = unescaped();
    if (letter === low) found = true;
    if (at + 2 < pattern.length && pattern[at + 1] === "-" && pattern[at + 2] !== "]") {
      at += 2;
      if (unescaped() >= letter && letter >= low) found = true;
    }
  }
  return -1;
}
