namespace Outplant.Questions;

/// <summary>A plan without its shipments, so that thousands can be kept and ranked.</summary>
internal sealed class PlanSummary
{
    public PlanSummary(Scenario scenario, Plan plan)
    {
        Plan = plan with { Clusters = [], Shipments = [], Shortfalls = [], Years = [] };
        Horizon = HorizonFigures.Of(plan);
        MostOpen = plan.Years.Select(year => year.Facilities.Count).DefaultIfEmpty().Max();
        Facilities = [.. plan.Facilities.Select(facility => facility.Id)];
        GoesShort = plan.Shortfalls.Count > 0;
        WeightedSurvivors = scenario.AnnualBudget is not null && plan.Exists ? Weigh(scenario, plan) : null;
    }

    /// <summary>It has no clusters, shipments, shortfalls or years.</summary>
    public Plan Plan { get; }

    /// <summary>The ids of the open ones, in the scenario's order.</summary>
    public IReadOnlyList<string> Facilities { get; }

    /// <summary>Null with no horizon.</summary>
    public HorizonFigures? Horizon { get; }

    /// <summary>The most facilities that run in any one year.</summary>
    public int MostOpen { get; }

    /// <summary>By species.</summary>
    public double[] GrowthTimes => [.. Plan.Species.Select(species => species.GrowthTimeYears)];

    /// <summary>Whether a budget leaves any site short.</summary>
    public bool GoesShort { get; }

    /// <summary>What a plan under a budget maximises; null where there is no budget or no plan.</summary>
    public double? WeightedSurvivors { get; }

    /// <summary>Whether its search ended with a proof: of the best plan, or that there is none.</summary>
    public bool Proven => Plan.Status is PlanStatus.Optimal or PlanStatus.Infeasible;

    public Standing Standing => Plan.Exists ? new(WeightedSurvivors ?? 0, Plan.Cost.Total) : Standing.Worst;

    /// <summary>Whether its search reached this gap. One that stops just there may round a little above it.</summary>
    public bool IsWithin(double gap) => Proven || (Plan.Exists && Plan.Gap <= gap + Solving.Goal.Tie);

    /// <summary>What its search proved that no plan beats.</summary>
    public Standing Bound =>
        this switch
        {
            { Proven: true } => Standing,
            { Plan.Exists: false } or { Plan.Gap: >= 1 } => Standing.Unbounded,
            { WeightedSurvivors: { } survivors } => new(GoesShort ? survivors / (1 - Plan.Gap) : survivors, 0),
            _ => new(0, Plan.Cost.Total * (1 - Plan.Gap)),
        };

    /// <summary>What the plan delivers in a mean year, each survivor counted by its site's priority.</summary>
    public static double Weigh(Scenario scenario, Plan plan)
    {
        var demands = new Demands(scenario);
        var goingShort = plan.Shortfalls.ToDictionary(site => site.Site, site => site.Delivered);
        return scenario
            .Sites.Select((site, s) => site.Priority * goingShort.GetValueOrDefault(site.Id, demands.MeanAt(s)))
            .Sum();
    }

    /// <summary>For a search that there was no time to start.</summary>
    public static PlanSummary Unreached(Scenario scenario) =>
        new(
            scenario,
            new()
            {
                Status = PlanStatus.Stopped,
                Reason = "The search was stopped before it came to this. Allow it more time.",
            }
        );

    public bool Beats(PlanSummary other) => Standing.Beats(other.Standing);

    public double? ExtraCost(PlanSummary best) =>
        Plan.Exists && best.Plan.Exists ? Standing.Difference(Plan.Cost.Total, best.Plan.Cost.Total) : null;

    public double? ExtraShare(PlanSummary best) =>
        ExtraCost(best) switch
        {
            0 => 0,
            { } extra when best.Plan.Cost.Total > 0 => extra / best.Plan.Cost.Total,
            _ => null,
        };

    public double? LostSurvivors(PlanSummary best) =>
        best.WeightedSurvivors is { } most && WeightedSurvivors is { } these ? Standing.Difference(most, these) : null;
}
