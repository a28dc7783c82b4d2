using Outplant.Geography.Sea;

namespace Outplant.Geography;

/// <summary>
/// A scenario's clusters and ports and the distances between them. It depends on no cost, survival or limit,
/// so one network serves most runs of a study.
/// </summary>
internal sealed class Network
{
    /// <summary>
    /// Up to this many, threads cost more than they save: such networks are mostly a study's subsets, already on every
    /// core.
    /// </summary>
    private const int FewSites = 200;

    private readonly Scenario source;
    private readonly double[] greatestDemands;

    /// <exception cref="ScenarioException">
    /// Distances are by sea, and a place is far inland or a cluster lies on two waters.
    /// </exception>
    public Network(Scenario scenario, Demands? demands = null)
    {
        source = scenario;
        demands ??= new(scenario);
        greatestDemands = demands.Greatest;
        var sea = scenario.Transport.Distances as SeaDistances;
        var moves = sea is null ? [] : SeaChecks.Moves(scenario, sea, demands);
        Clusters = Geography.Clusters.Of(scenario, demands);
        Ports = PortsOf(scenario);
        OneWayKm = new double[Ports.Length][];
        TripKm = new double[Ports.Length][];

        var lengths = new TripLengths(Clusters, scenario.Transport);
        void Measure(int p) => (OneWayKm[p], TripKm[p]) = lengths.From(Ports[p]);
        if (sea is not null && scenario.Sites.Count > FewSites)
        {
            Parallel.For(0, Ports.Length, Measure);
        }
        else
        {
            for (var p = 0; p < Ports.Length; p++)
            {
                Measure(p);
            }
        }

        if (sea is not null)
        {
            SeaChecks.RefuseSplitClusters(sea, Clusters, Ports, OneWayKm);
        }

        Notices = sea is null ? [] : [.. moves, .. SeaChecks.Stranded(Ports, OneWayKm)];
    }

    /// <summary>
    /// What a reader of any plan on this network should know, such as the places moved from land to water.
    /// </summary>
    public IReadOnlyList<string> Notices { get; }

    public Cluster[] Clusters { get; }

    /// <summary>The facilities that are not inland, in their order, then the scenario's own ports.</summary>
    public Port[] Ports { get; }

    /// <summary>
    /// By port, then cluster: to the centroid on great circles, else the mean over its sites. Infinite where there is
    /// no way.
    /// </summary>
    public double[][] OneWayKm { get; }

    /// <summary>By port, then cluster: out, between the stops and back.</summary>
    public double[][] TripKm { get; }

    /// <summary>Whether the scenario would give this same network.</summary>
    public bool Fits(Scenario scenario, Demands? demands = null)
    {
        var (a, b) = (source.Transport, scenario.Transport);
        return ReferenceEquals(source.Sites, scenario.Sites)
            && HasDemands((demands ?? new(scenario)).Greatest)
            && (a.VehicleCapacity, a.KmPerExtraStop, a.Clustering, a.MaxClusterSpanKm)
                == (b.VehicleCapacity, b.KmPerExtraStop, b.Clustering, b.MaxClusterSpanKm)
            && (a.PricesTours, a.Distances, a.DetourFactor) == (b.PricesTours, b.Distances, b.DetourFactor)
            && (
                (
                    ReferenceEquals(source.Facilities, scenario.Facilities)
                    && ReferenceEquals(source.Ports, scenario.Ports)
                ) || Ports.SequenceEqual(PortsOf(scenario))
            );
    }

    private bool HasDemands(double[] greatest) =>
        greatest == greatestDemands || greatest.SequenceEqual(greatestDemands);

    /// <summary>The facilities that are not inland, and then the ports of the table of ports.</summary>
    public static Port[] PortsOf(Scenario scenario) =>
        [
            .. scenario
                .Facilities.Where(facility => !facility.Inland)
                .Select(facility => new Port
                {
                    Id = facility.Id,
                    Name = facility.Name,
                    Location = facility.Location,
                }),
            .. scenario.Ports,
        ];
}
