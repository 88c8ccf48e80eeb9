using System.Net;
using System.Security.Cryptography;
using System.Text;

namespace CodeCity.Server;

/// <summary>What every request passes through. It keeps out other sites and, with a token, other users.</summary>
internal sealed class Guards(ServerOptions options)
{
    private const string PagePolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob: data:; font-src 'self'; "
        + "connect-src 'self'; worker-src 'self' blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /// <summary>A repository's SVG, opened by its own address, gets no script and no origin.</summary>
    private const string DataPolicy = "sandbox; default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'";
    private const string Bearer = "Bearer ";

    public async Task CheckAsync(HttpContext context, RequestDelegate next)
    {
        var isApi = context.Request.Path.StartsWithSegments("/api");
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = isApi ? DataPolicy : PagePolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-cache";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        headers["Referrer-Policy"] = "same-origin";
        try
        {
            await (Refusal(context.Request, isApi)?.ExecuteAsync(context) ?? next(context));
        }
        catch (CodeCityException error) when (!context.Response.HasStarted)
        {
            await Problem.Of(StatusCodes.Status500InternalServerError, error.Message).ExecuteAsync(context);
        }
    }

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private IResult? Refusal(HttpRequest request, bool isApi)
    {
        // Any port will do, so that SSH forwarding works. Any other name is how DNS rebinding arrives.
        if (!IsLoopback(request.Host.Host))
        {
            return Problem.Of(StatusCodes.Status403Forbidden, "This server answers to 127.0.0.1 and localhost only.");
        }

        // Another site's <img> or <script> sends no Origin, but the browser still says where it came from.
        if (!request.Headers.Origin.All(origin => IsOwnOrigin(origin, request))
            || (isApi && request.Headers["Sec-Fetch-Site"] is ["cross-site" or "same-site"]))
        {
            return Problem.Of(StatusCodes.Status403Forbidden, "This server answers its own page only.");
        }

        // The bundled scripts and styles are the same for everyone.
        return options.Token is null || request.Path.StartsWithSegments("/assets") || HasToken(request, options.Token)
            ? null
            : Problem.Of(StatusCodes.Status401Unauthorized, "Open the address that codecity printed, token included.");
    }

    private bool IsOwnOrigin(string? origin, HttpRequest request) =>
        string.Equals(origin, $"http://{request.Host}", StringComparison.OrdinalIgnoreCase)
        || (options.DevPort is { } port
            && (origin == $"http://127.0.0.1:{port}" || origin == $"http://localhost:{port}"));

    /// <summary>
    /// There is no cookie, since browsers send cookies to every port, and so to other users' servers.
    /// </summary>
    private static bool HasToken(HttpRequest request, string token)
    {
        var header = request.Headers.Authorization.ToString();
        var given = header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
            ? header[Bearer.Length..]
            : request.Query["token"].ToString();
        return CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(token));
    }
}

internal static class Problem
{
    public static IResult Of(int status, string sentence) =>
        TypedResults.Text(sentence + "\n", "text/plain; charset=utf-8", statusCode: status);
}
