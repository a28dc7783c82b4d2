namespace Outplant.Solving;

/// <summary>
/// What a search over growth times knows so far: the best solution, and which of the sets of crops that it has taken
/// could still beat that by more than the gap. A set that cannot is settled.
/// </summary>
internal sealed class Leaderboard(Goal goal, double gap)
{
    private double leastSettled = double.PositiveInfinity;

    /// <summary>The share of the best score within which the search may stop; never less than a tie.</summary>
    public double Gap { get; } = gap;

    /// <summary>Solutions that score this much or more do not count.</summary>
    public double Ceiling { get; set; } = double.PositiveInfinity;

    public List<Contender> Taken { get; } = [];

    public List<Contender> Unsettled { get; } = [];

    public Solution? Best { get; private set; }

    public double BestScore { get; private set; } = double.PositiveInfinity;

    /// <summary>Proven: no solution with a set that has been taken scores less.</summary>
    public double Bound
    {
        get
        {
            var least = leastSettled;
            foreach (var contender in Unsettled)
            {
                least = Math.Min(least, contender.Bound);
            }

            return least;
        }
    }

    public Contender Add(CropSet crops, double bound)
    {
        var contender = new Contender(crops, bound);
        Taken.Add(contender);
        Unsettled.Add(contender);
        return contender;
    }

    public void Record(Contender contender, Solution? found)
    {
        var score = found is null ? double.PositiveInfinity : goal.Score(found);
        if (score >= contender.Score || (goal.KeepsBudget && !goal.Admits(found!)))
        {
            return;
        }

        (contender.Best, contender.Score) = (found, score);

        // Among equals the shorter growth time wins.
        var wins =
            Best is null
            || (
                found!.Crops.CompareTimes(Best.Crops) <= 0
                    ? score <= Shifted(BestScore, Goal.Tie)
                    : score < Shifted(BestScore, -Goal.Tie)
            );
        if (wins && score < Ceiling)
        {
            (Best, BestScore) = (found, score);
        }
    }

    public void DropSettled()
    {
        for (var k = Unsettled.Count - 1; k >= 0; k--)
        {
            if (IsSettled(Unsettled[k]))
            {
                leastSettled = Math.Min(leastSettled, Unsettled[k].Bound);
                Unsettled.RemoveAt(k);
            }
        }
    }

    public bool IsSettled(Contender contender) =>
        contender.Bound >= Cutoff(contender)
        || (contender.Score < Ceiling && contender.Bound >= Shifted(contender.Score, -Math.Max(2 * Goal.Tie, Gap)));

    public double Cutoff(Contender contender) =>
        Cutoff(mayTie: Best is not null && contender.Crops.CompareTimes(Best.Crops) < 0);

    /// <param name="mayTie">Whether an equal score would win, by its shorter growth time.</param>
    public double Cutoff(bool mayTie)
    {
        if (Best is null)
        {
            return Ceiling;
        }

        if (mayTie && Gap <= Goal.Tie)
        {
            return Math.BitIncrement(Shifted(BestScore, Goal.Tie));
        }

        return Gap >= 1 ? double.NegativeInfinity : Shifted(BestScore, -Gap);
    }

    private static double Shifted(double score, double share) => score + (share * Math.Abs(score));
}
