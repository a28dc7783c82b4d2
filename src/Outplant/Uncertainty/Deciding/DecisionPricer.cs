using Outplant.Plans;
using Outplant.Solving;
using Outplant.Solving.Exact;

namespace Outplant.Uncertainty;

/// <summary>Prices sets of facilities in one draw at one growth time. Not for use from several threads.</summary>
internal sealed class DecisionPricer
{
    private readonly Futures futures;
    private readonly Stage? stage;
    private readonly NetworkPricer? pricer;
    private readonly bool plain;

    public DecisionPricer(Futures futures, Problem problem, double years)
    {
        (this.futures, stage, plain) = (futures, Decision.StageOf(problem, years), IsPlain(problem));
        pricer = stage is not null && double.IsFinite(new QuickBound(problem).Of(stage)) ? new(stage) : null;
    }

    /// <summary>Whether the exact engine's table of loads is the whole truth, so that a set is priced without building its plan.</summary>
    public static bool IsPlain(Problem problem) =>
        problem is { Vehicles: [{ MaxTripsPerYear: null }], Scenario: { Finance.MaxCapital: null, Carbon.MaxTonnesPerYear: null } }
        && Array.TrueForAll(problem.Candidates, candidate => candidate is { ExistingAreaM2: 0, MinAreaM2: 0, MaxAreaM2: double.PositiveInfinity, ModuleAreaM2: null });

    /// <summary>A lower bound that leaves out the batch rule and the limits.</summary>
    public double Bound(bool[] open) => pricer?.Bound(open) ?? double.PositiveInfinity;

    /// <summary>The least cost found, and a proven bound on it. Both are infinite where the set cannot meet demand.</summary>
    public (double Cost, double Bound) Price(bool[] open)
    {
        if (plain || pricer is null)
        {
            var cost = pricer?.Price(open).Bound ?? double.PositiveInfinity;
            return (cost, cost);
        }

        var outcome = pricer.Price(open);
        if (!NeedsFallback(outcome))
        {
            return (outcome.Best?.Cost.Total ?? double.PositiveInfinity, outcome.Bound);
        }

        var plan = SolveInFull(open);
        return plan.Exists ? (plan.Cost.Total, plan.Cost.Total * (1 - plan.Gap)) : (double.PositiveInfinity, plan.Status == PlanStatus.Infeasible ? double.PositiveInfinity : outcome.Bound);
    }

    /// <summary>The set's plan, checked and repriced by the auditor; null where none was found.</summary>
    public Plan? Audited(bool[] open) => pricer?.Price(open) switch
    {
        { } outcome when NeedsFallback(outcome) => SolveInFull(open) is { Exists: true } plan ? plan : null,
        { Best: { } best } outcome => PlanBuilder.Audited(best, best.Cost.Total > outcome.Bound ? 1 - (outcome.Bound / best.Cost.Total) : 0, ExactEngine.EngineName),
        _ => null,
    };

    private bool NeedsFallback(Outcome outcome) => !plain && futures.Options.Solve is { Fallback: not null, Gap: var gap }
        && outcome.Bound < (outcome.Best?.Cost.Total ?? double.PositiveInfinity) * (1 - Math.Max(gap, Plan.OptimalGap));

    private Plan SolveInFull(bool[] open)
    {
        var (problem, scenario) = (stage!.Problem, stage.Problem.Scenario);
        var chosen = problem.Candidates.Where((_, j) => open[j]).Select(candidate => candidate.Facility.Id).ToHashSet();
        return futures.Solver.Solve(Problem.Prepare(
            scenario with
            {
                Facilities = [.. scenario.Facilities.Select(facility => facility with { Status = chosen.Contains(facility.Id) ? FacilityStatus.Required : FacilityStatus.Excluded })],
                GrowthTimes = GrowthTimes.Only(stage.Years),
            },
            problem));
    }
}
