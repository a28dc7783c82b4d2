namespace Outplant.Geography;

/// <summary>
/// Puts sites in the order of a short closed tour: the shortest for a few sites, and one that no small change shortens
/// for more.
/// </summary>
internal static class TourOrder
{
    public const int MostSitesProven = 10;

    public static List<Site> Of(List<Site> sites, Distances distances)
    {
        if (sites.Count <= 3)
        {
            return sites;
        }

        // A leg with no way makes every order impossible. It is given a length here only to keep the sums finite.
        var points = Array.ConvertAll(sites.ToArray(), site => UnitVector.Of(site.Location!.Value));
        Func<int, int, double> km =
            distances == Distances.GreatCircle
                ? (a, b) => points[a].KmTo(points[b])
                : (a, b) => Math.Min(distances.Km(sites[a], sites[b]), 1e6);
        var order = sites.Count <= MostSitesProven ? Shortest(sites.Count, km) : new TourSearch(points, km).Run();
        var ordered = new List<Site>(order.Length);
        foreach (var s in order)
        {
            ordered.Add(sites[s]);
        }

        return ordered;
    }

    /// <summary>
    /// Held and Karp's table: the shortest way from the last site through each set of the others, by where it ends.
    /// </summary>
    private static int[] Shortest(int count, Func<int, int, double> km)
    {
        var others = count - 1;
        var legs = new double[count, count];
        for (var a = 0; a < count; a++)
        {
            for (var b = 0; b < a; b++)
            {
                legs[a, b] = km(a, b);
                legs[b, a] = legs[a, b];
            }
        }

        var least = new double[1 << others, others];
        (double Km, int Before) BestInto(int set, int next)
        {
            var best = (Km: set == 0 ? legs[others, next] : double.PositiveInfinity, Before: others);
            for (var end = 0; end < others; end++)
            {
                if ((set >> end & 1) == 1 && least[set, end] + legs[end, next] < best.Km)
                {
                    best = (least[set, end] + legs[end, next], end);
                }
            }

            return best;
        }

        var all = (1 << others) - 1;
        for (var set = 0; set < all; set++)
        {
            for (var next = 0; next < others; next++)
            {
                if ((set >> next & 1) == 0)
                {
                    least[set | (1 << next), next] = BestInto(set, next).Km;
                }
            }
        }

        var order = new int[count];
        order[others] = others;
        var remaining = all;
        for (var k = others - 1; k >= 0; k--)
        {
            order[k] = BestInto(remaining, order[k + 1]).Before;
            remaining &= ~(1 << order[k]);
        }

        return order;
    }
}
