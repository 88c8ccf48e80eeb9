import type { Manifest, ManifestFile } from "../manifest/manifest";
import { parentPath } from "../manifest/tree";
import { CALM, DISTINCT, SIGNALS, type Signal } from "./glows";
import type { GroupingId, Mapping, Theme } from "./mapping";
import type { Source } from "./metrics";
import { mixTones, type Tone } from "./palette";

export interface Group {
  readonly label: string;
  readonly tone: Tone;
}

export interface Groups {
  readonly groups: readonly Group[];
  /** An index into `groups`, or `UNGROUPED` where the manifest does not know. */
  groupOf(file: ManifestFile): number;
  /** From 0 to 1: how much of its group's lightness and chroma a file has. The rest is the calm tone's. */
  strength?(file: ManifestFile): number;
  /** What a weaker tone means, for the legend. */
  readonly weaker?: string;
}

/** A way to colour files by the group that they are in. */
export interface Grouping {
  readonly label: string;
  readonly description: string;
  readonly needs: Source;
  of(manifest: Manifest, mapping: Mapping, theme: Theme): Groups;
}

export const UNGROUPED = -1;
const LEAST_STRENGTH = 0.55;
/** A note is the background of a signal, and must not compete with it. */
const NOTE_STRENGTH = 0.5;
const NOT_SOURCE_STRENGTH = 0.1;
const KNOWLEDGE_GROUPS = ["abandoned", "island", "shared"];

/** The last label is for the files that are of no interest. */
function signalled(
  { palette }: Mapping,
  theme: Theme,
  signals: Partial<Record<Signal, string>>,
  calm: string,
): Group[] {
  const signal = SIGNALS[palette][theme];
  const tones = { ...signal, note: mixTones(CALM[theme], signal.note, NOTE_STRENGTH) };
  const groups = Object.entries(signals).map(([kind, label]) => ({ label, tone: tones[kind as Signal] }));
  return [...groups, { label: calm, tone: CALM[theme] }];
}

/** Those who are the main author of any file, as indices into `authors`, the largest territory first. */
export function ownersOf({ authors }: Manifest): number[] {
  const files = (author: number) => authors[author].ownedFiles ?? 0;
  return [...authors.keys()].filter((author) => files(author) > 0).sort((a, b) => files(b) - files(a));
}

function byOwner(manifest: Manifest, mapping: Mapping, theme: Theme): Groups {
  const { person } = mapping.colour;
  const byShare = (file: ManifestFile) => LEAST_STRENGTH + (1 - LEAST_STRENGTH) * (file.mainShare ?? 0);
  if (person !== undefined) {
    const chosen = manifest.authors.findIndex(({ name }) => name === person);
    return {
      groups: signalled(mapping, theme, { warning: "main author", note: "has committed" }, "other files"),
      groupOf: ({ mainAuthor, authors }) => {
        if (!authors) return UNGROUPED;
        return mainAuthor === chosen ? 0 : authors.some(({ author }) => author === chosen) ? 1 : 2;
      },
      strength: (file) => (file.mainAuthor === chosen ? (1 + byShare(file)) / 2 : 1),
    };
  }
  const tones = DISTINCT[mapping.palette];
  const owners = ownersOf(manifest).slice(0, tones.length);
  const groups = owners.map((author, rank) => ({ label: manifest.authors[author].name, tone: tones[rank] }));
  return {
    groups: [...groups, { label: "others", tone: CALM[theme] }],
    groupOf: ({ mainAuthor }) => {
      if (mainAuthor === undefined) return UNGROUPED;
      return owners.includes(mainAuthor) ? owners.indexOf(mainAuthor) : owners.length;
    },
    strength: byShare,
    weaker: "a smaller share",
  };
}

