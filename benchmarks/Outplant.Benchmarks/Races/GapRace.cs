using Outplant.Mip.Families;
using Outplant.Mip.Solvers;
using Outplant.Solving;

namespace Outplant.Benchmarks.Races;

/// <summary>
/// Gives each OR-Tools back end the MIP engine's strong formulation, with every advantage: only the plan's growth
/// times, no integers for trips where loads are single units, and only its own solving timed. CP-SAT cannot split a
/// load.
/// </summary>
internal static class GapRace
{
    /// <summary>The least time in which one reached the gap; failing that, the cap.</summary>
    public static (double Seconds, bool Finished) Fastest(
        string name,
        Problem problem,
        Plan plan,
        double gap,
        double cap
    )
    {
        var goal = plan.Shortfalls.Count > 0 ? Goal.MostSurvivors : Goal.Cheapest;
        var score = goal.Rationed ? -WeightedSurvivors(problem.Scenario, plan) : plan.Cost.Total;
        var bound = goal.Rationed ? score / (1 - plan.Gap) : score * (1 - plan.Gap);
        var crops = problem.Species.Select(species => species.CropAt(plan.Species[species.Index].GrowthTimeYears)!);
        var model = new CropModel(new([.. crops]), goal, countsTrips: problem.Vehicles[0].Capacity != 1).Linear;
        var fastest = cap;
        foreach (var backend in (Backend[])[Backend.Scip, Backend.Highs, Backend.Cbc])
        {
            var attempt = SolverProcess.Solve(backend, model, Math.Abs(score), Math.Max(gap, Plan.OptimalGap), fastest);
            Report.Time($"  {backend}: {(attempt.Reached ? "the same gap in" : "not there after")}", attempt.Seconds);
            fastest = attempt.Reached ? attempt.Seconds : fastest;

            // Even an unfinished run may have a solution and a bound, and neither may contradict ours.
            var noise = 1e-6 * Math.Abs(score);
            if (attempt.Found < bound - noise || (double.IsFinite(attempt.Found) && attempt.Bound > score + noise))
            {
                Report.Wrong(
                    $"{name}: {backend} has {attempt.Bound} to {attempt.Found}, and Outplant {bound} to {score}"
                );
            }
        }

        return (fastest, fastest < cap);
    }

    private static double WeightedSurvivors(Scenario scenario, Plan plan)
    {
        var delivered = plan.Shortfalls.ToDictionary(one => one.Site, one => one.Delivered);
        var unweighted = scenario.Sites.All(site => site.Priority == 1);
        return unweighted
            ? plan.Delivered
            : scenario.Sites.Sum(site => site.Priority * delivered.GetValueOrDefault(site.Id, site.Demand!.Value));
    }
}
