using System.Text.Json;
using Outplant.Formats.Results;

namespace Outplant.Tests.Results;

/// <summary>A fact has the same digits in a sentence from the server as in a figure that the page draws.</summary>
public class RoundingTests
{
    private static readonly Terms Dollars = new("$", []);

    private static readonly Dictionary<string, Func<double, string>> Rules = new()
    {
        ["number"] = Show.Number,
        ["money"] = Dollars.Money,
        ["price"] = Dollars.Price,
        ["percent"] = Show.Percent,
        ["share"] = Words.Share,
        ["margin"] = share => Words.ShareOf(share, 1).Trim(' ', '(', ')'),
        ["gap"] = Words.Gap,
        ["years"] = years => Words.Duration(years, [years]),
    };

    private static readonly (string Kind, double Value, string? Text)[] Cases =
    [
        .. from kind in JsonElement.Parse(File.ReadAllText(Paths.InProject("tests/rounding.json"))).EnumerateObject()
        from pair in kind.Value.EnumerateArray()
        select (kind.Name, pair[0].GetDouble(), pair[1].GetString()),
    ];

    [Fact]
    public void The_server_rounds_as_the_shared_cases_say() =>
        Assert.All(Cases, one => Assert.Equal(one.Text, Rules[one.Kind](one.Value)));

    [Fact]
    public void So_does_the_page() =>
        Assert.Equal($"{Cases.Length}", Programs.Run("node", Paths.InProject("web/tests/rounding.mjs")).Out.Trim());
}
