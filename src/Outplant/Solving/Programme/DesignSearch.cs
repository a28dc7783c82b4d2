using Outplant.Solving.Exact;

namespace Outplant.Solving.Programme;

/// <summary>
/// Branch and bound on which candidates run in which years, for one set of crops: lowest bound first, fixing every year
/// whose other choice is already too dear. What whole trips add beyond the relaxation stays in the gap.
/// </summary>
internal sealed class DesignSearch
{
    private const int RootPatience = 30;
    private const int NodePatience = 15;

    /// <summary>It dives after this many nodes that are new to the tree, and whenever their number doubles.</summary>
    private const int FirstDive = 10;

    /// <summary>
    /// It leaves the rest to the MIP engine after reading about this many numbers, or taking this many steps.
    /// </summary>
    private const double MostEffort = 2e9;

    private const long MostSteps = 40_000;

    /// <summary>Nodes come lowest first, so once a design stays unproven the bound can rise no further.</summary>
    private const int MostUnproven = 3;

    private readonly Dual dual;
    private readonly Starts starts;
    private readonly SearchRequest request;
    private readonly Incumbent incumbent;
    private readonly Ascent ascent;
    private readonly Choice[] root;
    private readonly double ceiling;
    private readonly PriorityQueue<Node, double> waiting = new();

    /// <summary>Designs whose bounds fall short of what is enough, and that no branching can raise.</summary>
    private readonly List<(Choice[] Choices, double Bound)> unproven = [];

    private double[] rootOpenness = [];
    private double rootValue;
    private double leastDiscarded = double.PositiveInfinity;

    /// <param name="dual">The relaxation.</param>
    /// <param name="starts">What earlier sets have taught, to which this adds.</param>
    /// <param name="request">What is asked.</param>
    /// <param name="incumbent">Finds and keeps solutions.</param>
    /// <param name="ceiling">A bound above this proves that there is no solution.</param>
    public DesignSearch(Dual dual, Starts starts, SearchRequest request, Incumbent incumbent, double ceiling)
    {
        (this.dual, this.request, this.incumbent, this.ceiling) = (dual, request, incumbent, ceiling);
        this.starts = starts;
        Prices = starts.For(dual);
        root = Preconditions(dual.Setting.Problem) ?? [];
        ascent = new(dual, Prices, root);
    }

    /// <summary>The best multipliers for the whole set.</summary>
    public double[] Prices { get; }

    /// <summary>How many times the relaxation has been evaluated.</summary>
    public long Steps => ascent.Evaluations;

    /// <summary>Whether more work could prove more.</summary>
    public bool CutShort => waiting.TryPeek(out _, out var bound) && bound < Enough;

    /// <summary>Proven: no solution scores less.</summary>
    public double Bound => Proven(Left.Select(node => node.Bound).Append(leastDiscarded).Min());

    private Capacity Capacity => field ??= new(dual);

    /// <summary>The nodes that are neither discarded nor branched on.</summary>
    private IEnumerable<(Choice[] Choices, double Bound)> Left =>
        unproven.Concat(waiting.UnorderedItems.Select(node => (node.Element.Choices, node.Priority)));

    private bool HasDoneEnough =>
        Steps >= MostSteps
        || (double)Steps * dual.Size >= MostEffort
        || unproven.Count(design => design.Bound < Enough) >= MostUnproven;

    /// <summary>A node whose bound reaches this holds nothing of interest.</summary>
    private double Enough => Math.Min(incumbent.Enough, ceiling);

    /// <summary>By candidate, then year: what the scenario decides. Null where it asks for what cannot be.</summary>
    public static Choice[]? Preconditions(Problem problem)
    {
        var years = problem.Timeline.Count;
        var choices = new Choice[problem.Candidates.Length * years];
        for (var at = 0; at < choices.Length; at++)
        {
            var (j, year) = Math.DivRem(at, years);
            var (must, may) = (problem.MustRun(j, year), problem.MayRun(j, year));
            if (must && !may)
            {
                return null;
            }

            choices[at] = must ? Choice.Open : Choice.Free;
            choices[at] = may ? choices[at] : Choice.Closed;
        }

        return choices;
    }

