using Outplant.Mip.Families;
using Outplant.Mip.Solvers;
using Outplant.Solving;

namespace Outplant.Benchmarks.Races;

/// <summary>
/// Races the exact engine against every OR-Tools back end. Each gets the MIP engine's strong formulation, only for the
/// growth times that our bound cannot discard, and only its own solving is timed: not building or loading the model.
/// </summary>
internal static class GeneralSolvers
{
    /// <param name="name">What to call the problem.</param>
    /// <param name="problem">The paper's model, with no limits.</param>
    /// <param name="capSeconds">Each back end's time limit, which shrinks to the fastest proof so far.</param>
    /// <param name="target">How many times faster the exact engine should be than the fastest.</param>
    public static void Race(string name, Problem problem, double capSeconds, double target)
    {
        var plan = Planner.Solve(problem, new());
        var exact = Measure.Warm(() => Planner.Solve(problem, new()));
        Report.Time($"{name}: exact engine, {plan.Status}, {plan.Facilities.Count} open", exact);

        var fastest = capSeconds;
        foreach (var backend in (Backend[])[Backend.Highs, Backend.Cbc, Backend.Scip, Backend.CpSat])
        {
            var (cost, seconds) = Prove(problem, plan.Cost.Total, backend, fastest);
            var proved = !double.IsNaN(cost);
            Report.Time($"  {backend}: {(proved ? "a proof in" : "no proof in")}", seconds);
            var agrees = proved && Report.Agrees($"{name}: {backend} and the exact engine", cost, plan.Cost.Total);
            fastest = agrees ? Math.Min(fastest, seconds) : fastest;
        }

        Report.AtLeast(
            fastest < capSeconds ? "  the fastest of them ÷ exact" : "  none finished: the cap ÷ exact",
            fastest / exact,
            target
        );
    }

    /// <summary>The back end's proven least cost, or NaN where the time ran out.</summary>
    private static (double Cost, double Seconds) Prove(
        Problem problem,
        double optimum,
        Backend backend,
        double capSeconds
    )
    {
        var bound = new QuickBound(problem);
        var least = double.PositiveInfinity;
        var seconds = 0.0;
        foreach (var crop in problem.Species[0].Crops().Where(crop => bound.Of(crop) <= optimum))
        {
            var model = new CropModel(crop.Alone, Goal.Cheapest, countsTrips: false).Linear;
            var attempt = SolverProcess.Solve(backend, model, optimum, Plan.OptimalGap, capSeconds - seconds);
            seconds += attempt.Seconds;
            if (!attempt.Reached)
            {
                return (double.NaN, seconds);
            }

            least = Math.Min(least, attempt.Bound);
        }

        return (least, seconds);
    }
}
