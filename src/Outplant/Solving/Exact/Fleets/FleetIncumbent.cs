namespace Outplant.Solving.Exact.Fleets;

/// <summary>The best solution of a <see cref="BranchAndPrice"/>, and what a node must beat to be of interest.</summary>
/// <param name="model">What is searched.</param>
/// <param name="goal">What is looked for.</param>
/// <param name="gap">A solution that beats the best by less than this share is of no interest.</param>
/// <param name="relaxation">Solves for the units of a rounded blend.</param>
internal sealed class FleetIncumbent(FleetModel model, Goal goal, double gap, ColumnGeneration relaxation)
{
    /// <summary>
    /// No share of 0 allows for rounding, so a billionth of all the survivors wanted is taken for none.
    /// </summary>
    private readonly double nearZero = 1e-9 * model.Greatest(model.Objective, -1);
    private readonly TripChoice[] choices =
        goal == Goal.MostSurvivors
            ? [TripChoice.Reloaded, TripChoice.Heaviest, TripChoice.Down]
            : [TripChoice.Reloaded, TripChoice.Heaviest];
    private double givenCutoff = double.PositiveInfinity;
    private long roundingWork;

    /// <summary>Above any solution's score, so a bound that reaches it shows that there is none.</summary>
    public required double Ceiling { get; init; }

    public Solution? Best { get; private set; }

    public double Score { get; private set; } = double.PositiveInfinity;

    /// <summary>Nodes whose bound is this or more are of no interest.</summary>
    public double Cutoff
    {
        get
        {
            var cutoff = Math.Min(givenCutoff, Ceiling);
            cutoff = Best is null ? cutoff : Math.Min(cutoff, Score - (gap * Math.Abs(Score)));
            return cutoff == 0 ? -nearZero : cutoff;
        }
    }

    /// <summary>Rounding gets a fifth of the work.</summary>
    public bool MayRound => 5 * roundingWork <= relaxation.Work;

    /// <summary>Lowers the cutoff.</summary>
    public void Restrict(double cutoff) => givenCutoff = Math.Min(givenCutoff, cutoff);

    /// <summary>The search's bound, given the least of its nodes'.</summary>
    public double BoundFrom(double least)
    {
        var bound = Math.Min(least, Score);
        return Score >= 0 && bound < 0 && bound >= -nearZero ? 0 : bound;
    }

    /// <summary>Makes solutions of a node's blend: in one way if it is whole, and otherwise in each.</summary>
    public void Round(FleetNode node, bool isWhole, Deadline deadline)
    {
        var before = relaxation.Work;
        foreach (var choice in isWhole ? [TripChoice.AsTheyAre] : choices)
        {
            var cutoff = Math.Min(Math.Min(Score, Ceiling), givenCutoff + (gap * Math.Abs(givenCutoff)));
            var rounded = relaxation.Solve(BlendRounding.Fixed(model, node, choice), cutoff, 0, deadline);
            var solution = rounded.Blend is { } blend ? BlendRounding.Realise(model, blend) : null;
            Offer(solution is not null && goal.Admits(solution) ? solution : null);
        }

        roundingWork += relaxation.Work - before;
    }

    public void Offer(Solution? solution)
    {
        if (solution is not null && goal.ScoreAsPriced(solution) is var score && score < Score)
        {
            (Best, Score) = (solution, score);
        }
    }
}
