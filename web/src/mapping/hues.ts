import type { Manifest } from "../manifest/manifest";
import { saveBehind } from "../manifest/saves";

/** OKLCH hues. Blue is kept for JS and TS, and kinds of file that usually share a repository are kept apart. */
const FAMILIES: readonly (readonly [hue: number, extensions: string])[] = [
  [8, "html htm xhtml po pot"],
  [35, "svelte astro rs swift zig rb erb pl pm perl t test s asm"],
  [60, "py pyi pyx ipynb"],
  [104, "json jsonc json5 snap expect golden"],
  [126, "yml yaml toml ini cfg conf properties lock"],
  [148, "css scss sass less styl pcss"],
  [150, "sh bash zsh fish ps1 bat cmd"],
  [173, "txt csv tsv log vue xml csproj props targets sln gradle sql proto"],
  [202, "c m cc cpp cxx mm go dart java"],
  [236, "js mjs cjs jsx"],
  [262, "ts mts cts tsx"],
  [298, "h hh hpp hxx cs fs vb kt kts scala clj php lua ex exs erl hs"],
  [304, "png jpg jpeg gif webp avif ico svg bmp"],
  [336, "md mdx markdown rst adoc tex"],
];
const NO_EXTENSION_HUE = 82;
/** Every other extension has a hue by its hash, on the arc that goes from violet round to teal and leaves out blue. */
const OTHERS_START = 295;
const OTHERS_ARC = 265;
const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

const familyHues = new Map(FAMILIES.flatMap(([hue, names]) => names.split(" ").map((name) => [name, hue] as const)));

/** In lower case and without the dot. `Makefile` and `.gitignore` have "". */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf(".");
  return dot > path.lastIndexOf("/") + 1 ? path.slice(dot + 1).toLowerCase() : "";
}

export function standardHue(extension: string): number {
  if (extension === "") return NO_EXTENSION_HUE;
  let hash = FNV_OFFSET;
  for (let at = 0; at < extension.length; at++) hash = Math.imul(hash ^ extension.charCodeAt(at), FNV_PRIME);
  return familyHues.get(extension) ?? (OTHERS_START + ((hash >>> 0) % OTHERS_ARC)) % 360;
}

export interface Extensions {
  readonly names: readonly string[];
  readonly counts: readonly number[];
  /** For each file, an index into `names`. */
  readonly ofFile: Uint32Array;
  /** The indices of `names`, commonest first. */
  readonly ranked: readonly number[];
}

const extensionsByManifest = new WeakMap<Manifest, Extensions>();

export function extensionsOf(manifest: Manifest): Extensions {
  const earlier = saveBehind(manifest)?.earlier ?? manifest;
  const extensions =
    extensionsByManifest.get(manifest) ?? extensionsByManifest.get(earlier) ?? readExtensions(manifest);
  extensionsByManifest.set(manifest, extensions);
  return extensions;
}

function readExtensions(manifest: Manifest): Extensions {
  const indices = new Map<string, number>();
  const counts: number[] = [];
  const ofFile = Uint32Array.from(manifest.files, (file) => {
    const name = extensionOf(file.path);
    const index = indices.get(name) ?? indices.size;
    indices.set(name, index);
    counts[index] = (counts[index] ?? 0) + 1;
    return index;
  });
  const ranked = counts.map((_, index) => index).sort((a, b) => counts[b] - counts[a]);
  return { names: [...indices.keys()], counts, ofFile, ranked };
}
