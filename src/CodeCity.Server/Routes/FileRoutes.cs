namespace CodeCity.Server.Routes;

internal static class FileRoutes
{
    /// <summary>Only images keep their type. All else is plain text or bytes, which no browser runs.</summary>
    private static readonly Dictionary<string, string> ImageTypes = new(StringComparer.OrdinalIgnoreCase)
    {
        [".apng"] = "image/apng",
        [".avif"] = "image/avif",
        [".bmp"] = "image/bmp",
        [".gif"] = "image/gif",
        [".ico"] = "image/x-icon",
        [".jpeg"] = "image/jpeg",
        [".jpg"] = "image/jpeg",
        [".png"] = "image/png",
        [".svg"] = "image/svg+xml",
        [".webp"] = "image/webp",
    };

    public static IResult NotListed => Problem.Of(StatusCodes.Status404NotFound, "The city has no such file.");

    public static string? ImageTypeOf(string path) => ImageTypes.GetValueOrDefault(Path.GetExtension(path));

    public static void MapFile(this IEndpointRouteBuilder routes, CitySession session) =>
        routes.MapMethods(
            "/api/file",
            [HttpMethods.Get, HttpMethods.Head],
            async (string? path, CancellationToken aborted) =>
                Send((await session.AnyAsync(aborted)).Scan, path ?? ""));

    private static IResult Send(ScanResult scan, string path)
    {
        // Being listed is not enough: since the scan, the file or a folder above it may have become a link.
        if (scan.FileAt(path) is not { } file || scan.Source.Open(path) is not { } content)
        {
            return NotListed;
        }

        var type = ImageTypeOf(path) ?? (file.Binary ? "application/octet-stream" : "text/plain");
        return Results.Stream(content, type, enableRangeProcessing: true);
    }
}
