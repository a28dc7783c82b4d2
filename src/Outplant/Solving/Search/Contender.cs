namespace Outplant.Solving;

/// <summary>What a search knows of one set of crops.</summary>
internal sealed class Contender(CropSet crops, double bound)
{
    public CropSet Crops { get; } = crops;

    /// <summary>Proven: no solution with these crops scores less.</summary>
    public double Bound { get; private set; } = bound;

    /// <summary>Whether a longer run of the exact engine could prove more.</summary>
    public bool CutShort { get; private set; }

    /// <summary>Whether it has its first bound from the exact engine, and waits for its first search.</summary>
    public bool OnlyBounded { get; private set; }

    /// <summary>How many rounds of the fallback it has had.</summary>
    public int Rounds { get; set; }

    public Solution? Best { get; set; }

    public double Score { get; set; } = double.PositiveInfinity;

    /// <summary>What the exact engine has left for the fallback, if it has narrowed that.</summary>
    public Remainder? Remainder { get; private set; }

    /// <summary>Has the engine search what is left, and takes in what that proves.</summary>
    public Outcome Ask(Engine engine, SearchRequest request, bool isFallback)
    {
        var remainder = isFallback ? Remainder : null;
        var start = Best is not null && remainder?.Within.Holds(Best.Design) != false ? Best : null;
        var outcome = engine.Solve(Crops, request with { Start = start, Bound = Bound, Within = remainder?.Within });
        Bound = Math.Max(Bound, Math.Min(outcome.Bound, remainder?.BoundOutside ?? double.PositiveInfinity));
        CutShort = outcome.CutShort;
        OnlyBounded = outcome.OnlyBounded;
        Remainder = outcome.Remainder ?? Remainder;
        return outcome;
    }

    public static int LowestBoundFirst(Contender a, Contender b) =>
        a.Bound != b.Bound ? a.Bound.CompareTo(b.Bound) : a.Crops.CompareTimes(b.Crops);
}
