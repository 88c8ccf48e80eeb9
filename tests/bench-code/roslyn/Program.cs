using System.Diagnostics;
using CodeCity;
using CodeCity.Bench.Roslyn;

if (args is not ([_] or [_, "--list"]) || !File.Exists(args[0]))
{
    Console.Error.WriteLine("Usage: SOLUTION [--list]");
    Console.Error.WriteLine("Compares a scan of the solution's folder with Roslyn. --list shows each disagreement.");
    return 2;
}

var solution = Path.GetFullPath(args[0]);
string[] lenient = ["-p:NuGetAudit=false", "-p:TreatWarningsAsErrors=false"];
using (var restore = Process.Start("dotnet", ["restore", solution, "--verbosity", "quiet", .. lenient]))
{
    await restore.WaitForExitAsync();
    if (restore.ExitCode != 0)
    {
        return 2;
    }
}

using var target = ScanTarget.Parse(Path.GetDirectoryName(solution)!);
var scan = Scan.Run(target, new ScanOptions { ReadHistory = false });
var truth = await Truth.Read(solution, path => scan.IndexOf(path) is not null);
Console.WriteLine($"{Path.GetFileName(solution)}: {truth.Files.Count} files, {truth.Errors} compiler errors");

Score[] scores = [Comparison.Edges(scan, truth), Comparison.Calls(scan, truth)];
foreach (var score in scores)
{
    score.Print(listsEach: args.Length == 2);
}

return scores.All(score => score.IsMet) ? 0 : 1;
