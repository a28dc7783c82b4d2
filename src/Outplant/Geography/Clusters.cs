namespace Outplant.Geography;

/// <summary>Groups a scenario's sites. The order of its rows never changes the groups.</summary>
internal static class Clusters
{
    public static Cluster[] Of(Scenario scenario)
    {
        var sites = scenario.Sites.Where(site => scenario.AreaDemand.Of(site) > 0).ToList();
        sites.Sort(NorthToSouth);
        var groups = scenario.Transport.Clustering switch
        {
            Clustering.Sweep => Sweep(sites, scenario),
            Clustering.None => sites.Select(site => new List<Site> { site }),
            _ => throw new ScenarioException("transport.clustering", "is not available."),
        };
        return [.. groups.Select((group, index) => Make((index + 1).ToString(System.Globalization.CultureInfo.InvariantCulture), group, scenario))];
    }

    private static Cluster Make(string id, List<Site> sites, Scenario scenario) => new(
        id,
        sites,
        [.. sites.Select(scenario.AreaDemand.Of)],
        sites.TrueForAll(site => site.Location is not null) ? UnitVector.Centroid(sites.ConvertAll(site => site.Location!.Value)) : null);

    /// <summary>The load counted is surviving demand, so clusters do not depend on the growth time.</summary>
    private static List<List<Site>> Sweep(List<Site> sites, Scenario scenario)
    {
        var groups = new List<List<Site>>();
        var load = double.PositiveInfinity;
        foreach (var site in sites)
        {
            var demand = scenario.AreaDemand.Of(site);
            if (load + demand > scenario.Transport.VehicleCapacity)
            {
                groups.Add([]);
                load = 0;
            }

            groups[^1].Add(site);
            load += demand;
        }

        return groups;
    }

    private static int NorthToSouth(Site a, Site b)
    {
        var (p, q) = (a.Location ?? default, b.Location ?? default);
        return p.Latitude != q.Latitude ? q.Latitude.CompareTo(p.Latitude)
            : p.Longitude != q.Longitude ? p.Longitude.CompareTo(q.Longitude)
            : string.CompareOrdinal(a.Id, b.Id);
    }
}
