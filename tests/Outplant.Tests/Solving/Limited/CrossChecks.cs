using Outplant.Mip;
using Outplant.Tests.MixedInteger;

namespace Outplant.Tests.Solving.Limited;

/// <summary>Compares the exact engine, with no fallback, with other ways to the same answer.</summary>
internal static class CrossChecks
{
    public static readonly SolveOptions Alone = new() { SkipDiagnosis = true };
    public static readonly SolveOptions MipOnly = Alone with { Fallback = new MipEngine(), FallbackOnly = true };

    public static void AssertSameAsBruteForce(int seed, Scenario scenario)
    {
        var (plan, best) = (Planner.Solve(scenario, Alone), Exhaustive.Best(scenario));

        Assert.Equal((seed, best is null ? PlanStatus.Infeasible : PlanStatus.Optimal), (seed, plan.Status));
        AssertClose(seed, best?.Cost ?? 0, plan.Cost.Total, 1e-6);
        AssertClose(seed, best?.Survivors ?? Survivors(scenario, plan), Survivors(scenario, plan), 1e-7);
    }

    public static void AssertWithinItsGap(int seed, Scenario scenario, double gap)
    {
        var (rough, best) = (Planner.Solve(scenario, Alone with { Gap = gap }), Planner.Solve(scenario, Alone));

        Assert.Equal((seed, best.Exists), (seed, rough.Exists));
        if (rough.Exists)
        {
            var kept = 1 - rough.Gap - 1e-9;
            Assert.True(rough.Gap >= 0 && rough.Gap <= gap + 1e-15, $"Seed {seed}: a gap of {rough.Gap}");
            Assert.True(Survivors(scenario, rough) >= kept * Survivors(scenario, best), $"Seed {seed}");
            Assert.True(best.Shortfalls.Count > 0 || best.Cost.Total >= kept * rough.Cost.Total, $"Seed {seed}");
        }
    }

    public static Plan AssertSameAsMip(int seed, Scenario scenario)
    {
        var (plan, mip) = (Planner.Solve(scenario, Alone), Planner.Solve(scenario, MipOnly));

        Assert.Equal((seed, "exact", mip.Status), (seed, plan.Engine, plan.Status));
        AssertClose(seed, Survivors(scenario, mip), Survivors(scenario, plan), 1e-8);
        AssertClose(seed, mip.Cost.Total, plan.Cost.Total, scenario.AnnualBudget is null ? 1e-8 : 1e-6);
        return plan;
    }

    public static double Survivors(Scenario scenario, Plan plan) =>
        scenario.Sites.Sum(site =>
            site.Priority
            * (plan.Shortfalls.FirstOrDefault(one => one.Site == site.Id)?.Delivered ?? site.Demand!.Value)
        );

    private static void AssertClose(int seed, double expected, double actual, double share) =>
        Assert.True(
            Math.Abs(expected - actual) <= (share * Math.Abs(expected)) + 1e-8,
            $"Seed {seed}: {actual} against {expected}."
        );
}
