import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const COAUTHOR = /^co-authored-by:[ \t]*([^<\n]*[^<\s])[ \t]*<([^>\n]*)>/gim;

function git(repository, args, input) {
  return execFileSync("git", ["-C", repository, ...args], { encoding: "utf8", maxBuffer: 1 << 30, input });
}

function ignoredIn(repository) {
  const file = join(repository, ".git-blame-ignore-revs");
  return new Set(existsSync(file) ? readFileSync(file, "utf8").match(/^[0-9a-f]{40}/gm) : []);
}

function parse(record) {
  const [id, parents, time, name, email, message, ...fields] = record.split("\0");
  const changes = [];
  for (let at = 0; at < fields.length; at++) {
    const status = fields[at].trim()[0];
    if (status) changes.push({ status, from: status === "R" ? fields[++at] : undefined, path: fields[++at] });
  }
  const coauthors = [...message.matchAll(COAUTHOR)]
    .map((match) => ({ name: match[1], email: match[2] }))
    .filter((each) => each.email.toLowerCase() !== email.toLowerCase());
  const people = [{ name, email }, ...coauthors];
  return { id, parents: parents.split(" ").filter(Boolean), time: Number(time), people, changes };
}

function applyMailmap(repository, commits) {
  const people = commits.flatMap((commit) => commit.people);
  const contacts = [...new Set(people.map(({ name, email }) => `${name} <${email}>`))];
  const mapped = git(repository, ["check-mailmap", "--stdin"], `${contacts.join("\n")}\n`).split("\n");
  const names = new Map(contacts.map((contact, at) => [contact, mapped[at].replace(/ ?<.*/, "")]));
  for (const person of people) person.name = names.get(`${person.name} <${person.email}>`);
}

/** The folder that a merge's second parent lies in, if the merge took it in whole as a subtree. */
function subtreeOf(repository, merge, folders) {
  const namesIn = (tree) => new Set(git(repository, ["ls-tree", "--name-only", tree]).split("\n").filter(Boolean));
  const theirs = [...namesIn(merge.parents[1])];
  const held = (folder) => git(repository, ["ls-tree", "--name-only", merge.id, folder || "."]).split("\n");
  const score = (folder) => held(folder).filter((path) => theirs.includes(path.slice(folder.length))).length;
  return ["", ...folders].map((folder) => [folder, score(folder)]).sort((a, b) => b[1] - a[1])[0][0];
}

/** For each root commit that is not the project's own, the folder that its last merge put it in. */
function foldersOfRoots(repository, commits) {
  const roots = new Map();
  const folders = new Map();
  for (const commit of commits.toReversed()) roots.set(commit.id, roots.get(commit.parents[0]) ?? commit.id);
  const top = git(repository, ["ls-tree", "-d", "--name-only", "HEAD"]).split("\n").filter(Boolean);
  const main = roots.get(commits[0].id);
  for (const commit of commits) {
    const root = roots.get(commit.parents[1]);
    if (root && root !== main && roots.get(commit.id) === main && !folders.has(root)) {
      const candidates = top.map((name) => `${name}/`);
      folders.set(root, subtreeOf(repository, commit, candidates));
    }
  }
  return (commit) => folders.get(roots.get(commit.id)) ?? "";
}

/** Every commit with its people, its size, and the present names of the files that it counts for. */
export function readLog(repository, paths) {
  const format = "--format=%x01%x02%H%x00%P%x00%at%x00%an%x00%ae%x00%B%x00";
  const log = git(repository, ["log", "--topo-order", "-M", "--name-status", "-z", format]);
  const commits = log.split("\x01\x02").slice(1).map(parse);
  applyMailmap(repository, commits);

  const [ignored, folderOf] = [ignoredIn(repository), foldersOfRoots(repository, commits)];
  const present = [...paths].map((path) => [path, path]);
  // A branch may edit a name after another has renamed it, so a first pass learns where the vanished names went.
  const oldNames = new Map(present);
  follow(commits, oldNames, ignored, folderOf);
  return follow(commits, new Map([...oldNames, ...present]), ignored, folderOf);
}

/** Goes back in time, and keeps in `heirs` the present name of the file that each path holds. */
function follow(commits, heirs, ignored, folderOf) {
  return commits.map((commit) => {
    const [files, renamed, folder] = [new Set(), [], folderOf(commit)];
    for (const { status, from, path } of commit.changes) {
      const heir = heirs.get(folder + path);
      if (heir && (status === "A" || !ignored.has(commit.id))) files.add(heir);
      if (from) renamed.push([folder + from, heir]);
    }
    for (const [from, heir] of renamed) heirs.set(from, heir);
    return { time: commit.time, people: commit.people, size: commit.changes.length, files };
  });
}
