/** Longer texts are compared by their ends, which keeps a search through 100,000 paths quick. */
const LONGEST_COMPARED = 80;
const MOST_EDITS = 3;

/** The candidate that a typing mistake most likely stands for, if any is close. */
export function nearest(typed: string, candidates: Iterable<string>): string | undefined {
  const word = typed.toLowerCase().slice(-LONGEST_COMPARED);
  let allowed = Math.min(MOST_EDITS, Math.max(1, Math.floor(word.length / 3)));
  let best: string | undefined;
  let longer: string | undefined;
  for (const candidate of candidates) {
    const other = candidate.toLowerCase();
    if (word.length > 2 && other.includes(word) && (!longer || candidate.length < longer.length)) longer = candidate;
    const edits = editsWithin(word, other.slice(-LONGEST_COMPARED), allowed);
    if (edits > allowed || edits >= word.length) continue;
    best = candidate;
    allowed = edits - 1;
  }
  // What holds the whole word is a better guess than what takes several edits.
  return best && (allowed < 1 || !longer) ? best : longer;
}

const rows = [0, 1, 2].map(() => new Uint8Array(LONGEST_COMPARED + 1));

/** Edit distance, where a swap of neighbours is one edit. Gives up, with a larger number, past `most`. */
function editsWithin(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most) return Number.POSITIVE_INFINITY;
  for (let j = 0; j <= b.length; j++) rows[0][j] = j;
  for (let i = 1; i <= a.length; i++) {
    const [row, above, twoAbove] = [rows[i % 3], rows[(i - 1) % 3], rows[(i + 1) % 3]];
    row[0] = i;
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      let edits = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        edits = Math.min(edits, twoAbove[j - 2] + 1);
      row[j] = edits;
      least = Math.min(least, edits);
    }
    if (least > most) return Number.POSITIVE_INFINITY;
  }
  return rows[a.length % 3][b.length];
}
