using Outplant.Solving;
using Outplant.Solving.Exact.Fleets;
using Outplant.Tests.MixedInteger;
using Outplant.Tests.Solving.Limited;
using static Outplant.Tests.Solving.Limited.CrossChecks;

namespace Outplant.Tests.Solving.Fleets;

/// <summary>Fleets with no fallback. Set OUTPLANT_SEEDS to a range such as 0-5000 for a longer hunt.</summary>
public class BranchAndPriceTests
{
    public static TheoryData<string> Limits => [.. LimitedScenarios.Limits.Keys];

    [Theory]
    [MemberData(nameof(Limits))]
    public void Each_limit_changes_some_plans_and_they_equal_the_mip_engines(string limit)
    {
        var changed = 0;
        foreach (var seed in BruteForceTests.Seeds(8))
        {
            var plan = AssertSameAsMip(
                seed,
                FleetScenarios.Of(seed, limit, chance: 0, mostSites: 3, mostFacilities: 3)
            );
            var free = Planner.Solve(FleetScenarios.Of(seed, null, chance: 0, mostSites: 3, mostFacilities: 3), Alone);
            changed += Math.Abs(plan.Cost.Total - free.Cost.Total) > 1e-6 * free.Cost.Total ? 1 : 0;
        }

        Assert.NotEqual(0, changed);
    }

    [Fact]
    public void Mixes_of_limits_equal_the_mip_engine()
    {
        var plans = BruteForceTests
            .Seeds(40)
            .Select(seed => AssertSameAsMip(seed, FleetScenarios.Of(seed, seed % 3 == 0 ? "budget" : null, 0.18, 3, 3)))
            .ToList();

        Assert.Contains(plans, plan => plan is { Delivered: > 0, Shortfalls.Count: > 0 });
        Assert.Contains(plans, plan => plan.Status == PlanStatus.Infeasible);
    }

    [Fact]
    public void A_budget_far_below_the_worth_of_the_demand_is_proven_to_buy_nothing()
    {
        const int Seed = 681;

        var plan = AssertSameAsMip(Seed, FleetScenarios.Of(Seed, "budget", 0.18, mostSites: 4, mostFacilities: 3));

        Assert.Equal((PlanStatus.Optimal, 0, 0), (plan.Status, plan.Gap, plan.Delivered));
    }

    [Fact]
    public void Mixes_of_limits_equal_brute_force()
    {
        var scenarios = BruteForceTests.Seeds(100).Select(seed => (seed, ConstrainedScenarios.Mixed(seed + 20_000)));
        foreach (var (seed, scenario) in scenarios.Where(run => run.Item2.Vehicles.Count > 0))
        {
            AssertSameAsBruteForce(seed, scenario);
        }
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(0.005)]
    public void A_plan_within_a_gap_is_truly_within_the_gap_that_it_states(double gap)
    {
        foreach (var seed in BruteForceTests.Seeds(20))
        {
            var scenario = FleetScenarios.Of(seed, seed % 2 == 0 ? "budget" : "modules", 0.1, 6, 4);
            AssertWithinItsGap(seed, scenario, gap);
        }
    }

