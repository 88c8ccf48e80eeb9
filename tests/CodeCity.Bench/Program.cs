using CodeCity.Bench;

const string Usage = """
    ./build.sh bench [REPO] [--only history|files|commits|huge]

      history   REPO, or else a generated repository, beside git log
      files     10,000 and 100,000 generated files beside cat and wc
      commits   10,000 and 100,000 generated commits
      huge      500,000 generated files, once. It needs 6 GB of disk, and runs only when named.
    """;

var (tool, home, rest) = (args[0], args[1], args[2..]);
var only = rest is [.., "--only", var named] ? named : null;
rest = only is null ? rest : rest[..^2];
if (rest.Length > 1 || (rest is [var typed] && !Directory.Exists(typed))
    || only is not (null or "history" or "files" or "commits" or "huge"))
{
    Console.Error.WriteLine(Usage);
    return 2;
}

var inputs = new Inputs(home);
var suites = new Suites(tool, home, inputs);
Console.WriteLine($"{Environment.ProcessorCount} cores, {Shell.Read(".", "git --version")}\n");
Report.Header();
if (only is null or "history")
{
    suites.History(rest is [var repository] ? Path.GetFullPath(repository) : inputs.WithCommits(100_000));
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
