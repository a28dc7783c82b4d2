using Outplant.Formats.Tables;
using Outplant.Keys;

namespace Outplant.Formats.Rows;

/// <summary>
/// What long and wide tables of distances share: reading a cell, and keeping track of the places named.
/// </summary>
internal sealed class DistancePairs(Table table, PlaceIndex sites, PlaceIndex ports, Terms terms)
{
    /// <summary>The two ways between a pair may differ by this share before it is worth a warning.</summary>
    private const double Lopsided = 0.2;

    /// <summary>By each text that has been looked up as an id.</summary>
    private readonly Dictionary<string, (string? Site, string? Port)> places = [];
    private readonly HashSet<string> sitesSeen = [];
    private readonly HashSet<string> portsSeen = [];

    public Table Table => table;

    private List<string> Strangers => [.. places.Where(pair => pair.Value is (null, null)).Select(pair => pair.Key)];

    /// <summary>The site and the port that a text may stand for. One that is neither is remembered.</summary>
    public (string? Site, string? Port) Find(string text)
    {
        if (!places.TryGetValue(text, out var found))
        {
            found = (sites.Find(text), ports.Find(text));
            places[text] = found;
        }

        return found;
    }

    /// <inheritdoc cref="Find(string)"/>
    public (string? Site, string? Port) Find(int row, Binding column)
    {
        var text = table.Rows[row][column.Index];
        if (text.Length == 0)
        {
            table.Fail(row, column, "is empty. Give the id that this row's distance belongs to.");
        }

        return Find(text);
    }

    public bool Knows(string text) => (sites.Find(text) ?? ports.Find(text)) is not null;

    public void Saw(string site, string port)
    {
        sitesSeen.Add(site);
        portsSeen.Add(port);
    }

    /// <summary>Null where the cell is empty, or in error.</summary>
    public double? Km(int row, Binding column)
    {
        var km = table.Number(row, column);
        if (km is { } found && NumberRange.NonNegative.Fault(found) is { } fault)
        {
            table.Fail(row, column, $"{fault} Leave the cell empty for a pair that cannot be travelled.");
            return null;
        }

        return km;
    }

    /// <summary>
    /// A table may also give pairs the other way round. Where no pair has both ways, it is transposed or a triangle,
    /// and every distance counts. Otherwise it is square, and a gap in the usual way still means no route.
    /// </summary>
    public IEnumerable<(string Site, string Port, double Km)> Join(
        IEnumerable<(string Site, string Port, double Km)> usual,
        IEnumerable<(string Site, string Port, double Km)> reversed
    )
    {
        var others = reversed.ToDictionary(pair => (pair.Site, pair.Port), pair => pair.Km);
        var isSquare = false;
        var lopsided = new List<string>();
        foreach (var (site, port, km) in usual)
        {
            if (others.Count > 0 && others.TryGetValue((site, port), out var back))
            {
                isSquare = true;
                if (Math.Abs(back - km) > Lopsided * Math.Max(back, km))
                {
                    var other = Show.Number(back * terms.Of("km").Factor);
                    lopsided.Add($"{port} and {site} ({terms.Number(km, "km")}, not {other})");
                }
            }

            yield return (site, port, km);
        }

        if (lopsided.Count > 0)
        {
            table.Warnings.Add(
                table.Issue(
                    $"gives each pair both ways, and only one is used: {Show.List(lopsided)}. "
                        + "Trips go out and back, so give the mean of the two."
                )
            );
        }

        foreach (var ((site, port), km) in isSquare ? [] : others)
        {
            yield return (site, port, km);
        }
    }

    /// <summary>Tells of the ids that match no place, and of the places that have no distances.</summary>
    /// <param name="filtered">Whether the scenario takes only some rows, so that unknown ids are no surprise.</param>
    public void Report(bool filtered)
    {
        if (portsSeen.Count == 0)
        {
            table.Errors.Add(table.Issue(NoPairs()));
            return;
        }

        if (Strangers.Count > 0 && !filtered)
        {
            table.Warnings.Add(
                table.Issue(
                    "no site, port or facility that is not inland has the id "
                        + $"{Show.List(Strangers.Select(Table.Quote), 5, "or")}, so those distances are not used. "
                        + "Check the spelling."
                )
            );
        }

        if (ports.Ids.Except(portsSeen).Concat(sites.Ids.Except(sitesSeen)).ToList() is [_, ..] absent)
        {
            var listed = Show.List(absent.Select(Table.Quote));
            table.Warnings.Add(table.Issue($"has no distances for {listed}, so no trip can start or end there."));
        }
    }

    private string NoPairs()
    {
        var cells = table.Rows.SelectMany(row => row.Cells).Concat(table.Headings.Select(heading => heading.Text));
        var advice = $"{DistanceColumns.Layout}. Name other headings with {table.Source.KeyName("columns")}.";
        foreach (var (kind, index) in (ReadOnlySpan<(string, PlaceIndex)>)[("facility", ports), ("site", sites)])
        {
            if (!cells.Any(cell => index.Find(cell) is not null))
            {
                var instead = Strangers.Count > 0 ? $", but {Show.List(Strangers.Select(Table.Quote))}" : "";
                var example = Table.Quote(index.Ids.First());
                return $"names no {kind} of this scenario, such as {example}{instead}. {advice}";
            }
        }

        return $"has no headings that tell its sites from its facilities. {advice}";
    }
}
