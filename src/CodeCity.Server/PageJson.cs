using System.Text.Json.Serialization;
using CodeCity.Code.Navigation;
using CodeCity.Server.Routes;

namespace CodeCity.Server;

/// <summary>The answers of the page's own routes.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(SessionState))]
[JsonSerializable(typeof(Workspace))]
[JsonSerializable(typeof(RecentCommit[]))]
[JsonSerializable(typeof(FileDetail))]
[JsonSerializable(typeof(Some<Caller>))]
[JsonSerializable(typeof(Some<Target>))]
[JsonSerializable(typeof(Dictionary<int, Some<Caller>>))]
[JsonSerializable(typeof(List<Target>))]
internal sealed partial class PageJson : JsonSerializerContext;
