namespace Outplant.Formats.Tables;

/// <summary>A unit of measure.</summary>
/// <param name="Name">As a scenario key gives it.</param>
/// <param name="Factor">To the base unit of its kind: m², km or years.</param>
/// <param name="Spellings">As headings give it, in lower case with no spaces or symbols.</param>
internal sealed record Unit(string Name, double Factor, params string[] Spellings);

/// <summary>The units that a column may be in.</summary>
internal static class Units
{
    public static Unit[] Area { get; } =
    [
        new("m2", 1, "m2", "sqm", "squaremetres", "squaremeters", "sqmetres", "sqmeters", "msq"),
        new("ha", 1e4, "ha", "hectares", "hectare"),
        new("km2", 1e6, "km2", "sqkm", "squarekm", "squarekilometres", "squarekilometers", "kmsq"),
        new("acres", 4046.8564224, "acres", "acre", "ac"),
        new("ft2", 0.09290304, "ft2", "sqft", "squarefeet"),
        new("mi2", 2589988.110336, "mi2", "sqmi", "sqmiles", "squaremiles"),
    ];

    public static Unit[] Length { get; } =
    [
        new("km", 1, "km", "kms", "kilometres", "kilometers"),
        new("m", 0.001, "m", "metres", "meters"),
        new("miles", 1.609344, "miles", "mile", "mi", "statutemiles"),
        new("nautical_miles", 1.852, "nauticalmiles", "nauticalmile", "nmi", "nm", "nmiles"),
    ];

    public static Unit[] Time { get; } =
    [
        new("days", 1 / 365.25, "days", "day", "d"),
        new("weeks", 7 / 365.25, "weeks", "week", "wks", "wk"),
        new("months", 1 / 12.0, "months", "month", "mths", "mo"),
        new("years", 1, "years", "year", "yrs", "yr", "y"),
    ];

    public static string[] Names(Unit[] units) => Array.ConvertAll(units, unit => unit.Name);

    /// <summary>The unit that a name or any of its spellings stands for.</summary>
    public static Unit? Find(Unit[] units, string spelling)
    {
        var squashed = Heading.Squash(spelling);
        return Array.Find(units, unit => unit.Spellings.Contains(squashed));
    }
}
