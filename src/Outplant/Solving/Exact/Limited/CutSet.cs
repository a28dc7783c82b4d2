namespace Outplant.Solving.Exact.Limited;

/// <summary>
/// An inequality that whole trips keep and part trips need not. Take some facilities and some clusters, and let the
/// clusters want b loads more than the facilities can grow, with f the fraction in b. What comes in to the clusters
/// from other facilities, less what goes out from these to other clusters, is at least b. Mixed-integer rounding of
/// that gives, for x loads on n trips of each route,
/// <code>
/// Σ in (x or f n) + Σ out (0 or (1 − f) n − x) ≥ f ⌈b⌉
/// </code>
/// whichever of its two terms each route takes. These are the flow cut-set inequalities of network design.
/// </summary>
/// <param name="terms">By lane, then cluster. A closed lane has none.</param>
/// <param name="lacking">b.</param>
/// <param name="loadUnits">The units in a full load.</param>
internal sealed class CutSet(CutSet.Form[][] terms, double lacking, double loadUnits)
{
    private readonly (double PerUnit, double PerTrip)[] rates =
    [
        (0, 0),
        (1 / loadUnits, 0),
        (0, lacking - Math.Floor(lacking)),
        (-1 / loadUnits, Math.Ceiling(lacking) - lacking),
    ];

    /// <summary>The term that a route takes.</summary>
    public enum Form : byte
    {
        None,
        LoadsIn,
        TripsIn,
        Out,
    }

    /// <summary>The right side.</summary>
    public double Least { get; } = (lacking - Math.Floor(lacking)) * Math.Ceiling(lacking);

    /// <summary>The loads that b is the difference of, of which its rounding error is a share.</summary>
    public required double Size { get; init; }

    /// <summary>Its last dual, from which the next relaxation starts.</summary>
    public double Dual { get; set; }

    public (double PerUnit, double PerTrip) RatesOn(int lane, int cluster) => rates[(int)terms[lane][cluster]];

    public double Of(Haul haul)
    {
        var (perUnit, perTrip) = RatesOn(haul.Lane, haul.Cluster);
        return (perUnit * haul.Units) + (perTrip * haul.Trips);
    }
}
