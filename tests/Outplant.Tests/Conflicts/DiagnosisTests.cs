using Outplant.Conflicts;
using Outplant.Mip;
using Outplant.Solving;
using Outplant.Tests.MixedInteger;
using Outplant.Tests.Planning;

namespace Outplant.Tests.Conflicts;

public class DiagnosisTests
{
    private const double None = double.PositiveInfinity;
    private static readonly SolveOptions Options = new() { Fallback = new MipEngine() };

    private static readonly Scenario Free = Worked.Two.With("carbon.kg_per_km", 500);

    private static readonly Dictionary<string, Scenario> Reasons = new()
    {
        [
            "No plan can reach a survival of 8% (survival.cutoff). The best survival is 7.143%, at 1 year. Raising "
                + "growth_time.max_years to 1.6 would reach the cutoff. To get a plan, lower survival.cutoff to "
                + "0.07142."
        ] = Scenarios.Coast.With("survival.cutoff", 0.08),
        ["Survival is 0 at any growth time from 0.02 to 1 year. Check survival.c, survival.t0 and survival.p_max."] =
            Scenarios.Coast.With("survival.c", 0),
        [
            "No facility that may open has a way to s1. Add the missing distances to the table, or leave those "
                + "sites out."
        ] = Scenarios.ByHand(
            [5, 5],
            [new() { Id = "A" }],
            [
                [1],
                [None],
            ]
        ),
        [
            "No plan can keep every journey within 1.5 km (transport.max_one_way_km). 1 site is out of reach: s1, "
                + "2 km from the nearest facility, B. To get a plan, raise transport.max_one_way_km to 2."
        ] = Free.With("transport.max_one_way_km", 1.5),
        [
            "No plan can both open at most 1 facility (facilities.max_open) and keep every journey within 5 km "
                + "(transport.max_one_way_km). Any one of these gives a plan: raise facilities.max_open to 2; "
                + "raise transport.max_one_way_km to 6."
        ] = Free.With("transport.max_one_way_km", 5).With("facilities.max_open", 1).With("finance.max_capital", 100),
        [
            "The stock needs at least 40 m² of floor, at a growth time of 1 year, and there is room for 35 m² in "
                + "all. To get a plan, raise the max_area_m2 of B to 15."
        ] = With(a => a with { MaxAreaM2 = 25 }, b => b with { MaxAreaM2 = 10 }),
        [
            "No plan can both keep every journey within 5 km (transport.max_one_way_km) and keep the floor within "
                + "12 m² at B (max_area_m2). Any one of these gives a plan: raise transport.max_one_way_km to 6; "
                + "raise the max_area_m2 of B to 20."
        ] = With(a => a with { MaxAreaM2 = 50 }, b => b with { MaxAreaM2 = 12 }).With("transport.max_one_way_km", 5),
        ["Only 2 facilities can open. To get a plan, lower facilities.min_open to 2."] = Free.With(
            "facilities.min_open",
            3
        ),
        ["raise facilities.max_open to 2; stop requiring A."] = With(
                a => a with { Status = FacilityStatus.Required },
                b => b with { Status = FacilityStatus.Required }
            )
            .With("facilities.max_open", 1),
        ["No plan can do without A and B (status excluded). To get a plan, stop excluding A."] = With(
            a => a with { Status = FacilityStatus.Excluded },
            b => b with { Status = FacilityStatus.Excluded }
        ),
        [
            "No plan can keep the up-front capital within 45 (finance.max_capital). To get a plan, raise "
                + "finance.max_capital to 50."
        ] = Free.With("finance.max_capital", 45),
        ["raise finance.max_capital to 60; raise carbon.max_tonnes_per_year to 14."] = Free.With(
                "finance.max_capital",
                55
            )
            .With("carbon.max_tonnes_per_year", 10),
        ["raise objective.annual_budget to 12; stop requiring B."] = With(
                a => a,
                b => b with { Status = FacilityStatus.Required }
            )
            .With("objective.annual_budget", 5),
        ["raise finance.max_capital to 80; lower facilities.min_area_m2 to 55."] = Free.With("finance.max_capital", 65)
            .With("facilities.min_area_m2", 70),
        ["raise finance.max_capital to 80; lower the min_area_m2 of A to 55."] = With(
                a => a with { MinAreaM2 = 70 },
                b => b with { MinAreaM2 = 70 }
            )
            .With("finance.max_capital", 65),
        ["raise the max_area_m2 of A and B to 30; lower facilities.module_area_m2 to 25."] = With(
                a => a with { MaxAreaM2 = 25 },
                b => b with { MaxAreaM2 = 25 }
            )
            .With("facilities.module_area_m2", 30),
        ["and a whole trip of 4 km. To get a plan, raise the range_km of van to 4."] = Free with
        {
            Vehicles = [new() { Id = "van", RangeKm = 3 }],
        },
        [
            "The stock needs at least 4 trips a year, and the fleet may make 3. To get a plan, raise the "
                + "max_trips_per_year of van to 4."
        ] = Free with
        {
            Vehicles = [new() { Id = "van", MaxTripsPerYear = 3 }],
        },
        ["raise the range_km of van to 12; let van work from any port."] = Free with
        {
            Vehicles =
            [
                new()
                {
                    Id = "van",
                    RangeKm = 5,
                    Ports = ["A"],
                },
            ],
        },
        ["let the trucks of N go to any port"] = Scenarios
            .Coast.With("transport.road_cost_per_km", 1)
            .With("transport.truck_capacity", 1000) with
        {
            Facilities = [Scenarios.Coast.Facilities[0] with { Inland = true, Ports = ["far"] }],
            Ports = [new() { Id = "far", Location = new(-30, 153) }, new() { Id = "near", Location = new(-17, 147) }],
            Vehicles = [new() { Id = "boat", RangeKm = 2000 }],
        },
        [
            "To settle that, raise transport.max_one_way_km to 2. Even then, no plan can keep the up-front capital "
                + "within 45 (finance.max_capital). To get a plan, raise finance.max_capital to 60."
        ] = Free.With("transport.max_one_way_km", 1.5).With("finance.max_capital", 45),
        ["Check the units of the demand and of transport.vehicle_capacity."] = Scenarios.ByHand(
            [1e15],
            [new() { Id = "A" }],
            [
                [1],
            ]
        ),
    };

