using System.CommandLine;
using System.Text.Json;
using Outplant.Cli;

namespace Outplant.Tests.Results;

public class SolveCommandTests
{
    [Fact]
    public void The_gap_and_the_time_limit_take_units_as_their_keys_do()
    {
        var options = new Command("solve").WithSolver().Parse(["--gap", "1%", "--time-limit", "2 minutes"]);
        Assert.Equal((0.01, TimeSpan.FromMinutes(2)), (options.SolveOptions().Gap, options.SolveOptions().TimeLimit));
    }

    [Fact]
    public void The_JSON_has_the_fixed_fields_and_they_add_up()
    {
        var run = CommandRun.Of("solve", Fixtures.Areas, "--json");
        var plan = run.Json;
        Assert.Equal(
            (0, 1, "optimal", 0.0),
            (run.Code, plan.At("format").GetInt32(), plan.String("status"), plan.Double("gap"))
        );
        Assert.Equal(0.1, plan.Double("growth_time_years"));
        Assert.Equal(0.02, plan.Double("survival"), 1e-12);
        Assert.Equal(plan.Double("demand"), plan.Double("production") * 0.02, 1e-4);
        Assert.Equal(
            plan.Double("cost.total"),
            new[] { "fixed_capital", "variable_capital", "operating", "transport" }.Sum(part =>
                plan.Double("cost." + part)
            ),
            1e-4
        );
        Assert.Equal(["N", "M", "S"], plan.Strings("facilities", "id"));
        Assert.Equal(["North", "Middle", "South"], plan.Strings("facilities", "name"));
        Assert.Equal(
            ["a1", "a2", "a3", "a4", "a5", "a6"],
            plan.List("clusters").SelectMany(cluster => cluster.Strings("sites"))
        );
        foreach (var facility in plan.List("facilities"))
        {
            var sent = plan.List("shipments")
                .Where(shipment => shipment.String("facility") == facility.String("id"))
                .ToList();
            Assert.Equal(facility.Double("production"), sent.Sum(shipment => shipment.Double("units")), 1e-4);
            Assert.Equal(facility.At("trips").GetInt32(), sent.Sum(shipment => shipment.At("trips").GetInt32()));
            Assert.Equal(facility.Double("production") * 0.1 * 8.05 / 24_000, facility.Double("floor_area_m2"), 1e-6);
        }

        Assert.All(plan.List("clusters"), cluster =>
            Assert.Equal(
                cluster.Double("demand"),
                0.02
                    * plan.List("shipments")
                        .Where(shipment => shipment.String("cluster") == cluster.String("id"))
                        .Sum(shipment => shipment.Double("units")),
                1e-4
            )
        );
        Assert.Contains("survival cutoff", run.Error);
    }

    [Fact]
    public void The_screen_gives_the_figures_that_a_manager_wants()
    {
        var screen = CommandRun.Of("solve", Fixtures.Areas).Out;
        Assert.All(
            [
                @"proven optimal",
                @"Growth time +0\.1 years",
                @"Survival +2%",
                @"Production +67\.51 million",
                @"Capital up front +AUD 113\.9 million",
                @"Operating +17,283,495 +58\.9%",
                @"North \(N\) +672 +84 +20,035,387 +47 +2",
            ],
            pattern => Assert.Matches(pattern, screen)
        );
        Assert.InRange(screen.Split('\n').Length, 1, 24);
    }

    [Fact]
    public void The_screen_shows_each_limit_and_kind_of_transport()
    {
        var screen = CommandRun.Of("solve", Fixtures.Limits).Out;
        Assert.All(
            [
                "within the budget",
                "with the sites' factors",
                "budget FJD 17,000",
                "cap FJD 60,000",
                "tonnes CO₂e a year (cap 20)",
                "at most 2 open",
                "modules of 5 m²",
                "by sea",
                "compact clusters",
                "km one way (limit 200)",
                "Carbon price",
                "Used m²",
                "By road to",
                "skiff",
                "barge",
                "Site that goes short",
            ],
            text => Assert.Contains(text, screen)
        );
    }

    [Theory]
    [InlineData(3, "infeasible", "--set", "survival.cutoff=0.5")]
    [InlineData(4, "stopped", "--time-limit", "0")]
    public void With_no_plan_there_is_still_one_document_with_a_reason(
        int code,
        string status,
        string option,
        string value
    )
    {
        var run = CommandRun.Of("solve", Fixtures.Areas, "--json", option, value);
        Assert.Equal((code, status), (run.Code, run.Json.String("status")));
        Assert.Contains(run.Json.String("reason"), CommandRun.Of("solve", Fixtures.Areas, option, value).Out);
        Assert.False(run.Json.TryGetProperty("cost", out _));
    }

