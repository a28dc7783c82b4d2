namespace Outplant.Solving.Exact.Limited;

/// <summary>A part of the search that is still to do.</summary>
/// <param name="Choices">By candidate. The node owns them.</param>
/// <param name="Start">Its parent's best multipliers, shared with its sibling.</param>
/// <param name="Bound">None of its solutions scores less.</param>
internal sealed record SitingNode(Choice[] Choices, Multipliers Start, double Bound)
{
    public int Depth { get; init; }

    /// <summary>The candidate that its parent branched on, and how far this side moves its openness.</summary>
    public (int Candidate, double Distance) Branch { get; init; }

    /// <summary>Of a root that was left for later: the open set that its local search goes on from.</summary>
    public bool[]? PausedAt { get; init; }

    /// <summary>Once all is decided: the search for its shipping, if that has begun.</summary>
    public TripSearch? Shipping { get; init; }
}
