using Outplant.Solving;
using Outplant.Solving.Exact;
using Outplant.Tests.MixedInteger;
using static Outplant.Tests.Solving.Limited.CrossChecks;

namespace Outplant.Tests.Solving.Limited;

/// <summary>
/// The bounds that know trips and modules to be whole. Set OUTPLANT_SEEDS to a range such as 0-5000 for a longer hunt.
/// </summary>
public class WholeTripsAndModulesTests
{
    [Fact]
    public void Short_chains_of_full_facilities_equal_the_mip_engine()
    {
        foreach (var seed in BruteForceTests.Seeds(16))
        {
            AssertSameAsMip(seed, Chain(seed, sites: 6, facilities: 4, mostLoads: seed % 2 == 0 ? 2 : 9));
        }
    }

    [Fact]
    public void Long_chains_of_full_facilities_are_proven_with_no_fallback()
    {
        foreach (var seed in Enumerable.Range(0, 6))
        {
            var plan = Planner.Solve(Chain(seed, sites: 20, facilities: 8, mostLoads: 60), Alone);

            Assert.Equal((seed, PlanStatus.Optimal), (seed, plan.Status));
        }
    }

    [Fact]
    public void A_search_that_starts_again_with_whole_modules_paid_for_loses_no_plan()
    {
        var restarts = 0;
        foreach (var seed in BruteForceTests.Seeds(20))
        {
            var scenario = ModulesOnABudget(seed);
            var best = -Planner.Solve(scenario, MipOnly).Delivered;
            var gap = seed % 2 == 0 ? 1e-2 : 1e-6;
            var goal = Goal.MostSurvivors;
            var request = new SearchRequest(double.PositiveInfinity, gap, Deadline.None) { Goal = goal };
            var crop = Problem.Prepare(scenario).Species[0].Crops()[0];
            var search = new LimitedSearch(crop, request, batchesMayBind: true) { FirstSlice = 1 };
            var outcome = search.Run(request, known: null);
            while (outcome.CutShort)
            {
                outcome = search.Run(request, outcome.Best);
            }

            restarts += search.PaysForWholeModules ? 1 : 0;
            Assert.True(outcome.Bound <= best * (1 - 1e-8), $"Seed {seed}: {outcome.Bound} against {best}.");
            Assert.True(Goal.Gap(goal.Score(outcome.Best!), outcome.Bound) <= gap, $"Seed {seed}");
        }

        Assert.NotEqual(0, restarts);
    }

    /// <summary>Made up: sites off a straight coast, and ports along half of it with little room to spare.</summary>
    private static Scenario Chain(int seed, int sites, int facilities, double mostLoads)
    {
        var random = new Random(seed);
        double[] Draw(int count, double least, double most) =>
            [.. Enumerable.Range(0, count).Select(_ => double.Lerp(least, most, random.NextDouble()))];
        var demands = Draw(sites, 2, 10 * mostLoads);
        var sizes = Draw(facilities, 0.8, 1.2);
        var ports = sizes.Select(
            (size, j) => new Facility { Id = $"f{j}", MaxAreaM2 = 1.05 * demands.Sum() * size / sizes.Sum() }
        );
        var along = Draw(facilities, 0, 500);
        var km = Draw(sites, 0, 1000)
            .Zip(Draw(sites, 20, 80), (x, y) => Array.ConvertAll(along, port => double.Hypot(x - port, y)));
        return Scenarios.ByHand(demands, [.. ports], [.. km]);
    }

    private static Scenario ModulesOnABudget(int seed)
    {
        var random = new Random(seed);
        var chain = Chain(seed, sites: 3, facilities: 4, mostLoads: 5);
        var demand = chain.Sites.Sum(site => site.Demand!.Value);
        var ports = chain.Facilities.Select(port =>
            port with
            {
                MaxAreaM2 = 2 * port.MaxAreaM2,
                ExistingAreaM2 = random.Pick(0, 0, 0, 0, 3),
                FixedCapital = random.Next(300, 900),
                CapitalPerM2 = random.Pick(100, 100, 110),
            }
        );
        return (chain with { Facilities = [.. ports], AnnualBudget = demand * random.Next(60, 120) })
            .With("facilities.module_area_m2", demand / 11)
            .With("facilities.operating_per_unit_year", 40);
    }
}
