using System.Text.Json;
using Outplant.Benchmarks.Scale;
using Outplant.Formats;

namespace Outplant.Benchmarks.Limits;

/// <summary>A problem to solve within a gap, and the seconds that it should take.</summary>
internal sealed record HardProblem(string Name, double Gap, double Seconds)
{
    /// <summary>
    /// Those with a seed are made up in the manner of a file, to show that nothing is tuned to the files.
    /// </summary>
    public static HardProblem[] All { get; } =
    [
        Classic("cap124", 0.02),
        Classic("capa_8000", 2),
        Classic("capb_5000", 2),
        Classic("i300_20", 2, tolerance: 1e-5),
        Classic("i300_1", 10, tolerance: 1e-5),
        Reefs("tight-50", 1e-4, 0.1),
        Reefs("coast-capped", 1e-3, 3) with
        {
            MostMegabytes = 400,
        },
        Reefs("coast-modules", 1e-3, 3) with
        {
            MostMegabytes = 400,
        },
        Reefs("coast-budget", 1e-3, 3) with
        {
            MostMegabytes = 400,
        },
        new("like-i300_1", 0, 10) { Make = _ => LikeI300(ratio: 5, seed: 101) },
        new("like-i300_20", 0, 2) { Make = _ => LikeI300(ratio: 20, seed: 101) },
        Near(Classic("capa_8000", 2)),
        Near(Reefs("tight-50", 1e-4, 0.1)),
        Near(Reefs("coast-capped", 1e-3, 3)),
        Near(Reefs("coast-modules", 1e-3, 3)),
        Near(Reefs("coast-budget", 1e-3, 3)),
        new("coast-budget-modules", 1e-3, 3)
        {
            File = "gbr/hard/coast-budget.toml",
            Make = scenario => scenario!.With("facilities.module_area_m2", 5000),
        },
        new("tight-50-fleet", 0.01, 1) { File = "gbr/hard/tight-50.toml", Make = WithThreeBoats },
        .. SmallAndNear("budget"),
        .. SmallAndNear("capital-budget-fleet"),
        .. SmallAndNear("modules-budget-fleet"),
        .. SmallAndNear("modules-fleet"),
        OneRunOfTheBudgetStudy(300_000),
        OneRunOfTheBudgetStudy(600_000),
        OneRunOfTheBudgetStudy(900_000),
        Classic("gs250a-1", 44),
    ];

    public string? Path => File is null ? Fixture : Workspace.Data(File);

    /// <summary>The published optimum, and the share to which it is given.</summary>
    public (double Optimum, double Tolerance)? Published
    {
        get
        {
            if (Tolerance is not { } tolerance)
            {
                return null;
            }

            var expected = System.IO.File.ReadAllText(Workspace.Data($"benchmarks/{Name}/expected.json"));
            return (JsonElement.Parse(expected).GetProperty("total").GetDouble(), tolerance);
        }
    }

    public double? MostMegabytes { get; init; }

    public bool IsRaced { get; init; }

    private string? File { get; init; }

    /// <summary>A scenario of the project's own, in place of a file of other people's data.</summary>
    private string? Fixture { get; init; }

    private double? Tolerance { get; init; }

    /// <summary>From the file's scenario, if there is a file.</summary>
    private Func<Scenario?, Scenario> Make { get; init; } = scenario => scenario!;

    public Scenario Load() => Make(Path is { } path ? ScenarioFile.Read(path).Scenario : null);

    private static HardProblem Classic(string name, double seconds, double tolerance = 1e-7) =>
        new(name, 0, seconds)
        {
            File = $"benchmarks/{name}/scenario.toml",
            Tolerance = tolerance,
            IsRaced = true,
        };

    private static HardProblem Reefs(string name, double gap, double seconds) =>
        new(name, gap, seconds) { File = $"gbr/hard/{name}.toml", IsRaced = true };

    private static HardProblem Near(HardProblem original) =>
        new($"like-{original.Name}", original.Gap, original.Seconds)
        {
            File = original.File,
            Make = scenario => Shaken(scenario!, seed: 101),
        };

