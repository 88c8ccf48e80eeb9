import type { CoupledPair, Manifest, ManifestDirectory, ManifestFile } from "../manifest/manifest";
import type { Tree } from "../manifest/tree";
import { counted, formatCount, formatDate, formatPercent, type Metric } from "../mapping/metrics";

type Reason = (file: ManifestFile, manifest: Manifest) => string;

const MOST_NAMES = 3;
const names = new Intl.ListFormat("en-GB");

const day = (date: string | undefined) => formatDate(Date.parse(date ?? "") || undefined);
const size = ({ complexity, lines }: ManifestFile) =>
  complexity === undefined ? `${counted(lines, "line")}, not parsed` : `complexity ${formatCount(complexity)}`;

const inWindow =
  (window: "week" | "month" | "quarter" | "year"): Reason =>
  ({ recent, commits }) =>
    `${formatCount(recent?.[window] ?? 0)} of its ${counted(commits, "commit")} in that ${window}.`;

const fans: Reason = ({ fanIn, fanOut }) =>
  `Imported by ${counted(fanIn, "file")}${fanOut === undefined ? "" : `, and imports ${fanOut ? formatCount(fanOut) : "none"}`}.`;

const covered: Reason = ({ coverage, complexity }) =>
  `Tests reach ${formatCount(coverage?.covered)} of its ${counted(coverage?.coverable, "coverable line")}` +
  (complexity === undefined ? "." : `, and its complexity is ${formatCount(complexity)}.`);

const hot: Reason = (file) =>
  `${counted(file.recent?.year ?? 0, "commit")} in the last year, ${formatCount(file.commits)} in all, and ${size(file)}.`;

const long: Reason = ({ lines, language, created, commits }, { repositories }) => {
  const dated = commits && created && repositories.every(({ history }) => history !== "shallow");
  return `${counted(lines, "line")}${language ? ` of ${language}` : ""}${dated ? `, begun in ${created.slice(0, 4)}` : ""}.`;
};

const REASONS: Readonly<Record<string, Reason>> = {
  lines: long,
  commitsWeek: inWindow("week"),
  commitsMonth: inWindow("month"),
  commitsQuarter: inWindow("quarter"),
  commitsYear: inWindow("year"),
  hotspot: hot,
  churn: hot,
  mainShare: ownedReason,
  knowledgeRisk: ownedReason,
  fanIn: fans,
  fanOut: ({ fanIn, fanOut }) =>
    `Imports ${counted(fanOut, "file")}, and is imported by ${fanIn === 0 ? "none" : formatCount(fanIn)}.`,
  coverage: covered,
  coverageRisk: covered,
};

export function metricReason(metric: Metric, file: ManifestFile, manifest: Manifest): string {
  return REASONS[metric.id]?.(file, manifest) ?? `${metric.label}: ${metric.format(metric.value(file))}.`;
}

export function ownedReason({ mainAuthor = -1, mainShare, people = 1 }: ManifestFile, { authors }: Manifest) {
  const name = authors[mainAuthor]?.name;
  if (people === 1) return `Only ${name} has worked on it.`;
  return `${name} wrote or co-wrote ${formatPercent(mainShare)} of its commits, among ${formatCount(people)} people.`;
}

export function abandonedReason({ mainAuthor = -1, people = 1 }: ManifestFile, { authors }: Manifest): string {
  const { name, lastCommit } = authors[mainAuthor] ?? {};
  if (people === 1) return `Its only author, ${name}, last committed on ${day(lastCommit)}.`;
  return `None of its ${formatCount(people)} people is active. ${name} last committed on ${day(lastCommit)}.`;
}

export function orphanReason({ modified }: ManifestFile): string {
  return `Nothing imports it${modified ? `, and it last changed on ${day(modified)}` : ""}.`;
}

export function pairReason({ shared, degree, imported, hidden }: CoupledPair): string {
  const together = `They share ${counted(shared, "commit")}, ${formatPercent(degree)} of theirs`;
  if (imported === undefined) return `${together}. Imports between them are unknown.`;
  if (imported) return `${together}, and one imports the other.`;
  return hidden ? `${together}, yet neither imports the other.` : `${together}, with no import.`;
}

/** A truck factor is about a folder's source, and about its other files only where it has none. */
export function isAboutSource({ path }: ManifestDirectory, { directoryByPath, manifest }: Tree): boolean {
  const { firstFile = 0, endFile = 0 } = directoryByPath.get(path) ?? {};
  for (let file = firstFile; file < endFile; file++) {
    if (manifest.files[file].role === "source" && manifest.files[file].mainAuthor !== undefined) return true;
  }
  return false;
}

/** `who` stands for the names, where those are listed beside it. */
export function truckReason(directory: ManifestDirectory, tree: Tree, who?: string): string {
  const { authors } = tree.manifest;
  const { files, truckFactor, keyAuthors, activeKeyAuthors } = directory;
  // A last name is as short as "1 other".
  const shown = truckFactor === MOST_NAMES + 1 ? truckFactor : MOST_NAMES;
  const named = keyAuthors.slice(0, shown).map((author) => authors[author]?.name ?? "");
  if (truckFactor > named.length) named.push(counted(truckFactor - named.length, "other"));
  const noun = isAboutSource(directory, tree) ? "source file" : "file";
  const what = files === 1 ? `its one ${noun}` : `most of its ${counted(files, noun)}`;
  if (truckFactor === 0) return `So many hands have passed that nobody is an author of ${what}.`;
  const gone = truckFactor - activeKeyAuthors;
  const inactive =
    truckFactor === 1
      ? " This person is inactive."
      : ` ${formatCount(gone)} of these people ${gone === 1 ? "is" : "are"} inactive.`;
  return `Without ${who ?? names.format(named)}, ${what} would have no author.${gone > 0 ? inactive : ""}`;
}
