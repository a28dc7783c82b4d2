using System.Text.Json;
using Outplant.Formats.Reports;

namespace Outplant.Formats.Results;

/// <summary>Everything that <c>--out</c> writes for a plan.</summary>
internal static class PlanFiles
{
    public const string Report = "report.html";

    /// <summary>Beside the plan of a user's own network. A later plan makes it stale.</summary>
    public const string Evaluation = "evaluation.json";

    private const string Saved = "scenario/";

    private static readonly string[] Names =
    [
        "plan.json", "plan.xlsx", Report, Evaluation, Saved,
        "facilities.csv", "candidates.csv", "ports.csv", "sites.csv", "shipments.csv", "vehicles.csv", "shortfalls.csv", "cost_by_growth_time.csv",
        "facilities.geojson", "candidates.geojson", "ports.geojson", "sites.geojson", "routes.geojson",
    ];

    /// <inheritdoc cref="OutputFolder.Claim"/>
    public static OutputFolder Claim(string folder, ScenarioFile file) => OutputFolder.Claim(folder, Names, file.Inputs.Select(input => input.Path));

    /// <summary>Returns the report's path. Where there is no plan there are no tables.</summary>
    /// <param name="folder">From <see cref="Claim"/>.</param>
    /// <param name="document">The plan.</param>
    /// <param name="reported">The JSON for the report, where it is not the plan's own.</param>
    public static string Write(OutputFolder folder, PlanDocument document, string? reported = null)
    {
        var json = document.ToJson();
        AtomicFile.Write(folder.PathFor("plan.json"), json + "\n");
        if (document.File is { } file)
        {
            folder.Fill(Saved, scratch => file.Save(scratch, ReferenceEquals(file.Scenario, document.Scenario) ? null : document.Scenario));
        }

        if (document.Plan.Exists)
        {
            WriteTables(folder, document);
        }

        var report = folder.PathFor(Report);
        ReportPage.Write(report, reported ?? document.ToJson(indented: false), document.Scenario);
        folder.Finish();
        return report;
    }

    public static void WriteWorkbook(Stream stream, PlanDocument document) =>
        Workbook.Write(stream, [Summary(document), .. Tables(document), Values(document), ScenarioJson.Inputs(document.File)]);

    private static void WriteTables(OutputFolder folder, PlanDocument document)
    {
        foreach (var table in Tables(document).Append(Routes.Of(document.Scenario, document.Plan)))
        {
            if (Names.Contains(table.Name + ".csv") && (table.Name is "facilities" or "shipments" || table.Rows.Any()))
            {
                table.WriteCsv(folder.PathFor(table.Name + ".csv"));
            }

            if (Names.Contains(table.Name + ".geojson") && GeoJsonLayer.HasPlaces(table))
            {
                GeoJsonLayer.Write(folder.PathFor(table.Name + ".geojson"), table);
            }
        }

        AtomicFile.Write(folder.PathFor("plan.xlsx"), stream => WriteWorkbook(stream, document));
    }

    private static ResultTable[] Tables(PlanDocument document)
    {
        var (plan, places) = (new PlanTables(document.Scenario, document.Plan), new PlaceTables(document.Scenario, document.Plan));
        return
        [
            plan.Facilities(), places.Sites(), plan.Shipments(), plan.Vehicles(), plan.Shortfalls(),
            plan.CostByGrowthTime(document.CostByGrowthTime ?? [], nested: false), places.Candidates(), places.Ports(),
        ];
    }

    private static ResultTable Summary(PlanDocument document)
    {
        var (scenario, plan) = document;
        using var json = JsonDocument.Parse(document.ToJson(indented: false));
        object?[][] rows =
        [
            ["Scenario", scenario.Name, null],
            ["Status", plan.Status.Name(), null],
            .. KeyFigure.All.Select(measure => new object?[] { measure.Label, measure.Of(json.RootElement), measure.Unit.InCurrency(scenario.Currency) }).Where(row => row[1] is not null),
            ["Engine", plan.Engine, null],
            ["Outplant version", ResultJson.Version, null],
            .. document.Findings.Select(finding => new object?[] { "Finding", finding, null }),
            .. document.Warnings.Select(warning => new object?[] { "Warning", warning, null }),
        ];
        return new("summary", ["figure", "value", "unit"], ["Figure", "Value", "Unit"], rows);
    }

    private static ResultTable Values(PlanDocument document) => ResultTable.Of(
        "scenario",
        ScenarioJson.Values(document.Scenario, document.File),
        new("label", "Assumption", pair => pair.Key.Label),
        new("value", "Value", pair => pair.Value is double or bool or string ? pair.Value : ResultJson.Text(json => json.Value(pair.Value), indented: false)),
        new("unit", "Unit", pair => pair.Key.Unit?.InCurrency(document.Scenario.Currency)),
        new("key", "Key", pair => pair.Key.Name));
}
