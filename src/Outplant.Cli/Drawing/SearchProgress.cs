using Outplant.Formats.Results;
using Outplant.Studies;

namespace Outplant.Cli;

/// <summary>Shows a person who waits for a slow search its best cost and gap.</summary>
internal sealed class SearchProgress : IProgress<SolveProgress>, IDisposable
{
    private readonly StatusLine line;
    private volatile Tuple<double, double>? best;

    public SearchProgress(Terminal terminal, Scenario scenario) => line = new(terminal, elapsed => $"{elapsed.TotalSeconds:F0} s: " + (
        terminal.Cancellation.IsCancellationRequested ? "stopping. Ctrl+C again quits with nothing."
        : best is var (cost, gap) ? $"best {scenario.Money(cost)} a year, gap {Words.Gap(gap)}. Ctrl+C keeps it."
        : "looking for a first plan. Ctrl+C stops."));

    public void Report(SolveProgress value) => best = value.BestCost is { } cost ? new(cost, value.Gap) : best;

    public void Dispose() => line.Dispose();
}
