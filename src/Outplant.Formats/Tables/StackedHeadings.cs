namespace Outplant.Formats.Tables;

/// <summary>
/// Joins headings that take several rows: "Position" over "Lat" and "Lon", "Area" over "ha", or titles over units over
/// the names of fields. A unit or scale on any of the rows stays with its column.
/// </summary>
internal sealed class StackedHeadings(List<GridRow> rows, HeadingFinder finder)
{
    /// <summary>The most rows that are joined above the heading row, and below it.</summary>
    private const int MostRows = 4;

    private static readonly string[] Remarks = Heading.WordsOf(
        "deg degree degrees decdeg decimaldegrees dd degreesnorth degreeseast degreessouth degreeswest degn degs dege "
            + "degw unit units thousands millions 000 mm cm mm2 cm2 cm3 g kg"
    );

    private static readonly string[] Types = Heading.WordsOf(
        "number numeric integer int float double decimal real dbl"
    );

    /// <summary>The heading row, made whole, and the index of the last row that is part of it.</summary>
    public (GridRow Heading, int Last) Join(int index)
    {
        var heading = rows[index];
        for (var above = index - 1; above >= Math.Max(index - MostRows, 0) && IsJustAbove(above); above--)
        {
            heading =
                FillsGaps(rows[above], heading) && above == index - 1
                    ? Each(rows[above], heading, Stack) with
                    {
                        Line = heading.Line,
                    }
                    : Each(heading, rows[above], WithRemarkOf);
        }

        var data = rows.FindIndex(index + 1, row => row.IsComment || HasNumber(row));
        var last = index;
        for (var below = index + 1; below < data && data - index <= MostRows + 1; below++)
        {
            if (Continues(rows[below], rows[data]))
            {
                heading = Each(heading, rows[below], Stack);
                last = below;
            }
        }

        return (heading, last);
    }

    /// <summary>Whether a row explains the columns: it has phrases or types over every number of the next.</summary>
    public static bool Describes(GridRow row, GridRow data)
    {
        static bool IsPhrase(string cell) =>
            cell.Contains(' ', StringComparison.Ordinal)
            && char.IsLetter(cell[0])
            && cell.Count(char.IsAsciiDigit) * 5 <= cell.Length;
        if (HasNumber(row))
        {
            return false;
        }

        var over = data.Cells.Index().Where(cell => IsNumber(cell.Item)).Select(cell => row[cell.Index]).ToList();
        var arePhrases = over.Distinct().Count() > 1 && over.TrueForAll(IsPhrase);
        return over.Count > 1 && (arePhrases || over.TrueForAll(cell => Types.Contains(Heading.Squash(cell))));
    }

    /// <summary>S1 is likelier an id than one degree south.</summary>
    private static bool IsNumber(string cell) =>
        cell.Length > 0
        && !(char.IsLetter(cell[0]) && cell.All(char.IsLetterOrDigit))
        && (CoordinateText.Parse(cell) is not null || NumberText.MarkOf(cell) is not null);

    /// <summary>In a row of units, such as degrees_north, a 1 is the unit of a count.</summary>
    private static bool HasNumber(GridRow row) =>
        Array.Exists(row.Cells, cell => IsNumber(cell) && !IsRemark(cell))
        && !Array.Exists(row.Cells, cell => cell.StartsWith("degrees_", StringComparison.Ordinal));

    private static bool IsRemark(string cell) =>
        cell is "°" or "%" or ['°', _] or ['(', .., ')'] or ['[', .., ']']
        || Remarks.Contains(Heading.Squash(cell))
        || Units.Find([.. Units.Area, .. Units.Length, .. Units.Time], cell) is not null;

    /// <summary>A scale that is said twice still counts once.</summary>
    private static string Remarked(string heading, string remark)
    {
        var words = Heading.WordsOf(remark);
        var isSaid = words.Length > 0 && words.All(Heading.WordsOf(heading).Contains);
        return isSaid ? heading : $"{heading} ({remark.Trim('(', ')', '[', ']')})";
    }

    private static GridRow Each(GridRow first, GridRow second, Func<string, string, string> join)
    {
        var columns = Enumerable.Range(0, Math.Max(first.Cells.Length, second.Cells.Length));
        return first with { Cells = [.. columns.Select(index => join(first[index], second[index]))] };
    }

    /// <summary>A title has only a first cell.</summary>
    private bool IsJustAbove(int index) =>
        !rows[index].IsComment
        && rows[index].Line == rows[index + 1].Line - 1
        && rows[index].Cells.Skip(1).Any(cell => cell.Length > 0)
        && !HasNumber(rows[index]);

    private bool FillsGaps(GridRow above, GridRow heading) =>
        above.Cells.Count(cell => cell.Length > 0) > 1
        && above.Cells.Index().Any(cell => heading[cell.Index].Length == 0 && finder.IsHeading(cell.Item));

    /// <summary>It has a unit or a heading where the data has a number.</summary>
    private bool Continues(GridRow row, GridRow data) =>
        row
            .Cells.Index()
            .Any(cell => IsNumber(data[cell.Index]) && (IsRemark(cell.Item) || finder.IsHeading(cell.Item)));

    private string Stack(string upper, string lower)
    {
        if (NumberText.IsBlank(lower) || lower == "1" || lower == upper)
        {
            return upper;
        }

        var replaces = upper.Length == 0 || (finder.IsHeading(lower) && !IsRemark(lower));
        return replaces ? WithRemarkOf(lower, upper) : Remarked(upper, lower);
    }

    /// <summary>The heading, with what another cell of its column says of its unit, unless it says so itself.</summary>
    private string WithRemarkOf(string heading, string other)
    {
        if (
            other.Length == 0
            || new Heading(heading).HasNote
            || finder.ColumnOf(heading) is not { IsText: false } column
        )
        {
            return heading;
        }

        var isTitle = finder.ColumnOf(other) == column || finder.ColumnOf(other) is null;
        var remark = IsRemark(other) ? other : new Heading(other).Note;
        return isTitle && Heading.Squash(remark).Length > 0 ? Remarked(heading, remark) : heading;
    }
}
