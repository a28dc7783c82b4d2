namespace Outplant.Geography;

/// <summary>
/// A scenario's clusters and ports and the distances between them. It depends on no cost, survival or limit,
/// so one network serves most runs of a study.
/// </summary>
internal sealed class Network
{
    private readonly Scenario source;

    public Network(Scenario scenario)
    {
        source = scenario;
        Clusters = Geography.Clusters.Of(scenario);
        Ports = PortsOf(scenario);
        OneWayKm = new double[Ports.Length][];
        TripKm = new double[Ports.Length][];

        var transport = scenario.Transport;
        var centres = transport.Distances == Distances.GreatCircle ? Array.ConvertAll(Clusters, cluster => UnitVector.Of(cluster.Centre!.Value)) : null;
        for (var p = 0; p < Ports.Length; p++)
        {
            var (port, from) = (Ports[p], UnitVector.Of(Ports[p].Location ?? default));
            var (oneWay, trip) = (OneWayKm[p] = new double[Clusters.Length], TripKm[p] = new double[Clusters.Length]);
            for (var i = 0; i < Clusters.Length; i++)
            {
                var sites = Clusters[i].Sites;
                oneWay[i] = centres is not null ? transport.DetourFactor * from.KmTo(centres[i]) : sites.Average(site => transport.Distances.Km(port, site));
                trip[i] = (2 * oneWay[i]) + (transport.KmPerExtraStop * (sites.Count - 1));
            }
        }
    }

    public Cluster[] Clusters { get; }

    /// <summary>The facilities that are not inland, in their order, then the scenario's own ports.</summary>
    public Port[] Ports { get; }

    /// <summary>By port, then cluster: to the centroid on great circles, else the mean over its sites. Infinite where there is no way.</summary>
    public double[][] OneWayKm { get; }

    /// <summary>By port, then cluster: out, between the stops and back.</summary>
    public double[][] TripKm { get; }

    /// <summary>Whether the scenario would give this same network.</summary>
    public bool Fits(Scenario scenario)
    {
        var (a, b) = (source.Transport, scenario.Transport);
        return ReferenceEquals(source.Sites, scenario.Sites)
            && source.AreaDemand == scenario.AreaDemand
            && (a.VehicleCapacity, a.KmPerExtraStop, a.Clustering, a.MaxClusterSpanKm) == (b.VehicleCapacity, b.KmPerExtraStop, b.Clustering, b.MaxClusterSpanKm)
            && (a.PricesTours, a.Distances, a.DetourFactor) == (b.PricesTours, b.Distances, b.DetourFactor)
            && ((ReferenceEquals(source.Facilities, scenario.Facilities) && ReferenceEquals(source.Ports, scenario.Ports)) || Ports.SequenceEqual(PortsOf(scenario)));
    }

    private static Port[] PortsOf(Scenario scenario) =>
    [
        .. scenario.Facilities.Where(facility => !facility.Inland).Select(facility => new Port { Id = facility.Id, Name = facility.Name, Location = facility.Location }),
        .. scenario.Ports,
    ];
}
