namespace Outplant.Solving.Exact.Limited;

/// <summary>
/// Finds good solutions: it prices an open set, then moves to a neighbouring set for as long as one is cheaper.
/// </summary>
internal sealed class OpenSetSearch(UnitTables tables, SitingRules rules, Deadline deadline)
{
    /// <summary>It stops at a set when this many of its most hopeful moves have failed.</summary>
    private const int MostFailures = 6;

    /// <summary>It may do this much work, and as much again as the worker has spent on bounds.</summary>
    private const long LeastWork = 3_000_000;

    /// <summary>A solution this near the node's bound is worth showing before it is improved.</summary>
    private const double FairGap = 0.005;

    private readonly MoveRanking ranking = new(tables);

    /// <param name="open">The set to start from.</param>
    /// <param name="node">The node that suggested it, with its best multipliers.</param>
    /// <param name="reducedCosts">By candidate, at those multipliers. Only the lowest may join.</param>
    /// <param name="findings">Takes the solutions, and counts the work.</param>
    public void Improve(bool[] open, SitingNode node, double[] reducedCosts, Findings findings)
    {
        var all = Enumerable.Range(0, open.Length);
        var free = all.Where(j => node.Choices[j] == Choice.Free).OrderBy(j => reducedCosts[j]).ToArray();

        // Below the root, only a set that is nearly the best is worth improving.
        var best = findings.Incumbent.Score;
        var ceiling = node.Depth == 0 ? double.PositiveInfinity : best + ((best - node.Bound) / 2);
        var duals = node.Start.Copy();
        var score = Price(open, duals, Math.Min(ceiling, findings.Incumbent.Cutoff), findings);
        var mostWork = findings.Work + LeastWork + findings.Work - findings.ImprovingWork;
        bool MayGoOn() => findings.Work < mostWork && node.Bound < findings.Incumbent.Enough && !deadline.Passed;
        for (var improved = double.IsFinite(score); improved && MayGoOn(); )
        {
            if (findings.Work > findings.PausesAfter && Goal.Gap(findings.Incumbent.Score, node.Bound) <= FairGap)
            {
                findings.PausedAt = open;
                return;
            }

            improved = false;
            var leavers = Array.FindAll(free, j => open[j]);
            var joiners = free.Where(j => !open[j]).Take(10 + (2 * leavers.Length)).ToArray();
            var moves = ranking.Of(open, leavers, joiners, duals, tables.UnitsNeeded(findings.Incumbent.Enough));
            findings.Work += (long)(leavers.Length + 1) * joiners.Length * tables.Stride / 64;
            var neighbours = moves
                .Select(move => Apply(move, open))
                .Where(set => rules.Allows(set) && findings.IsNew(set));
            foreach (var neighbour in neighbours.Take(MostFailures).TakeWhile(_ => MayGoOn()))
            {
                var itsDuals = duals.Copy();
                var itsScore = Price(neighbour, itsDuals, score, findings);
                if (itsScore < score - (1e-9 * Math.Abs(score)))
                {
                    open = neighbour;
                    duals = itsDuals;
                    score = itsScore;
                    improved = true;
                    break;
                }
            }
        }
    }

    /// <summary>
    /// Offers the set's rounded shipping, and returns the cost of its relaxation, leaving its duals. That is infinite
    /// where it reaches the cutoff.
    /// </summary>
    public double Price(bool[] open, Multipliers duals, double cutoff, Findings findings)
    {
        var shipping = new ShippingRelaxation(tables.Model, open, duals, tables.Scale(findings.Incumbent));
        var (bound, optimal) = shipping.SolveAndRead(cutoff);
        if (optimal)
        {
            shipping.SaveDuals(duals);
            findings.Incumbent.Offer(shipping.Rounding.Round(findings.Incumbent.Score));
            if (bound < findings.Incumbent.Enough)
            {
                TripRepair.Run(shipping, findings.Incumbent);
            }
        }

        findings.Work += shipping.Work;
        return optimal ? bound : double.PositiveInfinity;
    }

    private static bool[] Apply(Move move, bool[] open) =>
        [.. open.Select((isOpen, j) => j == move.Joiner || (isOpen && j != move.Leaver))];
}
