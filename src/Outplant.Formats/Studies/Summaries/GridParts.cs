using System.Text.Json.Nodes;
using Outplant.Formats.Results;
using Outplant.Keys;
using Outplant.Studies;

namespace Outplant.Formats.Studies;

/// <summary>The JSON and the table that the studies over a grid share.</summary>
internal static class GridParts
{
    /// <summary>A screen or two.</summary>
    private const int RowsShown = 60;

    public static JsonArray Axes(Grid grid, Scenario scenario) => [.. grid.Axes.Select(axis => Json(axis, scenario))];

    public static JsonArray Values(Axis axis) =>
        [
            .. axis.Values.Select(value =>
                value switch
                {
                    double number => number,
                    bool flag => flag,
                    _ => (JsonNode?)(string?)value,
                }
            ),
        ];

    public static StudyColumn Column(Axis axis, Terms terms) =>
        axis.Key switch
        {
            { IsNumeric: false } => new(axis.Key.Name),
            { Unit: ScenarioKey.Money } => new(axis.Key.Name, ColumnKind.Money),
            var key when terms.Of(key) is { Factor: not 1 } own => new($"{key.Name} ({own.Unit})", ColumnKind.Number),
            _ => new(axis.Key.Name, ColumnKind.Number),
        };

    /// <summary>A row a run, of a coarser grid where there are too many.</summary>
    /// <param name="title">For when all are shown.</param>
    /// <param name="grid">What was varied.</param>
    /// <param name="parameters">A column for each of its axes.</param>
    /// <param name="runs">One for each of its cells.</param>
    /// <param name="scenario">As it stands.</param>
    public static StudyTable Table(
        string title,
        Grid grid,
        IReadOnlyList<StudyColumn> parameters,
        IReadOnlyList<StudyRun> runs,
        Scenario scenario
    )
    {
        List<StudyRun> shown = [.. grid.Thinned(RowsShown).Select(cell => runs[cell])];
        if (shown.Count < runs.Count)
        {
            title =
                $"{shown.Count} of the {Show.Number(runs.Count)} runs, evenly spaced "
                + "(--out and --json have them all)";
        }

        var countsPlanted = scenario.Planting.DemandCounts == DemandCounts.Planted;
        (StudyColumn Column, Func<StudyRun, object?> Cell)[] all =
        [
            (new("Yearly cost", ColumnKind.Money), run => run.Cost?.Total),
            (new(Words.Capital(scenario.Counted()), ColumnKind.Number), run => run.Delivered),
            (new("Survivors", ColumnKind.Number), run => countsPlanted && run.HasPlan ? run.Survivors : null),
            (new("Tonnes CO₂e", ColumnKind.Number), run => run.CarbonTonnes),
            (RunWords.YearsGrown, RunWords.GrowthCell),
            (new("Production", ColumnKind.Number), run => run.HasPlan ? run.Production : null),
        ];
        var measures = Array.FindAll(all, measure => shown.Exists(run => measure.Cell(run) is not null));
        var terms = new Terms(scenario);
        object Setting(Field parameter, Axis axis) =>
            parameter.Value is double number ? number * terms.Of(axis.Key).Factor : RunWords.Cell(parameter);
        object?[] Row(StudyRun run) =>
            [
                .. run.Parameters.Zip(grid.Axes, Setting),
                .. measures.Select(measure => measure.Cell(run)),
                RunWords.Outcome(run),
            ];

        return new(
            title,
            [.. parameters, .. measures.Select(measure => measure.Column), new("Facilities")],
            [.. shown.Select(Row)]
        );
    }

    private static JsonObject Json(Axis axis, Scenario scenario)
    {
        var terms = new Terms(scenario);
        var json = new JsonObject
        {
            ["key"] = axis.Key.Name,
            ["label"] = terms.Label(axis.Key.Label),
            ["unit"] = axis.Key.Unit?.InCurrency(scenario.Currency),
            ["values"] = Values(axis),
        };
        var (unit, factor) = terms.Of(axis.Key);
        if (unit != ((string?)json["unit"] ?? ""))
        {
            json["spoken_unit"] = unit;
            json["spoken_factor"] = factor;
        }

        return json;
    }
}
