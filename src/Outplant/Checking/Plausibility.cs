using Outplant.Keys;

namespace Outplant.Checking;

/// <summary>
/// Points at values that are allowed but probably slips: a row's that is orders of magnitude from its key, or from the
/// rest of its column. Most are numbers in another unit, such as a price for a thousand or a cost for a whole year.
/// </summary>
internal static class Plausibility
{
    /// <summary>Two orders of magnitude.</summary>
    private const double Far = 100;

    /// <summary>For sizes of places, which really do differ by several orders: the leap to the next in size.</summary>
    private const double FarForSizes = 1000;

    /// <summary>At most one for a column, at its first such row.</summary>
    /// <param name="scenario">One that has passed its checks.</param>
    /// <param name="isStandIn">Whether a key's value is not the user's own, and so is nothing to compare with.</param>
    public static IEnumerable<InputIssue> Find(Scenario scenario, Func<string, bool> isStandIn)
    {
        foreach (var table in RowTables.All)
        {
            foreach (var column in table.Columns.Where(IsJudged))
            {
                var cells = CellsOf(scenario, table, column);
                var key = column.Key is { } own && !isStandIn(own.Name) ? own : null;
                var isSize = table == RowTables.Sites && column.Name is "demand" or "area_m2";
                var doubt = isSize ? Leap(cells) : FromKey(cells, key, scenario) ?? FromColumn(cells);
                if (doubt is not null)
                {
                    yield return Issue(scenario, table, column, doubt);
                }
            }
        }
    }

    /// <summary>A share may well be tiny, and a weight anything.</summary>
    private static bool IsJudged(RowColumn column) =>
        column.IsScalable
        && column.Value.Range.Max != 1
        && column.Name is not ("priority" or "t0" or "survival_factor");

    /// <summary>Those above 0, which is a statement of its own and no slip of scale.</summary>
    private static List<Cell> CellsOf(Scenario scenario, RowTable table, RowColumn column)
    {
        var cells = new List<Cell>();
        for (var row = 0; row < table.Count(scenario); row++)
        {
            if (table.Cell(scenario, row, column) is double value && value > 0)
            {
                cells.Add(new(row, value));
            }
        }

        return cells;
    }

    private static Doubt? FromKey(List<Cell> cells, ScenarioKey? key, Scenario scenario) =>
        key?.Get!(scenario) is double usual && usual > 0 ? FarFrom(cells, usual, key.Name) : null;

    private static Doubt? FromColumn(List<Cell> cells)
    {
        if (cells.Count < 2)
        {
            return null;
        }

        var median = InOrder(cells)[(cells.Count - 1) / 2].Value;
        return FarFrom(cells, median, cells.Count == 2 ? "the other row's" : "the column's middle value");
    }

    private static Doubt? FarFrom(List<Cell> cells, double usual, string what)
    {
        var far = cells.FindAll(cell => Math.Max(cell.Value / usual, usual / cell.Value) >= Far);
        return far.Count == 0 ? null : new(far, usual, what);
    }

    private static Doubt? Leap(List<Cell> cells)
    {
        if (cells.Count < 3)
        {
            return null;
        }

        var sorted = InOrder(cells);
        if (sorted[^1].Value >= FarForSizes * sorted[^2].Value)
        {
            return new([sorted[^1]], sorted[^2].Value, "the next greatest");
        }

        return sorted[0].Value * FarForSizes <= sorted[1].Value
            ? new([sorted[0]], sorted[1].Value, "the next smallest")
            : null;
    }

    private static List<Cell> InOrder(List<Cell> cells)
    {
        var sorted = new List<Cell>(cells);
        sorted.Sort((one, other) => one.Value.CompareTo(other.Value));
        return sorted;
    }

    private static InputIssue Issue(Scenario scenario, RowTable table, RowColumn column, Doubt doubt)
    {
        var (row, value) = doubt.Cells[0];
        var ratio =
            value > doubt.Usual
                ? $"{Show.Number(value / doubt.Usual)} times"
                : $"1/{Show.Number(doubt.Usual / value)} of";
        var others =
            doubt.Cells.Count > 1
                ? $", and {Show.Count(doubt.Cells.Count - 1, "more row is", "more rows are")} as far off"
                : "";
        var (unit, factor) = new Terms(scenario).Of(column.Value);

        // The cell may have been written in either unit, so a converted amount names its own.
        string Amount(double amount) => factor == 1 ? Show.Number(amount) : $"{Show.Number(amount * factor)} {unit}";
        var check = (column.Value.Unit, factor) switch
        {
            (null or "×", _) => "that it is right",
            (var metric, 1) => $"that it is in {(scenario.Stock is null ? metric : unit)}",
            _ => "its unit",
        };
        return new()
        {
            Table = table.Name,
            Row = row,
            Field = column.Name,
            Message =
                $"{Amount(value)} for {table.IdAt(scenario, row)} is {ratio} {doubt.What} "
                + $"({Amount(doubt.Usual)}){others}. Check {check}.",
        };
    }

    private sealed record Cell(int Row, double Value);

    /// <summary>Some cells, and the value that they are far from.</summary>
    private sealed record Doubt(List<Cell> Cells, double Usual, string What);
}
