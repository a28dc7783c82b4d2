namespace Outplant.Solving.Exact.Limited;

/// <summary>
/// Explores part of the tree of open sets, depth first. What it finds depends only on what it is given.
/// </summary>
internal sealed class SitingWorker(UnitTables tables, SitingRules rules, Deadline deadline)
{
    /// <summary>
    /// An open set's whole trips get this much work at first, then twice as much each time, up to the most.
    /// </summary>
    private const long FirstLeafWork = 200_000;
    private const long MostLeafWork = 4_000_000;

    private Findings findings = null!;

    private DemandRelaxation Relaxation => field ??= new(tables);

    private SubgradientAscent Subgradient => field ??= new(tables, Relaxation);

    private IAscent Ascent => field ??= tables.IsUnlimited ? new PrimalDualAscent(tables, Relaxation) : Subgradient;

    private OpenSetSearch Sets => field ??= new(tables, rules, deadline);

    private Incumbent Incumbent => findings.Incumbent;

    public void Explore(SitingNode start, int mostNodes, Findings into)
    {
        findings = into;
        var stack = findings.Left;
        var unfinished = new List<SitingNode>();
        stack.Add(start);
        while (stack.Count > 0 && findings.Nodes < mostNodes && (findings.Nodes == 0 || !deadline.Passed))
        {
            var node = stack[^1];
            stack.RemoveAt(stack.Count - 1);
            if (node.Bound >= Incumbent.Enough)
            {
                findings.Drop(node.Bound);
                continue;
            }

            findings.Nodes++;
            if (node.Depth == 0 && FewSets.Are(node, tables))
            {
                // Each gets only its bound for now, so that the best is the first to have its trips made whole.
                var sets = FewSets.Of(node, tables, rules, findings);
                unfinished.AddRange(sets.Select(set => SearchLeaf(set, firstWork: 0)).OfType<SitingNode>());
            }
            else if (Visit(node) is { } leaf && SearchLeaf(leaf, FirstLeafWork) is { } again)
            {
                unfinished.Add(again);
            }
        }

        stack.AddRange(unfinished);
    }

    /// <summary>
    /// Bounds the node, then prunes it or branches. Returns it if all of it is decided and it is not pruned.
    /// </summary>
    private SitingNode? Visit(SitingNode node)
    {
        var choices = node.Choices;
        var isRoot = node.Depth == 0;
        node = node with { Start = node.Start.Copy() };
        for (var pass = 0; rules.Propagate(choices); pass++)
        {
            if (!choices.Contains(Choice.Free) && (pass > 0 || node.Shipping is not null))
            {
                return node;
            }

            var enough = Incumbent.Enough;
            var value = Math.Min(Ascend(node), enough);
            if (pass == 0 && !isRoot)
            {
                var (candidate, distance) = node.Branch;
                findings.Chooser.Learn(candidate, choices[candidate], value - node.Bound, distance);
            }

            node = node with { Bound = Math.Max(node.Bound, value) };
            if (node.Bound < enough)
            {
                TryOpenSets(node);
                node = node with { PausedAt = findings.PausedAt };
            }

            if (node.Bound >= Incumbent.Enough)
            {
                findings.Drop(node.Bound);
                return null;
            }

            if (node.PausedAt is not null)
            {
                findings.Left.Add(node);
                return null;
            }

            // Another pass pays where many were fixed, and at the root where there is a better target for the steps.
            var (fixedNow, free) = FixByReducedCost(choices);
            var isWorthAnotherPass = 10 * fixedNow > free || (isRoot && Incumbent.Enough < enough);
            if (free > 0 && (!isWorthAnotherPass || deadline.Passed))
            {
                Branch(node);
                return null;
            }
        }

        return null;
    }

