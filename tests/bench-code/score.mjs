const EXAMPLES = process.env.VERBOSE ? Infinity : 3;

export const edge = (from, to) => `${from} -> ${to}`;

export const percent = (part, whole) => `${((100 * part) / whole).toFixed(2)}% (${part} of ${whole})`;

export function edgesOf(files) {
  return new Set(files.flatMap((file) => (file.imports ?? []).map((each) => edge(file.path, each.path))));
}

/** Prints precision and recall, and the disagreements by the class that `explain` gives each. */
export function score(ours, theirs, explain = () => "other") {
  const shared = [...ours].filter((each) => theirs.has(each)).length;
  console.log(`precision ${percent(shared, ours.size)}, recall ${percent(shared, theirs.size)}`);
  const classes = new Classes();
  for (const each of ours) if (!theirs.has(each)) classes.add(`only ours: ${explain(...each.split(" -> "))}`, each);
  for (const each of theirs) if (!ours.has(each)) classes.add(`only theirs: ${explain(...each.split(" -> "))}`, each);
  classes.print();
}

export class Classes {
  #items = new Map();

  add(name, item) {
    if (!this.#items.has(name)) this.#items.set(name, []);
    this.#items.get(name).push(item);
  }

  print() {
    for (const [name, items] of [...this.#items].sort()) {
      console.log(`  ${items.length} ${name}`);
      for (const item of items.slice(0, EXAMPLES)) console.log(`      ${item}`);
    }
  }
}
