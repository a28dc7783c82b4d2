using Outplant.Formats.Tables;
using Outplant.Geography;

namespace Outplant.Formats.Rows;

/// <summary>
/// Sets a table of distances beside the straight lines between the same places. That shows a whole table in the wrong
/// unit, and the single 0 or 9999 that stands for no route.
/// </summary>
internal static class DistanceWarnings
{
    /// <summary>Enough of the sites, and of the ports, to judge a whole table by.</summary>
    private const int MostPlaces = 40;

    /// <summary>Nearer places differ too much by where exactly their positions were taken.</summary>
    private const double LeastKm = 10;

    /// <summary>Two places this near may be one, and 0 km apart.</summary>
    private const double SamePlaceKm = 1;

    /// <summary>Few roads or voyages are this many times their straight line.</summary>
    private const double LongestDetour = 10;

    private const int MostNamed = 5;

    public static void Check(Loaded<Distances> loaded, IReadOnlyList<Site> sites, IEnumerable<Port> ports, Terms terms)
    {
        var table = loaded.Table;
        if (table.Errors.Count > 0)
        {
            return;
        }

        if (UnitDoubt(loaded.Value, sites, ports, table.Source.KeyName("unit")) is { } doubt)
        {
            table.Warnings.Add(table.Issue(doubt));
            return;
        }

        var named = new List<string>();
        var count = 0;
        foreach (var (port, site, km, straight) in Pairs(loaded.Value, sites, ports).Where(IsOdd))
        {
            count++;
            if (count <= MostNamed)
            {
                var line = straight is { } known
                    ? $", where the straight line is {terms.Number(known, "km", decimals: 0)}"
                    : "";
                named.Add($"{Table.Quote(site.Id)} is {terms.Number(km, "km")} from {Table.Quote(port.Id)}{line}");
            }
        }

        if (count > 0)
        {
            var more = count > MostNamed ? $"; and {Show.Count(count - MostNamed, "more pair")} like these" : "";
            table.Warnings.Add(
                table.Issue(
                    $"{string.Join("; ", named)}{more}. A plan takes that as it stands. "
                        + "Correct it, or leave the cell empty if the pair cannot be travelled."
                )
            );
        }
    }

    private static bool IsOdd(Pair pair)
    {
        var isNines = pair.Km is 999 or 9_999 or 99_999 or 999_999 or 9_999_999;
        if (pair.StraightKm is not { } straight)
        {
            return pair.Km == 0 ? !IsSamePlace(pair) : isNines && pair.Km > 999;
        }

        return (pair.Km == 0 && straight > SamePlaceKm)
            || (pair.Km < straight / 2 && straight > LeastKm)
            || pair.Km > LongestDetour * Math.Max(straight, LeastKm)
            || (isNines && pair.Km > 2 * straight);
    }

    private static bool IsSamePlace(Pair pair) => (pair.Site.Name ?? pair.Site.Id) == (pair.Port.Name ?? pair.Port.Id);

    private static string? UnitDoubt(Distances table, IEnumerable<Site> sites, IEnumerable<Port> ports, string key)
    {
        var sample = Pairs(
            table,
            [.. sites.Where(site => site.Location is not null).Take(MostPlaces)],
            ports.Where(port => port.Location is not null).Take(MostPlaces)
        );
        var ratios = sample
            .Where(pair => pair is { StraightKm: > LeastKm, Km: > 0 })
            .Select(pair => pair.Km / pair.StraightKm!.Value)
            .Order()
            .ToList();
        var typical = ratios.Count > 0 ? ratios[ratios.Count / 2] : 1;
        if (typical is >= 0.9 and <= 100)
        {
            return null;
        }

        var how = typical > 1 ? $"{Show.Number(Math.Round(typical))} times" : "shorter than";
        var likely = typical > 1 ? "metres" : "a longer unit, such as miles";
        return $"most distances are {how} the straight line between their places. "
            + $"If they are in {likely}, say so in the heading or with {key}.";
    }

    /// <summary>Those that can be travelled.</summary>
    private static IEnumerable<Pair> Pairs(Distances table, IReadOnlyList<Site> sites, IEnumerable<Port> ports)
    {
        static UnitVector? VectorOf(GeoPoint? location) => location is { } point ? UnitVector.Of(point) : null;
        var vectors = sites.Select(site => VectorOf(site.Location)).ToArray();
        foreach (var port in ports)
        {
            var from = VectorOf(port.Location);
            for (var index = 0; index < sites.Count; index++)
            {
                var km = table.Km(port, sites[index]);
                if (double.IsFinite(km))
                {
                    yield return new(port, sites[index], km, vectors[index] is { } to ? from?.KmTo(to) : null);
                }
            }
        }
    }

    private readonly record struct Pair(Port Port, Site Site, double Km, double? StraightKm);
}
