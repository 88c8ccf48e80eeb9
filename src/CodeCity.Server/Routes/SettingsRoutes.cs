using System.Text.Json;
using System.Text.Json.Nodes;
using CodeCity.Server.Settings;
using CodeCity.Storage;

namespace CodeCity.Server.Routes;

/// <summary>The only routes that change anything.</summary>
internal static class SettingsRoutes
{
    public static void MapSettings(this IEndpointRouteBuilder routes, string configDirectory, string cityKey)
    {
        var settings = Path.Combine(configDirectory, "settings.json");
        Map(routes, "/api/internal/settings", new SettingsFile(settings, "settings"));
        foreach (var name in (string[])["views", "overrides"])
        {
            var ofThisCity = Path.Combine(configDirectory, name, UserDirectories.NameFor(cityKey) + ".json");
            Map(routes, $"/api/internal/{name}", new SettingsFile(ofThisCity, name));
        }
    }

    private static void Map(IEndpointRouteBuilder routes, string route, SettingsFile file)
    {
        routes.MapGet(route, () => Send(file.Read()));
        routes.MapPatch(route, (HttpRequest request, CancellationToken aborted) => PatchAsync(file, request, aborted));
    }

    private static async Task<IResult> PatchAsync(SettingsFile file, HttpRequest request, CancellationToken aborted)
    {
        if (!request.HasJsonContentType())
        {
            return Problem.Of(StatusCodes.Status415UnsupportedMediaType, "Send the change as application/json.");
        }

        try
        {
            // A page that is closing sends its last change and leaves, so the write does not heed `aborted`.
            return await JsonNode.ParseAsync(request.Body, null, SettingsFile.Syntax, aborted) is JsonObject patch
                ? Send(await Workers.Start(() => file.Patch(patch)))
                : Problem.Of(StatusCodes.Status400BadRequest, "The change must be a JSON object.");
        }
        catch (JsonException error)
        {
            return Problem.Of(StatusCodes.Status400BadRequest, $"The change is not JSON: {error.Message}");
        }
        catch (BadHttpRequestException error) when (error.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            return Problem.Of(error.StatusCode, SettingsFile.TooLarge);
        }
    }

    private static IResult Send(JsonObject content) => Results.Text(content.ToJsonString(), "application/json");
}
