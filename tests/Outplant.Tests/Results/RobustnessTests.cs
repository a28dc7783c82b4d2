using Outplant.Questions;

namespace Outplant.Tests.Results;

/// <summary>The runner-up and what a plan hangs on, against the commands that answer those questions in full.</summary>
public sealed class RobustnessTests : IDisposable
{
    /// <summary>So that no search is cut short on a busy machine.</summary>
    private const string AmpleTime = "--time-limit=60";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("areas")]
    [InlineData("table")]
    public void The_runner_up_is_the_second_of_the_alternatives(string fixture)
    {
        var scenario = Path.Combine(Fixtures.Folder, fixture, "scenario.toml");
        var found = CommandRun
            .Of("solve", scenario, "--json", "--out", folder.Path, AmpleTime)
            .Json.At("robustness.runner_up");
        var second = CommandRun.Of("alternatives", scenario, "--json").Json.At("alternatives.0");
        Assert.Equal(second.Strings("facilities"), found.Strings("facilities"));
        Assert.Equal(second.Double("extra_share"), found.Double("extra_share"), 2e-4);
    }

    [Fact]
    public void Each_stress_is_what_solving_with_that_value_gives()
    {
        var plan = CommandRun.Of("solve", Fixtures.Areas, "--json", "--out", folder.Path, AmpleTime).Json;
        var stresses = plan.List("robustness.stresses");
        Assert.Equal("Survival", stresses[0].String("label"));
        Assert.Equal(5, stresses.Length);
        Assert.All(stresses.Skip(1), stress =>
        {
            var setting = $"scale.{stress.String("key")}=1.25";
            var again = CommandRun.Of("solve", Fixtures.Areas, "--json", "--set", setting).Json;
            var extra = (again.Double("cost.total") / plan.Double("cost.total")) - 1;
            Assert.Equal(extra, stress.Double("extra_share"), 2e-4);
        });
    }

    [Fact]
    public void A_search_that_stops_just_at_its_gap_counts_as_finished()
    {
        var plan = Planner.Solve(Scenarios.Coast) with { Status = PlanStatus.Feasible };
        bool IsWithin(double gap) => new PlanSummary(Scenarios.Coast, plan with { Gap = gap }).IsWithin(1e-4);

        Assert.True(IsWithin(1e-4 * (1 + 1e-12)));
        Assert.False(IsWithin(1.001e-4));
    }

    [Fact]
    public void With_one_candidate_there_is_no_runner_up_and_a_limit_can_leave_no_plan()
    {
        var command = Programmes.ByHand(folder, "site,demand\na,100\n", "facilities.rows.F.max_area_m2=210");
        var robustness = CommandRun.Of([.. command, "--json", "--out", folder["out"], AmpleTime]).Json.At("robustness");
        Assert.StartsWith("There is no runner-up", robustness.String("runner_up_finding"));
        Assert.Equal("With survival 25% lower, no plan keeps the limits.", robustness.Strings("stress_findings")[0]);
    }

    [Fact]
    public void Searches_that_were_cut_short_claim_nothing()
    {
        var file = Formats.ScenarioFile.Read(Fixtures.Areas);
        new Formats.PlanWriter(file).Write(Planner.Solve(file.Scenario), folder.Path, null, new(canceled: true));
        var robustness = Json.Read(folder["plan.json"]).At("robustness");
        Assert.False(robustness.At("complete").GetBoolean());
        Assert.StartsWith("No runner-up was found in the time allowed", robustness.String("runner_up_finding"));
        Assert.Equal(
            "The time allowed was too short to try any of 5 assumptions.",
            robustness.Strings("stress_findings")[^1]
        );
    }
}
