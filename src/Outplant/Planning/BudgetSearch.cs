using Outplant.Solving;
using Outplant.Solving.Exact;

namespace Outplant.Planning;

/// <summary>
/// Plans under a yearly budget. The cheapest plan that meets all demand is the answer if it fits. If not, the answer
/// delivers the most weighted survivors, and is the cheapest of the plans that do.
/// </summary>
internal static class BudgetSearch
{
    /// <summary>Of the sets of crops that might deliver as much, how many are searched for a cheaper plan.</summary>
    private const int MostRivals = GrowthTimes.MaxCount;

    /// <summary>The plan, or else the search that found none.</summary>
    public static (Plan? Plan, GrowthTimeSearch Search) Run(Problem problem, SolveOptions options, Deadline deadline)
    {
        // A level cost above the budget means that some year's is. In one steady year that is the whole test.
        var budget = problem.Scenario.AnnualBudget!.Value;
        var full = new GrowthTimeSearch(
            problem,
            Goal.Cheapest with
            {
                KeepsBudget = problem.Timeline.Count > 1,
            },
            options
        )
        {
            Ceiling = Math.BitIncrement(budget * (1 + Goal.Tie)),
            Improved = options.Reporter(),
        };
        if (full.Run(deadline.Share(0.5)).Best is not null)
        {
            return ((deadline.Remaining is null ? full : full.Run(deadline)).ToPlan(), full);
        }

        var most = new GrowthTimeSearch(problem, Goal.MostSurvivors, options) { Improved = options.Reporter() };
        var canRation = options.Fallback is not null || TieredEngine.Rations(problem);
        if (canRation && !deadline.Passed && Nothing(problem) is { } nothing)
        {
            most.Offer(nothing);
        }

        if (most.Run(deadline.Share(0.9)).Best is not { } best)
        {
            return (null, most);
        }

        // Once the survivors are unproven, proving the least cost of exactly that many is effort wasted.
        var survivors = Rationing.WeightedSurvivors(best);
        var isProven = most.Gap <= Plan.OptimalGap;
        var rivals = most.Contenders(bound => -bound >= survivors * (1 - Goal.Tie), isProven ? MostRivals : 0);
        var lastOptions =
            isProven || most.EngineName != ExactEngine.EngineName ? options : options with { Fallback = null };
        var cheapest = new GrowthTimeSearch(problem, rivals, new(Quantity.Cost, Rationed: true, survivors), lastOptions)
        {
            MostRounds = isProven ? int.MaxValue : 2,
            Earlier = most,
        };
        cheapest.Offer(best);
        var plan = PlanBuilder.Audited(ToppingUp.Of(cheapest.Run(deadline).Best!), most.Gap, most.EngineName);
        return (
            plan.Delivered > 0 ? plan : plan with { Warnings = [WhyNothing(problem, plan), .. plan.Warnings] },
            most
        );
    }

    /// <summary>The solution that opens nothing, where the scenario allows it.</summary>
    private static Solution? Nothing(Problem problem)
    {
        var shortest = Array.ConvertAll(problem.Species, species => species.Crops().FirstOrDefault());
        var nothing = shortest.Contains(null) ? null : Rationing.Nothing(new(shortest!));
        return nothing is not null && Design.Allows(problem, nothing.Design.Runs) ? nothing : null;
    }

    private static string WhyNothing(Problem problem, Plan plan)
    {
        const string Start = "The plan delivers nothing";
        if (plan.Status != PlanStatus.Optimal)
        {
            return $"{Start}: the search was stopped before it found a better one.";
        }

        if (problem.Clusters.All(cluster => cluster.Sites.All(site => site.Priority == 0)))
        {
            return $"{Start}, because every site's priority is 0.";
        }

        var budget = problem.Scenario.AnnualBudget!.Value;
        var cheapest = CheapestOpening(problem);
        return cheapest >= budget && double.IsFinite(cheapest)
            ? $"{Start}: the budget of {Show.Number(budget)} a year opens no facility. The cheapest costs "
                + $"{Show.Number(Math.Ceiling(cheapest))} a year before it grows any stock. Raise "
                + "objective.annual_budget."
            : $"{Start}: within the budget of {Show.Number(budget)} a year and the other limits, no stock can reach a "
                + "site that has a priority.";
    }

    /// <summary>
    /// The least that a facility costs in the year that it opens, with the trips of its fewest batches.
    /// </summary>
    private static double CheapestOpening(Problem problem)
    {
        var batches = problem.Species.SelectMany(species => species.Crops()).Min(crop => crop.Batches);
        return problem
            .Candidates.Where(candidate => problem.CanOpen(candidate.Index))
            .Select(candidate =>
                candidate.FixedPrice
                + candidate.PriceOfFloor(0)
                + (batches * problem.CheapestTrips[candidate.Index].Price)
            )
            .Append(double.PositiveInfinity)
            .Min();
    }
}
