using System.Collections.Concurrent;
using Outplant.Solving;

namespace Outplant.Questions;

/// <summary>Solves one scenario under many restrictions, each once unless cut short, and keeps what it finds.</summary>
internal sealed class Variations
{
    /// <summary>A search that was cut short starts again only if it can have this many times as long.</summary>
    private const double WorthRepeating = 2;

    private readonly Problem problem;
    private readonly SolveOptions options;
    private readonly Dictionary<Restriction, (PlanSummary Result, TimeSpan? Allowed)> known = [];
    private readonly List<PlanSummary> admitted = [];

    public Variations(Problem problem, SolveOptions options)
    {
        this.problem = problem;
        this.options = options with { Progress = null };
        Own = Restriction.Of(problem.Scenario);
        Best = PlanSummary.Unreached(Scenario);
    }

    public Scenario Scenario => problem.Scenario;

    /// <summary>The scenario's own statuses.</summary>
    public Restriction Own { get; }

    /// <summary>The best so far of <see cref="Admitted"/>.</summary>
    public PlanSummary Best { get; private set; }

    /// <summary>The whole of <see cref="Best"/>; null until there is a plan.</summary>
    public Plan? BestPlan { get; private set; }

    /// <summary>Every plan found that the scenario itself allows.</summary>
    public IReadOnlyList<PlanSummary> Admitted => admitted;

    /// <summary>How many searches have ended.</summary>
    public int Searches { get; private set; }

    /// <summary>By facility.</summary>
    public bool[] OpenIn(PlanSummary plan)
    {
        var open = plan.Facilities.ToHashSet();
        return [.. Scenario.Facilities.Select(facility => open.Contains(facility.Id))];
    }

    /// <summary>The best plan under each restriction, solved on every core.</summary>
    /// <param name="restrictions">All different.</param>
    /// <param name="deadline">They share it.</param>
    /// <param name="explained">Whether one with no plan needs its reason.</param>
    public PlanSummary[] Solve(IReadOnlyList<Restriction> restrictions, Deadline deadline, bool explained = false)
    {
        var unsettled = restrictions
            .Where(restriction =>
                !known.TryGetValue(restriction, out var earlier) || !earlier.Result.IsWithin(options.Gap)
            )
            .ToList();
        var found = new Found?[unsettled.Count];
        var threads = Environment.ProcessorCount;
        var taken = 0;
        var oneByOne = Partitioner.Create(Enumerable.Range(0, found.Length), EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(oneByOne, new() { MaxDegreeOfParallelism = threads }, k =>
        {
            // Most searches end early, so each may have twice its equal share.
            var left = found.Length + 1 - Interlocked.Increment(ref taken);
            var allowed = deadline.Remaining * Math.Min(2.0 * threads / left, 1);
            var isWorthIt =
                !known.TryGetValue(unsettled[k], out var earlier) || allowed > earlier.Allowed * WorthRepeating;
            if (isWorthIt && !deadline.Passed)
            {
                var limits = options with { TimeLimit = allowed, SkipDiagnosis = !explained };
                var restricted = Problem.Prepare(unsettled[k].Apply(Scenario), problem);
                var plan = Planner.Solve(restricted, limits, deadline.Cancellation);
                var result = new PlanSummary(Scenario, plan);
                found[k] = new(result, result.Beats(Best) ? plan : null, allowed);
            }
        });

        // In the order asked, so that the threads' timing decides nothing.
        for (var k = 0; k < found.Length; k++)
        {
            if (found[k] is var (result, whole, allowed))
            {
                Keep(unsettled[k], result, whole, allowed);
            }
        }

        return
        [
            .. restrictions.Select(restriction =>
                known.TryGetValue(restriction, out var latest) ? latest.Result : PlanSummary.Unreached(Scenario)
            ),
        ];
    }

    private void Keep(Restriction restriction, PlanSummary result, Plan? whole, TimeSpan? allowed)
    {
        Searches++;
        known[restriction] = (
            known.TryGetValue(restriction, out var earlier) && earlier.Result.Beats(result) ? earlier.Result : result,
            allowed
        );
        if (result.Plan.Exists && Own.Admits(OpenIn(result)))
        {
            admitted.Add(result);
            if (whole is not null && result.Beats(Best))
            {
                Best = result;
                BestPlan = whole;
            }
        }
    }

    /// <param name="Result">Of one search.</param>
    /// <param name="Whole">Its plan, where that may be the best of all.</param>
    /// <param name="Allowed">The time that it had.</param>
    private sealed record Found(PlanSummary Result, Plan? Whole, TimeSpan? Allowed);
}
