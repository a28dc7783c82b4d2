namespace Outplant.Solving.Exact.Limited;

/// <summary>Part of a cluster's demand that fills its loads alike, such as its full loads, or its last load.</summary>
internal readonly record struct LoadRow(int Cluster, double Units, double Loads);

/// <summary>A way out of a candidate.</summary>
/// <param name="Candidate">An index into <see cref="SupplyModel.Candidates"/>.</param>
/// <param name="TripKm">By cluster; infinite where it may not go.</param>
/// <param name="Nearest">The cluster that its empty trips go to.</param>
internal sealed record SupplyLane(int Candidate, double[] TripKm, int Nearest)
{
    public double ShortestKm => TripKm[Nearest];

    public double LongestKm()
    {
        var longest = 0.0;
        foreach (var km in TripKm)
        {
            longest = km > longest && double.IsFinite(km) ? km : longest;
        }

        return longest;
    }
}

/// <summary>A candidate, with all floor counted in the units a year that it holds.</summary>
/// <param name="Choice">What is decided before any search.</param>
/// <param name="Capacity">The most that it can ship. It is finite: no more than all the rows' units.</param>
/// <param name="Batches">The fewest trips that it makes if open.</param>
internal sealed record Supplier(Choice Choice, double Capacity, double Batches)
{
    public double Existing { get; init; }

    /// <summary>The least floor that it keeps if open.</summary>
    public double Least { get; init; }

    /// <summary>New floor comes in multiples of this; 0 where it comes in any amount.</summary>
    public double Module { get; init; }

    /// <summary>It ships up to this much on the floor that it has, or must build anyway.</summary>
    public double Ready => Math.Min(Existing + Built(0), Capacity);

    public double Kept(double units) => Math.Max(units, Least);

    public double Built(double units)
    {
        var lacking = Math.Max(Kept(units) - Existing, 0);
        return Module > 0 ? Whole.Up(lacking / Module) * Module : lacking;
    }
}

/// <summary>
/// Facility location with limits, as plain tables: make one <see cref="Tally"/> least, and keep others within their
/// limits. Candidates have capacities, and loads travel on whole trips.
/// </summary>
internal sealed class SupplyModel
{
    /// <summary>A cluster's rows lie together, and some lane reaches each.</summary>
    public required LoadRow[] Rows { get; init; }

    /// <summary>The units in a full load.</summary>
    public required double LoadUnits { get; init; }

    public required Supplier[] Candidates { get; init; }

    /// <summary>In the order of their candidates. Each candidate that is not closed has one.</summary>
    public required SupplyLane[] Lanes { get; init; }

    public required Tally Objective { get; init; }

    public required Tally[] Limits { get; init; }

    /// <summary>
    /// Where rows may go short: what they are worth, as a negative tally. It is the objective or a limit.
    /// </summary>
    public Tally? Worth { get; init; }

    /// <summary>Where rows may go short: what they cost. It is the objective or a limit.</summary>
    public Tally? Money { get; init; }

    /// <summary>
    /// If not, the bound on open sets saves time by leaving the batch rule out. Every solution keeps it.
    /// </summary>
    public bool BatchesMayBind { get; init; } = true;

    public bool Rationed => Worth is not null;

    public int Clusters => Lanes.Length == 0 ? 0 : Lanes[0].TripKm.Length;

    public double TotalUnits => Rows.Sum(row => row.Units);

    /// <summary>By candidate: the lane of its shortest trip; −1 where it has none.</summary>
    public int[] ShortestLane => field ??= FindShortestLanes();

    /// <summary>No solution has less of the tally.</summary>
    public double Least(Tally tally)
    {
        var least = LeastOfRows(tally);
        for (var j = 0; j < Candidates.Length; j++)
        {
            least += Math.Min(LeastIfOpen(tally, j), 0);
        }

        return least;
    }

    public double LeastOfRows(Tally tally) => tally.PerRow?.Sum(amount => Rationed ? Math.Min(amount, 0) : amount) ?? 0;

    /// <summary>Above the score of any solution that makes no needless trip.</summary>
    public double Ceiling()
    {
        var longest = Lanes.Select(lane => lane.LongestKm()).DefaultIfEmpty().Max();
        var trips = Rows.Sum(row => row.Loads + Lanes.Length) + Candidates.Sum(supplier => supplier.Batches);
        var most = (trips * Objective.OfTrip(longest)) + (TotalUnits * Objective.PerUnit.DefaultIfEmpty().Max());
        most += Objective.PerRow?.Sum(amount => Math.Max(amount, 0)) ?? 0;
        most += Candidates.Select((supplier, j) => Objective.OfFacility(j, supplier, supplier.Capacity)).Sum();
        return (1.01 * most) - (1e-3 * LeastOfRows(Objective)) + 1e-6;
    }

    /// <summary>The least that opening the candidate adds to the tally, without its trips.</summary>
    public double LeastIfOpen(Tally tally, int candidate)
    {
        var supplier = Candidates[candidate];
        return Math.Min(
            tally.OfFacility(candidate, supplier, 0),
            tally.OfFacility(candidate, supplier, supplier.Capacity)
        );
    }

    /// <summary>The length of the candidate's empty trips.</summary>
    public double ShortestKm(int candidate) =>
        ShortestLane[candidate] < 0 ? 0 : Lanes[ShortestLane[candidate]].ShortestKm;

    private int[] FindShortestLanes()
    {
        var shortest = new int[Candidates.Length];
        Array.Fill(shortest, -1);
        for (var lane = 0; lane < Lanes.Length; lane++)
        {
            var j = Lanes[lane].Candidate;
            if (shortest[j] < 0 || Lanes[lane].ShortestKm < Lanes[shortest[j]].ShortestKm)
            {
                shortest[j] = lane;
            }
        }

        return shortest;
    }
}
