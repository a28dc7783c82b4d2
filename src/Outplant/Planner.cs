using Outplant.Solving;

namespace Outplant;

/// <summary>Finds the best plan for a scenario.</summary>
public static class Planner
{
    /// <summary>The cheapest plan that meets all demand or, under a budget, the plan that delivers most.</summary>
    /// <param name="scenario">What to plan.</param>
    /// <param name="options">Limits and engines. By default the exact engine runs until it has a proof.</param>
    /// <param name="cancellation">Ends the search early with the best plan so far; it does not throw.</param>
    /// <exception cref="ScenarioException">The scenario cannot be used.</exception>
    public static Plan Solve(Scenario scenario, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return Solve(Problem.Prepare(scenario), options ?? new(), cancellation);
    }

    internal static Plan Solve(Problem problem, SolveOptions options, CancellationToken cancellation = default) =>
        new GrowthTimeSearch(problem, options, new Deadline(options.TimeLimit, cancellation)).Run();
}
