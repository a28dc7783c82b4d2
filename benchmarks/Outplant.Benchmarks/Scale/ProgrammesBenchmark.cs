using Outplant.Benchmarks.Races;
using Outplant.Formats;
using Outplant.Mip;
using Outplant.Solving;

namespace Outplant.Benchmarks.Scale;

/// <summary>
/// Running costs, species, seasons and years on the real reefs, from prepared problem to audited plan.
/// </summary>
internal sealed class ProgrammesBenchmark : IBenchmark
{
    /// <summary>The time that each OR-Tools back end is given.</summary>
    private const double CapSeconds = 20;

    public string Name => "programmes";

    public void Run()
    {
        RunningCosts();

        var fifty = Read("gbr/hard/programme-50.toml");
        var all = Read("gbr/hard/programme-all.toml");
        var steady = all with { Horizon = new() };
        Race("50 reefs, 3 species", steady with { Sites = fifty.Sites }, gap: 1e-4, targetSeconds: 0.1);
        var ten = Race("programme-50", fifty, gap: 1e-3, targetSeconds: 2);
        Twice("programme-50", fifty, ten);

        // The peak of memory only rises, so each of these is measured before a large model is built for the races.
        (string Name, Scenario Scenario, double Seconds, double Megabytes)[] large =
        [
            ("3,806 reefs, 20 species", steady with { Species = MadeUpSpecies(seasons: 1) }, 10, 1024),
            ("the same in three seasons", steady with { Species = MadeUpSpecies(seasons: 3) }, 10, 1024),
            ("programme-all", all, 60, 2048),
        ];
        var runs = Array.ConvertAll(large, one => Solve(one.Name, one.Scenario, 1e-3, one.Seconds, one.Megabytes));
        Twice("programme-all", all, runs[^1].Seconds);
        foreach (var (one, (problem, plan, seconds)) in large.Zip(runs))
        {
            BackEnds(one.Name, problem, plan, 1e-3, seconds);
        }

        Harder("programme-50", fifty, budget: 120e6);
        Harder("programme-all", all, budget: 6e9);
    }

    /// <summary>The gap after five seconds, where the plan has more to choose. These have no target.</summary>
    private static void Harder(string name, Scenario scenario, double budget)
    {
        (string How, Scenario Scenario)[] variants =
        [
            ("as a backlog", scenario.With("horizon.then", "stop").With("horizon.early_delivery", true)),
            ("under a budget", scenario with { AnnualBudget = budget }),
            ("in modules of 500 m²", scenario.With("facilities.module_area_m2", 500)),
        ];
        var options = new SolveOptions
        {
            Fallback = new MipEngine(),
            Gap = 1e-3,
            TimeLimit = TimeSpan.FromSeconds(5),
        };
        foreach (var (how, variant) in variants)
        {
            var plan = Planner.Solve(variant, options);
            Report.Figure($"{name} {how}: gap after 5 s", $"{Show.Number(100 * plan.Gap)} %");
        }
    }

    private static Scenario Read(string path) => ScenarioFile.Read(Workspace.Data(path)).Scenario;

    private static void RunningCosts()
    {
        var plain = Read("gbr/case-50.toml");
        (string Key, double Value)[] costs =
        [
            ("facilities.fixed_cost_per_year", 1_500_000),
            ("facilities.upkeep_per_m2_year", 400),
            ("facilities.cost_per_unit_started", 0.1),
            ("facilities.loss_per_year", 0.3),
            ("sites.planting_per_unit", 0.05),
            ("transport.cost_per_trip", 2000),
            ("transport.cost_per_day", 8000),
            ("transport.km_per_day", 400),
            ("transport.units_per_day", 200_000),
        ];
        var (before, after) = (
            Problem.Prepare(plain),
            Problem.Prepare(costs.Aggregate(plain, (with, cost) => with.With(cost.Key, cost.Value)))
        );
        var plan = Planner.Solve(after, new());
        var (without, withAll) = (
            Measure.Warm(() => Planner.Solve(before, new())),
            Measure.Warm(() => Planner.Solve(after, new()))
        );
        Report.Time($"case-50 with every running cost: {plan.Status}, {plan.Engine} engine", withAll);
        Report.AtMost("  ÷ case-50", withAll / without, 2);
    }

