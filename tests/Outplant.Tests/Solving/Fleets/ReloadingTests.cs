using Outplant.Solving;
using Outplant.Solving.Exact.Fleets;
using Outplant.Tests.MixedInteger;

namespace Outplant.Tests.Solving.Fleets;

public class ReloadingTests
{
    [Fact]
    public void Its_trips_carry_the_blends_units_within_limits_on_trips_that_rounding_up_would_break()
    {
        var brokenByRoundingUp = 0;
        foreach (var seed in BruteForceTests.Seeds(60))
        {
            var scenario = FleetScenarios.Of(seed, "most floor", chance: 0, mostSites: 10, mostFacilities: 4);
            var dear = new Vehicle { Id = "hired", CostPerTrip = 500 };
            var own = new Vehicle { Id = "own", MaxTripsPerYear = scenario.Sites.Count / 2 };
            var crop = Problem.Prepare(scenario with { Vehicles = [dear, own] }).Species[0].Crops()[0];
            var model = new FleetModelBuilder(crop, Goal.Cheapest).Build();
            model.Scale = model.Greatest(model.Objective, 1);
            var root = new ColumnGeneration(model, new(model)).Solve(
                FleetNode.Root(model),
                model.Scale,
                0,
                Deadline.None
            );
            if (root.Blend is not { } blend)
            {
                continue;
            }

            var trips = Reloading.Trips(model, blend);

            var lanes = model.Lanes.Index().ToArray();
            double Own(double[] byLane) =>
                lanes.Sum(one => one.Item.Vehicle.Index == 1 ? Math.Ceiling(byLane[one.Index] - 1e-6) : 0);
            Assert.InRange(trips.Sum(Own), 0, own.MaxTripsPerYear!.Value);
            brokenByRoundingUp += trips.Select((_, i) => Own(blend.TripsTo(i))).Sum() > own.MaxTripsPerYear ? 1 : 0;
            foreach (var (i, byLane) in trips.Index())
            {
                foreach (var from in lanes.GroupBy(one => one.Item.Candidate, one => one.Index))
                {
                    var room = from.Sum(l => (byLane[l] + 1e-5) * model.CapacityOf(l));
                    Assert.True(room >= from.Sum(l => blend.UnitsTo(i)[l]), $"Seed {seed}");
                }
            }
        }

        Assert.NotEqual(0, brokenByRoundingUp);
    }
}
