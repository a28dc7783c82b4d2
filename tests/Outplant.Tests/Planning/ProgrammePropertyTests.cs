using Outplant.Mip;
using Outplant.Mip.Export;
using Outplant.Planning;
using Outplant.Solving;
using Outplant.Solving.Exact;
using Outplant.Solving.Programme;
using static Outplant.Tests.MixedInteger.BruteForceTests;

namespace Outplant.Tests.Planning;

/// <summary>Set OUTPLANT_SEEDS to a range such as 0-2000 for a longer hunt.</summary>
public class ProgrammePropertyTests
{
    private static readonly SolveOptions Auto = new() { Fallback = new MipEngine(), SkipDiagnosis = true };

    [Fact]
    public void Every_bound_and_cut_holds_against_each_set_of_growth_times_solved_alone()
    {
        var faults = Seeds(36).Select(seed => (Seed: seed, Fault: Fault(RandomProgrammes.Mixed(seed, Auto))));
        Assert.Empty(
            faults.Where(run => run.Fault is not null).Select(run => $"Seed {run.Seed}: {run.Fault}").ToList()
        );
    }

    [Fact]
    public void The_joint_bound_of_four_species_holds_against_all_their_sets_of_growth_times()
    {
        Assert.All(Seeds(6), seed => Assert.Null(Fault(RandomProgrammes.FourSpecies(seed, Auto), mostSets: 16)));
    }

    [Fact]
    public void Running_costs_alone_are_proven_by_the_exact_engine()
    {
        foreach (var seed in Seeds(30))
        {
            var scenario = RandomProgrammes.Running(seed);
            var plan = Planner.Solve(scenario);
            Assert.Equal((seed, PlanStatus.Optimal, "exact"), (seed, plan.Status, plan.Engine));
            AssertSame(seed, Planner.Solve(scenario, Auto with { FallbackOnly = true }), plan);
        }
    }

    [Fact]
    public void Both_engines_agree_on_one_crop_with_running_costs_seasons_and_limits()
    {
        foreach (var seed in Seeds(24))
        {
            var season = new Season { ReleaseMonths = seed % 2 == 0 ? [3, 4, 10] : null };
            var scenario = (RandomProgrammes.Running(seed) with { Season = season }).WithLimits(seed, Auto);
            AssertSame(seed, Planner.Solve(scenario, Auto with { FallbackOnly = true }), Planner.Solve(scenario, Auto));
        }
    }

    [Fact]
    public void One_species_with_all_twelve_months_equals_no_table()
    {
        int[] months = [.. Enumerable.Range(1, 12)];
        foreach (var seed in Seeds(15))
        {
            var plain = RandomProgrammes.Running(seed);
            var listed = plain with
            {
                Species =
                [
                    new()
                    {
                        Id = "only",
                        StartMonths = months,
                        ReleaseMonths = months,
                    },
                ],
            };
            AssertSame(seed, Planner.Solve(plain, Auto), Planner.Solve(listed, Auto));
        }
    }

    [Fact]
    public void Splitting_a_species_into_two_identical_ones_never_raises_the_cost()
    {
        foreach (var seed in Seeds(10))
        {
            var whole = RandomProgrammes.Running(seed).WithSpecies(seed);
            var last = whole.Species[^1] with { Share = whole.Species[^1].Share / 2 };
            var split = whole with
            {
                Species = [.. whole.Species.SkipLast(1), last, last with { Id = "twin" }],
                Facilities =
                [
                    .. whole.Facilities.Select(at =>
                        at.Species.Contains(last.Id) ? at with { Species = [.. at.Species, "twin"] } : at
                    ),
                ],
            };
            AssertNoDearer(seed, Planner.Solve(split, Auto), Planner.Solve(whole, Auto));
        }
    }

    [Fact]
    public void The_order_of_rows_changes_nothing()
    {
        foreach (var seed in Seeds(10))
        {
            var scenario = RandomProgrammes.Mixed(seed, Auto);
            var reversed = scenario with
            {
                Sites = [.. scenario.Sites.Reverse()],
                Facilities = [.. scenario.Facilities.Reverse()],
                Species = [.. scenario.Species.Reverse()],
            };
            AssertSame(seed, Planner.Solve(scenario, Auto), Planner.Solve(reversed, Auto));
        }
    }

    [Fact]
    public void With_level_demand_the_plan_is_never_dearer_than_the_steady_plan_repeated()
    {
        foreach (var seed in Seeds(10))
        {
            var steady = RandomProgrammes.Running(seed).WithSpecies(seed).WithLimits(seed, Auto) with
            {
                AnnualBudget = null,
            };
            var years = steady with
            {
                Horizon = new() { FirstYear = 2030, LastYear = 2032 },
            };
            AssertNoDearer(seed, Planner.Solve(years, Auto), Planner.Solve(steady, Auto));
        }
    }

