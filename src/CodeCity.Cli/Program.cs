using System.Runtime.InteropServices;
using CodeCity;
using CodeCity.Cli.Commands;
using CodeCity.Cli.Terminal;

using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);

try
{
    return CommandLine.Run(args, stop.Token);
}
catch (OperationCanceledException)
{
    return ExitCode.Interrupted;
}
catch (Exception error)
{
    var cause = error.GetBaseException();
    Messages.Error(error is CodeCityException ? error.Message : $"{cause.Message} ({cause.GetType().Name})");
    return ExitCode.CouldNotRun;
}

// A second signal ends the process at once.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
}
