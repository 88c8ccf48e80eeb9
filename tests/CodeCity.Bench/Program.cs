using CodeCity.Bench;

const string Usage = """
    ./build.sh bench [REPO] [--only history|timeline|files|commits|huge]

      history   REPO, or else a generated repository, beside git log
      timeline  the same, from opening its timeline to being able to play it
      files     10,000 and 100,000 generated files beside cat and wc
      commits   10,000 and 100,000 generated commits
      huge      500,000 generated files, once. It needs 6 GB of disk, and runs only when named.
    """;

var (tool, home, rest) = (args[0], args[1], args[2..]);
var only = rest is [.., "--only", var named] ? named : null;
rest = only is null ? rest : rest[..^2];
if (rest.Length > 1 || (rest is [var typed] && !Directory.Exists(typed))
    || only is not (null or "history" or "timeline" or "files" or "commits" or "huge"))
{
    Console.Error.WriteLine(Usage);
    return 2;
}

var inputs = new Inputs(home);
var suites = new Suites(tool, home, inputs);
string Repository() => rest is [var repository] ? Path.GetFullPath(repository) : inputs.WithCommits(100_000);
Console.WriteLine($"{Environment.ProcessorCount} cores, {Shell.Read(".", "git --version")}\n");
Report.Header();
if (only is null or "history")
{
    suites.History(Repository());
}

if (only is null or "timeline")
{
    new TimelineSuite(tool, home).Run(Repository());
}

if (only is null or "files")
{
    suites.Files();
}

if (only is null or "commits")
{
    suites.Commits();
}

if (only is "huge")
{
    suites.Huge();
}

return 0;
