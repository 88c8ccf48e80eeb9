using System.Text.Json.Serialization;
using CodeCity.Server.Routes;

namespace CodeCity.Server;

/// <summary>The answers of the page's own routes.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(SessionState))]
[JsonSerializable(typeof(Workspace))]
[JsonSerializable(typeof(RecentCommit[]))]
internal sealed partial class PageJson : JsonSerializerContext;
