using Outplant.Solving;

namespace Outplant.Studies;

/// <summary>Solves for the runs of one study, working out each network once. Many threads use it at once.</summary>
internal sealed class RunSolver(StudyOptions options)
{
    /// <summary>Enough for a sweep over every clustering with every kind of distance.</summary>
    private const int NetworksKept = 12;

    private readonly Lock gate = new();
    private volatile Problem[] known = [];

    /// <exception cref="ScenarioException">The scenario cannot be used.</exception>
    public Problem Prepare(Scenario scenario)
    {
        if (Array.Find(known, problem => problem.Network.Fits(scenario)) is { } earlier)
        {
            return Problem.Prepare(scenario, earlier);
        }

        var prepared = Problem.Prepare(scenario);
        lock (gate)
        {
            known = [prepared, .. known.AsSpan(0, Math.Min(known.Length, NetworksKept - 1))];
        }

        return prepared;
    }

    /// <exception cref="OperationCanceledException">The study was cancelled, so the plan may be cut short.</exception>
    public Plan Solve(Problem problem)
    {
        var plan = Planner.Solve(problem, options.Solve, options.Cancellation);
        options.Cancellation.ThrowIfCancellationRequested();
        return plan;
    }

    public Plan Solve(Scenario scenario) => Solve(Prepare(scenario));
}
