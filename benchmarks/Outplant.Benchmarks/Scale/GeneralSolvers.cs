using Outplant.Mip;
using Outplant.Mip.Solvers;
using Outplant.Solving;

namespace Outplant.Benchmarks.Scale;

/// <summary>Races the exact engine against every OR-Tools back end, each on the MIP engine's strong formulation and growth-time bounds.</summary>
internal static class GeneralSolvers
{
    /// <param name="name">What to call the problem.</param>
    /// <param name="problem">Prepared; only the solving is timed.</param>
    /// <param name="capSeconds">Each back end's time limit, which shrinks to 1.2 times the fastest proof so far.</param>
    /// <param name="target">How many times faster the exact engine should be than the fastest.</param>
    public static void Race(string name, Problem problem, double capSeconds, double target)
    {
        var plan = Planner.Solve(problem, new());
        var exact = Measure.Warm(() => Planner.Solve(problem, new()));
        Report.Time($"{name}: exact engine, {plan.Status}, {plan.Facilities.Count} open", exact);

        var fastest = double.PositiveInfinity;
        foreach (var backend in (Backend[])[Backend.Highs, Backend.Cbc, Backend.Scip, Backend.CpSat])
        {
            var options = new SolveOptions { Fallback = new MipEngine(backend), FallbackOnly = true, TimeLimit = TimeSpan.FromSeconds(Math.Min(capSeconds, 1.2 * fastest)) };
            Plan? other = null;
            var seconds = Measure.Once(() => other = Planner.Solve(problem, options));
            var proven = other!.Status == PlanStatus.Optimal;
            if (other.Exists && (other.Cost.Total < plan.Cost.Total * (1 - 1e-7)))
            {
                throw new InvalidOperationException($"{backend} found {other.Cost.Total}, below the exact engine's {plan.Cost.Total}.");
            }

            var right = proven && other.Cost.Total <= plan.Cost.Total * (1 + 1e-7);
            Report.Time($"  {backend}: {(right ? "proven" : proven ? "WRONG" : "stopped unproven")}", seconds);
            fastest = right ? Math.Min(fastest, seconds) : fastest;
        }

        Report.AtLeast(fastest <= capSeconds ? "  the fastest of them ÷ exact" : "  none finished: the cap ÷ exact", Math.Min(fastest, capSeconds) / exact, target);
    }
}
