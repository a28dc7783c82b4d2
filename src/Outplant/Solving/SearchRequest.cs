namespace Outplant.Solving;

/// <summary>What an engine is asked of one set of crops. The exact engine sets its own limit on nodes.</summary>
/// <param name="Cutoff">Solutions that score this much or more are of no interest.</param>
/// <param name="Gap">The engine may stop once its bound is within this share of its best solution.</param>
/// <param name="Deadline">When it must stop with what it has.</param>
/// <param name="Start">A solution with these crops that keeps every constraint, if one is known.</param>
internal sealed record SearchRequest(double Cutoff, double Gap, Deadline Deadline, Solution? Start = null)
{
    public Goal Goal { get; init; } = Goal.Cheapest;

    /// <summary>About the best score so far, of any crops: the cutoff before the gap was taken off.</summary>
    public double ToBeat => double.IsFinite(Cutoff) ? Cutoff + (Gap * Math.Abs(Cutoff)) : Cutoff;

    /// <summary>Already proven: no solution with these crops scores less.</summary>
    public double Bound { get; init; }

    /// <summary>
    /// The most nodes to branch on; 0 asks only for the linear relaxation and its rounding. Unlike time, it repeats.
    /// </summary>
    public long Nodes { get; init; } = long.MaxValue;

    /// <summary>If given, the MIP engine looks only there, and its bound holds only there.</summary>
    public Narrowing? Within { get; init; }
}

/// <summary>A part of the solutions of one set of crops.</summary>
/// <param name="Runs">By year, then candidate; null where it is left open.</param>
/// <param name="Routes">The only ones that may carry stock; null for all.</param>
internal sealed record Narrowing(bool?[][] Runs, HashSet<(int Year, int Group, int Cluster, int Candidate)>? Routes)
{
    public bool Holds(Design design) =>
        Runs.Zip(design.Runs).All(year => year.First.Zip(year.Second).All(runs => runs.First != !runs.Second));
}

/// <summary>What is left to search of one set of crops.</summary>
/// <param name="Within">Any solution that could still be of interest is in here.</param>
/// <param name="BoundOutside">Proven: none that is not scores less, unless it is the best one known.</param>
internal sealed record Remainder(Narrowing Within, double BoundOutside);

/// <summary>What an engine found for one set of crops.</summary>
/// <param name="Best">A solution that keeps every constraint; it may score more than the cutoff.</param>
/// <param name="Bound">Proven: no solution with these crops scores less. Infinite where there is none.</param>
internal sealed record Outcome(Solution? Best, double Bound)
{
    /// <summary>Whether a brief run of the exact engine stopped where a full one would go on.</summary>
    public bool CutShort { get; init; }

    /// <summary>Whether it was cut short at its first bound, so that a set with a lower one can go first.</summary>
    public bool OnlyBounded { get; init; }

    /// <summary>Whether the exact engine had the solution from the MIP engine.</summary>
    public bool UsedFallback { get; init; }

    /// <summary>Where the exact engine has ruled out a part of the solutions.</summary>
    public Remainder? Remainder { get; init; }
}
