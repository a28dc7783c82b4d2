using Outplant.Auditing;
using Outplant.Tests.Planning;

namespace Outplant.Tests.Auditing;

/// <summary>As <see cref="AuditorTests"/>, for a plan with running costs, species, seasons and years.</summary>
public class ProgrammeAuditorTests
{
    private static readonly Scenario Base = Worked
        .Two.With("facilities.fixed_capital", 1)
        .With("facilities.upkeep_per_m2_year", 0.1)
        .With("facilities.cost_per_unit_started", 1)
        .With("facilities.loss_per_year", 0.2)
        .With("sites.planting_per_unit", 1)
        .With("transport.km_per_day", 4)
        .With("finance.interest_rate", 0.1) with
    {
        GrowthTimes = GrowthTimes.Only(0.5),
        Species = [new() { Id = "oak", ReleaseMonths = [2, 3] }, new() { Id = "pine", ReleaseMonths = [2, 3] }],
        Horizon = new()
        {
            FirstYear = 2030,
            LastYear = 2032,
            DemandFactors = [new(2030, 1), new(2032, 2)],
        },
    };

    private static readonly Plan Good = Planner.Solve(Base, Worked.Auto);

    private static readonly Dictionary<string, Plan> SpoiltPlans = new()
    {
        ["the overhead is given as"] = InYear(1, year => year with { Cost = year.Cost with { Overhead = 0 } }),
        ["the cost of stock is given as"] = Good with { Cost = Good.Cost with { Stock = Good.Cost.Stock * 0.999999 } },
        ["the planting cost is given as"] = Good with { Cost = Good.Cost with { Planting = 0 } },
        ["the present value is given as"] = Good with { PresentValue = Good.PresentValue * 0.999999 },
        ["a year's capital is given as"] = InYear(0, year => year with { CapitalSpent = 0 }),
        ["the number of days is given as"] = InYear(0, year =>
            year with
            {
                Vehicles = [year.Vehicles[0] with { Days = 0 }],
            }
        ),
        ["the years or the species"] = Good with { Years = [.. Good.Years.Skip(1)] },
        ["closes and opens again"] = InYear(1, year => year with { Facilities = [] }),
        ["holds stock in a year when it does not run"] = InYear(0, year => year with { Facilities = [] }),
        ["the floor used is given as"] = AtFirst(1, open => open with { UsedAreaM2 = open.UsedAreaM2 * 0.999999 }),
        ["the floor used against the floor there is"] = AtFirst(2, open =>
            open with
            {
                KeptAreaM2 = open.KeptAreaM2 * 0.999999,
            }
        ),
        ["the floor kept against the floor there is"] = AtFirst(2, open =>
            open with
            {
                KeptAreaM2 = open.KeptAreaM2 + 1,
            }
        ),
        ["the units started is given as"] = AtFirst(0, open => open with { Started = open.Production }),
        ["its yearly cost is given as"] = AtFirst(0, open => open with { Cost = new() }),
        ["its demand against what it gets"] = InYear(2, year => year with { Plantings = [.. year.Plantings.Skip(1)] }),
        ["or what is late"] = InYear(2, year => year with { Plantings = [.. year.Plantings, year.Plantings[0]] }),
        ["units shipped to the cluster against units planted"] = InYear(0, year =>
            year with
            {
                Shipments = [.. year.Shipments, year.Shipments[0]],
            }
        ),
    };

    private static readonly Dictionary<string, Scenario> OtherScenarios = new()
    {
        ["the days worked"] = Base.With("transport.max_days_per_year", 1),
        ["its greatest share"] = Base.With("facilities.max_share", 0.4),
        ["capital in one year"] = Base.With("finance.max_capital_per_year", 5),
        ["the units shipped:"] = Base.Change("A", a => a with { MaxUnitsPerYear = 35 }),
        ["a second option"] = Base.Change("A", a => a with { OptionOf = "bay" })
            .Change("B", b => b with { OptionOf = "bay" }),
        ["a species that it may not"] = Base.Change("A", a => a with { Species = ["oak"] }),
        ["runs before it is available"] = Base.Change("A", a => a with { AvailableFrom = 2031 }),
        ["holds stock before it is available"] = Base.Change("A", a => a with { AvailableFrom = 2030 }),
        ["does not keep to its schedule"] = Base.Change("A", a =>
            a with
            {
                Schedule = new(new Dictionary<int, bool> { [2032] = false }, new Dictionary<int, double>()),
            }
        ),
        ["of different seasons share a load"] = Base with
        {
            Species = [Base.Species[0], Base.Species[1] with { ReleaseMonths = [3, 4] }],
        },
        ["no release month comes"] = Base with { Season = new() { StartMonths = [1] } },
        ["units against what the trips carry"] = Base with
        {
            Species = [Base.Species[0], Base.Species[1] with { LoadFactor = 2 }],
        },
        ["its survivors is given as"] = Base with
        {
            Season = new() { SurvivalByMonth = [.. Enumerable.Repeat(0.9, 12)] },
        },
        ["the fixed capital cost is given as"] = Base.With("horizon.then", "stop"),
    };

    public static TheoryData<string> Faults => [.. SpoiltPlans.Keys, .. OtherScenarios.Keys];

    [Theory]
    [MemberData(nameof(Faults))]
    public void It_refuses(string fault)
    {
        var (scenario, plan) = SpoiltPlans.TryGetValue(fault, out var spoilt)
            ? (Base, spoilt)
            : (OtherScenarios[fault], Good);
        var faults = Assert.Throws<AuditException>(() => Auditor.Verify(scenario, plan)).Faults;
        Assert.Contains(faults, found => found.Contains(fault));
    }

    private static Plan InYear(int index, Func<PlanYear, PlanYear> change) =>
        Good with
        {
            Years = [.. Good.Years.Select((year, at) => at == index ? change(year) : year)],
        };

    private static Plan AtFirst(int index, Func<OpenFacility, OpenFacility> change) =>
        InYear(index, year => year with { Facilities = [change(year.Facilities[0]), .. year.Facilities.Skip(1)] });
}
