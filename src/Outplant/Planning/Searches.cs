using Outplant.Solving;

namespace Outplant.Planning;

/// <summary>Joins a search to the plans that it leads to.</summary>
internal static class Searches
{
    /// <summary>The best solution so far, audited. There must be one.</summary>
    public static Plan ToPlan(this GrowthTimeSearch search) =>
        PlanBuilder.Audited(search.Best!, search.Gap, search.EngineName);

    /// <summary>What tells the caller of a search's progress; null where nobody is listening.</summary>
    public static Action<GrowthTimeSearch>? Reporter(this SolveOptions options) =>
        options is { Progress: null, BestSoFar: null } ? null : search => Report(search, options);

    private static void Report(GrowthTimeSearch search, SolveOptions options)
    {
        var (best, gap, engine) = (search.Best, search.Gap, search.EngineName);
        if (best is not null)
        {
            options.BestSoFar?.Invoke(() => PlanBuilder.Audited(best, gap, engine));
        }

        // Last, so that whoever hears of a gap can already have its plan.
        options.Progress?.Report(new(best?.Amount(Quantity.Cost), gap));
    }
}
