using System.Runtime.InteropServices;

namespace Outplant.Solving.Exact.Limited;

/// <summary>A count to branch on, its value, what is proven of each side, and which side looks better.</summary>
internal sealed record Branch(Count Count, double Value, double DownBound, double UpBound, bool UpFirst);

/// <summary>
/// Picks the count to branch on. The order matters more than anything else here. A branch on one route only moves a
/// part trip to the next route, so totals come first, and then the routes with less than one trip: once those are
/// whole, the rest is a transportation problem, whose best vertex is whole by itself. Within a kind the choice is by
/// pseudocosts, which start from trials of both sides.
/// </summary>
internal sealed class CountChooser(SupplyModel model)
{
    private const int TrialsToTrust = 2;

    private readonly Dictionary<(Count Count, bool Up), Pseudocost> pseudocosts = [];
    private readonly List<(Count Count, double Value)> fractional = [];
    private readonly Dictionary<Count, double> routes = [];
    private readonly Dictionary<int, double> clusters = [];
    private readonly double[] tripsFrom = new double[model.Candidates.Length];

    public static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= TripRounding.Tolerance;

    public void Learn(Count count, bool up, double rise, double distance)
    {
        ref var side = ref CollectionsMarshal.GetValueRefOrAddDefault(pseudocosts, (count, up), out _);
        side = side.With(Math.Max(rise, 0) / Math.Max(distance, 0.01));
    }

    /// <summary>The branch for a solved node; null where all is whole. It may leave the relaxation unsolved.</summary>
    public Branch? Choose(ShippingRelaxation relaxation, double bound, double enough)
    {
        fractional.Clear();
        FindFractional(relaxation);
        Branch? best = null;
        var bestScore = double.NegativeInfinity;
        var least = 1e-6 * (enough - bound);
        foreach (var (count, value) in fractional)
        {
            var (below, above) = (value - Math.Floor(value), Math.Ceiling(value) - value);
            var downs = pseudocosts.GetValueOrDefault((count, false));
            var ups = pseudocosts.GetValueOrDefault((count, true));
            var (down, up) = (downs.Mean * below, ups.Mean * above);
            var (downBound, upBound) = (bound, bound);
            if (Math.Min(downs.Count, ups.Count) < TrialsToTrust && fractional.Count > 1)
            {
                downBound = Try(relaxation, count, double.NegativeInfinity, Math.Floor(value), enough);
                upBound = Try(relaxation, count, Math.Ceiling(value), double.PositiveInfinity, enough);
                down = Math.Min(downBound, enough) - bound;
                up = Math.Min(upBound, enough) - bound;
                Learn(count, up: false, down, below);
                Learn(count, up: true, up, above);
            }

            var branch = new Branch(
                count,
                value,
                downBound,
                upBound,
                UpFirst: upBound < enough && (count.Kind != CountKind.Modules || up <= down)
            );
            if (Math.Max(downBound, upBound) >= enough)
            {
                return branch;
            }

            var score = Math.Max(down, least) * Math.Max(up, least);
            if (score > bestScore)
            {
                best = branch;
                bestScore = score;
            }
        }

        return best;
    }

    private static double Try(ShippingRelaxation relaxation, Count count, double lower, double upper, double enough)
    {
        var before = relaxation.Trips.Confinements;
        var possible = relaxation.Trips.Confine(count, lower, upper);
        var bound = possible ? relaxation.Solve(enough).Bound : double.PositiveInfinity;
        relaxation.Trips.Release(before);
        return bound;
    }

    /// <summary>Lists the counts of the first kind that has any that are not whole.</summary>
    private void FindFractional(ShippingRelaxation relaxation)
    {
        void Add(Count count, double value)
        {
            if (!IsWhole(value) && relaxation.Trips.CanSplit(count, value))
            {
                fractional.Add((count, value));
            }
        }

        if (relaxation.Modules.Count > 0)
        {
            Add(new(CountKind.AllModules), relaxation.Modules.Values.Sum(relaxation.Lp.ValueOf));
        }

        for (
            var k = 0;
            k < relaxation.Modules.Count && (fractional.Count == 0 || fractional[0].Count.Kind == CountKind.Modules);
            k++
        )
        {
            var (j, modules) = relaxation.Modules.GetAt(k);
            Add(new(CountKind.Modules, j), relaxation.Lp.ValueOf(modules));
        }

        if (fractional.Count > 0)
        {
            return;
        }

        ReadTrips(relaxation);
        Add(new(CountKind.AllTrips), tripsFrom.Sum());
        if (fractional.Count > 0)
        {
            return;
        }

        for (var j = 0; j < tripsFrom.Length; j++)
        {
            Add(new(CountKind.TripsFrom, j), tripsFrom[j]);
        }

        if (fractional.Count > 0)
        {
            return;
        }

        foreach (var (cluster, trips) in clusters)
        {
            Add(new(CountKind.TripsTo, To: cluster), trips);
        }

        if (fractional.Count > 0)
        {
            return;
        }

        ReadOnlySpan<double> sizes = [1, double.PositiveInfinity];
        foreach (var most in sizes)
        {
            foreach (var (route, trips) in routes)
            {
                Add(route, trips < most ? trips : 0);
            }

            if (fractional.Count > 0)
            {
                return;
            }
        }
    }

    /// <summary>Sums the hauls and the spare trips.</summary>
    private void ReadTrips(ShippingRelaxation relaxation)
    {
        routes.Clear();
        clusters.Clear();
        Array.Clear(tripsFrom);
        void Add(int lane, int cluster, double trips)
        {
            tripsFrom[model.Lanes[lane].Candidate] += trips;
            if (trips > 0)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(routes, new(CountKind.TripsOn, lane, cluster), out _) +=
                    trips;
                CollectionsMarshal.GetValueRefOrAddDefault(clusters, cluster, out _) += trips;
            }
        }

        foreach (var haul in relaxation.Rounding.Hauls)
        {
            Add(haul.Lane, haul.Cluster, haul.Trips);
        }

        foreach (var ((lane, cluster), spare) in relaxation.Trips.SpareTrips)
        {
            Add(lane, cluster, relaxation.Lp.ValueOf(spare));
        }
    }
}
