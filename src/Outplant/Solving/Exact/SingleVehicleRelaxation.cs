namespace Outplant.Solving.Exact;

/// <summary>
/// With one type of vehicle, some optimum sends each cluster full loads and at most one part load, so those are the
/// rows. The table is then exact about transport, the batch rule included.
/// </summary>
internal sealed class SingleVehicleRelaxation : Relaxation
{
    // By row.
    private readonly int[] clusterOf;
    private readonly double[] unitsOf;

    // By cluster: its first row, and how many it has.
    private readonly (int First, int Count)[] rowsOf;

    public SingleVehicleRelaxation(Crop crop, FloorLine[]? floors)
        : base(crop, floors)
    {
        var units = crop.Units;
        var capacity = Problem.Vehicles[0].Capacity;

        // Where a unit costs the same everywhere, a part load prefers the same candidate as a full one and can share
        // its row.
        var unitPrices = Array.ConvertAll(Problem.Lanes, UnitPrice);
        var leastUnitPrice = unitPrices.Min();
        var uniform = unitPrices.Max() == leastUnitPrice;
        var most = units.Length * (uniform ? 1 : 2);
        clusterOf = new int[most];
        unitsOf = new double[most];
        rowsOf = new (int, int)[units.Length];
        var loads = new double[most];
        var rows = 0;
        foreach (var i in Problem.ClustersByNearestCandidate)
        {
            var trips = Whole.Trips(units[i], capacity);
            var full = uniform || units[i] == trips * capacity ? 0 : trips - 1;
            rowsOf[i] = (rows, full > 0 ? 2 : 1);
            if (full > 0)
            {
                clusterOf[rows] = i;
                unitsOf[rows] = full * capacity;
                loads[rows] = full;
                rows++;
            }

            clusterOf[rows] = i;
            unitsOf[rows] = units[i] - (full * capacity);
            loads[rows] = trips - full;
            rows++;
        }

        Table = new(Problem.Candidates.Length, rows, crop.Batches) { Constant = leastUnitPrice * units.Sum() };
        loads.AsSpan(0, rows).CopyTo(Table.Loads);
        for (var j = 0; j < Table.Candidates; j++)
        {
            var costs = Table.Costs(j)[..rows];
            costs.Fill(double.PositiveInfinity);
            foreach (var lane in Problem.LanesOf[j])
            {
                Lower(costs, lane, unitPrices[lane.Index] - leastUnitPrice);
            }
        }

        Finish(Table);
    }

    public override LoadTable Table { get; }

    public override Solution Realise(bool[] open)
    {
        Assignment.Solve(open, double.PositiveInfinity);
        var flows = new List<Flow>(rowsOf.Length + open.Length);
        foreach (var (first, count) in rowsOf)
        {
            var from = flows.Count;
            for (var row = first; row < first + count; row++)
            {
                var carrier = Assignment.SoleCarrier(row);
                if (carrier >= 0)
                {
                    Add(flows, new(BestLane(carrier, row), clusterOf[row], unitsOf[row], Table.Loads[row]), from);
                }
                else
                {
                    Share(row, open, flows, from);
                }
            }
        }

        for (var j = 0; j < open.Length; j++)
        {
            AddEmptyTrips(flows, j, open[j] ? Assignment.EmptyTrips(j) : 0);
        }

        return Solution.Steady(Crop.Alone, open, flows);
    }

    /// <summary>Lowers each row's cost to what the lane asks, with so much extra for each unit.</summary>
    private void Lower(Span<double> costs, Lane lane, double extra)
    {
        var (loads, clusters, units) = (Table.Loads, clusterOf, unitsOf);
        for (var row = 0; row < costs.Length; row++)
        {
            var asked = (loads[row] * lane.TripPrice(clusters[row])) + (units[row] * extra);
            costs[row] = double.MinNative(costs[row], asked);
        }
    }

    private void Share(int row, bool[] open, List<Flow> flows, int from)
    {
        var units = unitsOf[row];
        var trips = Table.Loads[row];
        for (var j = 0; j < open.Length; j++)
        {
            var taken = open[j] ? Assignment.Carried(j, row) : 0;
            if (taken > 0)
            {
                var carried = taken == trips ? units : taken * Problem.Vehicles[0].Capacity;
                Add(flows, new(BestLane(j, row), clusterOf[row], carried, taken), from);
                units -= carried;
                trips -= taken;
            }
        }
    }

    private Lane BestLane(int candidate, int row) =>
        Problem.LanesOf[candidate] is [var only] ? only : BestOf(Problem.LanesOf[candidate], row);

    private Lane BestOf(Lane[] lanes, int row) =>
        lanes.MinBy(lane => (Table.Loads[row] * lane.TripPrice(clusterOf[row])) + (unitsOf[row] * UnitPrice(lane)))!;
}
