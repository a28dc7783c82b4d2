using System.Text.Json;
using Outplant.Planning;
using Outplant.Questions;
using Outplant.Solving;
using Outplant.Studies;

namespace Outplant.Formats.Results;

/// <summary>A plan with all that a reader or the page needs beside it. Its JSON is schemas/plan.schema.json.</summary>
/// <param name="Scenario">What was solved.</param>
/// <param name="Plan">The answer, which may be that there is no plan.</param>
internal sealed record PlanDocument(Scenario Scenario, Plan Plan)
{
    /// <summary>Where the scenario came from, if from files.</summary>
    public ScenarioFile? File { get; init; }

    /// <summary>From <see cref="CostCurve"/>; null where it was not worth the time.</summary>
    public IReadOnlyList<CostPoint>? CostByGrowthTime { get; init; }

    /// <summary>Its runner-up and what it hangs on; null where they were not worth the time.</summary>
    public RobustnessPart? Robustness { get; init; }

    /// <summary>Where the user chose the facilities: how their plan stands against the best.</summary>
    public IAppraisal? Evaluation { get; init; }

    public IReadOnlyList<string> Findings => Evaluation?.Findings ?? PlanFindings.Of(Scenario, Plan);

    /// <summary>Those about the plan.</summary>
    public IEnumerable<string> PlanWarnings =>
        new[] { Words.Placeholders(Scenario) }
            .Concat(Evaluation?.Overruled ?? [])
            .Concat(Plan.Warnings)
            .Append(CurveWarning())
            .Append(PlanPlausibility.OfTours(Scenario, Plan))
            .OfType<string>();

    /// <summary>Those about the plan, then those about its inputs.</summary>
    public IEnumerable<string> Warnings =>
        PlanWarnings.Concat(File?.Warnings.Select(issue => issue.WithoutFolder().ToString()) ?? []).Distinct();

    /// <summary>
    /// Adds what takes further solves, and only the report and workbook show.
    /// </summary>
    public PlanDocument WithDetails(Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        if (!Plan.Exists)
        {
            return this;
        }

        var curve = CostByGrowthTime ?? CostCurve.Of(problem, Plan, options, CostCurve.DefaultEffort, cancellation);

        // A user's own network is set against the best plan instead.
        if (Evaluation is not null || Plan.Facilities.Count == 0)
        {
            return this with { CostByGrowthTime = curve };
        }

        var found = Outplant.Studies.Robustness.Of(problem, Plan, options, cancellation);
        return this with { CostByGrowthTime = curve, Robustness = new(Scenario, Plan, found) };
    }

    public JsonElement ToElement() => JsonElement.Parse(ToJson(indented: false));

    public string ToJson(bool indented = true) => ResultJson.Document(WriteFields, indented);

    /// <summary>The whole document as a field of another.</summary>
    public void WriteTo(Utf8JsonWriter json, string name)
    {
        json.WritePropertyName(name);
        json.WriteDocument(WriteFields);
    }

    public void WriteFields(Utf8JsonWriter json) => WriteFields(json, (table, to) => table.WriteJson(to));

    /// <param name="json">Inside the document's object.</param>
    /// <param name="writeLong">Writes each of the tables that grow with the number of sites.</param>
    public void WriteFields(Utf8JsonWriter json, Action<ResultTable, Utf8JsonWriter> writeLong)
    {
        var accounts = new PlanAccounts(Scenario, Plan);
        json.WriteString("kind", "plan");
        json.WriteTitle(Scenario.Name, Scenario.Currency);
        json.WriteStatus(Plan);
        json.WriteString("engine", Plan.Engine);
        json.Strings("findings", Findings);
        json.Strings("warnings", Warnings);
        json.Number("demand", Plan.Exists ? Plan.Demand : accounts.Demands.MeanTotal);
        json.Number("annual_budget", Scenario.AnnualBudget);
        Evaluation?.WriteTo(json);
        if (Plan.Exists)
        {
            WriteFigures(json);
            WriteDecisions(json, accounts, writeLong);
        }

        var places = new PlaceTables(accounts);
        writeLong(places.Sites(), json);
        places.Candidates().WriteJson(json);
        places.Ports().WriteJson(json);
        SpeciesTables.WriteCurve(json, Scenario, Scenario.AllSpecies[Plan.MainSpecies()], Plan.GrowthTimeYears);
        json.WriteSources(Scenario, File);
    }

    private string? CurveWarning()
    {
        var unreached = CostByGrowthTime?.Count(point => point.Best.Plan.Status == PlanStatus.Stopped) ?? 0;
        return unreached == 0
            ? null
            : $"Cost by growth time lacks {Show.Number(unreached)} of {Show.Count(CostByGrowthTime!.Count, "time")}, "
                + "which took too long to plan one by one. The plan itself and its gap cover them all.";
    }

    private void WriteFigures(Utf8JsonWriter json)
    {
        json.Number("gap", Plan.Gap);
        json.Number("growth_time_years", Plan.GrowthTimeYears);
        json.Number("survival", Plan.Survival);
        json.Number("delivered", Plan.Delivered);
        json.Number("production", Plan.Production);
        json.Value("cost", Plan.Cost);
        json.Number("up_front_capital", Plan.UpFrontCapital);
        json.Number("carbon_tonnes", Plan.CarbonTonnes);
        json.Number("started", Plan.Started);
        json.Number("survivors", Plan.Survivors);
        json.Number("cost_per_survivor", Plan.CostPerSurvivor());
        json.Number("vehicle_days", Plan.VehicleDays());
        if (Scenario.Horizon.IsSet)
        {
            json.Number("present_value", Plan.PresentValue);
            json.Number("staging_saving", Plan.StagingSaving);
        }
    }

    private void WriteDecisions(
        Utf8JsonWriter json,
        PlanAccounts accounts,
        Action<ResultTable, Utf8JsonWriter> writeLong
    )
    {
        var species = new SpeciesTables(accounts);
        species.WriteSpecies(json);
        if (Scenario.Horizon.IsSet)
        {
            var years = new YearTables(accounts);
            years.Schedule().WriteJson(json);
            years.Years(nested: true).WriteJson(json);
        }

        var tables = new PlanTables(accounts);
        tables.Facilities().WriteJson(json);
        writeLong(tables.Clusters(), json);
        writeLong(tables.Shipments(), json);
        tables.Shortfalls().WriteJson(json);
        tables.Vehicles().WriteJson(json);
        writeLong(Routes.Of(Scenario, Plan), json);
        if (Scenario.HasSeasons())
        {
            species.WriteFloor(json);
        }

        json.Value(
            "cost_by_growth_time",
            CostByGrowthTime is null ? null : PlanTables.CostByGrowthTime(CostByGrowthTime, nested: true)
        );
        Robustness?.WriteTo(json);
    }
}
