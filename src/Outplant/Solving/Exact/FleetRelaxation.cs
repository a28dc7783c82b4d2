namespace Outplant.Solving.Exact;

/// <summary>
/// With a fleet, a row is a whole cluster, and the batch rule is dropped. Candidates are ranked by what serving the cluster
/// alone would cost, and each is charged as if it could borrow the best prices of all ranked after it. No mix of open
/// candidates beats the charge of the first of them, and where nearer is simply cheaper the charge is the true cost.
/// </summary>
internal sealed class FleetRelaxation : Relaxation
{
    private readonly LoadMix mix;
    private readonly double[] tripPrices;

    /// <summary>By candidate, then port: the lanes that differ only in their vehicle.</summary>
    private readonly Lane[][][] outlets;

    public FleetRelaxation(Stage stage, bool[] withinFloor)
        : base(stage, withinFloor)
    {
        mix = new([.. Problem.Vehicles.Select(vehicle => vehicle.Capacity)]);
        tripPrices = new double[Problem.Vehicles.Length];
        outlets = [.. Problem.LanesOf.Select(lanes => lanes.GroupBy(lane => lane.Port.Id).Select(port => port.ToArray()).ToArray())];
        Table = new(Problem.Candidates.Length, Problem.Clusters.Length, batches: 0);
        Table.Loads.AsSpan(0, Table.Rows).Fill(1);
        var (alone, ranked) = (new double[Table.Candidates], new int[Table.Candidates]);
        for (var row = 0; row < Table.Rows; row++)
        {
            var cluster = Problem.ClustersByNearestCandidate[row];
            for (var j = 0; j < ranked.Length; j++)
            {
                (alone[j], ranked[j]) = (BestOutlet(j, cluster).Price, j);
            }

            Array.Sort(alone, ranked);
            Charge(row, cluster, alone, ranked);
        }

        Finish(Table);
    }

    public override LoadTable Table { get; }

    public override Solution Realise(bool[] open)
    {
        var (flows, trips) = (new List<Flow>(), new double[open.Length]);
        for (var cluster = 0; cluster < Problem.Clusters.Length; cluster++)
        {
            var lanes = Enumerable.Range(0, open.Length).Where(j => open[j]).Select(j => BestOutlet(j, cluster)).MinBy(outlet => outlet.Price).Lanes;
            Mix(lanes, cluster);
            var load = Stage.Units[cluster] / lanes.Sum(lane => mix.Trips[TypeOf(lane)] * lane.Vehicle.Capacity);
            foreach (var lane in lanes)
            {
                if (mix.Trips[TypeOf(lane)] is var count and > 0)
                {
                    flows.Add(new(lane, cluster, load * count * lane.Vehicle.Capacity, count));
                    trips[lane.Candidate] += count;
                }
            }
        }

        for (var j = 0; j < open.Length; j++)
        {
            AddEmptyTrips(flows, j, open[j] ? Stage.Batches - trips[j] : 0);
        }

        return new(Stage, open, flows);
    }

    private void Charge(int row, int cluster, double[] alone, int[] ranked)
    {
        var units = Stage.Units[cluster];
        double unitPrice = double.PositiveInfinity, delivered = double.PositiveInfinity, charge = double.PositiveInfinity;
        Array.Fill(tripPrices, double.PositiveInfinity);
        for (var rank = ranked.Length - 1; rank >= 0; rank--)
        {
            foreach (var lane in Problem.LanesOf[ranked[rank]])
            {
                if (lane.Reaches(cluster))
                {
                    tripPrices[TypeOf(lane)] = Math.Min(tripPrices[TypeOf(lane)], lane.TripPrice(cluster));
                    unitPrice = Math.Min(unitPrice, UnitPrice(lane));
                    delivered = Math.Min(delivered, UnitPrice(lane) + (lane.TripPrice(cluster) / lane.Vehicle.Capacity));
                }
            }

            if (double.IsFinite(alone[rank]))
            {
                charge = Math.Min(charge, Math.Max((units * unitPrice) + mix.Solve(units, tripPrices), units * delivered));
            }

            Table.Costs(ranked[rank])[row] = charge;
        }
    }

    private (Lane[] Lanes, double Price) BestOutlet(int candidate, int cluster)
    {
        (Lane[] Lanes, double Price) best = ([], double.PositiveInfinity);
        foreach (var lanes in outlets[candidate])
        {
            if (Mix(lanes, cluster) is var price && price < best.Price)
            {
                best = (lanes, price);
            }
        }

        return best;
    }

    private double Mix(Lane[] lanes, int cluster)
    {
        Array.Fill(tripPrices, double.PositiveInfinity);
        foreach (var lane in lanes)
        {
            tripPrices[TypeOf(lane)] = lane.TripPrice(cluster);
        }

        mix.Solve(Stage.Units[cluster], tripPrices);
        return mix.Price + (Stage.Units[cluster] * UnitPrice(lanes[0]));
    }

    private int TypeOf(Lane lane) => Array.IndexOf(Problem.Vehicles, lane.Vehicle);
}