function byTruckFactor({ directories = [] }: Manifest, mapping: Mapping, theme: Theme): Groups {
  const byPath = new Map(directories.map((directory) => [directory.path, directory]));
  return {
    groups: signalled(
      mapping,
      theme,
      { alarm: "key people inactive", warning: "1 person", note: "2 people" },
      "3 or more",
    ),
    groupOf: ({ path }) => {
      const directory = byPath.get(parentPath(path));
      if (!directory) return UNGROUPED;
      return directory.activeKeyAuthors === 0 ? 0 : Math.min(3, directory.truckFactor);
    },
    ...SOURCE_STANDS_OUT,
  };
}

const SOURCE_STANDS_OUT = {
  strength: (file: ManifestFile) => (file.role === "source" ? 1 : NOT_SOURCE_STRENGTH),
  weaker: "not source",
};

const pairedPaths = new WeakMap<Manifest, Map<string, boolean>>();

function byPair(manifest: Manifest, mapping: Mapping, theme: Theme): Groups {
  const hiddenly = pairedPaths.get(manifest) ?? new Map<string, boolean>();
  if (!pairedPaths.has(manifest)) {
    for (const { a, b, hidden = false } of manifest.coupling ?? []) {
      for (const path of [a, b]) hiddenly.set(path, hidden || hiddenly.get(path) === true);
    }
    pairedPaths.set(manifest, hiddenly);
  }
  return {
    groups: signalled(mapping, theme, { warning: "in a hidden pair", note: "in another pair" }, "changes alone"),
    groupOf: ({ path, commits }) => {
      if (!manifest.coupling || commits === undefined) return UNGROUPED;
      return hiddenly.has(path) ? Number(!hiddenly.get(path)) : 2;
    },
  };
}

const GROUPINGS: Record<GroupingId, Grouping> = {
  owner: {
    label: "Main author",
    description: "The person who wrote or co-wrote most of the file's commits. Never a bot",
    needs: "history",
    of: byOwner,
  },
  knowledge: {
    label: "Who knows it",
    description:
      "Inactive: none of its people has a commit in the year before the newest. One person: its main author alone " +
      "made at least 90% of its commits",
    needs: "history",
    of: (_, mapping, theme) => ({
      groups: signalled(mapping, theme, { alarm: "nobody active", warning: "one person" }, "shared"),
      groupOf: (file) => KNOWLEDGE_GROUPS.indexOf(file.knowledge ?? ""),
      ...SOURCE_STANDS_OUT,
    }),
  },
  truckFactor: {
    label: "Folder's truck factor",
    description:
      "How many people must leave before over half of a folder's source files have no author, by the degree of authorship " +
      "of Avelino et al. (2016)",
    needs: "history",
    of: byTruckFactor,
  },
  pair: {
    label: "Change coupling",
    description:
      "Over commits of at most 30 files, a pair shares at least 5, and at least 30% of the mean of the two files' " +
      "commits. It is hidden if both are source, and neither an import nor a convention joins them",
    needs: "history",
    of: byPair,
  },
  cycle: {
    label: "Import cycles",
    description: "A file is in a cycle if its value imports lead back to it",
    needs: "code",
    of: (_, mapping, theme) => ({
      groups: signalled(mapping, theme, { alarm: "in a cycle" }, "no cycle"),
      groupOf: ({ inCycle, imports }) => (inCycle ? 0 : imports ? 1 : UNGROUPED),
    }),
  },
  orphan: {
    label: "Orphans",
    description: "An orphan is source that nothing imports, no config or script names, and is no entry point",
    needs: "code",
    of: (_, mapping, theme) => ({
      groups: signalled(mapping, theme, { warning: "orphan", note: "entry point" }, "no orphan"),
      groupOf: ({ orphan, entry, imports }) => (orphan ? 0 : entry ? 1 : imports ? 2 : UNGROUPED),
    }),
  },
};

export function groupingById(id: string): Grouping | undefined {
  return Object.hasOwn(GROUPINGS, id) ? GROUPINGS[id as GroupingId] : undefined;
}
