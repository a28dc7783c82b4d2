using System.Text.RegularExpressions;

namespace Outplant.Formats.Tables;

/// <summary>What a heading says about its numbers besides their unit: "($ million)" scales them, and "(per ha)" makes them something else.</summary>
internal static partial class HeadingRemark
{
    private static readonly string[] Currencies = ["aud", "usd", "eur", "gbp", "nzd", "cad"];
    private static readonly string[] Harmless = ["year", "yr", "y", "a", "annum", "site", "reef", "facility", "sqm", "sq", "square", "unit", "trip", "load", "truck"];

    /// <summary>What its numbers must be multiplied by, for a heading such as "Capital ($ million)" or "Demand ('000)".</summary>
    public static double Scale(Heading heading, Column column)
    {
        var (note, words) = (heading.Note, heading.Words);
        var money = note.AsSpan().ContainsAny("$€£") || words.Any(Currencies.Contains);
        var remark = Heading.WordsOf(note);
        var letter = column.Units is null && (money || remark.Length == 1) && Divisors(note).Count == 0;
        return column.IsFraction && IsPercent(heading) ? 0.01
            : words.Any(word => word is "billion" or "billions" or "bn") ? 1e9
            : words.Any(word => word is "million" or "millions" or "mn" or "mio" or "mil") || (letter && remark.Contains("m")) ? 1e6
            : words.Any(word => word is "thousand" or "thousands") || (letter && remark.Contains("k")) ? 1e3
            : words.Contains("hundreds") ? 100
            : heading.Text.Contains('0', StringComparison.Ordinal) ? PowerOfTen(heading.Text) : 1;
    }

    /// <summary>Whether it makes the numbers a rate or a share that the column is not, as "Demand (per ha)" does.</summary>
    public static bool Contradicts(Heading heading, Column column) =>
        (!column.IsFraction && IsPercent(heading)) || Divisors(heading.Note).Except(Harmless).Except(Heading.WordsOf(column.Name)).Any();

    private static bool IsPercent(Heading heading) => heading.Text.Contains('%', StringComparison.Ordinal) || heading.Words.Any(word => word is "percent" or "pct");

    /// <summary>Each word after a "per" or a slash. A span of years, as in 2025/26, has none.</summary>
    private static List<string> Divisors(string note)
    {
        var words = Heading.WordsOf(note.Replace("/", " per ", StringComparison.Ordinal));
        return [.. words.Where((word, index) => index > 0 && words[index - 1] == "per" && !(index > 1 && char.IsAsciiDigit(word[0]) && words[index - 2].All(char.IsAsciiDigit)))];
    }

    private static double PowerOfTen(string text) => Multiplier().Match(text) is not { Success: true, Groups: var found } ? 1
        : Math.Pow(10, found["power"].Success ? char.GetNumericValue(found["power"].Value[0]) : found["zeros"].Value.Count(digit => digit == '0'));

    [GeneratedRegex(@"(?<![\d.,])(?<![a-wyzA-WYZ])(10\^?(?<power>(?<=\^)\d|[³⁴⁵⁶⁹])|(?<zeros>1?([,. ']?000)+|1?00+))(?!\d)")]
    private static partial Regex Multiplier();
}
