using System.Text;
using System.Text.Json;
using Outplant.Tests.Results;

namespace Outplant.Tests.Questions;

public sealed class CompareCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_side_that_rests_on_placeholders_is_called_a_draft()
    {
        var run = CommandRun.Of("compare", Fixtures.Areas, Fixtures.Areas, "--set-b", "placeholders=[\"survival.c\"]");
        Assert.Contains("B is a draft. 1 figure is a placeholder", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void It_lists_what_differs_and_what_caused_it()
    {
        var run = CommandRun.Of(
            "compare",
            Fixtures.Areas,
            Fixtures.Areas,
            "--set",
            "survival.c=30",
            "--set-b",
            "facilities.max_open=2",
            "--json",
            "--out",
            folder.Path
        );
        var (both, differences) = (run.Json, run.Json.At("differences"));
        Assert.Equal(
            CommandRun.Of("solve", Fixtures.Areas, "--set", "survival.c=30", "--json").Json.Double("cost.total"),
            both.Double("a.cost.total")
        );
        Assert.Equal(
            both.Double("b.cost.total") - both.Double("a.cost.total"),
            differences.Double("figures.0.difference")
        );
        Assert.Equal(["both", "a", "both"], differences.Strings("facilities", "open_in"));
        Assert.Equal(["M", "M"], differences.Strings("sites", "supplier_a"));
        Assert.Equal(["facilities.max_open"], differences.Strings("values", "key"));
        Assert.Empty(differences.List("inputs"));
        Assert.Contains("B does without Middle.", both.Strings("findings"));
        Assert.Equal("2", Spreadsheets.Csv(folder["compared_values.csv"])[0]["b"]);
        Assert.Equal(
            both.Double("a.facilities.0.production"),
            Spreadsheets.Workbook(folder["comparison.xlsx"])["Compared facilities"][0]["Production, A (units/year)"]
        );
    }

    [Fact]
    public void A_saved_plan_is_the_same_as_its_scenario_even_in_UTF_16()
    {
        File.WriteAllText(folder["plan.json"], CommandRun.Of("solve", Fixtures.Table, "--json").Out, Encoding.Unicode);
        var differences = CommandRun.Of("compare", folder.Path, Fixtures.Table, "--json").Json.At("differences");
        Assert.All(differences.List("figures"), figure => Assert.Equal(0, figure.Double("difference")));
        Assert.All(["sites", "values", "inputs"], list => Assert.Empty(differences.List(list)));
    }

    [Fact]
    public void A_table_whose_content_changed_is_named()
    {
        var sites = folder.Write(
            "sites.csv",
            File.ReadAllText(Path.Combine(Fixtures.Table, "..", "sites.csv")).Replace("8100", "9000")
        );
        var differences = CommandRun
            .Of("compare", Fixtures.Table, Fixtures.Table, "--set-b", "sites.file=" + sites, "--json")
            .Json.At("differences");
        Assert.Equal(["sites"], differences.Strings("inputs", "role"));
        Assert.Equal(["Spur"], differences.Strings("sites", "id"));
    }

    [Fact]
    public void Money_in_two_currencies_has_no_difference()
    {
        var run = CommandRun.Of("compare", Fixtures.Areas, Fixtures.Areas, "--set-b", "currency=USD", "--json");
        Assert.Contains("Nothing is converted", run.Error);
        Assert.All(run.Json.List("differences.figures"), figure =>
            Assert.Equal(
                figure.String("unit").Contains("money"),
                figure.At("difference").ValueKind == JsonValueKind.Null
            )
        );
    }

    [Fact]
    public void A_side_with_no_plan_is_shown_with_its_reason()
    {
        var run = CommandRun.Of("compare", Fixtures.Table, Fixtures.Table, "--set-a", "survival.cutoff=0.9");
        Assert.Equal(3, run.Code);
        Assert.Contains("A has no plan.", run.Out);
        Assert.Matches(@"Yearly cost +- +63,484", run.Out);
    }

    [Theory]
    [InlineData("{\n\"format\": 1,", "plan.json:2: is not whole, valid JSON")]
    [InlineData("""{"name": "\ud800"}""", "is not whole, valid JSON")]
    [InlineData("[]", "is not a plan that Outplant saved")]
    [InlineData("""{"format": 2, "kind": "plan"}""", "Use a later release")]
    [InlineData("""{"format": 1, "kind": "study"}""", "the kind \"study\"")]
    [InlineData("""{"format": 1, "kind": "plan", "status": "optimal", "sites": 3}""", "has lost its")]
    public void A_file_that_is_no_plan_is_refused_along_with_the_other_sides_errors(string text, string why)
    {
        var run = CommandRun.Of("compare", folder.Write("plan.json", text), folder["absent.toml"]);
        Assert.Equal((2, ""), (run.Code, run.Out));
        Assert.Contains(why, run.Error);
        Assert.Contains("absent.toml: there is no such file", run.Error);
    }

    [Theory]
    [InlineData("--set")]
    [InlineData("--set-b")]
    public void A_change_that_no_scenario_would_get_is_refused(string option)
    {
        var saved = folder.Write("plan.json", CommandRun.Of("solve", Fixtures.Table, "--json").Out);
        Assert.StartsWith(
            $"error: {option}: has nothing to change",
            CommandRun.Of("compare", saved, saved, option, "survival.c=1").Error
        );
    }
}
