namespace Outplant.Solving.Exact.Fleets;

/// <summary>
/// The search for one crop of a small problem with any fleet, limits and goal. Each cluster's trips are whole in every
/// pattern, so only as many clusters are fractional as there are limits that bind, and the bound lacks only their
/// rounding. It takes the node with the lowest bound, and dives from it for solutions. It runs in slices.
/// </summary>
internal sealed class BranchAndPrice : ISlicedSearch
{
    private const int MostRoutes = 4000;
    private const int MostCandidates = 24;

    /// <summary>A few thousandths of a second. A later slice is half as long as all those before it.</summary>
    private const long FirstSlice = 100_000;

    /// <summary>A few seconds, after which the crop is left to the MIP engine.</summary>
    private const long MostWork = 120_000_000;

    /// <summary>A dive goes on while it stays within this share of the way from the bound to the cutoff.</summary>
    private const double DiveShare = 0.3;

    /// <summary>It aims a little inside the gap, so that pricing a solution again cannot put it outside.</summary>
    private const double GapShare = 1 - 1e-5;

    /// <summary>With a gap of this or more, nodes are solved less closely.</summary>
    private const double WideGap = 5e-5;

    private readonly FleetModel model;
    private readonly Goal goal;
    private readonly double gap;
    private readonly ColumnGeneration relaxation;
    private readonly Brancher brancher;
    private readonly PriorityQueue<FleetNode, double> open = new();

    /// <summary>Above any solution's score, so a bound that reaches it shows that there is none.</summary>
    private readonly double ceiling;

    /// <summary>
    /// No share of 0 allows for rounding, so a billionth of all the survivors wanted is taken for none.
    /// </summary>
    private readonly double nearZero;
    private double givenCutoff;
    private double leastClosed = double.PositiveInfinity;
    private Solution? best;
    private double bestScore = double.PositiveInfinity;
    private FleetNode? diving;
    private Deadline deadline;
    private long roundingWork;

    public BranchAndPrice(Crop crop, SearchRequest request)
    {
        goal = request.Goal;
        gap = GapShare * Math.Max(request.Gap, Goal.Tie);
        model = new FleetModelBuilder(crop, goal).Build();
        var greatest = model.Greatest(model.Objective, 1);
        double[] sizes = [request.Bound, request.Cutoff, greatest, model.Greatest(model.Objective, -1), 1];
        model.Scale = sizes.Select(Math.Abs).First(size => size > 1e-200 && double.IsFinite(size));
        ceiling = greatest + (0.01 * Math.Max(greatest, model.Scale));
        nearZero = 1e-9 * model.Greatest(model.Objective, -1);
        givenCutoff = request.Cutoff;
        deadline = request.Deadline;
        var steps = gap < WideGap ? PatternPricer.StepsForAProof : PatternPricer.StepsWithinAGap;
        relaxation = new(model, new(model, steps));
        brancher = new(model, Solve);
        if (model.Variables.TrueForAll(variable => variable.Lower <= variable.Upper))
        {
            Hold(Solve(FleetNode.Root(model)));
        }
    }

    /// <summary>Nodes whose bound is this or more are of no interest.</summary>
    private double Cutoff
    {
        get
        {
            var cutoff = Math.Min(givenCutoff, ceiling);
            cutoff = best is null ? cutoff : Math.Min(cutoff, bestScore - (gap * Math.Abs(bestScore)));
            return cutoff == 0 ? -nearZero : cutoff;
        }
    }

    public static bool Fits(Problem problem) =>
        problem.IsOneCrop
        && problem.Candidates.Length <= MostCandidates
        && (long)problem.Lanes.Length * problem.Clusters.Length <= MostRoutes
        && Array.TrueForAll(problem.Candidates, candidate => problem.ScheduledAreaM2(candidate.Index, 0) is null);

    public Outcome Run(SearchRequest request, Solution? known)
    {
        givenCutoff = Math.Min(givenCutoff, request.Cutoff);
        Offer(known);
        deadline = request.Deadline;
        var until = relaxation.Work + Math.Max(relaxation.Work / 2, FirstSlice);
        while ((diving is not null || open.Count > 0) && relaxation.Work < until && !deadline.Passed)
        {
            var node = diving ?? open.Dequeue();
            diving = null;
            Visit(node);
        }

        var leastOpen = open.TryPeek(out _, out var first) ? first : double.PositiveInfinity;
        leastOpen = Math.Min(leastOpen, diving?.Bound ?? double.PositiveInfinity);
        var bound = Math.Min(Math.Min(leastOpen, leastClosed), bestScore);
        var isNone = bestScore >= 0 && bound < 0 && bound >= -nearZero;
        return new(best, isNone ? 0 : bound) { CutShort = leastOpen < Cutoff && relaxation.Work < MostWork };
    }

    private FleetNode Solve(FleetNode node)
    {
        var accuracy = gap < WideGap ? 0.01 * gap : 0.3 * Math.Min(gap, 1e-3);
        return relaxation.Solve(node, Cutoff, accuracy, deadline);
    }

    private void Visit(FleetNode node)
    {
        var splits = node.Bound < Cutoff ? Split.All(model, node.Blend!) : null;

        // Rounding gets a fifth of the work.
        if (splits is not null && (splits.Count == 0 || 5 * roundingWork <= relaxation.Work))
        {
            Round(node, isWhole: splits.Count == 0);
        }

        if (splits is not { Count: > 0 } || node.Bound >= Cutoff)
        {
            Close(node);
            return;
        }

        var (down, up) = brancher.Branch(node, splits, Cutoff);
        var (better, worse) = up.Bound <= down.Bound ? (up, down) : (down, up);
        Hold(worse);
        if (better.Blend is not null && IsWorthDiving(better))
        {
            diving = better;
        }
        else
        {
            Hold(better);
        }
    }

    private bool IsWorthDiving(FleetNode node) =>
        best is null || !open.TryPeek(out _, out var least) || node.Bound - least <= DiveShare * (Cutoff - least);

    private void Hold(FleetNode node)
    {
        if (node.Blend is null)
        {
            Close(node);
        }
        else
        {
            open.Enqueue(node, node.Bound);
        }
    }

    /// <summary>Its bound is kept, so a node that is given up for any reason leaves the search's bound true.</summary>
    private void Close(FleetNode node) =>
        leastClosed = node.Bound >= ceiling ? leastClosed : Math.Min(leastClosed, node.Bound);

    private void Round(FleetNode node, bool isWhole)
    {
        var before = relaxation.Work;
        foreach (var heaviest in (ReadOnlySpan<bool>)(isWhole ? [false] : [false, true]))
        {
            var cutoff = Math.Min(Math.Min(bestScore, ceiling), givenCutoff + (gap * Math.Abs(givenCutoff)));
            var rounded = relaxation.Solve(BlendRounding.Fixed(model, node, heaviest), cutoff, 0, deadline);
            var solution = rounded.Blend is { } blend ? BlendRounding.Realise(model, blend) : null;
            Offer(solution is not null && goal.Admits(solution) ? solution : null);
        }

        roundingWork += relaxation.Work - before;
    }

    private void Offer(Solution? solution)
    {
        if (solution is null)
        {
            return;
        }

        var score = goal.Rationed ? goal.Score(solution) : solution.Price;
        if (score < bestScore)
        {
            best = solution;
            bestScore = score;
        }
    }
}
