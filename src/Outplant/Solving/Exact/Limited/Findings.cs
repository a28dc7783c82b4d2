namespace Outplant.Solving.Exact.Limited;

/// <summary>
/// What one worker knows and finds in one round. It starts from a copy of what all knew before the round.
/// </summary>
internal sealed class Findings(Incumbent incumbent, CandidateChooser chooser, IReadOnlySet<ulong> priced)
{
    public Incumbent Incumbent { get; } = incumbent;

    public CandidateChooser Chooser { get; } = chooser;

    /// <summary>Hashes of the open sets that it has tried.</summary>
    public List<ulong> Priced { get; } = [];

    /// <summary>The nodes that it leaves, the deepest last.</summary>
    public List<SitingNode> Left { get; } = [];

    /// <summary>The least bound of what it pruned or gave up.</summary>
    public double LeastDropped { get; private set; } = double.PositiveInfinity;

    public long Nodes { get; set; }

    public long Work { get; set; }

    /// <summary>The work that it may spend on local search, which the search as a whole rations.</summary>
    public double Allowance { get; init; }

    public bool MayImprove => ImprovingWork < Allowance;

    /// <summary>Past this much work, a local search that has a fair solution stops, so that it can be shown.</summary>
    public long PausesAfter { get; init; } = long.MaxValue;

    /// <summary>The open set at which a local search paused.</summary>
    public bool[]? PausedAt { get; set; }

    public long ImprovingWork { get; set; }

    /// <summary>Spent on open sets whose whole trips and modules a first visit did not settle.</summary>
    public long TripWork { get; set; }

    public void Drop(double bound) => LeastDropped = Math.Min(LeastDropped, bound);

    /// <summary>Says whether the set is new, and notes it. No bound depends on this, so a hash will do.</summary>
    public bool IsNew(bool[] open)
    {
        var hash = 14695981039346656037UL;
        foreach (var isOpen in open)
        {
            hash = ((hash ^ (hash >> 29)) + (isOpen ? 1UL : 2UL)) * 1099511628211UL;
        }

        if (priced.Contains(hash) || Priced.Contains(hash))
        {
            return false;
        }

        Priced.Add(hash);
        return true;
    }
}
