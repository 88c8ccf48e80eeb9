const overlaps = new WeakMap<Uint8Array, WeakMap<Uint8Array, Uint8Array>>();

/** The files that both lists flag, where no list stands for all files. The same two lists give the same object. */
export function both(a: Uint8Array | undefined, b: Uint8Array | undefined): Uint8Array | undefined {
  if (!a || !b) return a ?? b;
  const known = overlaps.get(a) ?? new WeakMap<Uint8Array, Uint8Array>();
  const overlap = known.get(b) ?? a.map((flag, file) => (b[file] ? flag : 0));
  overlaps.set(a, known.set(b, overlap));
  return overlap;
}

/** At index `f`, how many of the files before file `f` are flagged. The last holds the total. */
export function runningCounts(flags: Uint8Array): Uint32Array {
  const counts = new Uint32Array(flags.length + 1);
  for (let file = 0; file < flags.length; file++) counts[file + 1] = counts[file] + (flags[file] ? 1 : 0);
  return counts;
}
