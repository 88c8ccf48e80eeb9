import type { CameraPose, CityInput, Place } from "../scene/view";
import { type CodeAddress, lightsUp, readCodeAddress, writeCodeAddress } from "./code-hash";
import { type LensAddress, readLensAddress, writeLensAddress } from "./lens-hash";
import { NO_TRAIL } from "./trail";

/** What an address says about the view. The format is a promise, documented in docs/reading-the-city.md. */
export interface Address extends CodeAddress, LensAddress {
  readonly selection: Place | undefined;
  readonly line: number | undefined;
  readonly focus: string;
  readonly hidden: ReadonlySet<string>;
  /** Where these two are absent, the user's settings decide. */
  readonly layout: CityInput["layout"] | undefined;
  readonly hideGenerated: boolean | undefined;
  /** The text of the filter. What it leaves out is dimmed, unless `unmatched` says otherwise. */
  readonly filter?: string;
  readonly unmatched?: "hide";
  /** The base of a comparison. Empty for none, and absent to leave it to `serve --compare`. */
  readonly compare?: string;
  readonly compareTo?: string;
  /** The commit that the timeline stands on. Absent while that is closed. */
  readonly time?: string;
  /** The commits that it is laid out for, as `FIRST..LAST`. Either may be left out. */
  readonly range?: string;
  readonly projection: CityInput["projection"];
  readonly camera: CameraPose | undefined;
}

/** Never fails: what cannot be understood is left out. */
export function parseHash(hash: string): Address {
  const pairs = hash
    .replace(/^#/, "")
    .split("&")
    .map((pair) => /^([^=]*)=(.*)$/s.exec(pair))
    .filter((pair) => pair !== null);
  const all = (key: string) => pairs.filter((pair) => pair[1] === key).map((pair) => decode(pair[2]));
  const one = (key: string) => all(key).at(-1);
  const oneOf = <T extends string>(key: string, ...values: T[]) => values.find((value) => value === one(key));

  const file = tidyPath(one("file") ?? "");
  const directory = one("dir");
  const line = Number(one("line"));
  const generated = oneOf("generated", "show", "hide");
  let selection: Place | undefined;
  if (file) selection = { kind: "file", path: file };
  else if (directory !== undefined) selection = { kind: "directory", path: tidyPath(directory) };
  const { inquiry, without, trail } = readCodeAddress(all);
  // A path or a cycle is told of in the sidebar of one of its files.
  if (inquiry?.kind === "path") selection ??= { kind: "file", path: inquiry.from };
  if (inquiry?.kind === "cycle") selection ??= { kind: "file", path: inquiry.paths[0] };
  return {
    inquiry: selection || lightsUp(inquiry) ? inquiry : undefined,
    without,
    trail: file ? trail : NO_TRAIL,
    selection,
    line: file && Number.isSafeInteger(line) && line > 0 ? line : undefined,
    focus: tidyPath(one("focus") ?? ""),
    hidden: new Set(all("hide").map(tidyPath).filter(Boolean)),
    layout: oneOf("layout", "streets", "districts"),
    hideGenerated: generated && generated === "hide",
    ...readLensAddress(one),
    filter: one("filter") || undefined,
    unmatched: oneOf("unmatched", "hide"),
    time: one("time") || undefined,
    range: one("range") || undefined,
    compare: one("compare"),
    compareTo: one("to") || undefined,
    projection: oneOf("projection", "perspective") ?? "isometric",
    camera: parsePose(one("camera")),
  };
}

export function formatHash(address: Address): string {
  const { selection, hideGenerated } = address;
  const pairs: string[] = [];
  if (selection) pairs.push(`${selection.kind === "file" ? "file" : "dir"}=${encode(selection.path)}`);
  if (address.line) pairs.push(`line=${address.line}`);
  pairs.push(...writeCodeAddress(address, encode));
  if (address.time) pairs.push(`time=${encode(address.time)}`);
  if (address.range) pairs.push(`range=${encode(address.range)}`);
  if (address.compare !== undefined) pairs.push(`compare=${encode(address.compare)}`);
  if (address.compareTo) pairs.push(`to=${encode(address.compareTo)}`);
  if (address.focus) pairs.push(`focus=${encode(address.focus)}`);
  for (const path of address.hidden) pairs.push(`hide=${encode(path)}`);
  pairs.push(...writeLensAddress(address, encode));
  if (address.filter) pairs.push(`filter=${encode(address.filter)}`);
  if (address.unmatched) pairs.push(`unmatched=${address.unmatched}`);
  if (address.layout) pairs.push(`layout=${address.layout}`);
  if (hideGenerated !== undefined) pairs.push(`generated=${hideGenerated ? "hide" : "show"}`);
  if (address.projection !== "isometric") pairs.push(`projection=${address.projection}`);
  if (address.camera?.length) pairs.push(`camera=${address.camera.join(",")}`);
  return `#${pairs.join("&")}`;
}

function parsePose(text: string | undefined): CameraPose | undefined {
  const numbers = text?.split(",").map((part) => (part.trim() ? Number(part) : Number.NaN));
  return numbers?.every(Number.isFinite) ? numbers : undefined;
}

function tidyPath(path: string): string {
  return path
    .split("/")
    .filter((segment) => segment !== "" && segment !== ".")
    .join("/");
}

/** Percent-encodes each segment of a path. A lone surrogate, which has no encoding, becomes U+FFFD. */
export function encodePath(path: string): string {
  return encodeURIComponent(path.replace(/\p{Surrogate}/gu, "\ufffd")).replaceAll("%2F", "/");
}

/** Brackets and quotes would end the link where it is pasted into Markdown or a chat. */
function encode(path: string): string {
  return encodePath(path).replace(/[()'*!]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** A `%` that starts no valid escape stands for itself, as it does in a name typed by hand. */
function decode(text: string): string {
  return text.replace(/(%[0-9a-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}
