using Outplant.Keys;
using Outplant.Questions;
using Outplant.Solving;

namespace Outplant.Studies;

/// <summary>The best plan with one assumption made worse.</summary>
/// <param name="Key">The cost that is raised, with every row's own value; null for survival, which is lowered.</param>
/// <param name="Factor">What it is multiplied by.</param>
/// <param name="Best">A plan, or the proof that there is none.</param>
internal sealed record Stress(ScenarioKey? Key, double Factor, PlanSummary Best);

/// <summary>What a plan's reader asks next: what came second, and what the answer hangs on.</summary>
/// <param name="RunnerUp">The best plan found with other facilities; null where none was.</param>
/// <param name="RunnerUpSettled">Whether every search for it ended, so that no better one was missed.</param>
/// <param name="Stresses">Those that the effort reached.</param>
/// <param name="Unreached">How many it did not.</param>
internal sealed record Robustness(
    PlanSummary? RunnerUp,
    bool RunnerUpSettled,
    IReadOnlyList<Stress> Stresses,
    int Unreached
)
{
    /// <summary>How much worse each assumption is made.</summary>
    public const double Worse = 0.25;

    /// <summary>Closer than the figures are told, and far quicker than a proof where limits bind.</summary>
    private const double CloseEnough = 1e-4;

    /// <summary>As close as they are told. With species or years, one more digit can take ten times as long.</summary>
    private const double CloseEnoughForProgrammes = 1e-3;

    /// <summary>For all the searches together, where the user has set no time limit.</summary>
    private static readonly TimeSpan UsualEffort = TimeSpan.FromSeconds(4);

    /// <summary>The most, where they have.</summary>
    private static readonly TimeSpan MostEffort = TimeSpan.FromSeconds(20);

    /// <param name="problem">What was solved.</param>
    /// <param name="plan">Its plan.</param>
    /// <param name="options">Those that it was solved with.</param>
    /// <param name="cancellation">Ends the work with what is known so far.</param>
    public static Robustness Of(
        Problem problem,
        Plan plan,
        SolveOptions options,
        CancellationToken cancellation = default
    )
    {
        var scenario = problem.Scenario;
        options = options.For(scenario) with
        {
            Progress = null,
            FallbackOnly = false,
            SkipDiagnosis = true,
            BestSoFar = null,
        };
        var closeEnough = problem.IsOneCrop ? CloseEnough : CloseEnoughForProgrammes;
        options = options with { Gap = Math.Max(options.Gap, closeEnough) };
        var effort = options.TimeLimit ?? UsualEffort;
        var deadline = new Deadline(effort < MostEffort ? effort : MostEffort, cancellation);
        bool IsSettled(PlanSummary found) => found.IsWithin(options.Gap);

        var rivals = Solve(problem, Rivals(scenario, plan), options, deadline.Share(0.5));
        var runnerUp = rivals.Where(rival => rival.Plan.Exists).MinBy(rival => rival.Standing, Standing.BestFirst);

        var costs = ScaledCost.All.Where(cost => !cost.IsZero(scenario)).ToList();
        List<(ScenarioKey? Key, double Factor, Scenario Scenario)> cases =
        [
            .. costs.Select(cost => (cost.Key, 1 + Worse, cost.Scale(scenario, 1 + Worse))),
        ];
        if (scenario.Planting.DemandCounts == DemandCounts.Survivors)
        {
            cases.Insert(0, (null, 1 - Worse, WithSurvival(scenario, 1 - Worse)));
        }

        var stresses = Solve(problem, cases.ConvertAll(one => one.Scenario), options, deadline)
            .Select((found, k) => new Stress(cases[k].Key, cases[k].Factor, found))
            .Where(stress => IsSettled(stress.Best))
            .ToList();
        return new(runnerUp, rivals.TrueForAll(IsSettled), stresses, cases.Count - stresses.Count);
    }

    /// <summary>
    /// Any other set of facilities lacks one of the plan's, or has them all and more. With a horizon only the first
    /// kind is sought, since a facility that is required must run in every year.
    /// </summary>
    private static List<Scenario> Rivals(Scenario scenario, Plan plan)
    {
        var open = plan.Facilities.Select(facility => facility.Id).ToHashSet();
        var own = Restriction.Of(scenario);
        bool IsOpen(int j) => open.Contains(scenario.Facilities[j].Id);
        var rivals = own.Free.Where(IsOpen).Select(j => own.Fixing(j, open: false).Apply(scenario)).ToList();
        var hasRoom = own.Free.Any(j => !IsOpen(j)) && !(open.Count >= scenario.FacilityRules.MaxOpen);
        if (hasRoom && !scenario.Horizon.IsSet)
        {
            var kept = own.Fixing(j => IsOpen(j) ? true : null).Apply(scenario);
            rivals.Add(kept with { FacilityRules = kept.FacilityRules with { MinOpen = open.Count + 1 } });
        }

        return rivals;
    }

    private static Scenario WithSurvival(Scenario scenario, double factor) =>
        scenario with
        {
            Sites = [.. scenario.Sites.Select(site => site with { SurvivalFactor = factor * site.SurvivalFactor })],
        };

    private static List<PlanSummary> Solve(
        Problem problem,
        List<Scenario> scenarios,
        SolveOptions options,
        Deadline deadline
    )
    {
        // The first matter most, so they are taken in order and each may have all the time that is left.
        var found = new PlanSummary[scenarios.Count];
        var taken = -1;
        Parallel.For(0, Math.Min(Environment.ProcessorCount, found.Length), _ =>
        {
            for (var k = Interlocked.Increment(ref taken); k < found.Length; k = Interlocked.Increment(ref taken))
            {
                var limited = options with { TimeLimit = deadline.Remaining };
                var plan = deadline.Passed ? null : Attempt(problem, scenarios[k], limited, deadline);
                found[k] = plan is null ? PlanSummary.Unreached(scenarios[k]) : new(scenarios[k], plan);
            }
        });
        return [.. found];
    }

    /// <summary>Null where only an engine that was not given could plan it.</summary>
    private static Plan? Attempt(Problem problem, Scenario scenario, SolveOptions options, Deadline deadline)
    {
        Problem prepared;
        try
        {
            prepared = Problem.Prepare(scenario, problem);
        }
        catch (ScenarioException contradiction)
        {
            // Such as the loss of the only facility.
            return new() { Status = PlanStatus.Infeasible, Reason = contradiction.Message };
        }

        try
        {
            return Planner.Solve(prepared, options, deadline.Cancellation);
        }
        catch (ScenarioException) when (options.Fallback is null)
        {
            return null;
        }
    }
}
