using System.Diagnostics;
using System.Net;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace CodeCity.Tests;

/// <summary>Serves one repository on loopback by git's smart HTTP protocol.</summary>
internal sealed class GitHost(WebApplication app) : IAsyncDisposable
{
    public string Url { get; } = app.Urls.Single() + "/team/shop.git";

    /// <param name="login">The `user:password` that is required, if any.</param>
    public static async Task<GitHost> StartAsync(TestFolder repo, string? login = null)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        var app = builder.Build();
        app.Run(context => AnswerAsync(context, repo, login));
        await app.StartAsync();
        return new GitHost(app);
    }

    public Task StopAsync() => app.StopAsync();

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private static async Task AnswerAsync(HttpContext context, TestFolder repo, string? login)
    {
        var (request, response) = (context.Request, context.Response);
        if (login is not null
            && request.Headers.Authorization != $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes(login))}")
        {
            response.StatusCode = StatusCodes.Status401Unauthorized;
            response.Headers.WWWAuthenticate = "Basic realm=\"git\"";
            return;
        }

        var isGreeting = HttpMethods.IsGet(request.Method);
        response.ContentType = $"application/x-git-upload-pack-{(isGreeting ? "advertisement" : "result")}";
        await response.WriteAsync(isGreeting ? "001e# service=git-upload-pack\n0000" : "");
        string[] flags = isGreeting ? ["--advertise-refs"] : [];
        var start = new ProcessStartInfo("git", ["upload-pack", "--stateless-rpc", .. flags, repo.Path]);
        Processes.Isolate(start);
        using var git = Process.Start(start)!;
        await request.Body.CopyToAsync(git.StandardInput.BaseStream);
        git.StandardInput.Close();
        await git.StandardOutput.BaseStream.CopyToAsync(response.Body);
    }
}
