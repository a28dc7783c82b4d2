using Outplant.Solving.Exact;

namespace Outplant.Solving.Programme;

/// <summary>
/// The exact engine where there are several crops or years, which one table of loads cannot hold. Its bounds always
/// hold. One instance serves one search: it starts each set of crops from the last one's multipliers, and tells the
/// queue what they prove of all the other sets.
/// </summary>
/// <param name="problem">What is planned.</param>
/// <param name="goal">What is made best.</param>
/// <param name="queue">The sets still to come.</param>
/// <param name="fallback">For a <see cref="Polisher"/>, if there is one.</param>
internal sealed class ProgrammeEngine(Problem problem, Goal goal, CropQueue queue, Engine? fallback) : Engine
{
    /// <summary>A cut is made from each of this many first sets, and from one in this many of the rest.</summary>
    private const int CutEvery = 16;

    /// <summary>Multipliers that took no more steps than this are hardly new, and not worth keeping.</summary>
    private const int FewSteps = 5;

    /// <summary>A set is nearly the best so far if its bound is within this share of the least.</summary>
    private const double NearBest = 0.005;

    /// <summary>A <see cref="JointBound"/> is made from each such set, up to this many.</summary>
    private const int MostJointBounds = 8;

    private readonly Setting setting = new(problem, goal);
    private readonly Choice[]? root = DesignSearch.Preconditions(problem);
    private readonly Polisher? polisher = fallback is null ? null : new(fallback);
    private readonly Starts starts = new();
    private double? ceiling;
    private double bestBound = double.PositiveInfinity;
    private double leastBranched = double.PositiveInfinity;
    private int sets;
    private int jointBounds;

    internal override string Name => ExactEngine.EngineName;

    /// <summary>With no nodes allowed, it only bounds the whole set and looks for a first solution.</summary>
    internal override Outcome Solve(CropSet crops, SearchRequest search)
    {
        var choices = queue.Choices;
        if (root is null || problem.MinOpen > problem.MaxOpen)
        {
            queue.Add(new(double.PositiveInfinity, [.. choices.Select(some => new double[some.Count])]));
            return new(null, double.PositiveInfinity);
        }

        ceiling ??= Ceiling.Of(setting, choices);
        var isBrief = search.Nodes == 0;
        var dual = new Dual(setting, crops);
        var incumbent = new Incumbent(search, isBrief ? null : polisher);
        var tree = new DesignSearch(dual, starts, search, incumbent, ceiling.Value);
        tree.Start(isBrief);
        if (isBrief)
        {
            Learn(dual, tree, choices, search);
        }
        else
        {
            // A set that is no more promising than one already searched is unlikely to hold a better solution.
            tree.Branch(divesFirst: search.Bound < leastBranched || double.IsPositiveInfinity(search.ToBeat));
            leastBranched = Math.Min(leastBranched, search.Bound);
        }

        return new(incumbent.Best, tree.Bound)
        {
            CutShort = isBrief && tree.Bound < incumbent.Enough,
            UsedFallback = incumbent.IsPolished,
            Remainder = tree.Remaining(),
        };
    }

    /// <summary>
    /// A cut costs as much as many steps, so it is made from the first sets, the best, and a few of the rest.
    /// </summary>
    private void Learn(Dual dual, DesignSearch tree, List<Crop>[] choices, SearchRequest search)
    {
        var bound = tree.Bound;
        sets++;
        if ((sets <= CutEvery || sets % CutEvery == 0 || bound < bestBound) && !search.Deadline.Passed)
        {
            if (choices.Length > 1 && search.Gap < 1)
            {
                tree.Sharpen();
            }

            AddCut(dual, new(dual, tree.Prices, choices, root!), bound, search);
        }

        // The multipliers of a set with no solution have run away, and are no start for another.
        if (double.IsFinite(bound) && (tree.Steps > FewSteps || sets == 1))
        {
            starts.Add(dual, tree.Prices);
        }

        bestBound = Math.Min(bestBound, bound);
    }

    private void AddCut(Dual dual, CutMaker maker, double bound, SearchRequest search)
    {
        var own = maker.Cut();
        var cut = maker.Swept(own);

        // Multipliers that have run away leave rounding errors of their own size.
        var margin = double.IsFinite(bound) ? 0 : Goal.Tie * ceiling!.Value;
        queue.Add(cut with { Constant = cut.Constant - margin, Ceiling = ceiling!.Value });
        var isWanted =
            queue.Choices.Length >= JointBound.FewestSpecies && queue.LeastBound < search.Cutoff && search.Gap < 1;
        if (isWanted && bound < bestBound + (NearBest * Math.Abs(bestBound)) && jointBounds++ < MostJointBounds)
        {
            var (least, steps) = new JointBound(dual, maker, own, queue.Choices).Search(search);
            queue.Suggest(least, steps);
        }
    }
}