    /// <summary>
    /// The years that every node still of interest has decided alike; null where there is no such node.
    /// </summary>
    public Remainder? Remaining()
    {
        var left = Left.ToLookup(node => node.Bound < Enough);
        if (!left[true].Any())
        {
            return null;
        }

        var runs = Tables.Of<bool?>(dual.Setting.Years, dual.Spans.Length);
        for (var at = 0; at < root.Length; at++)
        {
            var (j, year) = Math.DivRem(at, runs.Length);
            var choice = left[true].First().Choices[at];
            var isShared = choice != Choice.Free && left[true].All(node => node.Choices[at] == choice);
            runs[year][j] = isShared ? choice == Choice.Open : null;
        }

        return new(new(runs, null), Proven(left[false].Select(node => node.Bound).Append(leastDiscarded).Min()));
    }

    /// <summary>Bounds the whole set and, the first time that it is met, looks for a solution.</summary>
    public void Start(bool isFirst)
    {
        var trunk = isFirst ? new() : starts.Trunk;
        var again = trunk.Branches is null ? NodePatience : 0;
        var value = ascent.Run(Prices, root, Enough, isFirst ? RootPatience : again, request.Deadline);
        if (value < Enough && isFirst)
        {
            var before = Enough;
            incumbent.TryQuickly(dual, ascent.Openness, root);

            // Steps aim at what is enough, so they are better judged once there is a solution.
            if (Enough < before && value < Enough)
            {
                value = ascent.Run(Prices, root, Enough, RootPatience, request.Deadline);
                incumbent.TryQuickly(dual, ascent.Openness, root);
            }
        }

        rootValue = value;
        rootOpenness = [.. ascent.Openness];
        Split(new([.. root], [.. Prices], trunk), value, request.Bound);
    }

    /// <summary>Improves the whole set's multipliers beyond what its own proof needs, for the sake of a cut.</summary>
    public void Sharpen()
    {
        var best = Math.Min(incumbent.Score, request.ToBeat);

        // The best itself may be out of reach, and steps that aim there can creep on for a long time.
        var near = best - (request.Gap / 4 * Math.Abs(best));
        if (best < ceiling && rootValue < near)
        {
            ascent.Run(Prices, root, near, RootPatience, request.Deadline);
        }
    }

    /// <summary>Goes on until it has a proof, or more branching would not pay.</summary>
    public void Branch(bool divesFirst)
    {
        if (CutShort && divesFirst)
        {
            Dive(root, Prices, rootOpenness);
        }

        var (newNodes, nextDive) = (0, FirstDive);
        while (CutShort && !request.Deadline.Passed && !HasDoneEnough)
        {
            waiting.TryDequeue(out var parents, out var bound);
            var node = parents with { Prices = [.. parents.Prices] };
            var value = Raise(node);
            var isLeaf = !node.Choices.Contains(Choice.Free);
            if (isLeaf && value < Enough)
            {
                incumbent.TryHard(dual, value);
            }

            var isNew = node.Fork.Branches is null && value < Enough;
            newNodes += isNew ? 1 : 0;
            Split(node, value, bound);
            if (isNew && newNodes >= nextDive && !isLeaf)
            {
                nextDive = 2 * newNodes;
                Dive(node.Choices, node.Prices, ascent.Openness);
            }
        }
    }