    [Fact]
    public void Allowing_early_delivery_never_costs_more()
    {
        foreach (var seed in Seeds(12))
        {
            var scenario = RandomProgrammes.Running(seed).WithYears(seed).With("horizon.then", "stop");
            Plan Solve(bool early) => Planner.Solve(scenario.With("horizon.early_delivery", early), Auto);
            AssertNoDearer(seed, Solve(early: true), Solve(early: false));
        }
    }

    [Fact]
    public void Every_bound_holds_and_every_plan_is_sound_for_a_backlog()
    {
        foreach (var seed in Seeds(8))
        {
            var scenario = RandomProgrammes.Running(seed).WithSpecies(seed).WithYears(seed);
            var backlog = scenario.With("horizon.then", "stop").With("horizon.early_delivery", true);
            Assert.Equal((seed, null), (seed, Fault(backlog.WithLimits(seed, Auto), mostSets: 3)));
        }
    }

    [Fact]
    public void The_first_look_at_a_backlog_levels_the_work_and_bounds_it_closely()
    {
        var horizon = new Horizon
        {
            FirstYear = 2030,
            LastYear = 2035,
            DemandFactors = [new(2034, 0), new(2035, 6)],
            Then = AfterHorizon.Stop,
            EarlyDelivery = true,
        };

        var plan = FirstLook(
            Scenarios.Coast with
            {
                Horizon = horizon,
                GrowthTimes = GrowthTimes.Only(0.1),
            },
            Goal.Cheapest
        );

        Assert.All(plan.Years, year => Assert.InRange(year.Delivered / plan.Delivered, 0.9, 1.1));
        Assert.InRange(plan.Gap, 0, 0.1);
    }

    [Fact]
    public void The_first_look_under_a_budget_spends_nearly_all_of_it_in_every_year()
    {
        var steady = Scenarios.Coast with { GrowthTimes = GrowthTimes.Only(0.1) };
        var budget = 0.6 * Planner.Solve(steady).Cost.Total;
        var horizon = new Horizon { FirstYear = 2030, LastYear = 2033 };

        var plan = FirstLook(steady with { Horizon = horizon, AnnualBudget = budget }, Goal.MostSurvivors);

        Assert.All(plan.Years, year => Assert.InRange(year.Cost.Total / budget, 0.97, 1));
        Assert.InRange(plan.Gap, 0, 0.1);
    }

    [Fact]
    public void Rounding_a_ramp_in_modules_uses_the_room_left_in_earlier_ones()
    {
        var steady = Scenarios.Coast with { GrowthTimes = GrowthTimes.Only(0.1) };
        var floorM2 = Planner.Solve(steady).Facilities.Sum(facility => facility.FloorAreaM2);
        var horizon = new Horizon
        {
            FirstYear = 2030,
            LastYear = 2037,
            DemandFactors = [new(2030, 0.1), new(2037, 1)],
        };
        var ramp = (steady with { Horizon = horizon })
            .With("facilities.module_area_m2", floorM2 / 5)
            .With("facilities.upkeep_per_m2_year", 400);
        var crops = Problem.Prepare(ramp).Species[0].Crops()[0].Alone;

        var (best, bound) = new MipEngine().Solve(crops, new(double.PositiveInfinity, 0, Deadline.None) { Nodes = 0 });

        var plan = PlanBuilder.Audited(best!, Goal.Gap(best!.Price, bound), "mip");
        var builtM2 = plan.Years.Sum(year => year.Facilities.Sum(facility => facility.BuiltAreaM2));
        Assert.InRange(builtM2 / floorM2, 0.999, 1.201);
    }

    [Fact]
    public void Capacity_admits_the_design_of_every_plan_and_refuses_one_with_nothing_open()
    {
        var plans = 0;
        foreach (var seed in Seeds(20))
        {
            var problem = Problem.Prepare(RandomProgrammes.Mixed(seed, Auto) with { AnnualBudget = null });
            var search = new GrowthTimeSearch(problem, Goal.Cheapest, Auto with { FallbackOnly = true, Gap = 0.05 });
            if (search.Run(Deadline.None).Best is not { } best)
            {
                continue;
            }

            var capacity = new Capacity(new(new(problem, Goal.Cheapest), best.Crops));
            var runs = problem.Candidates.SelectMany(at => best.Design.Runs.Select(inYear => inYear[at.Index]));
            Choice[] design = [.. runs.Select(isOpen => isOpen ? Choice.Open : Choice.Closed)];
            Assert.False(capacity.FallsShort(design), $"Seed {seed}");
            plans += capacity.FallsShort(Array.ConvertAll(design, _ => Choice.Closed)) ? 1 : 0;
        }

        Assert.InRange(plans, 10, int.MaxValue);
    }

