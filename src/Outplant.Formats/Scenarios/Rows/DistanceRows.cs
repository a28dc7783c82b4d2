using Outplant.Formats.Tables;

namespace Outplant.Formats.Rows;

/// <summary>Reads a table of one-way distances: long, with a row a pair, or wide.</summary>
internal static class DistanceRows
{
    /// <param name="source">The file.</param>
    /// <param name="sites">The scenario's sites.</param>
    /// <param name="ports">Its ports, and the facilities that are not inland.</param>
    /// <param name="filtered">Whether the scenario takes only some rows, so that unknown ids are no surprise.</param>
    /// <param name="terms">For its warnings.</param>
    public static Loaded<Distances> Read(
        TableSource source,
        PlaceIndex sites,
        PlaceIndex ports,
        bool filtered,
        Terms terms
    )
    {
        var table = DistanceColumns.Read(source, sites, ports);
        var hasPlaces = sites.Ids.Count > 0 && ports.Ids.Count > 0;
        if (!hasPlaces || table.Count == 0 || table.Bindings.Exists(binding => binding.InDoubt))
        {
            return new(table, new DistanceTable([]));
        }

        var pairs = new DistancePairs(table, sites, ports, terms);
        var distances = new DistanceTable(IsLong(pairs) ? Long(pairs) : new DistanceMatrix(pairs).Read());
        if (table.Errors.Count == 0)
        {
            pairs.Report(filtered);
        }

        return new(table, distances);
    }

    /// <summary>Whether this id, across the top of a wide table, would be taken for a heading of a long one.</summary>
    public static bool LooksLikeHeading(string id)
    {
        var heading = new Heading(id);
        return (heading.Rank(DistanceColumns.Site) ?? heading.Rank(DistanceColumns.Facility)) is not null;
    }

    private static bool IsLong(DistancePairs pairs)
    {
        var table = pairs.Table;
        bool IsHeaded(Column column) => table.Has(column) && !pairs.Knows(table.Headings[table[column].Index].Text);
        return table.Has(DistanceColumns.Distance)
            || (IsHeaded(DistanceColumns.Site) && IsHeaded(DistanceColumns.Facility));
    }

    private static IEnumerable<(string, string, double)> Long(DistancePairs pairs)
    {
        var table = pairs.Table;
        if (!table.Has(DistanceColumns.Distance))
        {
            table.Errors.Add(
                ColumnMatcher.Missing(table, DistanceColumns.Distance.Name, $". {DistanceColumns.Layout}")
            );
            return [];
        }

        return pairs.Join(Rows(pairs, reversed: false), Rows(pairs, reversed: true));
    }

    /// <param name="pairs">The table.</param>
    /// <param name="reversed">Whether to take only the rows that can be nothing but from a site to a facility.</param>
    private static IEnumerable<(string, string, double)> Rows(DistancePairs pairs, bool reversed)
    {
        var table = pairs.Table;
        var lines = new Dictionary<(string, string), int>();
        var (tos, froms) = (table[DistanceColumns.Site], table[DistanceColumns.Facility]);

        // Where sites and facilities share ids, a row that fits only reversed is one that a filter left out.
        var sharesIds = false;
        var found = new List<(int Row, string Site, string Port)>();
        for (var row = 0; row < table.Count; row++)
        {
            var (to, from) = (pairs.Find(row, tos), pairs.Find(row, froms));
            sharesIds |= to is (not null, not null) || from is (not null, not null);
            if ((reversed ? (from.Site, to.Port) : (to.Site, from.Port)) is ({ } site, { } port))
            {
                found.Add((row, site, port));
            }
        }

        foreach (var (row, site, port) in reversed && sharesIds ? [] : found)
        {
            pairs.Saw(site, port);
            if (pairs.Km(row, table[DistanceColumns.Distance]) is not { } km)
            {
                continue;
            }

            if (lines.TryAdd((site, port), table.Line(row)))
            {
                yield return (site, port, km);
                continue;
            }

            var pair = $"the distance from {Table.Quote(port)} to {Table.Quote(site)}";
            table.Fail(row, tos, $"{pair} is also on {table.Places([lines[(site, port)]])}. Keep one.");
        }
    }
}
