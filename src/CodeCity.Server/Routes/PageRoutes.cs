using Microsoft.AspNetCore.StaticFiles;

namespace CodeCity.Server.Routes;

internal static class PageRoutes
{
    private static readonly FileExtensionContentTypeProvider ContentTypes = new();

    public static void MapPage(this IEndpointRouteBuilder routes) =>
        routes.MapMethods("/{**name}", [HttpMethods.Get, HttpMethods.Head], (string? name) =>
            Send(name ?? "index.html"));

    private static IResult Send(string name) =>
        typeof(PageRoutes).Assembly.GetManifestResourceStream("page/" + name) is { } content
            ? Results.Stream(content, ContentTypes.TryGetContentType(name, out var type) ? type : null)
            : Problem.Of(StatusCodes.Status404NotFound, "There is no such page.");
}