    /// <summary>What the exact engine makes of the one growth time, with no branching and no MIP engine.</summary>
    private static Plan FirstLook(Scenario scenario, Goal goal)
    {
        var problem = Problem.Prepare(scenario);
        var queue = FirstBounds.Queue(problem, goal);
        var brief = new SearchRequest(double.PositiveInfinity, 1e-3, Deadline.None)
        {
            Goal = goal,
            Nodes = 0,
            Bound = double.NegativeInfinity,
        };
        var (best, bound) = new ProgrammeEngine(problem, goal, queue, null).Solve(queue.Choices[0][0].Alone, brief);
        return PlanBuilder.Audited(best!, Goal.Gap(goal.Score(best!), bound), "exact");
    }

    private static void AssertNoDearer(int seed, Plan plan, Plan other) =>
        Assert.True(
            !other.Exists || (plan.Exists && plan.Cost.Total <= (other.Cost.Total * (1 + 1e-7)) + 1e-9),
            $"Seed {seed}: {plan.Status} {plan.Cost.Total} against {other.Cost.Total}."
        );

    private static void AssertSame(int seed, Plan expected, Plan plan)
    {
        Assert.Equal((seed, expected.Status), (seed, plan.Status));
        var tolerance = ((expected.Shortfalls.Count > 0 ? 1e-6 : 1e-7) * expected.Cost.Total) + 1e-9;
        Assert.True(
            Math.Abs(plan.Cost.Total - expected.Cost.Total) <= tolerance,
            $"Seed {seed}: {plan.Cost.Total} against {expected.Cost.Total}."
        );
    }

    /// <summary>The MIP engine brackets each set's best, with a limit on nodes so that no seed takes long.</summary>
    private static string? Fault(Scenario scenario, int mostSets = 6)
    {
        var problem = Problem.Prepare(scenario);
        var goal = scenario.AnnualBudget is null ? Goal.Cheapest : Goal.MostSurvivors;
        var request = new SearchRequest(double.PositiveInfinity, 1e-9, Deadline.None)
        {
            Goal = goal,
            Bound = double.NegativeInfinity,
        };
        var queue = new CropQueue([.. problem.Species.Select(species => species.Crops())], _ => -1e12);
        var engine = new ProgrammeEngine(problem, goal, queue, null);
        var truths = new List<(CropSet Crops, double Score, double Bound)>();
        static bool IsAbove(double bound, double score) => !(bound <= score + (1e-8 * Math.Abs(score)) + 1e-8);
        foreach (var crops in ExportedModel.Every(queue.Choices).Take(mostSets))
        {
            var (best, proven) = new MipEngine().Solve(crops, request with { Nodes = 10 });
            truths.Add((crops, best is null ? double.PositiveInfinity : goal.Score(best), proven));
            engine.Solve(crops, request with { Nodes = 0 });
            var bound = engine.Solve(crops, request).Bound;
            if (IsAbove(bound, truths[^1].Score))
            {
                return $"a set's bound is {bound}, above its best of {truths[^1].Score}.";
            }
        }

        // By now the queue holds a cut from each of those sets, and has handed out none.
        var unseen = truths.FindAll(truth => double.IsFinite(truth.Score));
        while (queue.Take(double.PositiveInfinity, Deadline.None) is var (crops, bound))
        {
            unseen.RemoveAll(truth => truth.Crops.CompareTimes(crops) == 0 && !IsAbove(bound, truth.Score));
        }

        if (unseen.Count > 0)
        {
            return $"the cuts bound a set above its best of {unseen[0].Score}.";
        }

        var gap = goal.Rationed ? 0.05 : 1e-3;
        var search = new GrowthTimeSearch(problem, goal, Auto with { Gap = gap }).Run(Deadline.None);
        var (least, score) = (
            truths.Select(truth => truth.Score).Append(double.PositiveInfinity).Min(),
            search.Best is { } found ? goal.Score(found) : double.PositiveInfinity
        );
        var isWhole = truths.Count == ExportedModel.Every(queue.Choices).Count;
        var isTooGood = isWhole && truths.Count > 0 && IsAbove(truths.Min(truth => truth.Bound), score);
        if (IsAbove(search.Bound, least) || isTooGood || !(search.Impossible || search.Gap <= 1.001 * gap))
        {
            return $"the search ends at {score} with a bound of {search.Bound}, against {least}.";
        }

        return search.Best is null || search.ToPlan().Exists ? null : "the auditor made no plan of it.";
    }
}
