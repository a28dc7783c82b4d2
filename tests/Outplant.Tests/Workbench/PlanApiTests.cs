using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using Outplant.Formats;
using Outplant.Studies;

namespace Outplant.Tests.Workbench;

public sealed class PlanApiTests : IDisposable
{
    private const string Edited = """
        { "set": { "transport.cost_per_km": 400, "survival.cutoff": null },
          "status": { "C": "excluded", "B": "required" },
          "added": [{ "id": "N", "name": "Cooktown", "latitude": -15.46, "longitude": 145.25 }], "sites_off": ["OFF"] }
        """;

    private readonly Served served = new();

    public void Dispose() => served.Dispose();

    [Fact]
    public async Task A_plan_is_the_document_that_solve_prints()
    {
        var plan = await served.Json(
            "plan",
            """{ "set": { "transport.cost_per_km": 50, "transport.clustering": "none" } }"""
        );
        var printed = CommandRun
            .Of(
                "solve",
                served.Scenario,
                "--set",
                "transport.cost_per_km=50",
                "--set",
                "transport.clustering=none",
                "--json"
            )
            .Json;
        Assert.True(JsonElement.DeepEquals(printed, plan));
    }

    [Fact]
    public async Task A_plan_since_another_has_only_the_columns_that_changed()
    {
        var set = new Dictionary<string, double> { ["facilities.capital_per_m2"] = 45_001 };
        var first = await served.Json("plan", new { since = "not kept" });
        var changes = await served.Json("plan", new { set, since = first.Text("answer") });
        var whole = await served.Json("plan", new { set });

        Assert.Equal(50, first.Ids("sites").Length);
        Assert.Equal("{}", changes.Text("routes"));
        var column = Assert.Single(changes.GetProperty("sites").EnumerateObject());
        Assert.Equal(
            whole.GetProperty("sites").EnumerateArray().Select(site => site.Text("cost")),
            column.Value.EnumerateArray().Select(cell => cell.ToString())
        );
    }

    [Fact]
    public async Task Every_kind_of_edit_changes_the_plan_is_stated_in_it_and_survives_a_download()
    {
        var before = await served.Json("plan", "{}");
        var (off, files) = (
            before.Ids("sites")[0],
            Directory.GetFiles(served.Folder.Path).ToDictionary(path => path, File.ReadAllBytes)
        );
        var draft = Edited.Replace("OFF", off, StringComparison.Ordinal);
        var plan = await served.Json("plan", draft);

        Assert.Contains("C", before.Ids("facilities"));
        Assert.DoesNotContain("B", before.Ids("facilities"));
        Assert.Equal(["B", "N"], plan.Ids("facilities").Intersect(["B", "C", "N"]));
        Assert.Equal(before.Ids("sites")[1..], plan.Ids("sites"));
        Assert.All(["Cairns made excluded", "Bundaberg made required", "Cooktown added", "switched off"], edit =>
            Assert.Contains(edit, plan.Text("warnings"), StringComparison.Ordinal)
        );

        var zip = await served.Bytes("scenario.zip", draft);
        Assert.Equal(plan.Cost(), served.Solve(new MemoryStream(zip)).Cost());
        var reopened = (await served.Upload(("saved.zip", zip))).Single(name =>
            name.EndsWith(".toml", StringComparison.Ordinal)
        );
        Assert.Equal(plan.Cost(), (await served.Json("plan", new { scenario = reopened })).Cost());

        Assert.Equal(before.Cost(), (await served.Json("plan", "{}")).Cost());
        Assert.All(files, file => Assert.Equal(file.Value, File.ReadAllBytes(file.Key)));
    }

