using System.Globalization;

namespace Outplant.Formats.Tables.Sources;

/// <summary>A cell's value as the text that a grid holds, whichever kind of file it came from.</summary>
internal static class CellText
{
    /// <summary>
    /// Trims a cell, puts it on one line, and unwraps what programs put round text to keep it text: 'name', ="007" and
    /// '=1+1.
    /// </summary>
    public static string Clean(ReadOnlySpan<char> cell)
    {
        cell = cell.Trim();
        if (cell is not [< '\u2000', .., < '\u2000'])
        {
            cell = cell.Trim("\uFEFF\u200B\u200E\u200F").Trim();
        }

        var unwrapped = cell switch
        {
            ['\'', .. var inner, '\''] => inner.Trim(),
            ['=', '"', .. var inner, '"'] => inner,
            ['\'', '=' or '+' or '-' or '@' or '#', ..] => cell[1..],
            _ => cell,
        };
        var text = unwrapped.ToString();
        return IsPlain(text) ? text : text.Replace('\u00A0', ' ').ReplaceLineEndings(" ");
    }

    public static string Of(DateTime date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>Hours are not wrapped at 24, since a spreadsheet makes a time of degrees typed as 146:09:00.</summary>
    public static string Of(TimeSpan time) =>
        FormattableString.Invariant(
            $"{(time < TimeSpan.Zero ? "-" : "")}{(long)time.Duration().TotalHours}:{time:mm\\:ss\\.fff}"
        );

    /// <summary>The runtime's own search for line endings takes longer to compile than a small file to read.</summary>
    private static bool IsPlain(string text)
    {
        foreach (var letter in text)
        {
            if (letter is < ' ' or > '~')
            {
                return false;
            }
        }

        return true;
    }
}
