// Compares a scan's coupling and ownership with what plain `git log` gives. It shares no code with the scanner.
// Usage: node tests/bench-insights/check.mjs TOOL REPOSITORY...
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { readLog } from "./log.mjs";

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

function ownersOf(commits) {
  const teams = commits
    .map(({ people }) => [...new Set(people.filter((each) => !isBot(each)).map(({ name }) => name))])
    .filter((team) => team.length > 0);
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

  console.log(repository);
  const paths = [...files.keys()];
  report("Files' commits", paths, hasSamePast);
  report("Main author, share and people", paths, ownerAgrees);
  report("Coupled pairs", pairs, pairAgrees);
  const comparable = pairs.filter((pair) => pair.split("\t").every(hasSamePast));
  return (
    report("Owners, where the commits agree", paths.filter(hasSamePast), ownerAgrees) +
    report("Pairs, where the commits agree", comparable, pairAgrees)
  );
}

const [tool, ...repositories] = process.argv.slice(2);
if (repositories.length === 0) {
  console.error("Name at least one repository with its whole history.");
  process.exitCode = 2;
} else if (repositories.map((repository) => check(tool, repository)).some((wrong) => wrong > 0)) {
  process.exitCode = 1;
}
