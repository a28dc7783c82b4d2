using Outplant.Formats;
using Outplant.Questions;
using Outplant.Solving;
using Outplant.Tests.Results;

namespace Outplant.Tests.Questions;

public class EvaluateCommandTests
{
    [Fact]
    public void A_network_costs_what_brute_force_says()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var (scenario, random) = (RandomScenarios.Structured(seed, mostSites: 4), new Random(seed));
            var open = scenario
                .Facilities.Where((_, j) => j == 0 || random.Next(2) == 0)
                .Select(facility => facility.Id)
                .ToHashSet();
            double? years = seed % 2 == 0 ? 0.33 : null;
            var plan = Evaluation.Of(Problem.Prepare(scenario), new(open) { Years = years }, new()).Plan;
            var expected = BruteForce
                .Best(
                    EverySet.Only(scenario, open) with
                    {
                        GrowthTimes = years is { } only ? GrowthTimes.Only(only) : scenario.GrowthTimes,
                    }
                )
                ?.Cost;
            Assert.Equal(expected is not null, plan.Exists);
            Assert.Equal(expected ?? 0, plan.Cost.Total, 1e-7 * plan.Cost.Total);
        }
    }

    [Fact]
    public void A_network_that_beats_the_best_found_takes_its_place_unless_the_scenario_forbids_it()
    {
        var missed = 0;
        var rough = new SolveOptions { Gap = 0.5 };
        for (var seed = 0; seed < 100; seed++)
        {
            var scenario = RandomScenarios.Structured(seed, mostSites: 4);
            var optimum = Planner.Solve(scenario);
            if (!optimum.Exists || optimum.Facilities.Count == 0)
            {
                continue;
            }

            var open = optimum.Facilities.Select(facility => facility.Id).ToHashSet();
            var found = Evaluation.Of(Problem.Prepare(scenario), new(open), rough);
            Assert.True(found.Best.Cost.Total <= found.Plan.Cost.Total * (1 + 1e-8));
            Assert.True(found.Best.Cost.Total * (1 - found.Best.Gap) <= optimum.Cost.Total * (1 + 1e-8));
            missed += found.Best.Cost.Total < Planner.Solve(scenario, rough).Cost.Total ? 1 : 0;

            var barred = optimum.Facilities[0].Id;
            Facility Barring(Facility one) => one.Id == barred ? one with { Status = FacilityStatus.Excluded } : one;
            var without = scenario with { Facilities = [.. scenario.Facilities.Select(Barring)] };
            if (without.Facilities.Any(facility => facility.Status != FacilityStatus.Excluded))
            {
                var best = Evaluation.Of(Problem.Prepare(without), new(open), rough).Best;
                Assert.DoesNotContain(best.Facilities, facility => facility.Id == barred);
            }
        }

        Assert.True(missed > 0, "No rough search missed the network, so nothing was tested.");
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("mip")]
    public void It_is_a_plan_that_says_how_far_it_is_from_the_best(string engine)
    {
        var (own, best) = (
            CommandRun
                .Of(
                    "evaluate",
                    Fixtures.Areas,
                    "--open",
                    "south, N",
                    "--growth-time",
                    "0.18",
                    "--engine",
                    engine,
                    "--json"
                )
                .Json,
            CommandRun.Of("solve", Fixtures.Areas, "--json").Json
        );
        var extra = own.Double("cost.total") - best.Double("cost.total");
        Assert.Equal(["N", "S"], own.Strings("facilities", "id"));
        Assert.Equal(["N", "M", "S"], own.Strings("evaluation.best.facilities"));
        Assert.Equal(0.18, own.Double("growth_time_years"));
        Assert.Equal(extra, own.Double("evaluation.extra_cost"), 1e-3);
        Assert.Equal(extra / best.Double("cost.total"), own.Double("evaluation.extra_share"), 1e-9);
        Assert.Equal(["both", "a", "both"], own.Strings("evaluation.differences.facilities", "open_in"));
        Assert.DoesNotContain(own.Strings("findings"), finding => finding.Contains("optimal"));
    }

    [Fact]
    public void The_best_network_is_called_as_good() =>
        Assert.Contains(
            "It is as good as the best plan.",
            CommandRun.Of("evaluate", Fixtures.Areas, "--open", "N,M", "--open", "S").Out
        );

    [Fact]
    public void Setting_aside_a_status_or_the_grid_is_priced_with_a_warning()
    {
        var run = CommandRun.Of("evaluate", Fixtures.Table, "--open", "East,Town", "--growth-time", "0.9");
        Assert.Equal(0, run.Code);
        Assert.All(
            [
                "opens Town, which the scenario excludes",
                "leaves out West, which the scenario requires",
                "0.9 years is not among",
            ],
            warning => Assert.Contains(warning, run.Error)
        );
    }

    [Fact]
    public void Under_a_budget_the_distance_is_in_survivors()
    {
        var own = CommandRun.Of("evaluate", Fixtures.Limits, "--open", "BAY", "--json").Json;
        Assert.True(own.Double("evaluation.lost_survivors") > 0);
        Assert.Equal(
            own.List("sites").Count(site => site.Double("delivered") > 0),
            own.Double("facilities.0.sites_served")
        );
        Assert.Contains("fewer priority-weighted survivors", own.Strings("findings")[1]);
    }

    [Theory]
    [InlineData("--open West", "Spur")]
    [InlineData("--open West,East,Hill --set facilities.max_open=2", "add --set facilities.max_open=3")]
    [InlineData(
        "--open East,West --growth-time 3",
        "lies outside survival.points. Give another --growth-time, such as 1.5."
    )]
    [InlineData(
        "--open East,West --growth-time 0.5 --set survival.cutoff=0.4",
        "survival of 30%, below the survival.cutoff of 40%"
    )]
    [InlineData(
        "--open East,West --growth-time 0.5 --set survival.cutoff=0.4",
        "To price it anyway, add --set survival.cutoff=0."
    )]
    public void A_network_that_cannot_work_says_why_and_what_would(string options, string why)
    {
        var run = CommandRun.Of(["evaluate", Fixtures.Table, "--json", .. options.Split(' ')]);
        Assert.Equal((3, "infeasible"), (run.Code, run.Json.String("status")));
        Assert.Contains(why, run.Json.String("reason"));
        Assert.Equal(["West", "East"], run.Json.Strings("evaluation.best.facilities"));
    }

    [Fact]
    public void A_network_that_fails_only_for_its_growth_time_is_told_one_that_works()
    {
        var free = Planner.Solve(Scenarios.Coast);
        var capped = Problem.Prepare(Scenarios.Coast.With("finance.max_capital", free.UpFrontCapital * 1.01));
        var plan = Evaluation
            .Of(
                capped,
                new(free.Facilities.Select(facility => facility.Id).ToHashSet()) { Years = 1 },
                new() { Fallback = new Outplant.Mip.MipEngine() }
            )
            .Plan;
        Assert.StartsWith(
            $"The network would have a plan with --growth-time {Show.Exact(free.GrowthTimeYears)}. ",
            plan.Reason
        );
        Assert.Contains("finance.max_capital", plan.Reason);
    }

    [Theory]
    [InlineData("--open Nort", "Did you mean North?")]
    [InlineData("--open Q", "Choose from North (N), Middle (M)")]
    [InlineData("--open ,", "names no facility")]
    [InlineData("--json", "--open: names no facility")]
    [InlineData("--open N --growth-time 0", "--growth-time: must be")]
    public void Bad_usage_is_refused_with_the_fix(string options, string advice)
    {
        var run = CommandRun.Of(["evaluate", Fixtures.Areas, .. options.Split(' ')]);
        Assert.Equal((2, ""), (run.Code, run.Out));
        Assert.Contains(advice, run.Error);
    }

    [Fact]
    public void A_name_with_a_comma_is_one_facility_and_a_shared_name_is_refused()
    {
        var scenario = Scenarios.Coast with
        {
            Facilities =
            [
                .. Scenarios.Coast.Facilities.Select(facility =>
                    facility with
                    {
                        Name = facility.Id == "N" ? "Cairns, Qld" : "Port",
                    }
                ),
            ],
        };
        IReadOnlySet<string> Identify(params string[] lists) =>
            new ChoiceReader(scenario).Open(lists, "").Finish("").Open;
        Assert.Equal(["N", "S"], Identify("Cairns, Qld", "s"));
        Assert.Contains("M or S", Assert.Throws<ScenarioException>(() => Identify("Port")).Message);
    }

    [Fact]
    public void The_report_opens_and_the_saved_scenario_solves_to_the_same_network()
    {
        using var folder = new TempFolder();
        string opened = null;
        var own = CommandRun
            .On(
                terminal => terminal with { Browse = report => (opened = report) is not null },
                "evaluate",
                Fixtures.Table,
                "--open",
                "West,Hill",
                "--growth-time",
                "1.5",
                "--json",
                "--out",
                folder.Path,
                "--open"
            )
            .Json;
        Assert.Equal(folder["report.html"], opened);
        Assert.Equal(
            own.Double("cost.total"),
            Planner.Solve(ScenarioFile.Read(folder["scenario/scenario.toml"]).Scenario).Cost.Total
        );
        Assert.Equal(
            own.Double("evaluation.extra_cost"),
            Spreadsheets.Workbook(folder["plan.xlsx"])["Compared figures"][0]["Difference (yours − best)"]
        );
    }
}
