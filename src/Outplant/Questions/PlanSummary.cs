namespace Outplant.Questions;

/// <summary>A plan without its shipments, so that thousands can be kept and ranked.</summary>
internal sealed class PlanSummary
{
    public PlanSummary(Scenario scenario, Plan plan)
    {
        Plan = plan with { Clusters = [], Shipments = [], Shortfalls = [] };
        Facilities = [.. plan.Facilities.Select(facility => facility.Id)];
        if (scenario.AnnualBudget is not null && plan.Exists)
        {
            var shortfalls = plan.Shortfalls.ToDictionary(site => site.Site, site => site.Delivered);
            WeightedSurvivors = scenario.Sites.Sum(site => site.Priority * (shortfalls.TryGetValue(site.Id, out var delivered) ? delivered : scenario.AreaDemand.Of(site)));
        }
    }

    /// <summary>It has no clusters, shipments or shortfalls.</summary>
    public Plan Plan { get; }

    /// <summary>The ids of the open ones.</summary>
    public IReadOnlyList<string> Facilities { get; }

    /// <summary>What a plan under a budget maximises; null where there is no budget or no plan.</summary>
    public double? WeightedSurvivors { get; }

    /// <summary>Whether its search ended with a proof: of the best plan, or that there is none.</summary>
    public bool Proven => Plan.Status is PlanStatus.Optimal or PlanStatus.Infeasible;

    /// <summary>Whether it has a plan, and the other has none or a worse one: fewer weighted survivors under a budget, else a higher cost.</summary>
    public bool Beats(PlanSummary other) =>
        Plan.Exists && (!other.Plan.Exists
            || (Difference(WeightedSurvivors, other.WeightedSurvivors) is { } more and not 0 ? more > 0 : Difference(Plan.Cost.Total, other.Plan.Cost.Total) < 0));

    public double? ExtraCost(PlanSummary best) => Plan.Exists && best.Plan.Exists ? Difference(Plan.Cost.Total, best.Plan.Cost.Total) : null;

    public double? ExtraShare(PlanSummary best) => ExtraCost(best) is { } extra ? extra == 0 ? 0 : extra / best.Plan.Cost.Total : null;

    public double? LostSurvivors(PlanSummary best) => Difference(best.WeightedSurvivors, WeightedSurvivors);

    /// <summary>Zero where the two are closer than a proof can tell apart.</summary>
    internal static double? Difference(double? a, double? b) =>
        a is { } x && b is { } y ? Math.Abs(x - y) <= Plan.OptimalGap * Math.Max(Math.Abs(x), Math.Abs(y)) ? 0 : x - y : null;
}