    /// <summary>
    /// A made-up problem of a dozen sites or fewer, and a copy with each demand moved by up to a quarter.
    /// </summary>
    private static HardProblem[] SmallAndNear(string name)
    {
        var small = new HardProblem(name, 1e-4, 0.2)
        {
            Fixture = $"tests/fixtures/slow/{name}/scenario.toml",
            IsRaced = true,
        };
        static Scenario Moved(Scenario? scenario)
        {
            var random = new Random(101);
            Site Move(Site site) => site with { Demand = site.Demand * double.Lerp(0.75, 1.25, random.NextDouble()) };
            return scenario! with { Sites = [.. scenario.Sites.Select(Move)] };
        }

        return [small, small with { Name = $"like-{name}", Make = Moved, IsRaced = false }];
    }

    /// <summary>
    /// Two boats of nearly one cost a unit. A study of ten budgets has 2 s, so each has a tenth of that.
    /// </summary>
    private static HardProblem OneRunOfTheBudgetStudy(int budget) =>
        new($"two-boats-{budget / 1000}k", 1e-4, 0.2)
        {
            Fixture = "tests/fixtures/faults/budget-study-slow/scenario.toml",
            Make = scenario => scenario! with { AnnualBudget = budget },
            IsRaced = true,
        };

    /// <summary>Made-up boats, of which the two that are cheaper a unit have too few trips.</summary>
    private static Scenario WithThreeBoats(Scenario? scenario) =>
        scenario! with
        {
            Vehicles =
            [
                new()
                {
                    Id = "small",
                    Capacity = 150_000,
                    CostPerKm = 42,
                    CostPerTrip = 800,
                },
                new()
                {
                    Id = "middle",
                    CostPerTrip = 2000,
                    MaxTripsPerYear = 200,
                },
                new()
                {
                    Id = "large",
                    Capacity = 900_000,
                    CostPerKm = 190,
                    CostPerTrip = 6000,
                    MaxTripsPerYear = 60,
                },
            ],
        };

    /// <summary>Each floor limit moves by up to a tenth, and each fixed capital by up to three tenths.</summary>
    private static Scenario Shaken(Scenario scenario, int seed)
    {
        var random = new Random(seed);
        double Factor(double spread) => 1 + (spread * ((2 * random.NextDouble()) - 1));
        var facilities = scenario.Facilities.Select(facility =>
            facility with
            {
                MaxAreaM2 = Math.Round(facility.MaxAreaM2!.Value * Factor(0.1)),
                FixedCapital = facility.FixedCapital * Factor(0.3),
            }
        );
        return scenario with { Facilities = [.. facilities] };
    }

    /// <summary>
    /// 300 sites and 300 candidates in a square, whose capacities add up to this many times the demand.
    /// </summary>
    private static Scenario LikeI300(double ratio, int seed)
    {
        var random = new Random(seed);
        double[] Draw(int count, double least, double most) =>
            [.. Enumerable.Range(0, count).Select(_ => double.Lerp(least, most, random.NextDouble()))];
        var (x, y) = (Draw(600, 0, 10), Draw(600, 0, 10));
        var demands = Array.ConvertAll(Draw(300, 5, 35), Math.Round);
        var sizes = Draw(300, 10, 160);
        var fixedCosts = sizes.Select(size => Draw(1, 0, 90)[0] + (Draw(1, 10, 110)[0] * Math.Sqrt(size))).ToArray();
        var plain = MadeUpScenarios.Plain(300, fixedCosts, (s, j) =>
            double.Hypot(x[s] - x[300 + j], y[s] - y[300 + j])
        );
        var scale = ratio * demands.Sum() / sizes.Sum();
        return plain with
        {
            Sites = [.. plain.Sites.Select((site, s) => site with { Demand = demands[s] })],
            Facilities =
            [
                .. plain.Facilities.Select((one, j) => one with { MaxAreaM2 = Math.Round(scale * sizes[j]) }),
            ],
        };
    }
}