    /// <summary>
    /// Twenty made-up species. The second season plants from April to November; the third spawns late in the year.
    /// </summary>
    private static Species[] MadeUpSpecies(int seasons)
    {
        var random = new Random(1);
        double Between(double least, double most) => Math.Round(least + ((most - least) * random.NextDouble()), 2);
        return
        [
            .. Enumerable
                .Range(0, 20)
                .Select(k => new Species
                {
                    Id = $"species-{k + 1}",
                    Share = random.Next(1, 7),
                    C = Between(5, 25),
                    PMax = Between(0.08, 0.35),
                    SpaceFactor = Between(0.7, 1.8),
                    LoadFactor = Between(0.8, 1.5),
                    LossPerYear = Between(0, 0.3),
                    ReleaseMonths = k % seasons == 1 ? [.. Enumerable.Range(4, 8)] : null,
                    StartMonths = k % seasons == 2 ? [10, 11, 12] : null,
                }),
        ];
    }

    private static (Problem Problem, Plan Plan, double Seconds) Solve(
        string name,
        Scenario scenario,
        double gap,
        double targetSeconds,
        double? megabytes = null
    )
    {
        var problem = Problem.Prepare(scenario);
        var options = new SolveOptions
        {
            Fallback = new MipEngine(),
            Gap = gap,
            TimeLimit = TimeSpan.FromSeconds(Math.Max(2 * targetSeconds, 10)),
        };
        Plan plan = null!;
        var seconds = Measure.Warm(() => plan = Planner.Solve(problem, options));
        Report.AtMost($"{name}: gap, {plan.Engine} engine", 100 * plan.Gap, 100 * gap * (1 + 1e-9), "%");
        Report.AtMost("  time", seconds, targetSeconds, "s");
        if (megabytes is { } most)
        {
            using var process = System.Diagnostics.Process.GetCurrentProcess();
            Report.AtMost("  peak memory of this whole run so far", process.PeakWorkingSet64 / 1048576.0, most, "MB");
        }

        return (problem, plan, seconds);
    }

    private static double Race(string name, Scenario scenario, double gap, double targetSeconds)
    {
        var (problem, plan, seconds) = Solve(name, scenario, gap, targetSeconds);
        BackEnds(name, problem, plan, gap, seconds);
        return seconds;
    }

    /// <summary>The same ramp, stretched over twenty years.</summary>
    private static void Twice(string name, Scenario scenario, double tenYears)
    {
        var (horizon, first) = (scenario.Horizon, scenario.Horizon.FirstYear!.Value);
        var longer = horizon with
        {
            LastYear = first + (2 * horizon.Count) - 1,
            DemandFactors =
            [
                .. horizon.DemandFactors.Select(point => point with { Year = first + (2 * (point.Year - first)) }),
            ],
        };
        var (_, _, seconds) = Solve(
            $"{name} over 20 years",
            scenario with
            {
                Horizon = longer,
            },
            1e-3,
            Math.Max(3 * tenYears, 0.001)
        );
        Report.AtMost("  ÷ 10 years", seconds / tenYears, 3);
    }

    private static void BackEnds(string name, Problem problem, Plan plan, double gap, double ours)
    {
        Console.WriteLine($"{name}: the general solvers, told the growth times");
        var (fastest, finished) = GapRace.Fastest(name, problem, plan, gap, CapSeconds);
        Report.Figure(
            finished ? "  the fastest of them ÷ ours" : "  none finished: the cap ÷ ours",
            $"{Show.Number(fastest / ours)} ×"
        );
    }
}
