using Outplant.Solving;

namespace Outplant.Questions;

/// <summary>The best plan found with one species at one growth time, and any others at the plan's own.</summary>
/// <param name="Species">Its id; empty where the scenario has no table of species.</param>
/// <param name="Years">The growth time.</param>
/// <param name="Survival">Of its curve at that time.</param>
/// <param name="Best">Its facilities are chosen afresh.</param>
internal sealed record CostPoint(string Species, double Years, double Survival, PlanSummary Best);

/// <summary>
/// Yearly cost against growth time. A solve proves most times too dear without planning them, so each is planned here.
/// </summary>
internal static class CostCurve
{
    /// <summary>Closer than a chart can show, and far quicker for the MIP engine than a proof.</summary>
    private const double ChartGap = 1e-3;

    public static TimeSpan DefaultEffort { get; } = TimeSpan.FromSeconds(5);

    /// <summary>
    /// A point for each growth time that each species is allowed. Those that the effort does not reach are stopped,
    /// and those left unproven have their gap.
    /// </summary>
    /// <param name="problem">What was solved.</param>
    /// <param name="plan">Its plan, which is the point at its own time. Times near it are planned first.</param>
    /// <param name="options">Its time limit, if any and if shorter, replaces the effort.</param>
    /// <param name="effort">For all the points together.</param>
    /// <param name="cancellation">Ends the work with the points so far.</param>
    public static CostPoint[] Of(
        Problem problem,
        Plan plan,
        SolveOptions options,
        TimeSpan effort,
        CancellationToken cancellation = default
    )
    {
        options = options.For(problem.Scenario) with
        {
            Progress = null,
            BestSoFar = null,
            FallbackOnly = false,
            SkipDiagnosis = true,
        };
        var deadline = new Deadline(options.TimeLimit < effort ? options.TimeLimit : effort, cancellation);
        var own = new PlanSummary(problem.Scenario, plan);
        var unreached = PlanSummary.Unreached(problem.Scenario);
        var crops = problem.Species.SelectMany(species => species.Crops()).ToArray();
        double Distance(int k) => Math.Abs(crops[k].Years - plan.Species[crops[k].Species].GrowthTimeYears);
        var best = crops.Select((_, k) => Distance(k) == 0 ? own : unreached).ToArray();

        void Pass(SolveOptions pass)
        {
            bool IsSettled(int k) => Distance(k) == 0 || best[k].IsWithin(pass.Gap);
            var left = new Queue<int>(Enumerable.Range(0, crops.Length).Where(k => !IsSettled(k)).OrderBy(Distance));
            while (!deadline.Passed && left.TryDequeue(out var k))
            {
                // Equal shares could leave every time too little to find any plan.
                var share = pass with { TimeLimit = deadline.Remaining / Math.Min(left.Count + 1, 5) };
                var found = At(crops[k], plan, share, cancellation) ?? unreached;
                best[k] = best[k].Beats(found) ? best[k] : found;
            }
        }

        Pass(options with { Fallback = null });
        if (options.Fallback is not null)
        {
            Pass(options with { Gap = Math.Max(options.Gap, ChartGap) });
        }

        return
        [
            .. crops.Zip(best, (crop, found) =>
                new CostPoint(crop.Grower.Species.Id, crop.Years, crop.Survival, found)
            ),
        ];
    }

    private static PlanSummary? At(Crop crop, Plan plan, SolveOptions options, CancellationToken cancellation)
    {
        var scenario = crop.Problem.Scenario.WithGrowthTimes(k =>
            k == crop.Species ? crop.Years : plan.Species[k].GrowthTimeYears
        );
        var only = Problem.Prepare(scenario, crop.Problem);
        try
        {
            return new(scenario, Planner.Solve(only, options, cancellation));
        }
        catch (ScenarioException) when (options.Fallback is null)
        {
            // Only the MIP engine can plan this time.
            return null;
        }
    }
}