    public static TheoryData<string> Sentences => [.. Reasons.Keys];

    [Theory]
    [MemberData(nameof(Sentences))]
    public void It_says(string sentences)
    {
        var plan = Planner.Solve(Reasons[sentences], Options);

        Assert.Equal(PlanStatus.Infeasible, plan.Status);
        Assert.True(plan.Reason.Contains(sentences), plan.Reason);
    }

    [Fact]
    public void On_random_scenarios_no_fewer_rules_conflict_and_each_value_offered_is_the_nearest_that_works()
    {
        static bool HasPlan(Scenario scenario) =>
            Planner.Solve(scenario, Options with { SkipDiagnosis = true, Gap = 1 }).Exists;
        var sizes = new List<int>();
        foreach (
            var (seed, scenario) in BruteForceTests
                .Seeds(50)
                .Select(seed => (seed, Scenario: ConstrainedScenarios.Mixed(seed)))
                .Where(run => !HasPlan(run.Scenario))
        )
        {
            var (limits, prober) = (
                scenario.Limits(),
                new Prober(Problem.Prepare(scenario), Options.Fallback, 10_000, Deadline.None)
            );
            var conflict = ConflictSearch.Smallest(scenario, limits, prober);
            var rules = limits.Select(limit => limit.Rule).Distinct().ToList();
            sizes.Add(conflict.DistinctBy(limit => limit.Rule).Count());

            Assert.False(HasPlan(scenario.Without(limits.Except(conflict))), $"Seed {seed}");
            Assert.All(conflict, spared =>
                Assert.True(HasPlan(scenario.Without(limits.Except(conflict).Append(spared))), $"Seed {seed}")
            );
            Assert.All(Enumerable.Range(0, 1 << rules.Count).Where(mask => int.PopCount(mask) == sizes[^1] - 1), mask =>
                Assert.True(
                    HasPlan(scenario.Without(limits.Where(limit => (mask >> rules.IndexOf(limit.Rule) & 1) == 0))),
                    $"Seed {seed}"
                )
            );
            foreach (var rule in conflict.Select(limit => limit.Rule).Distinct())
            {
                var alike = limits.FindAll(limit => limit.Rule == rule);
                var remedy = Remedy.Nearest(scenario, alike, prober);
                var notQuite = remedy?.Value is > 1e-6 and var value
                    ? scenario.Loosened(alike, rule.Notches.ValueAt(rule.Notches.NotchAt(value) - 1))
                    : scenario;

                Assert.Equal(
                    (seed, remedy is not null, false),
                    (seed, HasPlan(remedy?.Apply(scenario) ?? scenario.Without(alike)), HasPlan(notQuite))
                );
            }

            Assert.Equal((seed, 0), (seed, prober.Unanswered));
        }

        Assert.Contains(1, sizes);
        Assert.Contains(2, sizes);
    }

    [Fact]
    public void A_study_gets_the_conflict_without_the_mip_engine_or_a_search_for_values()
    {
        var options = new SolveOptions
        {
            Fallback = new MipEngine(default, (_, _, _) => throw new InvalidOperationException()),
            BriefDiagnosis = true,
        };

        Assert.Equal(
            "No plan can both open at most 1 facility (facilities.max_open) and keep every journey within 5 km "
                + "(transport.max_one_way_km).",
            Planner
                .Solve(
                    Free.With("transport.max_one_way_km", 5)
                        .With("facilities.max_open", 1)
                        .With("finance.max_capital", 100),
                    options
                )
                .Reason
        );
    }

    [Fact]
    public void With_no_time_left_it_names_every_limit_and_claims_no_more()
    {
        var plan = Planner.Solve(
            Free.With("transport.max_one_way_km", 1.5).With("facilities.max_open", 1),
            Options with
            {
                TimeLimit = TimeSpan.Zero,
            }
        );

        Assert.Equal(PlanStatus.Infeasible, plan.Status);
        Assert.Matches(
            "max_open.*max_one_way_km.*s1, 2 km.*Fewer of these limits may already conflict.*cut short",
            plan.Reason
        );
    }

    private static Scenario With(Func<Facility, Facility> a, Func<Facility, Facility> b) =>
        Free with
        {
            Facilities = [a(Free.Facilities[0]), b(Free.Facilities[1])],
        };
}
