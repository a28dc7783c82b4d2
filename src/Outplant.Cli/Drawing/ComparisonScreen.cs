using System.Text.Json;
using Outplant.Formats.Results;

namespace Outplant.Cli;

/// <summary>Two plans side by side.</summary>
internal static class ComparisonScreen
{
    public static void Draw(Terminal terminal, ComparisonDocument document)
    {
        var differences = document.Differences;
        terminal.Say(document.Sides.Select(side => $"{side.Letter}: {side.Side.Label}"));
        terminal.Say(document.Findings);
        terminal.SayApart(
            Figures(differences, "A", "B"),
            Facilities(differences),
            Species(differences),
            Schedule(differences.ByYear, differences.Terms.Of("m²")),
            Years(differences.ByYear),
            Causes(differences)
        );
    }

    /// <summary>A figure that is zero in both plans is left out.</summary>
    public static TextTable Figures(PlanDifferences differences, string a, string b)
    {
        var table = new TextTable("", a, b, "Difference", "Share", "Unit");
        foreach (var pair in differences.Figures.Where(pair => (pair.A ?? 0, pair.B ?? 0) != (0, 0)))
        {
            table.Add(
                pair.Figure.Label,
                pair.A,
                pair.B,
                Figure.Change(pair.Difference),
                Figure.ChangeShare(pair.Share),
                pair.Figure.UnitIn(differences.Terms).Unit
            );
        }

        return table;
    }

    private static string Yearly(PlanDifferences differences) => $"{Words.Capital(differences.Terms.Stock)} a year, A";

    private static TextTable Facilities(PlanDifferences differences)
    {
        var (unit, factor) = differences.Terms.Of("m²");
        var table = new TextTable("Facility", Yearly(differences), "B", $"Floor {unit}, A", "B");
        foreach (var (id, a, b) in differences.Facilities)
        {
            var label = Show.Label(id, b.Text("name") ?? a.Text("name"));
            table.Add([label, .. Both(a, b, "production"), .. Both(a, b, "floor_area_m2", factor)]);
        }

        return table;
    }

    private static TextTable Species(PlanDifferences differences)
    {
        var table = new TextTable("Species", "Years grown, A", "B", Yearly(differences), "B");
        foreach (var pair in differences.Species)
        {
            table.Add([pair.Name, .. Both(pair.A, pair.B, "growth_time_years"), .. Both(pair.A, pair.B, "production")]);
        }

        return table;
    }

    private static TextTable Schedule(YearDifferences years, SpokenUnit floor)
    {
        string Floor(BuildEvent step) => $"{Show.Number(step.BuiltAreaM2 * floor.Factor)} {floor.Unit}";
        string? Action(BuildEvent? step) =>
            step switch
            {
                { Name: "opens", BuiltAreaM2: > 0 } => $"opens with {Floor(step)}",
                { Name: "grows" } => $"adds {Floor(step)}",
                _ => step?.Name,
            };

        var table = new TextTable("Year", "Facility", "A", "B");
        foreach (var pair in years.Schedule)
        {
            table.Add(Show.Exact(pair.Year), pair.Name, Action(pair.A), Action(pair.B));
        }

        return table;
    }

    private static TextTable Years(YearDifferences years)
    {
        var table = new TextTable("Year", "Cost, A", "B", "Capital spent, A", "B", "Delivered, A", "B");
        foreach (var (year, a, b) in years.Years)
        {
            table.Add([
                Show.Exact(year),
                .. Both(a, b, "cost"),
                .. Both(a, b, "capital_spent"),
                .. Both(a, b, "delivered"),
            ]);
        }

        return table;
    }

    private static object?[] Both(JsonElement a, JsonElement b, string field, double factor = 1) =>
        [a.Number(field) * factor, b.Number(field) * factor];

    private static TextTable Causes(PlanDifferences differences)
    {
        var table = new TextTable("Input that differs", "A", "B");
        foreach (var pair in differences.Values)
        {
            var unit = differences.ConvertedUnit(pair.Id);
            table.Add(
                pair.Id,
                Value(pair.InA ? ResultTable.Flat(pair.A) : null, unit),
                Value(pair.InB ? ResultTable.Flat(pair.B) : null, unit)
            );
        }

        foreach (var pair in differences.Inputs)
        {
            table.Add($"the {pair.Id} file's content", pair.A.Text("path"), pair.B.Text("path"));
        }

        return table;
    }

    /// <summary>Every digit, since two values may differ only in the last.</summary>
    private static string? Value(object? value, SpokenUnit? unit) =>
        value switch
        {
            double number when unit is not null => $"{Show.Exact(Math.Round(number * unit.Factor, 6))} {unit.Unit}",
            double number => Show.Exact(number),
            _ => (string?)value,
        };
}