    private double Ascend(SitingNode node)
    {
        double Run(IAscent method, Patience patience)
        {
            var before = method.Work;
            var bound = method.Run(node.Start, node.Choices, Incumbent, patience, deadline);
            findings.Work += method.Work - before;
            return bound;
        }

        if (node.Depth > 0)
        {
            return Run(Ascent, Patience.AtNode);
        }

        // Only subgradient steps are long enough to start from nothing.
        var first = Run(Subgradient, Patience.AtRoot);
        return Ascent == Subgradient ? first : Run(Ascent, Patience.AtRoot);
    }

    private void TryOpenSets(SitingNode node)
    {
        var (isRoot, isFirst, enough) = (node.Depth == 0, Incumbent.Best is null, Incumbent.Enough);
        Improve(node.PausedAt, node);
        if (isRoot)
        {
            Improve(NewSetNear(node.Start.Openness, node), node);
        }

        // The first solution gives subgradient steps a target. What the bound opens is a far better start after that.
        var hasNewTarget = isRoot && isFirst && Incumbent.Enough < enough && Ascent == Subgradient;
        var waits = hasNewTarget || findings.PausedAt is not null;
        if (!waits && (isRoot || findings.MayImprove))
        {
            Improve(NewSetNear(Array.ConvertAll(Relaxation.Chosen, chosen => chosen ? 1f : 0), node), node);
        }
    }

    private bool[]? NewSetNear(float[] openness, SitingNode node) =>
        rules.Round(node.Choices, openness, Incumbent.Enough) is { } open && findings.IsNew(open) ? open : null;

    private void Improve(bool[]? open, SitingNode node)
    {
        if (open is not null)
        {
            var before = findings.Work;
            Sets.Improve(open, node, Relaxation.ReducedCosts, findings);
            findings.ImprovingWork += findings.Work - before;
        }
    }

    private (int Fixed, int Free) FixByReducedCost(Choice[] choices)
    {
        var before = choices.Count(Choice.Free);
        for (var j = 0; j < choices.Length; j++)
        {
            if (
                choices[j] == Choice.Free
                && Relaxation.BoundIfReversed(j, choices, Incumbent.Enough) >= Incumbent.Enough
            )
            {
                findings.Drop(Incumbent.Enough);
                choices[j] = Relaxation.Chosen[j] ? Choice.Open : Choice.Closed;
            }
        }

        var free = choices.Count(Choice.Free);
        return (before - free, free);
    }

    /// <summary>The likelier side goes on top of the stack.</summary>
    private void Branch(SitingNode node)
    {
        var candidate = findings.Chooser.Choose(node.Choices, node.Start.Openness);
        var openness = node.Start.Openness[candidate];
        Choice[] sides = openness >= 0.5 ? [Choice.Closed, Choice.Open] : [Choice.Open, Choice.Closed];
        foreach (var side in sides)
        {
            var choices = (Choice[])node.Choices.Clone();
            choices[candidate] = side;
            var distance = side == Choice.Open ? 1 - openness : openness;
            findings.Left.Add(node with { Choices = choices, Depth = node.Depth + 1, Branch = (candidate, distance) });
        }
    }

    /// <summary>Works on the shipping of a node's one open set, and returns the node if that needs more.</summary>
    private SitingNode? SearchLeaf(SitingNode node, long firstWork)
    {
        var open = Array.ConvertAll(node.Choices, choice => choice == Choice.Open);
        var search = node.Shipping ?? new(tables.Model, open, node.Start, tables.Scale(Incumbent));
        var before = search.Work;
        search.Run(Incumbent, before + Math.Min(firstWork + before, MostLeafWork), deadline);
        var isUnfinished = search.LeastWaiting < Incumbent.Enough;
        findings.Work += search.Work - before;
        findings.TripWork += isUnfinished || before > 0 ? search.Work - before : 0;
        var bound = Math.Max(node.Bound, search.Bound);
        if (isUnfinished)
        {
            return node with { Bound = bound, Shipping = search };
        }

        findings.Drop(bound);
        return null;
    }
}
