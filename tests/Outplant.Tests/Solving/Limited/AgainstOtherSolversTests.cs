using Outplant.Tests.MixedInteger;
using static Outplant.Tests.Solving.Limited.CrossChecks;

namespace Outplant.Tests.Solving.Limited;

/// <summary>
/// The exact engine with no fallback. Set OUTPLANT_SEEDS to a range such as 0-5000 for a longer hunt.
/// </summary>
public class AgainstOtherSolversTests
{
    public static TheoryData<string> Limits => [.. LimitedScenarios.Limits.Keys];

    [Theory]
    [MemberData(nameof(Limits))]
    public void Each_limit_changes_some_plans_and_they_equal_the_mip_engines(string limit)
    {
        var changed = 0;
        foreach (var seed in BruteForceTests.Seeds(14))
        {
            var scenario = LimitedScenarios.Of(seed, limit, chance: 0, mostSites: 5, mostFacilities: 5);
            var plan = AssertSameAsMip(seed, scenario);
            var free = Planner.Solve(
                LimitedScenarios.Of(seed, null, chance: 0, mostSites: 5, mostFacilities: 5),
                Alone
            );
            changed += plan.Exists && Math.Abs(plan.Cost.Total - free.Cost.Total) > 1e-6 * free.Cost.Total ? 1 : 0;
        }

        Assert.NotEqual(0, changed);
    }

    [Fact]
    public void Mixes_of_limits_equal_the_mip_engine()
    {
        var plans = BruteForceTests
            .Seeds(80)
            .Select(seed =>
                AssertSameAsMip(seed, LimitedScenarios.Of(seed, null, 0.22, mostSites: 5, mostFacilities: 4))
            )
            .ToList();

        Assert.Contains(plans, plan => plan is { Delivered: > 0, Shortfalls.Count: > 0 });
        Assert.Contains(plans, plan => plan.Status == PlanStatus.Infeasible);
    }

    [Fact]
    public void Mixes_of_limits_equal_brute_force()
    {
        var scenarios = BruteForceTests.Seeds(60).Select(seed => (seed, ConstrainedScenarios.Mixed(seed + 10_000)));
        foreach (var (seed, scenario) in scenarios.Where(run => run.Item2.Vehicles.Count == 0))
        {
            AssertSameAsBruteForce(seed, scenario);
        }
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(0.005)]
    public void A_plan_within_a_gap_is_truly_within_the_gap_that_it_states(double gap)
    {
        foreach (var seed in BruteForceTests.Seeds(40))
        {
            var scenario = LimitedScenarios.Of(seed, "most floor", 0.15, mostSites: 10, mostFacilities: 7);
            AssertWithinItsGap(seed, scenario, gap);
        }
    }

    [Fact]
    public void A_budget_for_a_facility_that_has_no_room_is_proven_to_buy_nothing()
    {
        const int Seed = 268;

        var plan = AssertSameAsMip(
            Seed,
            LimitedScenarios.Of(Seed, "most floor", 0.15, mostSites: 10, mostFacilities: 7)
        );

        Assert.Equal((PlanStatus.Optimal, 0), (plan.Status, plan.Delivered));
    }
}
