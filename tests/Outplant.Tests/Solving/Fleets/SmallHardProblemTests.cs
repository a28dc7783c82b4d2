using System.Text.Json;
using Outplant.Formats;
using Outplant.Mip;
using Outplant.Tests.MixedInteger;
using Outplant.Tests.Solving.Limited;

namespace Outplant.Tests.Solving.Fleets;

/// <summary>
/// Made-up problems of a dozen sites or fewer that are hard to prove, or whose answers lie on a limit.
/// </summary>
public class SmallHardProblemTests
{
    private const double Gap = 1e-4;

    [Theory]
    [InlineData("budget")]
    [InlineData("capital-budget-fleet")]
    [InlineData("modules-budget-fleet")]
    [InlineData("modules-fleet")]
    public void The_exact_engine_alone_proves_a_gap_that_an_independent_answer_bears_out(string name)
    {
        var scenario = Read($"slow/{name}");
        var known = JsonElement.Parse(File.ReadAllText(Paths.InProject($"tests/fixtures/slow/{name}/expected.json")));

        var plan = Planner.Solve(scenario, new() { Gap = Gap });

        var quality = scenario.AnnualBudget is null
            ? known.GetProperty("total").GetDouble() / plan.Cost.Total
            : CrossChecks.Survivors(scenario, plan) / known.GetProperty("weighted_survivors").GetDouble();
        var isKnownBest = known.GetProperty("status").GetString() == "optimal";
        Assert.InRange(plan.Gap, 0, Gap);
        Assert.InRange(quality, 1 - plan.Gap - 1e-8, isKnownBest ? 1 + 1e-8 : 1.01);
    }

    [Theory]
    [InlineData("budget")]
    [InlineData("capital-budget-fleet")]
    [InlineData("modules-budget-fleet")]
    [InlineData("modules-fleet")]
    public void Near_copies_are_proven_without_the_mip_engine(string name)
    {
        var scenario = Read($"slow/{name}");
        foreach (var seed in BruteForceTests.Seeds(12))
        {
            var random = new Random(seed);
            Site Moved(Site site) => site with { Demand = site.Demand * double.Lerp(0.75, 1.25, random.NextDouble()) };

            var plan = Planner.Solve(scenario with { Sites = [.. scenario.Sites.Select(Moved)] }, new() { Gap = Gap });

            Assert.True(plan.Gap <= Gap, $"Seed {seed}: {plan.Gap}");
        }
    }

    [Fact]
    public void Two_boats_of_nearly_one_cost_a_unit_are_proven_at_any_budget()
    {
        var scenario = Read("faults/budget-study-slow") with { GrowthTimes = GrowthTimes.Only(1) };
        scenario = scenario with { Transport = scenario.Transport with { Distances = Distances.GreatCircle } };
        var full = Planner.Solve(scenario, new() { Gap = Gap }).Cost.Total;

        double[] shares = [0.2, 0.5, 0.8];
        var plans = shares.Select(share =>
            Planner.Solve(scenario with { AnnualBudget = share * full }, new() { Gap = Gap })
        );

        Assert.All(plans, plan => Assert.True(plan.Delivered > 0 && plan.Gap <= Gap));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_facility_that_exactly_fills_its_existing_floor_builds_nothing(bool mipOnly)
    {
        var scenario = Read("faults/dust-capital");
        foreach (var existing in (double[])[2.798, 2.7981, 2.61, 2.9, 3.07])
        {
            Facility[] facilities = [scenario.Facilities[0] with { ExistingAreaM2 = existing }, scenario.Facilities[1]];

            var plan = Planner.Solve(scenario with { Facilities = facilities }, Engines(mipOnly));

            Assert.Contains(plan.Facilities, facility => Math.Abs(facility.UsedAreaM2 - existing) < 1e-9);
            Assert.Equal((PlanStatus.Optimal, 0, 0), (plan.Status, plan.UpFrontCapital, plan.Cost.VariableCapital));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Forty_million_trips_under_a_floor_limit_are_proven(bool mipOnly)
    {
        var plan = Planner.Solve(Read("faults/gives-up-unproven"), Engines(mipOnly));

        Assert.Equal(PlanStatus.Optimal, plan.Status);
        Assert.Equal(413_432_906.475, plan.Cost.Total, Plan.OptimalGap * plan.Cost.Total);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void A_budget_that_opens_a_facility_but_not_its_batches_is_proven_to_buy_nothing(bool mipOnly, bool fleet)
    {
        var scenario = Read("faults/zero-plan-called-stopped");
        scenario = scenario with { Vehicles = fleet ? [new() { Id = "a" }, new() { Id = "b", Capacity = 700 }] : [] };
        for (var budget = 3299; budget <= 3310; budget++)
        {
            var plan = Planner.Solve(scenario with { AnnualBudget = budget }, Engines(mipOnly));

            Assert.Equal((budget, PlanStatus.Optimal, 0, 0), (budget, plan.Status, plan.Gap, plan.Facilities.Count));
            Assert.Contains("opens no facility", plan.Warnings[0], StringComparison.Ordinal);
        }
    }

    private static SolveOptions Engines(bool mipOnly) => new() { Fallback = new MipEngine(), FallbackOnly = mipOnly };

    private static Scenario Read(string folder) =>
        ScenarioFile.Read(Paths.InProject($"tests/fixtures/{folder}/scenario.toml")).Scenario;
}
