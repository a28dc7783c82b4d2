using System.Diagnostics;
using Outplant.Formats.Results;
using Outplant.Questions;

namespace Outplant.Cli.Workbench;

/// <summary>Solves drafts, and keeps the last few slow plans: a download, an undo or a reload need not wait.</summary>
internal sealed class DraftPlans(ScenarioShelf shelf, ServerOptions options)
{
    private static readonly TimeSpan WorthKeeping = TimeSpan.FromMilliseconds(500);

    private readonly Recent<(OpenScenario, string), Solved> slow = new(6);

    private enum Detail
    {
        None,
        CostCurve,
        All,
    }

    /// <summary>
    /// The best plan. A search that the user stopped is made afresh, unless more is asked about its plan.
    /// </summary>
    public PlanDocument Solve(Draft draft, Job job) =>
        Solve(draft, job, draft.CostByGrowthTime ? Detail.CostCurve : Detail.None, keepStopped: draft.CostByGrowthTime);

    /// <summary>The plan that was last given for a draft, even by a search that the user stopped.</summary>
    public PlanDocument Recall(Draft draft, Job job) => Solve(draft, job, Detail.None, keepStopped: true);

    /// <summary>That plan, with all that a report says of it.</summary>
    public PlanDocument InFull(Draft draft, Job job) => Solve(draft, job, Detail.All, keepStopped: true);

    private PlanDocument Solve(Draft draft, Job job, Detail detail, bool keepStopped)
    {
        var scenario = shelf.Open(draft.Scenario);
        var limits = draft.SolveOptions(options.Solve);
        var file = scenario.FileOf(draft);
        var problem = scenario.Prepare(file, draft);
        PlanDocument Document(Plan plan) => new(file.Scenario, plan) { File = file };
        void Offer(Func<Plan> best)
        {
            // A slider has moved on, and its next solve should not wait while this one's plan is built.
            job.ThrowIfDropped();
            job.Offer(() => Reply.Json(Document(best()).WriteFields));
        }

        var key = (scenario, draft.Signature());
        var solved = slow.Find(key);
        if (solved is null || (solved.WasStopped && !keepStopped))
        {
            var started = Stopwatch.GetTimestamp();
            job.Progress = new("Solving");
            var watched = limits with { Progress = job, BestSoFar = draft.Interim ? Offer : null };
            var plan = Planner.Solve(problem, watched, job.Cancellation);
            solved = new(plan, job.Cancellation.IsCancellationRequested);
            if (!job.IsDropped && (solved.WasStopped || Stopwatch.GetElapsedTime(started) > WorthKeeping))
            {
                slow.Put(key, solved);
            }
        }

        var document = Document(solved.Plan);
        if (detail == Detail.All)
        {
            job.Progress = new("Finding the runner-up, and what the plan hangs on");
            document = document.WithDetails(problem, limits, job.Cancellation);
        }
        else if (detail == Detail.CostCurve && solved.Plan.Exists)
        {
            job.Progress = new("Pricing each growth time");
            var curve = CostCurve.Of(problem, solved.Plan, limits, CostCurve.DefaultEffort, job.Cancellation);
            document = document with { CostByGrowthTime = curve };
        }

        job.ThrowIfDropped();
        return document;
    }

    private sealed record Solved(Plan Plan, bool WasStopped);
}