    [Theory]
    [InlineData("--jsno", "Did you mean --json?")]
    [InlineData("--time 5", "Did you mean --time-limit?")]
    [InlineData("--set transport.cost_per_kn=1", "transport.cost_per_km")]
    [InlineData("--set transport.cost_per_km", "must be a key and a value")]
    [InlineData("--set transport.cost_per_km=-1", "0 or more")]
    [InlineData("--engine fast", "mip")]
    [InlineData("--time-limit soon", "--time-limit: must be a number")]
    [InlineData("--time-limit -1", "--time-limit: must be from 0")]
    [InlineData("--gap 5", "for 5% write 0.05")]
    [InlineData("--gap 150%", "--gap: must be from 0 to 1, not 1.5")]
    [InlineData("--time-limit 3ha", "--time-limit: \"3ha\" is in ha")]
    [InlineData("--gap NaN", "--gap: must be a finite number")]
    [InlineData("--open", "Add --out DIR")]
    [InlineData("--out", "--out")]
    [InlineData("second.toml", "second.toml")]
    public void Bad_usage_exits_with_2_and_prints_no_result(string options, string advice)
    {
        var run = CommandRun.Of(["solve", Fixtures.Areas, "--json", .. options.Split(' ')]);
        Assert.Equal((2, ""), (run.Code, run.Out));
        Assert.Contains(advice, run.Error);
        Assert.DoesNotContain("Exception", run.Error);
    }

    [Fact]
    public void A_flag_that_is_like_no_other_gets_no_guess()
    {
        var run = CommandRun.Of("solve", Fixtures.Areas, "--threads", "2");
        Assert.Contains("--threads is not an option of this command.", run.Error);
        Assert.DoesNotContain("Did you mean", run.Error);
    }

    [Theory]
    [InlineData("", "Commands:")]
    [InlineData("slove x", "Did you mean solve?")]
    [InlineData("solve", "<scenario> is missing")]
    [InlineData("solve nowhere.toml", "no such file")]
    public void A_command_line_that_lacks_something_says_what(string line, string advice)
    {
        var run = CommandRun.Of(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal((2, ""), (run.Code, run.Out));
        Assert.Contains(advice, run.Error);
    }

    [Fact]
    public void A_fault_of_ours_exits_with_1_and_says_whose_it_is()
    {
        using var error = new StringWriter();
        Assert.Equal(
            1,
            App.Explain(new InvalidOperationException("broken"), new(TextWriter.Null, error, false, default))
        );
        Assert.Contains("not in your input", error.ToString());
    }

    [Fact]
    public void Every_command_has_examples_that_parse()
    {
        var root = App.Create(new(TextWriter.Null, TextWriter.Null, false, default));
        IEnumerable<System.CommandLine.Command> Under(System.CommandLine.Command command) =>
            command.Subcommands.SelectMany(Under).Prepend(command);
        Assert.All(Under(root), command =>
        {
            Assert.True(Examples.Of(command).Length > 0, $"{command.Name} has no example.");
            Assert.All(Examples.Of(command), line =>
                Assert.Empty(root.Parse(line["outplant ".Length..].Split(" > ")[0]).Errors)
            );
        });
        Assert.Contains("outplant solve scenario.toml", CommandRun.Of("solve", "--help").Out);
    }

    [Theory]
    [InlineData(40)]
    [InlineData(60)]
    [InlineData(80)]
    public void A_narrow_terminal_gets_every_word_in_lines_that_fit(int width)
    {
        foreach (
            var line in new string[][]
            {
                ["solve", Fixtures.Table],
                ["alternatives", Fixtures.Areas],
                ["evaluate", Fixtures.Areas, "--open", "N"],
            }
        )
        {
            var (piped, narrow) = (
                CommandRun.Of(line).Out,
                CommandRun.On(terminal => terminal with { Width = width }, line).Out
            );
            Assert.All(narrow.Split('\n'), text => Assert.InRange(text.Length, 0, width));
            Assert.Empty(piped.Split().Where(word => !word.StartsWith('─')).Except(narrow.Split()).Except([""]));
        }
    }

    [Fact]
    public void Wide_characters_keep_columns_in_line() =>
        Assert.Equal(
            ["  珊瑚礁   1", "  reef    20", ""],
            new TextTable().Add("珊瑚礁", 1).Add("reef", 20).ToString().Split(Environment.NewLine)
        );

    [Fact]
    public void A_gap_is_never_shown_smaller_than_it_is() =>
        Assert.Equal(
            ["0.13%", "1%", "0.0001%", "100%"],
            new[] { 0.00121, 0.01, 1e-8, 1 }.Select(Formats.Results.Words.Gap)
        );

    [Fact]
    public void The_same_inputs_give_the_same_bytes_and_both_engines_the_same_cost()
    {
        var (first, mip) = (
            CommandRun.Of("solve", Fixtures.Table, "--json"),
            CommandRun.Of("solve", Fixtures.Table, "--json", "--engine", "mip").Json
        );
        Assert.Equal(first.Out, CommandRun.Of("solve", Path.GetRelativePath(".", Fixtures.Table), "--json").Out);
        Assert.Equal(("exact", "mip"), (first.Json.String("engine"), mip.String("engine")));
        Assert.Equal(first.Json.Double("cost.total"), mip.Double("cost.total"), 1e-4);
        Assert.Equal(JsonValueKind.Null, mip.At("sites.0.latitude").ValueKind);
    }
}
