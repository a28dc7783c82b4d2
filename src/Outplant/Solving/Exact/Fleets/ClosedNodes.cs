namespace Outplant.Solving.Exact.Fleets;

/// <summary>
/// The nodes that a search is done with. Their bounds are kept, so one that is given up for any reason leaves the
/// search's bound true. So are the few nodes that could equal the best solution, for a later search among its equals.
/// </summary>
internal sealed class ClosedNodes
{
    private const int MostKept = 256;

    private readonly List<FleetNode> kept = [];
    private double leastForgotten = double.PositiveInfinity;

    public double LeastBound { get; private set; } = double.PositiveInfinity;

    /// <param name="node">It has its bound.</param>
    /// <param name="ofInterest">It is kept if its bound is this or less, and there is room.</param>
    public void Add(FleetNode node, double ofInterest)
    {
        LeastBound = Math.Min(LeastBound, node.Bound);
        if (node.Bound <= ofInterest && kept.Count < MostKept)
        {
            kept.Add(node);
        }
        else
        {
            leastForgotten = Math.Min(leastForgotten, node.Bound);
        }
    }

    /// <summary>All those that could hold a solution with this score or less; null if some were not kept.</summary>
    public List<FleetNode>? Reaching(double score) =>
        leastForgotten > score ? kept.FindAll(node => node.Bound <= score) : null;
}
