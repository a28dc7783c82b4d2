using Outplant.Keys;

namespace Outplant.Formats.Results;

/// <summary>A plan as a workbook, in the scenario's own stock and units.</summary>
internal static class PlanWorkbook
{
    /// <summary>A longer table makes a workbook too slow to open, and is left to its CSV file.</summary>
    private const int MostPlantings = 50_000;

    public static void Write(Stream stream, PlanDocument document)
    {
        var terms = new Terms(document.Scenario);
        var hasRoom = document.Plan.Years.Sum(year => year.Plantings.Length) <= MostPlantings;
        var tables = Tables(document).Where(table => hasRoom || table.Name != "plantings");
        ResultTable[] sheets = [.. document.Evaluation?.Tables ?? [], .. tables];
        Workbook.Write(stream, [Summary(document, hasRoom), .. sheets.Select(terms.Speak), .. Sources(document)]);
    }

    /// <summary>Those of the workbook and the CSV files. One that does not apply has no rows.</summary>
    public static List<ResultTable> Tables(PlanDocument document)
    {
        var accounts = new PlanAccounts(document.Scenario, document.Plan);
        var plan = new PlanTables(accounts);
        var places = new PlaceTables(accounts);
        var years = new YearTables(accounts);
        var species = new SpeciesTables(accounts);
        List<ResultTable> tables = [years.Schedule(), years.CashFlow(), years.Years(nested: false), plan.Facilities()];
        tables.Add(years.FacilityYears());
        if (accounts.HasSpecies || document.Scenario.HasSeasons())
        {
            tables.AddRange(species.Species(), species.Floor());
        }

        tables.AddRange(places.Sites(), years.Plantings(), plan.Shipments(), plan.Vehicles(), years.VehicleYears());
        tables.AddRange(plan.Shortfalls(), PlanTables.CostByGrowthTime(document.CostByGrowthTime ?? [], nested: false));
        if (document.Robustness is { } robustness)
        {
            tables.Add(robustness.Table() with { Name = "what_it_hangs_on" });
        }

        tables.AddRange(places.Candidates(), places.Ports());
        return tables;
    }

    /// <summary>
    /// The sheets by which a workbook is traced: for a reader, then for whoever would solve it again.
    /// </summary>
    public static ResultTable[] Sources(PlanDocument document) =>
        [Assumptions.Table(document.Scenario), Values(document), ScenarioJson.Inputs(document.File)];

    private static ResultTable Summary(PlanDocument document, bool hasPlantings)
    {
        var (scenario, plan) = document;
        var terms = new Terms(scenario);
        var json = document.ToElement();
        var draft = scenario.Placeholders.Count > 0 ? ", for placeholder figures only" : "";
        List<object?[]> rows =
        [
            ["Scenario", scenario.Name, null],
            ["Status", plan.Status.Name() + draft, null],
        ];
        foreach (var figure in KeyFigure.All.Where(figure => figure.IsListedFor(json)))
        {
            var measure = figure.UnitIn(terms);
            var isAllCapital = scenario.Horizon.IsSet && figure.Name == "up_front_capital";
            rows.Add([isAllCapital ? "Capital in all" : figure.Label, figure.Of(json) * measure.Factor, measure.Unit]);
        }

        rows.Add(["Cost a survivor", plan.CostPerSurvivor(), terms.Of("money").Unit]);
        rows.Add(["Engine", plan.Engine, null]);
        if (scenario.Horizon.IsSet)
        {
            const string Means =
                "Here and by facility and site, a yearly cost is the level one with the same present value, "
                + "and other yearly amounts are means over the years.";
            rows.Add(["Note", Means, null]);
        }

        if (!hasPlantings)
        {
            rows.Add(["Note", "The plantings are too many for a sheet. They are in plantings.csv.", null]);
        }

        return Workbook.Summary(
            rows,
            [.. document.Findings, .. document.Robustness?.Findings ?? []],
            document.Warnings
        );
    }

    private static ResultTable Values(PlanDocument document)
    {
        var terms = new Terms(document.Scenario);
        object Spoken(ScenarioKey key, object value) =>
            value switch
            {
                double number => number * terms.Of(key).Factor,
                bool or string => value,
                _ => ResultJson.Text(json => json.Value(value), indented: false),
            };

        return ResultTable.Of(
            "scenario",
            ScenarioJson.Values(document.Scenario, document.File),
            new("label", "Assumption", pair => pair.Key.Unit is null ? pair.Key.Label : terms.Label(pair.Key.Label)),
            new("value", "Value", pair => Spoken(pair.Key, pair.Value)),
            new("unit", "Unit", pair => pair.Key.Unit is null ? null : terms.Of(pair.Key).Unit),
            new("key", "Key", pair => pair.Key.Name),
            new(
                "bare",
                "Its bare number in a scenario file",
                pair => terms.Of(pair.Key).Factor == 1 ? null : pair.Value,
                document.Scenario.Units != UnitSystem.Metric
            )
        );
    }
}
