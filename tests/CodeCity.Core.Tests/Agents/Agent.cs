using System.Text.Json;
using CodeCity.Agents;
using CodeCity.Changes;

namespace CodeCity.Tests;

/// <summary>Asks the tools about one scan of a folder.</summary>
internal sealed class Agent : IDisposable
{
    private readonly ScanTarget _target;
    private readonly ScanResult _scan;

    public Agent(string path, ScanOptions? options = null)
    {
        options ??= new ScanOptions();
        _target = ScanTarget.Parse(path);
        _scan = Scan.Run(_target, options);
        Tools = AgentTool.All(new Comparisons(_target, options), () => "page/");
    }

    public AgentTool[] Tools { get; }

    public string Instructions => AgentTool.InstructionsFor(_target, _scan.Options);

    /// <param name="arguments">An object, or JSON.</param>
    public string Ask(string name, object? arguments = null)
    {
        var tool = Tools.Single(each => each.Name == name);
        var json = arguments as string ?? JsonSerializer.Serialize(arguments ?? new { });
        var given = new Arguments(tool, JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(json)!);
        return tool.Answer(new Question(_scan, given, CancellationToken.None)).ToString();
    }

    public string Refusal(string name, object arguments) =>
        Assert.Throws<CodeCityException>(() => Ask(name, arguments)).Message;

    public void Dispose() => _target.Dispose();
}
