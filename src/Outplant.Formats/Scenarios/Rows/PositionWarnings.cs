using Outplant.Formats.Tables;
using Outplant.Geography;

namespace Outplant.Formats.Rows;

/// <summary>Finds positions that are probably mistakes, by setting the sites beside the facilities.</summary>
internal sealed class PositionWarnings(Scenario scenario)
{
    private const double FarKm = 2000;

    // A nearer point may well be meant, even if a mirror image of it is nearer still.
    private const double DoubtfulKm = 600;
    private const double MuchNearer = 4;

    // Enough of the sites to tell whether a facility is among them.
    private const int MostReferences = 2000;

    private readonly Terms terms = new(scenario);

    /// <summary>The tables give the lines of the scenario's rows.</summary>
    public List<InputIssue> Find(Table sites, Table facilities, Table? ports)
    {
        var sitePoints = scenario.Sites.Select(site => site.Location).ToArray();
        var facilityPoints = scenario.Facilities.Select(facility => facility.Location).ToArray();
        var portPoints = scenario.Ports.Select(port => port.Location).ToArray();
        var warnings = new List<InputIssue>();
        var doubted = Check(
            sites,
            sitePoints,
            References([.. facilityPoints, .. portPoints]),
            warnings,
            warnIfFar: true
        );

        // Where every site is in doubt, each facility would be too, for the same one mistake.
        var near = doubted < sitePoints.Length ? References(sitePoints) : [];
        Check(facilities, facilityPoints, near, warnings, warnIfFar: false);
        if (ports is not null)
        {
            Check(ports, portPoints, near, warnings, warnIfFar: false);
        }

        return warnings;
    }

    private static UnitVector[] References(GeoPoint?[] points)
    {
        var references = new List<UnitVector>();
        for (var k = 0; k < points.Length; k += (points.Length / MostReferences) + 1)
        {
            if (points[k] is { } point && point != default)
            {
                references.Add(UnitVector.Of(point));
            }
        }

        return [.. references];
    }

    /// <summary>Adds a warning for each kind of mistake, and counts the rows in doubt.</summary>
    private int Check(
        Table table,
        GeoPoint?[] points,
        UnitVector[] references,
        List<InputIssue> warnings,
        bool warnIfFar
    )
    {
        var found = new Dictionary<string, List<int>>();
        for (var row = 0; row < points.Length; row++)
        {
            if (points[row] is { } point && Doubt(point, references, warnIfFar, table.Source) is { } doubt)
            {
                found.TryAdd(doubt, []);
                found[doubt].Add(table.Line(row));
            }
        }

        warnings.AddRange(found.Select(pair => table.Issue($"on {table.Places(pair.Value)}, {pair.Key}")));
        return found.Values.Sum(lines => lines.Count);
    }

    private string? Doubt(GeoPoint point, UnitVector[] references, bool warnIfFar, TableSource source)
    {
        var (latitude, longitude) = point;
        if (point == default)
        {
            return "the position is 0, 0, which usually stands for a missing one. Fill it in.";
        }

        var km = Nearest(point, references, DoubtfulKm);
        if (km <= DoubtfulKm || references.Length == 0)
        {
            return null;
        }

        var enough = Math.Min(km / MuchNearer, FarKm);
        var other = warnIfFar ? "every candidate" : "the sites";
        bool Fits(double north, double east) =>
            Math.Abs(north) <= 90 && Nearest(new(north, east), references, enough) <= enough;
        if (Fits(longitude, latitude))
        {
            return $"latitude and longitude look swapped: as they stand, the place is far from {other}.";
        }

        if (Fits(-latitude, longitude) || Fits(latitude, -longitude) || Fits(-latitude, -longitude))
        {
            return $"a sign looks lost: as it stands, the place is far from {other}. South and west are negative; "
                + $"{source.KeyName("hemisphere")} sets them for a whole file.";
        }

        return warnIfFar && km > FarKm
            ? $"the site is more than {terms.Number(FarKm, "km")} from every candidate. "
                + "Check its position, and theirs."
            : null;
    }

    /// <summary>The distance to the nearest reference, or to the first that is near enough.</summary>
    private static double Nearest(GeoPoint point, UnitVector[] references, double enough)
    {
        var from = UnitVector.Of(point);
        var nearest = double.PositiveInfinity;
        for (var k = 0; k < references.Length && nearest > enough; k++)
        {
            nearest = Math.Min(nearest, from.KmTo(references[k]));
        }

        return nearest;
    }
}
