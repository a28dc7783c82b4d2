using Outplant.Plans;
using Outplant.Solving.Exact;

namespace Outplant.Solving;

/// <summary>
/// Finds the cheapest plan over all growth times. It visits them in order of a lower bound, so that most are never solved:
/// first with the exact engine, then with the fallback for those that are left unproven.
/// </summary>
internal sealed class GrowthTimeSearch(Problem problem, SolveOptions options, Deadline deadline)
{
    /// <summary>Costs this close are equal, and the shorter growth time wins. Well inside <see cref="Plan.OptimalGap"/>.</summary>
    private const double Tie = 2e-10;

    private readonly double gap = Math.Max(options.Gap, Tie);
    private Entry[] entries = [];
    private Solution? best;

    public Plan Run()
    {
        var stages = problem.Stages();
        var quick = new QuickBound(problem);
        entries = new Entry[stages.Count];
        for (var k = 0; k < entries.Length; k++)
        {
            entries[k] = new(stages[k]) { Bound = quick.Of(stages[k]) };
        }

        var engine = ExactEngine.EngineName;
        if (!options.FallbackOnly)
        {
            Visit(new ExactEngine());
        }

        if (options.Fallback is { } fallback && (Visit(fallback) || options.FallbackOnly))
        {
            engine = fallback.Name;
        }

        return best is not null ? PlanBuilder.Audited(best, Gap(), engine)
            : Array.TrueForAll(entries, entry => double.IsPositiveInfinity(entry.Bound)) ? new() { Status = PlanStatus.Infeasible, Engine = engine, Reason = "No plan keeps every constraint." }
            : deadline.Passed ? new() { Status = PlanStatus.Stopped, Engine = engine, Reason = "The search was stopped before it found any plan. Allow it more time." }
            : throw new ScenarioException("engine", "this scenario has limits that only the MIP engine can plan for. Set SolveOptions.Fallback to new MipEngine().");
    }

    /// <summary>Gives the engine each growth time that could still hold a better plan, and says whether there was one.</summary>
    private bool Visit(Engine engine)
    {
        Array.Sort(entries, static (a, b) => a.Bound != b.Bound ? a.Bound.CompareTo(b.Bound) : a.Stage.Years.CompareTo(b.Stage.Years));
        var used = false;
        foreach (var entry in entries)
        {
            var cutoff = Cutoff(entry.Stage);
            if (entry.Bound >= cutoff || entry.Bound >= entry.Best?.Cost.Total * (1 - (2 * Tie) - options.Gap) || deadline.Passed)
            {
                continue;
            }

            used = true;
            var outcome = engine.Solve(entry.Stage, new(cutoff, gap, deadline, entry.Best));
            entry.Bound = Math.Max(entry.Bound, outcome.Bound);
            if (outcome.Best is { } found && !(found.Cost.Total >= entry.Best?.Cost.Total))
            {
                entry.Best = found;
                best = Beats(found) ? found : best;
            }

            options.Progress?.Report(new(best?.Cost.Total, Gap()));
        }

        return used;
    }

    private double Cutoff(Stage stage) =>
        best is null ? double.PositiveInfinity
        : stage.Years < best.Stage.Years && options.Gap <= Tie ? Math.BitIncrement(best.Cost.Total * (1 + Tie))
        : best.Cost.Total * (1 - gap);

    private bool Beats(Solution found) =>
        best is null || (found.Stage.Years <= best.Stage.Years ? found.Cost.Total <= best.Cost.Total * (1 + Tie) : found.Cost.Total < best.Cost.Total * (1 - Tie));

    private double Gap()
    {
        var bound = Math.Max(entries.Min(entry => entry.Bound), 0);
        return best is null ? 1 : best.Cost.Total <= bound ? 0 : 1 - (bound / best.Cost.Total);
    }

    private sealed class Entry(Stage stage)
    {
        public Stage Stage { get; } = stage;

        public double Bound { get; set; }

        public Solution? Best { get; set; }
    }
}
