import type { Manifest } from "../manifest/manifest";

/** OKLCH hues. Languages that usually share a repository are kept apart, and relatives stay close. */
const FAMILIES: readonly (readonly [hue: number, extensions: string])[] = [
  [234, "js mjs cjs jsx"],
  [258, "ts mts cts tsx"],
  [58, "py pyi pyx ipynb"],
  [148, "css scss sass less styl pcss"],
  [28, "html htm xhtml"],
  [42, "svelte astro rs swift zig"],
  [170, "vue"],
  [248, "c m"],
  [215, "h hh hpp hxx go dart"],
  [280, "cc cpp cxx mm php lua"],
  [300, "cs fs vb kt kts ex exs hs"],
  [48, "java"],
  [12, "rb erb scala clj erl pl pm perl"],
  [155, "sh bash zsh fish ps1 bat cmd"],
  [325, "md mdx markdown rst adoc tex"],
  [195, "txt csv tsv log"],
  [95, "json jsonc json5"],
  [120, "yml yaml toml ini cfg conf properties lock"],
  [180, "xml csproj props targets sln gradle sql proto"],
  [355, "png jpg jpeg gif webp avif ico svg bmp"],
];
const NO_EXTENSION_HUE = 80;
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
  return familyHues.get(extension) ?? (hash >>> 0) % 360;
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
  const known = extensionsByManifest.get(manifest);
  if (known) return known;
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
  const extensions = { names: [...indices.keys()], counts, ofFile, ranked };
  extensionsByManifest.set(manifest, extensions);
  return extensions;
}
