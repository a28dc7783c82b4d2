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

    /// <summary>Other openings are set aside if they are worse by this many gaps, or by a ten-thousandth.</summary>
    private const double FarWorse = 10;

    /// <summary>An earlier search's parts are searched in place of the root if there are at most this many.</summary>
    private const int MostParts = 12;

    private readonly FleetModel model;
    private readonly Goal goal;
    private readonly double gap;

    /// <summary>A node is solved once its blend is within this share of its bound.</summary>
    private readonly double accuracy;
    private readonly ColumnGeneration relaxation;
    private readonly OpeningSplit openings;
    private readonly Brancher brancher;
    private readonly PriorityQueue<FleetNode, double> open = new();
    private readonly ClosedNodes closed = new();
    private readonly FleetIncumbent incumbent;
    private FleetNode? diving;
    private Deadline deadline;
    private bool isBounded;

    /// <param name="crop">Of one steady year.</param>
    /// <param name="request">What to look for.</param>
    /// <param name="mostSurvivors">
    /// Where the goal is the cheapest way to deliver so many: this crop's search for the most, if there was one.
    /// </param>
    public BranchAndPrice(Crop crop, SearchRequest request, BranchAndPrice? mostSurvivors = null)
    {
        goal = request.Goal;
        gap = GapShare * Math.Max(request.Gap, Goal.Tie);
        model = new FleetModelBuilder(crop, goal).Build();
        var greatest = model.Greatest(model.Objective, 1);
        double[] sizes = [request.Bound, request.Cutoff, greatest, model.Greatest(model.Objective, -1), 1];
        model.Scale = sizes.Select(Math.Abs).First(size => size > 1e-200 && double.IsFinite(size));
        deadline = request.Deadline;
        accuracy = gap < WideGap ? 0.01 * gap : 0.3 * Math.Min(gap, 1e-3);
        var tolerance = gap < WideGap ? 0 : accuracy / 3 * model.Scale / Math.Max(model.Destinations.Length, 1);
        relaxation = new(model, new(model, tolerance));
        incumbent = new(model, goal, gap, relaxation) { Ceiling = greatest + (0.01 * Math.Max(greatest, model.Scale)) };
        incumbent.Restrict(request.Cutoff);
        brancher = new(model, Try, () => Cutoff);
        openings = new(model, Try);
        if (model.Variables.TrueForAll(variable => variable.Lower <= variable.Upper))
        {
            var parts = mostSurvivors?.PartsThatDeliver(goal.LeastSurvivors) ?? [FleetNode.Root(model)];
            parts.ForEach(part => Hold(Solve(part.Unsolved())));
        }
    }

    private double Cutoff => incumbent.Cutoff;

    public static bool Fits(Problem problem) =>
        problem.IsOneCrop
        && problem.Candidates.Length <= MostCandidates
        && (long)problem.Lanes.Length * problem.Clusters.Length <= MostRoutes
        && Array.TrueForAll(problem.Candidates, candidate => problem.ScheduledAreaM2(candidate.Index, 0) is null);

    public Outcome Run(SearchRequest request, Solution? known)
    {
        incumbent.Restrict(request.Cutoff);
        incumbent.Offer(known);
        deadline = request.Deadline;

        // A quick root is all of the first slice, so that the crop with the best bound is the first to be searched.
        // Many slow ones would keep the first solution waiting.
        var onlyBounds = !isBounded && relaxation.Work < FirstSlice;
        isBounded = true;
        var until = onlyBounds ? 0 : relaxation.Work + Math.Max(relaxation.Work / 2, FirstSlice);
        while ((diving is not null || open.Count > 0) && relaxation.Work < until && !deadline.Passed)
        {
            var node = diving ?? open.Dequeue();
            diving = null;
            Visit(node);
        }

        var leastOpen = open.TryPeek(out _, out var first) ? first : double.PositiveInfinity;
        leastOpen = Math.Min(leastOpen, diving?.Bound ?? double.PositiveInfinity);
        var bound = incumbent.BoundFrom(Math.Min(leastOpen, closed.LeastBound));
        var cutShort = leastOpen < Cutoff && relaxation.Work < MostWork;
        return new(incumbent.Best, bound) { CutShort = cutShort, OnlyBounded = cutShort && onlyBounds };
    }

    private FleetNode Solve(FleetNode node) => relaxation.Solve(node, Cutoff, accuracy, deadline);

    /// <summary>A trial's blend may happen to be whole, long before the search would come to it.</summary>
    private FleetNode Try(FleetNode node)
    {
        node = Solve(node);
        if (node.Blend is { } blend && Split.All(model, blend).Count == 0)
        {
            incumbent.Round(node, isWhole: true, deadline);
        }

        return node;
    }

    private void Visit(FleetNode node)
    {
        var splits = node.Bound < Cutoff ? Split.All(model, node.Blend!) : null;
        if (splits is not null && (splits.Count == 0 || incumbent.MayRound))
        {
            incumbent.Round(node, isWhole: splits.Count == 0, deadline);
        }

        if (splits is not { Count: > 0 } || node.Bound >= Cutoff)
        {
            Close(node);
            return;
        }

        if (!node.AreOpeningsTried && openings.Distance(node.Blend!) is var distance and <= OpeningSplit.Near)
        {
            var farWorse = node.Bound + (Math.Max(FarWorse * gap, 1e-4) * Math.Abs(node.Bound));
            if (openings.Of(node, Math.Min(farWorse, Cutoff)) is var (same, others))
            {
                same = same with { AreOpeningsTried = true };
                Follow(distance > 0 ? Solve(same) : same, others);
                return;
            }

            node = node with { AreOpeningsTried = distance == 0 };
        }

        var (down, up) = brancher.Branch(node, splits);
        Follow(up, down);
    }

    /// <summary>Dives into the better of two children if that is worth while, and holds the rest.</summary>
    private void Follow(FleetNode first, FleetNode second)
    {
        var (better, worse) = first.Bound <= second.Bound ? (first, second) : (second, first);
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
        incumbent.Best is null
        || !open.TryPeek(out _, out var least)
        || node.Bound - least <= DiveShare * (Cutoff - least);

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

    private void Close(FleetNode node)
    {
        if (node.Bound < incumbent.Ceiling)
        {
            var aboveTheBest = Cutoff + (((2 * gap) + Goal.Tie) * Math.Abs(Cutoff));
            closed.Add(node, goal == Goal.MostSurvivors ? aboveTheBest : double.NegativeInfinity);
        }
    }

    /// <summary>
    /// The parts of this search for the most survivors that could deliver so many. Null where there are more than a
    /// fresh search is likely to make.
    /// </summary>
    private List<FleetNode>? PartsThatDeliver(double survivors)
    {
        var score = -survivors * (1 - Goal.Tie);
        var parts = closed.Reaching(score);
        var waiting = open.UnorderedItems.Select(item => item.Element).Append(diving).OfType<FleetNode>();
        parts?.AddRange(waiting.Where(node => node.Bound <= score));
        return parts?.Count <= MostParts ? parts : null;
    }
}
