using System.Text;
using System.Text.RegularExpressions;

namespace Outplant.Formats.Tables.Sources;

/// <summary>
/// Splits text into rows at a delimiter. It is our own because a CSV library has one rule for a stray quote, and
/// planners' files need two: in a bare cell, as in 16°55'12"S, it is just a character, while one that opens a cell and
/// swallows the rows below must be an error that names its line. Where the delimiter is a space, a run of them is one.
/// </summary>
internal sealed partial class DelimitedRows(string text, char delimiter)
{
    private readonly List<string> cells = [];
    private int at;
    private int line = 1;

    /// <summary>How many cells of the last row were in quotes.</summary>
    public int QuotedCells { get; private set; }

    /// <summary>Whether the last row's first cell was.</summary>
    public bool StartsQuoted { get; private set; }

    private ReadOnlySpan<char> Rest => text.AsSpan(at);

    /// <summary>The length of the text before its first line end.</summary>
    public static int LineLength(ReadOnlySpan<char> text) =>
        text.IndexOfAny('\r', '\n') switch
        {
            < 0 => text.Length,
            var end => end,
        };

    /// <summary>Null at the end of the text.</summary>
    /// <exception cref="UnreadableException">A quote does not close, or the row is too wide.</exception>
    public GridRow? Next()
    {
        if (at >= text.Length)
        {
            return null;
        }

        var start = line;

        // A table copied from a chat or a web page may come between Markdown's fences.
        var isComment = Rest.TrimStart(" \"") is (['#', ..] and not ['#', 'N', '/', 'A', ..]) or ['`', '`', '`', ..];
        cells.Clear();
        QuotedCells = 0;
        SkipPadding();
        StartsQuoted = Rest is ['"', ..];
        do
        {
            cells.Add(Cell());
            Grid.CheckWidth(cells.Count, start);
        } while (PassDelimiter());

        // A file converted twice ends its lines with CR CR LF.
        at += Rest switch
        {
            ['\r', '\r', '\n', ..] => 3,
            ['\r', '\n', ..] => 2,
            [] => 0,
            _ => 1,
        };
        line++;
        return new(start, [.. cells]) { IsComment = isComment };
    }

    /// <summary>R writes a geometry as c(146.1, -16.5), or lists of those, with no quotes round its commas.</summary>
    [GeneratedRegex(@"^(?>(?<open>(c|list)\()|(?<-open>\))|(?(open)(\w+ = |[-+0-9.e:,\s])|(?!)))+(?(open)(?!))")]
    private static partial Regex RVector();

    private void SkipPadding()
    {
        if (delimiter == ' ')
        {
            at = text.Length - Rest.TrimStart(' ').Length;
        }
    }

    private bool PassDelimiter()
    {
        if (!Rest.StartsWith(delimiter))
        {
            return false;
        }

        at++;
        SkipPadding();
        return delimiter != ' ' || Rest is [not ('\r' or '\n'), ..];
    }

    private int CellLength(ReadOnlySpan<char> rest)
    {
        var end = rest.IndexOfAny(delimiter, '\r', '\n');
        return end < 0 ? rest.Length : end;
    }

    /// <summary>Reads up to the next delimiter or line end.</summary>
    private string Cell()
    {
        var length = CellLength(Rest);
        var bare = Rest[..length].TrimStart();
        if (bare is ['"', ..] && !IsStrayQuoteInComment())
        {
            at += length - bare.Length + 1;
            QuotedCells++;
            return Quoted();
        }

        if (Rest is ['c', '(', ..] or ['l', 'i', 's', 't', '(', ..])
        {
            foreach (var vector in RVector().EnumerateMatches(Rest))
            {
                length = vector.Length + CellLength(Rest[vector.Length..]);
                line += Rest[..length].Count('\n');
            }
        }

        var cell = CellText.Clean(Rest[..length]);
        at += length;
        return cell;
    }

    private bool IsStrayQuoteInComment() => cells is [['#', ..], ..] && Rest[..LineLength(Rest)].Count('"') % 2 == 1;

    private string Quoted()
    {
        var start = line;
        var value = UpToClosingQuote();
        var tail = Rest[..CellLength(Rest)];
        at += tail.Length;
        if (line > start && !tail.IsWhiteSpace())
        {
            throw new UnreadableException(
                "a double quote opens here and swallows the lines below. Close it, or remove it.",
                start
            );
        }

        // "Big" Reef is a name with quotes in it.
        return CellText.Clean(tail.IsWhiteSpace() ? value : $"\"{value}\"{tail}");
    }

    private string UpToClosingQuote()
    {
        var start = line;
        var value = new StringBuilder();
        while (true)
        {
            var quote = Rest.IndexOf('"');
            if (quote < 0)
            {
                throw new UnreadableException(
                    "a double quote opens here and never closes. Close it, or check that the file is whole.",
                    start
                );
            }

            var part = Rest[..quote];
            line += part.Count('\n') + part.Count('\r') - part.Count("\r\n");
            at += quote + 1;

            // R's write.table puts a backslash before a quote, where CSV doubles it.
            var mayBeDoubled = delimiter is not (' ' or '\t') && Rest is ['"' or ' ', ..];
            if (part is [.., '\\'] && CellLength(Rest) > 0 && !mayBeDoubled)
            {
                value.Append(part[..^1]).Append('"');
            }
            else if (Rest is ['"', ..])
            {
                value.Append(part).Append('"');
                at++;
            }
            else
            {
                return value.Append(part).ToString();
            }
        }
    }
}
