using System.Text.Json;
using System.Text.RegularExpressions;

namespace Outplant.Formats.Results;

/// <summary>The labels, amounts and tables of a result, in a scenario's own terms.</summary>
internal static partial class TermsInResults
{
    /// <summary>A key's label or help, such as "Capital per m²" or "Units an enclosure", in these terms.</summary>
    public static string Label(this Terms terms, string label) =>
        TermWords()
            .Replace(label, word => word.Value switch
                {
                    "Units" => Words.Capital(terms.Stock),
                    "units" => terms.Stock,
                    _ => terms.Name(word.Value, isOne: true),
                });

    [GeneratedRegex(@"\b(Units|units|unit)\b|\bm²")]
    private static partial Regex TermWords();

    /// <summary>"AUD 1.203 million", "$950".</summary>
    public static string Money(this Terms terms, double amount) => Words.Money(Whole(amount), terms.Currency);

    /// <summary>The price of one thing: "AUD 24.10".</summary>
    public static string Price(this Terms terms, double amount) => Words.Price(amount, terms.Currency);

    /// <summary>An amount in a unit of one part: "1.2 million corals", "9,688 sq ft", "1 mile".</summary>
    public static string Amount(this Terms terms, double value, string part)
    {
        var number = Words.Amount(Whole(value * terms.Of(part).Factor));
        return $"{number} {terms.Name(part, isOne: number == "1")}";
    }

    /// <summary>An amount of floor, to the whole m² or square foot unless it is very small.</summary>
    public static string Floor(this Terms terms, double areaM2)
    {
        var (unit, factor) = terms.Of("m²");
        var area = areaM2 * factor;
        return $"{Words.Amount(area < 10 ? area : Math.Round(area))} {unit}";
    }

    /// <summary>A table as people read it: each column whose header ends in a bracketed unit is converted.</summary>
    public static ResultTable Speak(this Terms terms, ResultTable table)
    {
        table = table.ForPeople ?? table;
        var headers = (string[])table.Headers.Clone();
        var factors = new double[headers.Length];
        for (var c = 0; c < headers.Length; c++)
        {
            factors[c] = 1;
            var open = headers[c].LastIndexOf('(');
            if (open >= 0 && headers[c].EndsWith(')'))
            {
                var measure = terms.Of(headers[c][(open + 1)..^1]);
                headers[c] = $"{headers[c][..open]}({measure.Unit})";
                factors[c] = measure.Factor;
            }
        }

        object? Convert(object? cell, int c) =>
            factors[c] != 1 && ResultTable.Flat(cell) is double number ? number * factors[c] : cell;
        return table with { Headers = headers, Rows = table.Rows.Select(row => row.Select(Convert).ToArray()) };
    }

    /// <summary>
    /// <c>terms</c>, from which the page speaks alike. Nothing where the scenario has none of its own.
    /// </summary>
    public static void WriteTo(this Terms terms, Utf8JsonWriter json)
    {
        if (terms.Own.Count == 0)
        {
            return;
        }

        json.WriteStartObject("terms");
        foreach (var (part, term) in terms.Own)
        {
            json.WriteStartObject(part);
            json.WriteString("many", term.Many);
            json.WriteString("one", term.One);
            json.Number("factor", term.Factor);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    /// <summary>A fraction of a coral, a mile or a dollar among hundreds only distracts.</summary>
    private static double Whole(double amount) => Math.Abs(amount) < 100 ? amount : Math.Round(amount);
}
