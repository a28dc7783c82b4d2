namespace Outplant.Solving.Exact.Fleets;

/// <summary>By lane: the fewest and most loaded trips to one destination.</summary>
internal sealed record TripLimits(double[] Fewest, double[] Most)
{
    public bool Allow(Pattern pattern)
    {
        for (var lane = 0; lane < Fewest.Length; lane++)
        {
            if (Fewest[lane] > 0 && pattern.TripsOn(lane) < Fewest[lane])
            {
                return false;
            }
        }

        foreach (var sailing in pattern.Sailings)
        {
            if (sailing.Trips > Most[sailing.Lane])
            {
                return false;
            }
        }

        return true;
    }
}

/// <summary>
/// A part of the search, with what is known of it. Nothing in it is ever changed, so a child shares its parent's
/// arrays, and starts from its parent's rows and patterns.
/// </summary>
/// <param name="Variables">With their bounds here.</param>
/// <param name="Trips">By destination.</param>
/// <param name="Branches">The limits that branching has put on totals.</param>
internal sealed record FleetNode(Variable[] Variables, TripLimits[] Trips, Row[] Branches)
{
    /// <summary>Proven: no solution in it scores less.</summary>
    public double Bound { get; init; } = double.NegativeInfinity;

    /// <summary>Its relaxation's solution; null where it was cut off, or none was found.</summary>
    public Blend? Blend { get; init; }

    /// <summary>The rows that bind.</summary>
    public PricedRow[] Rows { get; init; } = [];

    /// <summary>By destination: those that were cheapest at the rows' prices.</summary>
    public Pattern[][] Patterns { get; init; } = [];

    /// <summary>Whether it, or a node above it, has had its <see cref="OpeningSplit"/>.</summary>
    public bool AreOpeningsTried { get; init; }

    /// <summary>Its part that keeps one more row.</summary>
    public FleetNode With(Row branch) =>
        this with
        {
            Branches = [.. Branches, branch],
            Rows = [.. Rows, new(branch, 0)],
        };

    /// <summary>The same solutions, for a search with another goal.</summary>
    public FleetNode Unsolved() =>
        new(Variables, Trips, Branches)
        {
            Rows = Array.ConvertAll(Branches, row => new PricedRow(row, 0)),
            Patterns = Patterns,
        };

    public static FleetNode Root(FleetModel model)
    {
        var none = new double[model.Lanes.Length];
        var trips = Array.ConvertAll(model.Destinations, destination => new TripLimits(none, destination.MostTrips));
        return new([.. model.Variables], trips, []) { Patterns = Array.ConvertAll(trips, _ => Array.Empty<Pattern>()) };
    }
}