    /// <summary>The node's bound. One that had to be branched on before, and would again, is not worth steps.</summary>
    private double Raise(Node node)
    {
        var (choices, prices, fork) = node;
        if (Capacity.FallsShort(choices))
        {
            return double.PositiveInfinity;
        }

        if (fork.Start is { } start)
        {
            Starts.Copy(start, dual, prices);
        }

        var whole = Math.Max(rootValue, request.Bound);
        if (fork.Branches is not null && whole + fork.Rise < Enough)
        {
            return ascent.Run(prices, choices, Enough, 0, request.Deadline);
        }

        var value = ascent.Run(prices, choices, Enough, NodePatience, request.Deadline);
        if (value < ceiling)
        {
            starts.Add(dual, prices, fork);
            fork.Rise = value < Enough ? value - whole : Math.Max(fork.Rise, value - whole);
        }

        return value;
    }

    /// <summary>
    /// Settles the candidates a few at a time, the least doubtful first, and looks for a solution at the bottom.
    /// </summary>
    private void Dive(Choice[] from, double[] start, double[] openness)
    {
        Choice[] choices = [.. from];
        double[] prices = [.. start];
        double value;
        do
        {
            new Doubts(choices, openness, dual.Setting.Years).SettleSome();
            if (Capacity.FallsShort(choices))
            {
                return;
            }

            value = ascent.Run(prices, choices, Enough, NodePatience, request.Deadline);
            openness = ascent.Openness;
        } while (value < Enough && choices.Contains(Choice.Free) && !request.Deadline.Passed);

        if (value < Enough && !request.Deadline.Passed)
        {
            incumbent.TryHard(dual, value);
        }
    }

    /// <summary>Discards the node just evaluated, or queues its parts.</summary>
    private void Split(Node node, double value, double parentBound)
    {
        var (choices, prices, fork) = node;
        var bound = Math.Max(parentBound, value);
        if (bound >= Enough)
        {
            Discard(bound);
            return;
        }

        if (!choices.Contains(Choice.Free))
        {
            unproven.Add((choices, bound));
            return;
        }

        FixByReducedCost(choices, value);
        if (fork.Branches is null && new Doubts(choices, ascent.Openness, dual.Setting.Years).Greatest() is { } year)
        {
            fork.Branches = (year, new(), new());
        }

        fork = fork.Below(choices);
        if (fork.Branches is not var (at, ifOpen, ifClosed))
        {
            waiting.Enqueue(new(choices, prices, fork), bound);
            return;
        }

        foreach (var (choice, branch) in ((Choice, Fork)[])[(Choice.Open, ifOpen), (Choice.Closed, ifClosed)])
        {
            Choice[] child = [.. choices];
            child[at] = choice;
            waiting.Enqueue(new(child, prices, branch), bound);
        }
    }

    private double Proven(double bound) => Math.Min(bound < ceiling ? bound : double.PositiveInfinity, incumbent.Score);

    private void Discard(double bound) => leastDiscarded = Math.Min(leastDiscarded, bound);

    private void FixByReducedCost(Choice[] choices, double value)
    {
        var years = dual.Setting.Years;
        var (ifRunning, ifIdle) = (new double[years], new double[years]);
        for (var j = 0; j < dual.Spans.Length; j++)
        {
            Array.Fill(ifRunning, double.PositiveInfinity);
            Array.Fill(ifIdle, double.PositiveInfinity);
            var own = choices.AsSpan(j * years, years);
            var (span, least) = dual.Choices[j].Best(own, ifRunning, ifIdle);
            for (var year = 0; year < years; year++)
            {
                var otherwise = value - least + (span.Has(year) ? ifIdle : ifRunning)[year];
                if (own[year] == Choice.Free && otherwise >= Enough)
                {
                    Discard(otherwise);
                    own[year] = span.Has(year) ? Choice.Open : Choice.Closed;
                }
            }
        }
    }

    /// <param name="Choices">By candidate, then year.</param>
    /// <param name="Prices">Its parent's, until it has its own.</param>
    /// <param name="Fork">Its place in the tree.</param>
    private readonly record struct Node(Choice[] Choices, double[] Prices, Fork Fork);
}
