using System.Text.RegularExpressions;

namespace Outplant.Tests.Results;

/// <summary>Reasons, warnings and every sheet speak in a scenario's stock and units, and its JSON does not.</summary>
public sealed class OwnUnitsTests : IDisposable
{
    private const double Mile = 1.609344;
    private const string Metric = @"\bkm\b|m²|\bunits\b(?!=)";

    private static readonly string[] Us = ["--set", "units=us", "--set", "stock=corals"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("transport.max_one_way_km", "5 miles", "miles")]
    [InlineData("facilities.rows.N.max_area_m2", "10 sq ft", "sq ft")]
    public void A_reason_offers_a_value_that_works_as_it_is_written(string key, string value, string unit)
    {
        CommandRun Solve(string limit) =>
            CommandRun.Of(["solve", OnlyNorth(), .. Us, "--set", $"{key}={limit}", "--json"]);

        var reason = Solve(value).Json.String("reason");

        Assert.Contains($"within {value}", reason, StringComparison.Ordinal);
        Assert.DoesNotMatch(Metric, reason);
        var offered = Regex.Match(reason, $@"to ([\d,.]+ {unit})\.$").Groups[1].Value;
        Assert.Equal("optimal", Solve(offered).Json.String("status"));
    }

    [Theory]
    [InlineData("transport.cost_per_km=9e9", "AUD/mile")]
    [InlineData("facilities.rows.M.capital_per_m2=2 per sq ft", "2 AUD/sq ft for M")]
    [InlineData("sites.file=FAR", "more than 1,243 miles")]
    public void So_do_warnings(string change, string words)
    {
        var sites = folder.Write("sites.csv", "id,latitude,longitude,demand\nnear,-17,146,5e5\nfar,-60,100,5e5\n");
        var set = change.Replace("FAR", sites, StringComparison.Ordinal);
        var run = CommandRun.Of(["solve", Fixtures.Areas, .. Us, "--set", set, "--json"]);
        var warnings = run.Json.GetProperty("warnings").ToString();
        Assert.Contains(words, warnings, StringComparison.Ordinal);
        Assert.DoesNotMatch(Metric, warnings);
    }

    [Fact]
    public void The_Scenario_sheet_has_each_value_in_both_forms()
    {
        CommandRun.Of(["solve", Fixtures.Areas, .. Us, "--out", folder.Path]);
        var row = Spreadsheets
            .Workbook(folder["plan.xlsx"])["Scenario"]
            .Single(one => one["Key"] is "transport.cost_per_km");
        Assert.Equal("AUD/mile", row["Unit"]);
        Assert.Equal(100 * Mile, (double)row["Value"], 1e-9);
        Assert.Equal(100.0, row["Its bare number in a scenario file"]);
    }

    [Fact]
    public void A_comparison_converts_its_workbook_and_not_its_JSON()
    {
        string[] compare = ["compare", Fixtures.Areas, Fixtures.Areas, .. Us, "--set-b", "transport.cost_per_km=200"];
        var differences = CommandRun.Of([.. compare, "--json", "--out", folder.Path]).Json.GetProperty("differences");
        var sheets = Spreadsheets.Workbook(folder["comparison.xlsx"]);

        Assert.Equal(200, differences.List("values").Single().Double("b"));
        Assert.Equal(200 * Mile, (double)sheets["Compared values"].Single()["Value, B"], 1e-9);
        Assert.Equal(
            differences.List("facilities")[0].Double("floor_area_m2_a") / 0.09290304,
            (double)sheets["Compared facilities"][0]["Floor, A (sq ft)"],
            1e-6
        );
        var cells = sheets.Values.SelectMany(rows => rows).SelectMany(row => row);
        Assert.DoesNotMatch(Metric, string.Join(' ', cells));
        Assert.Contains("321.8688 AUD/mile", CommandRun.Of(compare).Out, StringComparison.Ordinal);
    }

    [Fact]
    public void A_sweep_is_told_in_the_unit_that_it_was_asked_in()
    {
        var run = CommandRun.Of([
            "study",
            "sweep",
            Fixtures.Areas,
            .. Us,
            "--vary",
            "transport.cost_per_km=77 per mile,88 per mile",
        ]);
        Assert.Matches(@"(?s)AUD/mile.*\b77 .*\b88 ", run.Out);
    }

    private string OnlyNorth()
    {
        File.Copy(Path.Combine(Fixtures.Folder, "areas", "sites.csv"), folder["sites.csv"], overwrite: true);
        folder.Write("facilities.csv", "id,latitude,longitude\nN,-16.9,145.8\n");
        return folder.Write("scenario.toml", File.ReadAllText(Fixtures.Areas));
    }
}
