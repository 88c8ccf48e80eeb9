import { EDGE_KINDS } from "../../web/src/graph/graph";
import type { Manifest } from "../../web/src/manifest/manifest";
import { seededRandom } from "./generate";

const IMPORTS_OF_A_FILE = 5;
const NEARBY_SHARE = 0.7;
const NEARBY_FILES = 60;
const ENTRY_SHARE = 0.01;

/** Gives each file imports as real code has them: most to its neighbours, and the rest to a few hubs above all. */
export function withImports(manifest: Manifest, seed = 1): Manifest {
  const random = seededRandom(seed);
  const count = manifest.files.length;
  const files = manifest.files.map((file, index) => {
    const near = () => (index + count + Math.round((random() - 0.5) * NEARBY_FILES)) % count;
    const hub = () => Math.floor(count * random() ** 6);
    const targets = new Set(
      Array.from({ length: IMPORTS_OF_A_FILE }, () => (random() < NEARBY_SHARE ? near() : hub())),
    );
    targets.delete(index);
    const imports = [...targets].map((target, at) => ({
      path: manifest.files[target].path,
      line: at + 1,
      kind: EDGE_KINDS[Math.floor(EDGE_KINDS.length * random() ** 3)],
    }));
    return { ...file, imports, entry: random() < ENTRY_SHARE || undefined };
  });
  return { ...manifest, files, findings: [] };
}
