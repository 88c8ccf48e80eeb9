using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace CodeCity.Git.Executable;

/// <summary>Where and how git is started.</summary>
/// <param name="Variables">What is added to the environment.</param>
/// <param name="Inherits">Which of the user's own `GIT_` variables git gets to see.</param>
internal sealed record GitContext(
    string Executable,
    string Directory,
    IReadOnlyDictionary<string, string> Variables,
    Func<string, bool> Inherits,
    CancellationToken Cancellation);

/// <summary>The one place that starts git. Cancelling or disposing ends the process.</summary>
internal sealed class GitProcess : IDisposable
{
    private const int MaxErrorLines = 10_000;

    /// <summary>How git ends when a Ctrl-C reaches it before it reaches us, on Unix and on Windows.</summary>
    private const int Interrupted = 130;
    private const int InterruptedOnWindows = unchecked((int)0xC000013A);

    private readonly Process _process;
    private readonly CancellationToken _cancellation;
    private readonly CancellationTokenRegistration _killOnCancel;
    private readonly Task _errorsRead;
    private readonly List<string> _errors = [];

    /// <param name="onErrorLine">Sees each line of standard error as it comes, progress included.</param>
    public GitProcess(GitContext context, IEnumerable<string> arguments, Action<string>? onErrorLine = null)
    {
        _cancellation = context.Cancellation;
        _cancellation.ThrowIfCancellationRequested();
        try
        {
            _process = Process.Start(Describe(context, arguments))!;
        }
        catch (Win32Exception error)
        {
            throw new GitException(error.Message);
        }

        _killOnCancel = _cancellation.Register(() => _process.Kill(entireProcessTree: true));
        Output = new RecordReader(_process.StandardOutput.BaseStream);
        _errorsRead = Workers.Start(() => ReadErrors(onErrorLine));
    }

    public RecordReader Output { get; }

    /// <summary>Complete once the process has been waited for.</summary>
    public IReadOnlyList<string> Errors => _errors;

    /// <summary>Runs a command to its end, and gives its output split at <paramref name="delimiter"/>.</summary>
    public static List<string> Run(GitContext context, char delimiter, params string[] arguments)
    {
        using var git = new GitProcess(context, arguments);
        var records = git.ReadAll(delimiter);
        git.EnsureSuccess();
        return records;
    }

    public List<string> ReadAll(char delimiter)
    {
        var records = new List<string>();
        while (Output.TryRead(delimiter, out var record))
        {
            records.Add(Encoding.UTF8.GetString(record));
        }

        return records;
    }

    /// <summary>If git has died, nothing is sent, and the end of its output tells the caller so.</summary>
    public void Send(string lines)
    {
        try
        {
            _process.StandardInput.BaseStream.Write(Encoding.UTF8.GetBytes(lines));
            _process.StandardInput.BaseStream.Flush();
        }
        catch (IOException)
        {
        }
    }

    public int WaitForExit()
    {
        _process.WaitForExit();
        _cancellation.ThrowIfCancellationRequested();
        _errorsRead.GetAwaiter().GetResult();
        return _process.ExitCode is Interrupted or InterruptedOnWindows
            ? throw new OperationCanceledException()
            : _process.ExitCode;
    }

    public void EnsureSuccess()
    {
        if (WaitForExit() != 0)
        {
            throw Failure();
        }
    }

    public GitException Failure()
    {
        var cause = _errors.Find(line => line.StartsWith("fatal: ", StringComparison.Ordinal))?["fatal: ".Length..];
        return new GitException(cause ?? _errors.LastOrDefault() ?? $"git ended with code {_process.ExitCode}");
    }

    public void Dispose()
    {
        _killOnCancel.Dispose();
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }

    private static ProcessStartInfo Describe(GitContext context, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(context.Executable, arguments)
        {
            WorkingDirectory = context.Directory,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var name in start.Environment.Keys.ToArray())
        {
            if (name.StartsWith("GIT_", StringComparison.OrdinalIgnoreCase) && !context.Inherits(name))
            {
                start.Environment.Remove(name);
            }
        }

        // Some of git's messages are read, so they must not be translated.
        start.Environment["LC_ALL"] = "C";
        foreach (var (name, value) in context.Variables)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    private void ReadErrors(Action<string>? onLine)
    {
        var errors = _process.StandardError;
        while (errors.ReadLine() is { } line)
        {
            onLine?.Invoke(line);
            if (_errors.Count < MaxErrorLines)
            {
                _errors.Add(line);
            }
        }
    }
}
