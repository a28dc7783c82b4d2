using Outplant.Solving;

namespace Outplant.Questions;

/// <summary>The best plan with one facility the other way from the best plan of all.</summary>
internal sealed record Flip(Facility Facility, PlanSummary Best);

/// <summary>The best plan with exactly so many facilities.</summary>
internal sealed record Sized(int Count, PlanSummary Best);

/// <summary>What else could be built, and what each choice would cost.</summary>
/// <param name="Plan">The best plan. Where there is none, the lists are empty.</param>
/// <param name="Count">How many next-best sets were asked for.</param>
/// <param name="Ranking">Those sets.</param>
/// <param name="Losing">For each open facility.</param>
/// <param name="Forcing">For each closed candidate.</param>
/// <param name="ByCount">For each number of facilities that the scenario allows.</param>
internal sealed record Alternatives(Plan Plan, int Count, Ranking Ranking, IReadOnlyList<Flip> Losing, IReadOnlyList<Flip> Forcing, IReadOnlyList<Sized> ByCount)
{
    /// <param name="problem">The scenario.</param>
    /// <param name="count">How many next-best sets.</param>
    /// <param name="options">Its time limit is for all the searches together.</param>
    /// <param name="progress">Told what is being worked out.</param>
    /// <param name="cancellation">Ends the work with what is known so far.</param>
    public static Alternatives Of(Problem problem, int count, SolveOptions options, Action<string>? progress = null, CancellationToken cancellation = default)
    {
        var (deadline, variations) = (new Deadline(options.TimeLimit, cancellation), new Variations(problem, options));

        // A pass repeats no finished search. Another gives spare time to those cut short, and starts from any better plan that turned up.
        while (true)
        {
            var searches = variations.Searches;
            var found = Pass(problem, variations, count, deadline, progress);
            if (variations.Searches == searches)
            {
                return found;
            }
        }
    }

    private static Alternatives Pass(Problem problem, Variations variations, int count, Deadline deadline, Action<string>? progress)
    {
        var (own, facilities) = (variations.Own, problem.Scenario.Facilities);
        progress?.Invoke("finding the best plan");
        var whole = variations.Solve([own], variations.Searches == 0 ? deadline.Share(0.3) : deadline, explained: true)[0];
        if (!whole.Plan.Exists)
        {
            return new(whole.Plan, count, new([], Proven: false), [], [], []);
        }

        progress?.Invoke("losing and forcing each facility");
        var (best, plan, open) = (variations.Best, WithGap(variations, whole), variations.OpenIn(variations.Best));
        int[] movable = [.. Enumerable.Range(0, facilities.Count).Where(j => own[j] != FacilityStatus.Excluded).OrderByDescending(j => open[j])];
        var flipped = movable.Zip(variations.Solve([.. movable.Select(j => own.Fixing(j, !open[j]))], deadline.Share(0.5), explained: true)).ToDictionary();
        Flip[] Flips(bool wasOpen) => [.. movable.Where(j => open[j] == wasOpen).Select(j => new Flip(facilities[j], flipped[j]))];

        progress?.Invoke("ranking the next-best sets");
        var ranking = Ranking.Of(variations, best, whole, flipped, count, deadline.Share(0.5));

        progress?.Invoke("planning each number of facilities");
        var fewest = Math.Max(Math.Max(problem.MinOpen, 1), problem.Candidates.Count(candidate => candidate.Required));
        int[] counts = [.. Enumerable.Range(fewest, Math.Max(problem.MaxOpen - fewest + 1, 0)).OrderBy(k => Math.Abs(k - best.Facilities.Count))];
        var sized = counts.Zip(variations.Solve([.. counts.Select(k => own with { Count = k })], deadline), (k, result) => new Sized(k, k == best.Facilities.Count && !result.Beats(best) ? new(problem.Scenario, plan) : result));
        return new(plan, count, ranking, Flips(wasOpen: true), Flips(wasOpen: false), [.. sized.OrderBy(row => row.Count)]);
    }

    /// <summary>The best plan may come from a narrower search than the whole, whose own proof says nothing of the rest.</summary>
    private static Plan WithGap(Variations variations, PlanSummary whole)
    {
        var (best, bound) = (variations.Best, whole.Bound);
        var gap = !best.Beats(whole) || (best.WeightedSurvivors is not null && !best.GoesShort) ? whole.Plan.Gap
            : best.GoesShort ? Goal.Gap(-best.Standing.Survivors, -bound.Survivors)
            : Goal.Gap(best.Standing.Cost, bound.Cost);
        return variations.BestPlan! with { Status = whole.Plan.Status, Gap = gap };
    }
}