    [Fact]
    public void A_clusters_cheapest_pattern_equals_trying_every_count_of_trips()
    {
        var random = new Random(5);
        foreach (var seed in BruteForceTests.Seeds(60))
        {
            var scenario = FleetScenarios.Of(seed, "budget", chance: 0, mostSites: 3, mostFacilities: 2);
            var crop = Problem.Prepare(scenario).Species[0].Crops()[0];
            var model = new FleetModelBuilder(crop, seed % 2 == 0 ? Goal.Cheapest : Goal.MostSurvivors).Build();
            var pricer = new PatternPricer(model);
            foreach (var destination in model.Destinations)
            {
                double[] most = [.. destination.MostTrips.Select(trips => Math.Min(trips, random.Next(1, 6)))];
                double[] fewest = [.. most.Select(trips => Math.Min(trips, random.Pick(0, 0, 0, 1, 2)))];
                for (var lane = 0; lane < most.Length; lane++)
                {
                    pricer.TripPrices[lane] = model.CapacityOf(lane) * (random.NextDouble() - 0.2);
                    pricer.UnitPrices[lane] = random.Pick(1, 1, 2 * random.NextDouble());
                }

                var planting = (Worth: -3 * random.NextDouble() / crop.Survival, Cost: random.NextDouble());
                var bound = pricer.Solve(destination, new(fewest, most), [.. model.Variables], planting);
                var least = Counts(fewest, most).Min(trips => PriceOf(model, destination, pricer, planting, trips));

                Assert.Equal((seed, double.IsFinite(least)), (seed, double.IsFinite(bound)));
                Assert.True(bound == least || Math.Abs(bound - least) <= 1e-8 * pricer.Size, $"Seed {seed}");
                if (double.IsFinite(least))
                {
                    // A pattern in hand lets it leave out lanes, and a tolerance lets it stop early.
                    var tolerance = random.Pick(0, 0.01) * pricer.Size;
                    var hasty = new PatternPricer(model, tolerance);
                    pricer.TripPrices.CopyTo(hasty.TripPrices, 0);
                    pricer.UnitPrices.CopyTo(hasty.UnitPrices, 0);
                    var known = least + (random.Pick(0, 1e-4, 0.03) * pricer.Size);
                    bound = hasty.Solve(destination, new(fewest, most), [.. model.Variables], planting, known);
                    Assert.InRange(bound - least, -tolerance - (1e-8 * pricer.Size), 1e-8 * pricer.Size);
                }
            }
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.002)]
    public void The_cheapest_way_to_deliver_as_much_is_among_the_parts_that_the_search_for_the_most_left(double gap)
    {
        static Outcome Finish(BranchAndPrice search, SearchRequest request)
        {
            var outcome = search.Run(request, null);
            return outcome.CutShort ? Finish(search, request) : outcome;
        }

        var compared = 0;
        foreach (var seed in BruteForceTests.Seeds(30))
        {
            var crop = Problem.Prepare(FleetScenarios.Of(seed, "budget", 0.1, 4, 3)).Species[0].Crops()[0];
            var request = new SearchRequest(double.PositiveInfinity, gap, Deadline.None) { Goal = Goal.MostSurvivors };
            var most = new BranchAndPrice(crop, request);
            if (Finish(most, request).Best is not { } best || Rationing.WeightedSurvivors(best) == 0)
            {
                continue;
            }

            request = request with { Gap = 0, Goal = new(Quantity.Cost, true, Rationing.WeightedSurvivors(best)) };
            var afresh = Finish(new(crop, request), request).Bound;
            Assert.Equal(afresh, Finish(new(crop, request, most), request).Bound, 1e-7 * (1 + afresh));
            compared++;
        }

        Assert.NotEqual(0, compared);
    }

    private static IEnumerable<double[]> Counts(double[] fewest, double[] most)
    {
        IEnumerable<double[]> counts =
        [
            [],
        ];
        foreach (var (from, to) in fewest.Zip(most))
        {
            var range = Enumerable.Range((int)from, (int)(to - from) + 1);
            counts = counts.SelectMany(_ => range, double[] (before, count) => [.. before, count]);
        }

        return counts;
    }

    /// <summary>All but each lane's last trip are full. The rest goes where it is cheapest, or goes short.</summary>
    private static double PriceOf(
        FleetModel model,
        Destination destination,
        PatternPricer prices,
        (double Worth, double Cost) planting,
        double[] trips
    )
    {
        var price = 0.0;
        var left = destination.Units;
        var rooms = new List<(double PerUnit, double Units)>();
        foreach (var lane in Enumerable.Range(0, trips.Length).Where(lane => trips[lane] > 0))
        {
            var full = (trips[lane] - 1) * model.CapacityOf(lane);
            price += (trips[lane] * prices.TripPrices[lane]) + (full * prices.UnitPrices[lane]);
            left -= full;
            rooms.Add((prices.UnitPrices[lane], model.CapacityOf(lane)));
        }

        foreach (var tier in destination.Tiers)
        {
            var perUnit = (planting.Worth * tier.Worth) + (planting.Cost * tier.PlantingCost);
            price += perUnit * tier.Units;
            rooms.Add((-perUnit, model.Rationed ? tier.Units : 0));
        }

        foreach (var (perUnit, units) in rooms.Order())
        {
            var taken = Math.Clamp(left, 0, units);
            price += perUnit * taken;
            left -= taken;
        }

        return Math.Abs(left) <= 1e-11 * destination.Units ? price : double.PositiveInfinity;
    }
}
