namespace Outplant.Solving.Exact;

/// <summary>
/// Proves the cheapest open set of a table: depth first, on Lagrangian bounds, fixing every candidate whose other
/// choice is already too dear. A level's buffers are made once and reused, so nodes allocate nothing.
/// </summary>
internal sealed class BranchAndBound
{
    private const int RootPatience = 50;
    private const int NodePatience = 15;

    private readonly LoadTable table;
    private readonly SearchRequest search;
    private readonly int minOpen;
    private readonly int maxOpen;
    private readonly Lagrangian lagrangian;
    private readonly PriceAscent ascent;
    private readonly LocalSearch local;
    private readonly Assignment assignment;
    private readonly List<(Choice[] Choices, double[] Prices)> levels = [];
    private readonly bool[] trial;
    private readonly bool[] best;

    // Costs here leave out the table's constant.
    private double bestCost;
    private double leastDiscarded = double.PositiveInfinity;
    private long nodes;

    public BranchAndBound(LoadTable table, Assignment assignment, int minOpen, int maxOpen, SearchRequest search)
    {
        this.table = table;
        this.assignment = assignment;
        this.search = search;
        this.minOpen = Math.Max(minOpen, 1);
        this.maxOpen = maxOpen;
        lagrangian = new(table, this.minOpen, maxOpen);
        ascent = new(table, lagrangian);
        local = new(table, this.minOpen, maxOpen);
        trial = new bool[table.Candidates];
        best = new bool[table.Candidates];
        bestCost = table.Ceiling;
    }

    /// <summary>After this many nodes, those that are left are given up with the bounds that they have.</summary>
    public long MostNodes { get; init; } = long.MaxValue;

    /// <summary>Whether <see cref="MostNodes"/> ended the search.</summary>
    public bool CutShort => nodes > MostNodes;

    /// <summary>A node whose bound reaches this holds nothing of interest.</summary>
    private double Enough =>
        Math.Min(
            search.Cutoff - table.Constant,
            bestCost < table.Ceiling ? bestCost - (search.Gap * Math.Abs(bestCost + table.Constant)) : table.Ceiling
        );

    /// <summary>The best set found, if any, and a proven bound on every set, with the table's constant.</summary>
    /// <param name="choices">What is decided before the search.</param>
    /// <param name="hint">A set to start from, such as the best at a neighbouring growth time.</param>
    public (bool[]? Open, double Bound) Run(ReadOnlySpan<Choice> choices, bool[]? hint)
    {
        if (!CanCount(choices))
        {
            return (null, double.PositiveInfinity);
        }

        var (root, prices) = Level(0);
        choices.CopyTo(root);
        hint?.CopyTo(trial, 0);
        local.Improve(trial, root, search.Deadline);
        Offer(trial);
        local.SuggestPrices(prices);
        Explore(0, double.NegativeInfinity);

        var bound = Math.Min(bestCost, leastDiscarded);
        return (
            bestCost < table.Ceiling ? best : null,
            bound < table.Ceiling ? Restore(bound) : double.PositiveInfinity
        );
    }

    /// <summary>Adds the constant back, so that a bound that reached the cutoff still does after rounding.</summary>
    private double Restore(double bound) =>
        bound >= search.Cutoff - table.Constant
            ? Math.Max(bound + table.Constant, search.Cutoff)
            : bound + table.Constant;

