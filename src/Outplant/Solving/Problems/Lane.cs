using System.Runtime.CompilerServices;
using Outplant.Geography;

namespace Outplant.Solving;

/// <summary>
/// One way for a candidate's stock to leave: from one port, on one type of vehicle. In the paper each candidate has
/// one.
/// </summary>
internal sealed class Lane
{
    private readonly double maxOneWayKm;
    private readonly double rangeKm;
    private readonly LaneTerms prices;

    public Lane(
        int index,
        Candidate candidate,
        int port,
        VehicleType vehicle,
        Network network,
        Scenario scenario,
        Measure objective
    )
    {
        Index = index;
        Candidate = candidate.Index;
        Port = network.Ports[port];
        Vehicle = vehicle;
        OneWayKm = network.OneWayKm[port];
        TripKm = network.TripKm[port];
        var facility = candidate.Facility;
        var transport = scenario.Transport;
        if (facility.Inland)
        {
            var straightKm = UnitVector.Of(facility.Location!.Value).KmTo(UnitVector.Of(Port.Location!.Value));
            RoadKm = transport.RoadDetourFactor * straightKm;

            // A truck's load is not tied to a cluster, so trucks run full and their runs are not rounded.
            var truckKmPerUnit = 2 * RoadKm / (facility.TruckCapacity ?? transport.TruckCapacity)!.Value;
            RoadCostPerUnit = truckKmPerUnit * (facility.RoadCostPerKm ?? transport.RoadCostPerKm)!.Value;
            RoadTonnesPerUnit = truckKmPerUnit * scenario.Carbon.KgPerRoadKm / 1000;
        }

        maxOneWayKm = (transport.MaxOneWayKm ?? double.MaxValue) - RoadKm;
        rangeKm = vehicle.RangeKm;
        prices = objective.RatesOf(scenario, this);
    }

    /// <summary>Its place in <see cref="Problem.Lanes"/>.</summary>
    public int Index { get; }

    /// <summary>An index into <see cref="Problem.Candidates"/>.</summary>
    public int Candidate { get; }

    public Port Port { get; }

    public VehicleType Vehicle { get; }

    /// <summary>From the port, by cluster.</summary>
    public double[] OneWayKm { get; }

    /// <summary>From the port and back, by cluster.</summary>
    public double[] TripKm { get; }

    public double RoadKm { get; }

    /// <summary>For a unit of ordinary size.</summary>
    public double RoadCostPerUnit { get; }

    /// <summary>For a unit of ordinary size.</summary>
    public double RoadTonnesPerUnit { get; }

    /// <summary>The rates of what the problem makes least.</summary>
    public LaneTerms Prices => prices;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Reaches(int cluster) => OneWayKm[cluster] <= maxOneWayKm && TripKm[cluster] <= rangeKm;

    /// <summary>Of one trip, loaded or empty; infinite where the trip is not allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double TripPrice(int cluster) =>
        Reaches(cluster) ? prices.Trip + (prices.Km * TripKm[cluster]) : double.PositiveInfinity;
}
