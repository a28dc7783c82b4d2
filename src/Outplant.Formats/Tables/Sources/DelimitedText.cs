using System.Text.RegularExpressions;

namespace Outplant.Formats.Tables.Sources;

/// <summary>Reads text whose cells are parted by commas, semicolons, tabs, bars or spaces.</summary>
internal static partial class DelimitedText
{
    public static Grid Read(string text, string encoding, HeadingFinder finder)
    {
        var first = text.AsSpan(0, DelimitedRows.LineLength(text)).Trim('"');
        char? declared =
            first.Length > 4 && first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) ? first[4] : null;
        var delimiter = declared ?? Sniff(text, finder);
        var grid = new Grid($"{NameOf(delimiter)}-separated text, {encoding}") { Delimiter = delimiter };
        var rows = new DelimitedRows(WithinLimits(text, delimiter), delimiter);
        var looksLikeR = true;
        while (rows.Next() is { } row)
        {
            if (declared is null || row.Line > 1)
            {
                looksLikeR = looksLikeR && FitsRowNames(grid, row, rows);
                grid.Add(row);
            }
        }

        if (grid.Rows.Count > 1 && (looksLikeR || HasBareRowNumbers(grid, finder)))
        {
            grid.Rows[0] = grid.Rows[0] with { Cells = ["", .. grid.Rows[0].Cells] };
            grid.Format += ", with R's row names";
        }

        return grid;
    }

    private static string NameOf(char delimiter) =>
        delimiter switch
        {
            ',' => "comma",
            ';' => "semicolon",
            '\t' => "tab",
            ' ' => "space",
            _ => $"\"{delimiter}\"",
        };

    /// <summary>
    /// R's write.table starts each row with its name, and gives that column no heading. It quotes every heading and
    /// row name but no number, which tells its files from those that lack their last heading.
    /// </summary>
    private static bool FitsRowNames(Grid before, GridRow row, DelimitedRows parser)
    {
        if (before.Rows.Count == 0)
        {
            return parser.QuotedCells == row.Cells.Length && row[0].Length > 0;
        }

        if (row.Cells is [""])
        {
            return before.Rows.Count > 1;
        }

        return parser.StartsQuoted
            && parser.QuotedCells < row.Cells.Length
            && row.Cells.Length == before.Rows[0].Cells.Length + 1
            && row.Cells[^1].Length > 0
            && (before.Delimiter is ' ' or '\t' || row[0].All(char.IsAsciiDigit));
    }

    /// <summary>
    /// With no quotes, row numbers show only where the headings as they stand would put words under a coordinate or an
    /// amount, and one place to the right they do not.
    /// </summary>
    private static bool HasBareRowNumbers(Grid grid, HeadingFinder finder)
    {
        var headings = grid.Rows[0];
        var rows = grid.Rows.Skip(1).Where(row => row.Filled > 0);
        bool IsNumbered(GridRow row) => row.Cells.Length == headings.Cells.Length + 1 && row[0].All(char.IsAsciiDigit);
        if (grid.Delimiter is not (' ' or '\t') || !rows.All(IsNumbered))
        {
            return false;
        }

        var numeric = headings.Cells.Index().Where(cell => finder.ColumnOf(cell.Item) is { IsText: false }).ToList();
        bool HasWords(int shift) =>
            rows.Any(row =>
                numeric.Exists(cell =>
                    row[cell.Index + shift] is [var first, ..] text && char.IsLetter(first) && !NumberText.IsBlank(text)
                )
            );
        return HasWords(shift: 0) && !HasWords(shift: 1);
    }

    /// <summary>The text without the empty rows at its end, of which Excel may write a million.</summary>
    private static string WithinLimits(string text, char delimiter)
    {
        var filled = text.AsSpan().TrimEnd([delimiter, ' ', '\r', '\n']).Length;
        var rows = text.AsSpan(0, filled + DelimitedRows.LineLength(text.AsSpan(filled)));
        var cells = delimiter == ' ' ? 0 : rows.Count(delimiter);
        Grid.CheckSize(rows.Contains('\n') ? rows.Count('\n') : rows.Count('\r'), cells);
        return text.Length - rows.Length > 2 ? rows.ToString() : text;
    }

    /// <summary>
    /// The delimiter that yields the most known headings; then headings of words, since decimal commas can split a row
    /// of numbers in as many; and then the widest heading row.
    /// </summary>
    private static char Sniff(string text, HeadingFinder finder)
    {
        var top = text[..Math.Min(text.Length, 1 << 16)];
        var firstLine = top[..DelimitedRows.LineLength(top)];
        if (firstLine.Contains("\" \"", StringComparison.Ordinal) && QuotedWords().IsMatch(firstLine))
        {
            return ' ';
        }

        var present = ",;\t|".Where(top.Contains).ToList();
        var best =
            present.Count < 2
                ? present.FirstOrDefault(',')
                : present.MaxBy(delimiter => Merit(text, delimiter, finder));

        // Names hold spaces too, so spaces part the cells only where nothing else gives headings.
        var maySpace = firstLine.StartsWith('#') || !firstLine.Contains(best, StringComparison.Ordinal);
        return maySpace && Merit(text, best, finder).Known < 2 && HasSpacedHeadings(text, finder) ? ' ' : best;
    }

    /// <summary>"Site name" alone is one heading, so the first row of data must also be as wide as they are.</summary>
    private static bool HasSpacedHeadings(string text, HeadingFinder finder)
    {
        var rows = TopRows(text, ' ', finder);
        var (index, known) = finder.Find(rows);
        return known > 1
            && index + 1 < rows.Count
            && rows[index + 1].Cells.Length >= rows[index].Cells.Length
            && rows[index + 1].Cells.Any(cell => CoordinateText.Parse(cell) is not null);
    }

    private static (int Known, bool HasWords, int Width) Merit(string text, char delimiter, HeadingFinder finder)
    {
        var rows = TopRows(text, delimiter, finder);
        var (index, known) = finder.Find(rows);
        var width = index < 0 ? 0 : rows[index].Cells.Length;
        var hasWords = width > 1 && rows[index].Cells.Any(cell => cell.Any(char.IsLetter));
        return (width > 1 ? known : 0, hasWords, width);
    }

    private static List<GridRow> TopRows(string text, char delimiter, HeadingFinder finder)
    {
        var parser = new DelimitedRows(text, delimiter);
        var rows = new List<GridRow>();
        try
        {
            while (rows.Count < finder.RowsSearched && parser.Next() is { } row)
            {
                rows.Add(row);
            }
        }
        catch (UnreadableException)
        {
            // The wrong delimiter can make nonsense of quotes. The rows so far are enough to judge by.
        }

        return rows;
    }

    [GeneratedRegex("""^"[^"]*"( "[^"]*")+ *$""")]
    private static partial Regex QuotedWords();
}
