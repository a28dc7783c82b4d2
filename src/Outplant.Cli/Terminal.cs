namespace Outplant.Cli;

/// <summary>Where a command writes, and how it learns of Ctrl+C. Tests give it buffers.</summary>
/// <param name="Out">Results: with --json, one JSON document and nothing else.</param>
/// <param name="Error">Errors, warnings and progress.</param>
/// <param name="ShowsProgress">Whether a person is watching <paramref name="Error"/>, rather than a pipe.</param>
/// <param name="Cancellation">Set by the first Ctrl+C.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool ShowsProgress, CancellationToken Cancellation)
{
    public static Terminal OfProcess()
    {
        var interrupt = new CancellationTokenSource();
        Console.CancelKeyPress += (_, press) =>
        {
            press.Cancel = !interrupt.IsCancellationRequested;
            interrupt.Cancel();
        };
        return new(Console.Out, Console.Error, !Console.IsErrorRedirected, interrupt.Token);
    }
}