    [Fact]
    public async Task The_report_and_workbook_are_of_the_edited_plan()
    {
        var draft = new { status = new { C = "excluded" }, cost_by_growth_time = true };
        var plan = await served.Json("plan", draft);
        var cost = plan.GetProperty("cost").Text("total");
        Assert.Equal(46, plan.GetProperty("cost_by_growth_time").GetArrayLength());
        Assert.Contains(
            cost,
            Encoding.UTF8.GetString(await served.Bytes("plan/report.html", draft)),
            StringComparison.Ordinal
        );

        using var workbook = new ZipArchive(new MemoryStream(await served.Bytes("plan/plan.xlsx", draft)));
        using var summary = new StreamReader(workbook.GetEntry("xl/worksheets/sheet1.xml").Open());
        Assert.Contains(cost[..12], await summary.ReadToEndAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Values_in_any_unit_cells_and_scales_change_the_plan_and_are_described()
    {
        var set = new Dictionary<string, object>
        {
            ["transport.cost_per_km"] = "$160.9344 per mile",
            ["facilities.rows.C.fixed_capital"] = "2 billion",
            ["scale.facilities.capital_per_m2"] = "130%",
        };
        var expected = ScenarioFile
            .Read(served.Scenario)
            .Scenario.With("facilities.rows.C.fixed_capital", 2e9)
            .With("facilities.capital_per_m2", 1.3 * 45_000);
        var cost = Planner.Solve(expected).Cost.Total;
        Assert.Equal(cost, (await served.Json("plan", new { set })).Cost(), 1e-9 * cost);
        Assert.Equal(
            cost,
            served.Solve(new MemoryStream(await served.Bytes("scenario.zip", new { set }))).Cost(),
            1e-9 * cost
        );

        string[] describe = ["facilities.rows.T.capital_per_m2", "facilities.rows.Atlantis.capital_per_m2"];
        var reading = await served.Json("check", new { set, describe });
        Schemas.Check("api#/$defs/reading", reading);
        Assert.Equal(
            ["facilities.rows.C.fixed_capital", describe[0], "scale.facilities.capital_per_m2"],
            reading.GetProperty("keys").EnumerateArray().Select(key => key.Text("name")).Order(StringComparer.Ordinal)
        );
        Assert.Equal("45000", reading.GetProperty("values").Text(describe[0]));
        Assert.Contains("scale.facilities.fixed_capital", reading.GetProperty("scales").Deserialize<string[]>());
    }

    [Fact]
    public async Task All_errors_come_at_once_each_with_its_field()
    {
        var problem = await served.Refused(
            "plan",
            """{ "set": { "transport.cost_per_km": -1, "survival.p_max": "lots", "finance.interest": 0.1 } }"""
        );
        Assert.Equal(
            ["finance.interest", "survival.p_max", "transport.cost_per_km"],
            problem.GetProperty("errors").EnumerateArray().Select(error => error.Text("field")).Order()
        );
    }

    [Fact]
    public async Task That_no_plan_exists_is_an_answer_but_makes_no_workbook()
    {
        var draft = """{ "set": { "transport.max_one_way_km": 5 } }""";
        Assert.Equal("infeasible", (await served.Json("plan", draft)).Text("status"));
        Assert.Contains(
            "no plan",
            (await served.Refused("plan/plan.xlsx", draft)).Text("detail"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task An_edit_that_cannot_act_is_named()
    {
        var plan = await served.Json("plan", """{ "status": { "Atlantis": "required" }, "sites_off": ["Lemuria"] }""");
        Assert.Matches("Atlantis.*Lemuria", plan.Text("warnings"));

        var table = await served.Upload(
            "km.csv",
            "site,facility,km\n" + string.Concat(plan.Ids("sites").Select(site => $"{site},C,10\n"))
        );
        var problem = await served.Refused(
            "plan",
            $$"""
            { "set": { "transport.distances": "{{table}}" },
              "added": [{ "id": "N", "latitude": -15, "longitude": 145 }] }
            """
        );
        Assert.Contains("no distances for the added N", problem.Text("errors"), StringComparison.Ordinal);
        Assert.Contains(
            "latitude",
            (await served.Refused("plan", """{ "added": [{ "id": "N", "latitude": 95, "longitude": 145 }] }""")).Text(
                "errors"
            ),
            StringComparison.Ordinal
        );
        await served.Refused("plan", new { sites_off = plan.Ids("sites") });
    }

    [Fact]
    public async Task A_file_that_the_user_saves_is_read_again()
    {
        var before = await served.Json("plan", "{}");
        served.SaveWithoutLastReef();
        Assert.Equal(before.Ids("sites")[..^1], (await served.Json("plan", "{}")).Ids("sites"));
    }

    [Fact]
    public async Task Clients_at_once_each_get_their_own_answer()
    {
        var scenario = ScenarioFile.Read(served.Scenario).Scenario;
        async Task Ask(int client)
        {
            var set = new Dictionary<string, double>
            {
                ["transport.cost_per_km"] = 20 * client,
                ["transport.vehicle_capacity"] = 300_000 + (client % 3 * 50_000),
            };
            var plan = await served.Json("plan", new { set });
            var own = set.Aggregate(scenario, (changed, pair) => changed.With(pair.Key, pair.Value));
            Assert.Equal(Planner.Solve(own).Cost.Total, plan.Cost());
        }

        await Task.WhenAll(Enumerable.Range(1, 24).Select(Ask));
    }

    [Fact]
    public async Task The_description_has_every_key_and_study_and_examples_that_can_be_read()
    {
        var info = await served.Client.GetFromJsonAsync<JsonElement>("");
        Assert.Equal(
            FileKeys.Every.Select(key => key.Name),
            info.GetProperty("keys").EnumerateArray().Select(key => key.Text("name"))
        );
        Assert.Equal(
            StudyKinds.All.Select(kind => kind.Name),
            info.GetProperty("studies").EnumerateArray().Select(kind => kind.Text("name"))
        );
        Schemas.Check("api#/$defs/info", info);
        Schemas.Check("api#/$defs/reading", await served.Json("check", "{}"));
        Assert.Contains("examples/fiji/scenario.toml", info.Ids("scenarios"));
        foreach (var scenario in info.Ids("scenarios").Where(id => id != "new"))
        {
            Assert.Equal("[]", (await served.Json("check", new { scenario })).Text("errors"));
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("[1]")]
    [InlineData("""{ "sett": {} }""")]
    [InlineData("""{ "set": null }""")]
    [InlineData("""{ "status": { "C": "shut" } }""")]
    [InlineData("""{ "sites_off": [null] }""")]
    [InlineData("""{ "tables": { "sites": null } }""")]
    [InlineData("""{ "tables": { "sites": { "headings": ["a"], "rows": [[null]] } } }""")]
    [InlineData("""{ "tables": { "sites": { "headings": ["a"], "rows": [[1]] } } }""")]
    [InlineData("""{ "against": { "added": [null] } }""")]
    [InlineData("""{ "gap": 1e999 }""")]
    [InlineData("""{ "set": { "name": "\ud800" } }""")]
    [InlineData("""{ "added": [{ "id": "N" }] }""")]
    public async Task A_body_that_is_no_draft_is_told_what_one_is(string body) =>
        Assert.Contains(
            "sites_off",
            (await served.Refused("plan", body, HttpStatusCode.BadRequest)).Text("detail"),
            StringComparison.Ordinal
        );
}
