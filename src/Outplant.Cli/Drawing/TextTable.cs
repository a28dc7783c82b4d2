using System.Text;

namespace Outplant.Cli;

/// <summary>A table in plain text, the same on a terminal and in a pipe. A column of figures is set to the right.</summary>
/// <param name="headers">None for a table of labels and values.</param>
internal sealed class TextTable(params string[] headers)
{
    private const string Missing = "-";

    private readonly List<string[]> rows = [];
    private readonly HashSet<int> figures = [];

    public bool IsEmpty => rows.Count == 0;

    /// <summary>Each cell is text, a number, a <see cref="Figure"/> or null. Text is made safe.</summary>
    public TextTable Add(params object?[] cells)
    {
        var row = new string[cells.Length];
        for (var c = 0; c < cells.Length; c++)
        {
            row[c] = SafeText.Of(cells[c] switch
            {
                null => Missing,
                double or int or long => Show.Number(Convert.ToDouble(cells[c])),
                var cell => cell.ToString()!,
            });
            if (cells[c] is double or int or long or Figure)
            {
                figures.Add(c);
            }
        }

        rows.Add(row);
        return this;
    }

    public override string ToString()
    {
        var lines = new List<string[]>(rows);
        if (headers.Length > 0)
        {
            lines.Insert(0, Array.ConvertAll(headers, SafeText.Of));
        }

        var widths = new List<int>();
        foreach (var line in lines)
        {
            for (var c = 0; c < line.Length; c++)
            {
                if (c == widths.Count)
                {
                    widths.Add(0);
                }

                widths[c] = Math.Max(widths[c], Width(line[c]));
            }
        }

        if (headers.Length > 0)
        {
            lines.Insert(1, [.. widths.ConvertAll(width => new string('─', width))]);
        }

        var text = new StringBuilder();
        foreach (var line in lines)
        {
            text.AppendLine(Draw(line, widths));
        }

        return text.ToString();
    }

    /// <summary>Below the combining accents every character takes one cell, and Spectre.Console need not be loaded.</summary>
    private static int Width(string text) => text.AsSpan().ContainsAnyExceptInRange('\0', '\u02ff') && text[0] != '─' ? WidthInCells(text) : text.Length;

    private static int WidthInCells(string text) => new Spectre.Console.Rendering.Segment(text).CellCount();

    private string Draw(string[] line, List<int> widths)
    {
        var text = new StringBuilder();
        for (var c = 0; c < line.Length; c++)
        {
            var padding = new string(' ', Math.Max(widths[c] - Width(line[c]), 0));
            text.Append("  ").Append(figures.Contains(c) ? padding + line[c] : line[c] + padding);
        }

        return text.ToString().TrimEnd();
    }
}
