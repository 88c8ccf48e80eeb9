// Compares a scan's coupling, ownership and truck factors with what plain `git log` gives. It shares no code with the scanner.
// Usage: node tests/bench-insights/check.mjs TOOL REPOSITORY...
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { readLog } from "./log.mjs";
import { authorsOf, truckFactorOf } from "./truck-factor.mjs";

const MAX_SHOWN = 20;
const BOTS = JSON.parse(readFileSync(new URL("../../src/CodeCity.Core/History/bots.json", import.meta.url), "utf8"));

function isBot({ name, email }) {
  const [lowerName, lowerEmail] = [name.toLowerCase(), email.toLowerCase()];
  return (
    lowerName.endsWith("[bot]") ||
    BOTS.names.includes(lowerName) ||
    BOTS.lastWords.includes(lowerName.split(/[ _-]/).at(-1)) ||
    BOTS.emails.includes(lowerEmail) ||
    BOTS.emailEndings.some((ending) => lowerEmail.endsWith(ending))
  );
}

function tally(keys) {
  const counts = new Map();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

function couplingOf(commits) {
  const small = commits.filter(({ size }) => size <= 30).map(({ files }) => [...files].sort());
  const own = tally(small.flat());
  const shared = tally(
    small.flatMap((files) => files.flatMap((a, at) => files.slice(at + 1).map((b) => `${a}\t${b}`))),
  );
  const pairs = new Map();
  for (const [pair, count] of shared) {
    const [a, b] = pair.split("\t");
    const degree = count / ((own.get(a) + own.get(b)) / 2);
    if (count >= 5 && degree >= 0.3) pairs.set(pair, { shared: count, degree });
  }
  return pairs;
}

/** The people of each commit, newest first. */
function teamsOf(commits) {
  return commits
    .toSorted((a, b) => b.time - a.time)
    .map(({ people }) => [...new Set(people.filter((each) => !isBot(each)).map(({ name }) => name))]);
}

function ownersOf(commits) {
  const teams = teamsOf(commits).filter((team) => team.length > 0);
  const counts = tally(teams.flat());
  const most = Math.max(...counts.values());
  const leaders = [...counts.keys()].filter((name) => counts.get(name) === most);
  return { leaders, share: most / teams.length, people: counts.size };
}

const isClose = (rounded, exact) => Math.abs(rounded - exact) < 0.00051;

function report(what, items, agrees) {
  const wrong = items.filter((item) => !agrees(item));
  console.log(`  ${what}: ${items.length - wrong.length} of ${items.length} agree`);
  for (const item of wrong.slice(0, MAX_SHOWN)) console.log(`    ${item}`);
  return wrong.length;
}

function check(tool, repository) {
  const flags = ["--no-parse", "--no-cache", "--quiet"];
  const manifest = JSON.parse(execFileSync(tool, ["scan", repository, ...flags], { maxBuffer: 1 << 30 }));
  const files = new Map(manifest.files.map((file) => [file.path, file]));
  const commits = readLog(repository, files.keys());
  const pasts = new Map([...files.keys()].map((path) => [path, []]));
  for (const commit of commits) for (const path of commit.files) pasts.get(path).push(commit);

  // A log is a line and a history is a graph, so the two can follow a rename differently. Such files are counted apart.
  const hasSamePast = (path) => pasts.get(path).length === files.get(path).commits;
  const ours = new Map(manifest.coupling.map((pair) => [[pair.a, pair.b].sort().join("\t"), pair]));
  const theirs = couplingOf(commits);
  const pairs = [...new Set([...ours.keys(), ...theirs.keys()])];
  const pairAgrees = (pair) =>
    ours.get(pair)?.shared === theirs.get(pair)?.shared && isClose(ours.get(pair).degree, theirs.get(pair).degree);
  const ownerAgrees = (path) => {
    const [file, owners] = [files.get(path), ownersOf(pasts.get(path))];
    if (file.mainAuthor === undefined) return owners.people === 0;
    const main = manifest.authors[file.mainAuthor].name;
    const isLeader = owners.leaders.some((name) => name.replace(/(?<=\S)@\S+/, "") === main);
    return isLeader && isClose(file.mainShare, owners.share) && file.people === owners.people;
  };

  const authors = new Map([...pasts].map(([path, past]) => [path, authorsOf(teamsOf(past))]));
  const writers = new Set(commits.filter((commit) => commit.files.size > 0).map(({ people }) => people[0].name));
  const factors = new Map(manifest.directories.map(({ path, truckFactor }) => [`${path}/`, truckFactor]));
  const within = (folder) => manifest.files.filter(({ path }) => folder === "/" || path.startsWith(folder));
  const factorAgrees = (folder) => {
    const own = within(folder).filter((file) => !file.generated && !file.vendored && file.mainAuthor !== undefined);
    const source = own.filter(({ role }) => role === "source");
    const counted = source.length > 0 ? source : own;
    return (
      factors.get(folder) ===
      truckFactorOf(
        counted.map(({ path }) => authors.get(path)),
        writers,
      )
    );
  };

  console.log(repository);
  const paths = [...files.keys()];
  report("Files' commits", paths, hasSamePast);
  report("Main author, share and people", paths, ownerAgrees);
  report("Coupled pairs", pairs, pairAgrees);
  report("Folders' truck factors", [...factors.keys()], factorAgrees);
  const folders = [...factors.keys()].filter((folder) => within(folder).every(({ path }) => hasSamePast(path)));
  const comparable = pairs.filter((pair) => pair.split("\t").every(hasSamePast));
  return (
    report("Owners, where the commits agree", paths.filter(hasSamePast), ownerAgrees) +
    report("Pairs, where the commits agree", comparable, pairAgrees) +
    report("Truck factors, where the commits agree", folders, factorAgrees)
  );
}

const [tool, ...repositories] = process.argv.slice(2);
if (repositories.length === 0) {
  console.error("Name at least one repository with its whole history.");
  process.exitCode = 2;
} else if (repositories.map((repository) => check(tool, repository)).some((wrong) => wrong > 0)) {
  process.exitCode = 1;
}