    private void Explore(int depth, double bound)
    {
        var (choices, prices) = Level(depth);
        while (CanCount(choices))
        {
            if (!choices.Contains(Choice.Free))
            {
                SettleLeaf(choices);
                return;
            }

            if (bound >= Enough || (double.IsFinite(bound) && MustStop(depth)))
            {
                Discard(bound);
                return;
            }

            lagrangian.KeepsBatches = assignment.BatchesHaveBound;
            var before = bestCost;
            var value = ascent.Run(
                prices,
                choices,
                Enough,
                bestCost,
                depth == 0 ? RootPatience : NodePatience,
                search.Deadline
            );
            bound = Math.Max(bound, value);
            if (bound >= Enough)
            {
                continue;
            }

            Round(choices, polish: depth == 0);
            var (fixedNow, free) = FixByReducedCost(choices, value);
            if (free == 0 || fixedNow * 10 > free || (bestCost < before && depth == 0))
            {
                continue;
            }

            // The likelier branch goes one level down; the other carries on here, from the same prices.
            var candidate = MostInDoubt(choices);
            var (childChoices, childPrices) = Level(depth + 1);
            choices.CopyTo(childChoices, 0);
            prices.CopyTo(childPrices, 0);
            childChoices[candidate] = Choice.Open;
            choices[candidate] = Choice.Closed;
            Explore(depth + 1, bound);
        }
    }

    /// <summary>Counts a node below the root, and says whether the time or the nodes have run out.</summary>
    private bool MustStop(int depth)
    {
        if (search.Deadline.Passed)
        {
            return true;
        }

        nodes += depth > 0 ? 1 : 0;
        return CutShort;
    }

    private void SettleLeaf(Choice[] choices)
    {
        for (var j = 0; j < trial.Length; j++)
        {
            trial[j] = choices[j] == Choice.Open;
        }

        Offer(trial);
    }

    /// <summary>Tries the set that the bound suggests.</summary>
    private void Round(Choice[] choices, bool polish)
    {
        var before = bestCost;
        Offer(lagrangian.Chosen);
        if (polish || bestCost < before)
        {
            for (var j = 0; j < trial.Length; j++)
            {
                trial[j] = polish ? ascent.Openness[j] > 0.5 : best[j];
            }

            local.Improve(trial, choices, search.Deadline);
            Offer(trial);
        }
    }

    private void Offer(bool[] open)
    {
        var count = open.AsSpan().Count(true);
        var cost = count >= minOpen && count <= maxOpen ? assignment.Solve(open, bestCost) : double.PositiveInfinity;
        if (cost < bestCost)
        {
            bestCost = cost;
            open.CopyTo(best, 0);
        }
    }

    private (int Fixed, int Free) FixByReducedCost(Choice[] choices, double value)
    {
        var enough = Enough;
        var fixedNow = 0;
        var free = 0;
        for (var j = 0; j < choices.Length; j++)
        {
            if (choices[j] == Choice.Free)
            {
                var chosen = lagrangian.Chosen[j];
                var otherwise =
                    value
                    + (
                        chosen
                            ? lagrangian.Exchange.Closing - lagrangian.ReducedCost[j]
                            : lagrangian.Exchange.Opening + lagrangian.ReducedCost[j]
                    );
                if (otherwise >= enough)
                {
                    Discard(otherwise);
                    choices[j] = chosen ? Choice.Open : Choice.Closed;
                    fixedNow++;
                }
                else
                {
                    free++;
                }
            }
        }

        return (fixedNow, free);
    }

    private int MostInDoubt(Choice[] choices)
    {
        var candidate = -1;
        var least = double.PositiveInfinity;
        for (var j = 0; j < choices.Length; j++)
        {
            var distance = Math.Abs(ascent.Openness[j] - 0.5);
            if (choices[j] == Choice.Free && distance < least)
            {
                candidate = j;
                least = distance;
            }
        }

        return candidate;
    }

    private void Discard(double bound) => leastDiscarded = Math.Min(leastDiscarded, bound);

    private bool CanCount(ReadOnlySpan<Choice> choices)
    {
        var open = choices.Count(Choice.Open);
        var possible = choices.Length - choices.Count(Choice.Closed);
        return open <= maxOpen && possible >= minOpen && minOpen <= maxOpen;
    }

    private (Choice[] Choices, double[] Prices) Level(int depth)
    {
        if (depth == levels.Count)
        {
            levels.Add((new Choice[table.Candidates], new double[table.Stride]));
        }

        return levels[depth];
    }
}
