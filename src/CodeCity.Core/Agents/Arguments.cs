using System.Text.Json;

namespace CodeCity.Agents;

/// <summary>What a tool was called with, checked before any time goes into a scan.</summary>
internal sealed class Arguments
{
    private readonly Dictionary<string, object> _values = [];

    public Arguments(AgentTool tool, IEnumerable<KeyValuePair<string, JsonElement>> given)
    {
        // Some models fill every optional argument, with null or an empty string.
        foreach (var (name, value) in given.Where(each => each.Value.ValueKind != JsonValueKind.Null))
        {
            var parameter = tool.Parameters.FirstOrDefault(each => each.Name == name) ?? throw new CodeCityException(
                $"{tool.Name} has no argument {Wording.Quote(name)}. {Usage(tool)}");
            if (value.ValueKind != JsonValueKind.String || !value.ValueEquals(""))
            {
                _values[name] = parameter.Read(value);
            }
        }

        if (tool.Parameters.FirstOrDefault(each => each.IsRequired && !_values.ContainsKey(each.Name)) is { } missing)
        {
            throw new CodeCityException($"{tool.Name} needs the argument {missing.Name}. {missing.Description}");
        }
    }

    public string? this[TextParameter parameter] => (string?)_values.GetValueOrDefault(parameter.Name);

    public int? this[NumberParameter parameter] => (int?)_values.GetValueOrDefault(parameter.Name);

    public string[] this[ListParameter parameter] => (string[]?)_values.GetValueOrDefault(parameter.Name) ?? [];

    private static string Usage(AgentTool tool) =>
        $"It takes {string.Join(", ", tool.Parameters.Select(each => each.Name))}.";
}
