// The method of Avelino et al., step by step and with no thought of speed.

/** `teams` are the people of each of a file's commits, newest first. */
export function authorsOf(teams) {
  const commits = teams.filter((team) => team.length > 0).length;
  const degrees = [...new Set(teams.flat())].map((name) => {
    const own = teams.filter((team) => team.includes(name)).length;
    const created = teams.at(-1).includes(name) ? 1 : 0;
    return { name, degree: 3.293 + 1.098 * created + 0.164 * own - 0.321 * Math.log(1 + commits - own) };
  });
  const highest = Math.max(...degrees.map(({ degree }) => degree));
  return degrees.filter(({ degree }) => degree >= 3.293 && degree / highest > 0.75).map(({ name }) => name);
}

/** `files` are the authors of each file. In a tie, `writers` leave before mere co-authors, and then by name. */
export function truckFactorOf(files, writers) {
  const filesOf = (name) => files.filter((authors) => authors.includes(name)).length;
  const left = [...new Set(files.flat())]
    .sort()
    .sort((a, b) => filesOf(b) - filesOf(a) || writers.has(b) - writers.has(a));
  const covered = () => files.filter((authors) => authors.some((name) => left.includes(name))).length;
  let factor = 0;
  for (; covered() / files.length >= 0.5; factor++) left.shift();
  return factor;
}
