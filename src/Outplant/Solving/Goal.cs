namespace Outplant.Solving;

/// <summary>
/// What a search looks for: the least <see cref="Score"/> of the solutions that it <see cref="Admits"/>.
/// </summary>
/// <param name="Quantity">What is made least; null to make the weighted survivors greatest.</param>
/// <param name="Rationed">Whether sites may go short. If not, all demand is met.</param>
/// <param name="LeastSurvivors">When rationed: the weighted survivors that a solution must deliver.</param>
internal sealed record Goal(Quantity? Quantity, bool Rationed = false, double LeastSurvivors = 0)
{
    /// <summary>Scores this close are equal. Well inside <see cref="Plan.OptimalGap"/>.</summary>
    public const double Tie = 2e-10;

    public static Goal Cheapest { get; } = new(Quantity.Cost);

    public static Goal MostSurvivors { get; } = new(null, Rationed: true);

    /// <summary>
    /// Whether each year's cost must be within the scenario's budget, as it always must when rationed.
    /// </summary>
    public bool KeepsBudget { get; init; } = Rationed;

    /// <summary>The share by which a score could still be beaten, given a lower bound on it.</summary>
    public static double Gap(double score, double bound)
    {
        if (score <= bound)
        {
            return 0;
        }

        return double.IsInfinity(bound) ? 1 : Math.Min((score - bound) / Math.Max(Math.Abs(score), Math.Abs(bound)), 1);
    }

    public double Score(Solution solution) =>
        Quantity is null ? -Rationing.WeightedSurvivors(solution) : solution.Amount(Quantity);

    /// <summary>
    /// The score as the exact engine's searches of one crop count it: unless sites may go short, the problem is already
    /// priced in what is made least.
    /// </summary>
    public double ScoreAsPriced(Solution solution) => Rationed ? Score(solution) : solution.Price;

    /// <summary>The problem's caps that hold for this goal.</summary>
    public IEnumerable<Cap> Caps(Problem problem) =>
        KeepsBudget && problem.Limits.Budget is { } budget ? problem.Limits.Caps.Append(budget) : problem.Limits.Caps;

    public bool Admits(Solution solution) =>
        solution.KeepsLimits()
        && (!KeepsBudget || solution.Problem.Limits.Budget?.IsKeptBy(solution) != false)
        && (LeastSurvivors == 0 || Rationing.WeightedSurvivors(solution) >= LeastSurvivors * (1 - Tie));

    /// <summary>The first, unless the second is strictly better.</summary>
    public Solution? Better(Solution? first, Solution? second) =>
        first is null || (second is not null && Score(second) < Score(first)) ? second : first;
}
