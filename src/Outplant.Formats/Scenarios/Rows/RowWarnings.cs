using Outplant.Formats.Tables;
using Outplant.Keys;

namespace Outplant.Formats.Rows;

/// <summary>
/// Finds values of rows that are probably mistakes. The rows are the scenario's and not the file's, since a cell that
/// is changed by name may mend a mistake, or make one. A row's index is that in its table.
/// </summary>
internal static class RowWarnings
{
    /// <summary>"Existing" keeps a facility open, but only existing floor spares it the cost of building.</summary>
    public static InputIssue? OfExisting(Table table, IReadOnlyList<Facility> facilities)
    {
        var status = FacilityRows.Status;
        var unmeasured = Enumerable
            .Range(0, table.Count)
            .Where(row => facilities[row] is { Status: FacilityStatus.Required, ExistingAreaM2: 0 })
            .Where(row => StatusWords.SaysItExists(table.Raw(row, status)))
            .ToList();
        if (unmeasured.Count == 0)
        {
            return null;
        }

        return table.Issue(
            $"{Table.Quote(table.Raw(unmeasured[0], status))} keeps the facility open in every plan, but there "
                + $"is no existing_area_m2 on {Lines(table, unmeasured)}, so all its "
                + "floor is priced as new. Give the floor that it has.",
            field: table.Headings[table[status].Index].Text
        );
    }

    public static InputIssue? OfPercentages(Table table, IReadOnlyList<Site> sites)
    {
        var large = Enumerable.Range(0, table.Count).Where(row => sites[row].SurvivalFactor >= 10).ToList();
        if (large.Count == 0)
        {
            return null;
        }

        return table.Issue(
            $"is 10 or more on {Lines(table, large)}. It multiplies survival: for 80% of the usual, write 0.8 or 80%.",
            field: "survival_factor"
        );
    }

    /// <summary>An empty share counts as 1, which beside shares such as 0.3 or 40 is seldom what was meant.</summary>
    /// <param name="table">Of species.</param>
    /// <param name="species">Its rows.</param>
    /// <param name="values">The scenario's keys, which hold the cells that are changed by name.</param>
    public static InputIssue? OfShares(
        Table table,
        IReadOnlyList<Species> species,
        IReadOnlyDictionary<string, object> values
    )
    {
        object? Named(string? row) => values.GetValueOrDefault($"species.rows.{row}.share");
        bool IsEmpty(int row)
        {
            var cell = Named(species[row].Id) ?? Named(species[row].Name) ?? table.Text(row, SpeciesRows.Share);
            return cell is null or "" && species[row].Share == 1;
        }

        var empty = Enumerable.Range(0, table.Count).Where(IsEmpty).ToList();
        if (empty.Count == 0 || empty.Count == table.Count)
        {
            return null;
        }

        return table.Issue(
            $"is empty on {Lines(table, empty)}, and counts as 1 beside the others. "
                + "Give every species a share, with 0 for none.",
            field: "share"
        );
    }

    private static string Lines(Table table, List<int> rows) => table.Places(rows.ConvertAll(table.Line));
}
