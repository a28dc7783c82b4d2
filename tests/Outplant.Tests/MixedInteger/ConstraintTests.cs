using Outplant.Auditing;
using Outplant.Mip;
using Outplant.Tests.Planning;

namespace Outplant.Tests.MixedInteger;

/// <summary>Worked by hand, on <see cref="Worked.Two"/>.</summary>
public class ConstraintTests
{
    private static readonly Scenario Free = Worked.Two.With("carbon.kg_per_km", 500);

    private static readonly Scenario Both = Free.With("facilities.fixed_capital", 1);

    /// <summary>Each has the scenario without the constraint, the scenario with it, and the answer then.</summary>
    private static readonly Dictionary<string, (Scenario Without, Scenario With, string Open, double Cost)> Cases =
        new()
        {
            ["max_area_m2"] = (Free, Free.Change("A", a => a with { MaxAreaM2 = 15 }), "B", 68),
            ["max_area_m2 that splits a load"] = (
                Both,
                Worked.Change(Both.Change("A", a => a with { MaxAreaM2 = 15 }), "B", b => b with { MaxAreaM2 = 25 }),
                "AB",
                2 + 40 + 2 + 7 + 4
            ),
            ["existing_area_m2"] = (Both, Both.Change("A", a => a with { ExistingAreaM2 = 35 }), "A", 5 + 14),
            ["min_area_m2"] = (Free, Free.Change("A", a => a with { MinAreaM2 = 45 }), "B", 68),
            ["facilities.min_area_m2"] = (Both, Both.With("facilities.min_area_m2", 30), "A", 55),
            ["facilities.module_area_m2"] = (
                Both,
                Both.With("facilities.module_area_m2", 15),
                "AB",
                2 + 45 + 2 + 6 + 2
            ),
            ["facilities.min_open"] = (Free, Free.With("facilities.min_open", 2), "AB", 66),
            ["facilities.max_open"] = (Both, Both.With("facilities.max_open", 1), "A", 55),
            ["status required"] = (Free, Free.Change("B", b => b with { Status = FacilityStatus.Required }), "AB", 66),
            ["status excluded"] = (Free, Free.Change("A", a => a with { Status = FacilityStatus.Excluded }), "B", 68),
            ["transport.max_one_way_km"] = (Free, Free.With("transport.max_one_way_km", 5), "AB", 66),
            ["finance.max_capital"] = (Both, Both.With("finance.max_capital", 41.5), "A", 55),
            ["survival_factor"] = (
                Free,
                Free with
                {
                    Sites = [Free.Sites[0], Free.Sites[1] with { SurvivalFactor = 0.5 }],
                },
                "AB",
                20 + 60 + 2 + 8
            ),
            ["carbon.price_per_tonne"] = (Free, Free.With("carbon.price_per_tonne", 1), "AB", 66 + 6),
            ["carbon.max_tonnes_per_year"] = (Free, Free.With("carbon.max_tonnes_per_year", 10), "AB", 66),
            ["carbon_kg_per_unit_year"] = (
                Free.With("carbon.price_per_tonne", 0.1),
                Free.Change("A", a => a with { CarbonKgPerUnitYear = 2000 }).With("carbon.price_per_tonne", 0.1),
                "B",
                68 + 1.8
            ),
            ["carbon_kg_per_m2_built"] = (
                Free.With("carbon.price_per_tonne", 0.1),
                Free.Change("A", a => a with { CarbonKgPerM2Built = 2000 }).With("carbon.price_per_tonne", 0.1),
                "B",
                68 + 1.8
            ),
            ["range_km"] = (Fleet(new() { Id = "van" }), Fleet(new() { Id = "van", RangeKm = 10 }), "AB", 66),
            ["max_trips_per_year"] = (
                Fleet(new() { Id = "van" }),
                Fleet(new() { Id = "van", MaxTripsPerYear = 3 }),
                "A",
                64 + 100
            ),
            ["ports"] = (Fleet(new() { Id = "van" }), Fleet(new() { Id = "van", Ports = ["B"] }), "B", 68),
            ["objective.annual_budget"] = (Free, Free.With("objective.annual_budget", 43), "A", 43),
        };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_changes_the_answer_and_the_auditor_refuses_the_plan_made_without_it(string name)
    {
        var (without, with, open, cost) = Cases[name];
        foreach (var plan in BothEngines(with))
        {
            Assert.Equal(
                (PlanStatus.Optimal, open),
                (plan.Status, string.Concat(plan.Facilities.Select(facility => facility.Id)))
            );
            Assert.Equal(cost, plan.Cost.Total, 1e-8);
        }

        var heedless = Planner.Solve(without);
        Assert.NotEqual(cost, heedless.Cost.Total, 1e-3);
        Assert.Throws<AuditException>(() => Auditor.Verify(with, heedless));
    }

    [Fact]
    public void A_budget_buys_the_cheapest_survivors_first() =>
        Assert.All(BothEngines(Free.With("objective.annual_budget", 43)), plan =>
        {
            // 10 for A, 22 for the near site, and 6 for one trip to the far one, leave 5.
            Assert.Equal(25, plan.Delivered, 1e-8);
            Assert.Equal("s1", Assert.Single(plan.Shortfalls).Site);
        });

    [Fact]
    public void Priority_changes_who_goes_short() =>
        Assert.All(
            BothEngines(
                Free.With("objective.annual_budget", 43) with
                {
                    Sites = [Free.Sites[0], Free.Sites[1] with { Priority = 3 }],
                }
            ),
            plan =>
            {
                Assert.Equal(("B", "s0"), (Assert.Single(plan.Facilities).Id, Assert.Single(plan.Shortfalls).Site));
                Assert.Equal(22, plan.Delivered, 1e-8);
            }
        );

    [Fact]
    public void A_budget_that_covers_all_demand_is_not_spent() =>
        Assert.All(BothEngines(Free.With("objective.annual_budget", 1000)), plan =>
            Assert.Equal((64, 0), (Math.Round(plan.Cost.Total, 8), plan.Shortfalls.Count))
        );

    [Fact]
    public void A_budget_too_small_to_open_anything_says_what_the_least_would_be() =>
        Assert.All(BothEngines(Free.With("objective.annual_budget", 9)), plan =>
            Assert.Contains("The cheapest costs 11 a year", plan.Warnings[0])
        );

    private static Plan[] BothEngines(Scenario scenario) =>
        [
            Planner.Solve(scenario, new() { Fallback = new MipEngine() }),
            Planner.Solve(scenario, new() { Fallback = new MipEngine(), FallbackOnly = true }),
        ];

    private static Scenario Fleet(Vehicle van) =>
        Free with
        {
            Vehicles = [van, new() { Id = "hire", CostPerTrip = 100 }],
        };
}
