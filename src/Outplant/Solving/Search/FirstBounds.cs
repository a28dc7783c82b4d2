using System.Runtime.CompilerServices;

namespace Outplant.Solving;

/// <summary>The lower bounds on a goal's score that are known before any engine runs.</summary>
internal static class FirstBounds
{
    /// <summary>Every set of crops that the scenario allows, less those that plainly have no solution.</summary>
    public static CropQueue Queue(Problem problem, Goal goal)
    {
        var choices = Array.ConvertAll(problem.Species, static species => species.Crops());
        if (goal.Rationed)
        {
            return new(choices, goal.Quantity is null ? crop => -MostSurvivors(crop) : _ => 0);
        }

        var bound = Least(problem, goal.Quantity!);
        foreach (var cap in problem.Limits.Caps)
        {
            bound = cap.Vehicle is null ? Capped(bound, Least(problem, cap.Quantity), cap.Most) : bound;
        }

        return new(choices, bound);
    }

    private static Func<Crop, double> Capped(Func<Crop, double> bound, Func<Crop, double> least, double most) =>
        crop => least(crop) > most * (1 + Solution.Slack) ? double.PositiveInfinity : bound(crop);

    private static Func<Crop, double> Least(Problem problem, Quantity quantity)
    {
        var priced = problem.PricedIn(quantity);
        Func<Crop, double> bound = priced.IsOneCrop ? new QuickBound(priced).Of : Delivered;
        return priced == problem ? bound : crop => bound(crop.Alone.In(priced)[0]);
    }

    /// <summary>One species' units at their cheapest, with full vehicles and no floor. It is a part of a sum.</summary>
    private static double Delivered(Crop crop)
    {
        var problem = crop.Problem;
        var leastPerUnit = problem
            .Lanes.Select(lane => crop.GrowingPrice(problem.Candidates[lane.Candidate]) + crop.CarryingPrice(lane))
            .DefaultIfEmpty()
            .Min();
        var loadsPerUnit = crop.LoadFactor / problem.LargestLoad;
        var sum = 0.0;
        for (var year = 0; year < problem.Timeline.Count; year++)
        {
            var units = crop.UnitsIn(year);
            var inYear = problem.Objective.Measure.Planting * crop.PlantingCost(year);
            for (var i = 0; i < units.Length; i++)
            {
                inYear += units[i] > 0 ? units[i] * (leastPerUnit + (loadsPerUnit * problem.LeastTripPrice[i])) : 0;
            }

            if (units.Sum() * loadsPerUnit > Problem.MaxTrips)
            {
                return double.PositiveInfinity;
            }

            sum += problem.Weights[year] * inYear;
        }

        return sum;
    }

    /// <summary>
    /// Spends the budget, less one fixed cost, where it buys most, with each unit at its cheapest and vehicles full.
    /// </summary>
    private static double MostSurvivors(Crop crop)
    {
        var problem = crop.Problem;
        if (!problem.IsOneCrop)
        {
            return Enumerable
                .Range(0, problem.Timeline.Count)
                .Sum(year =>
                    problem
                        .DemandOf(year, crop.Species)
                        .BySite.Select((demand, s) => demand * problem.Scenario.Sites[s].Priority)
                        .Sum()
                );
        }

        var candidates = problem.Candidates;
        var required = candidates.Where(candidate => candidate.Required).Sum(candidate => candidate.FixedPrice);
        var cheapest = candidates.Select(candidate => candidate.FixedPrice).DefaultIfEmpty().Min();
        var money = problem.Scenario.AnnualBudget!.Value - Math.Max(required, cheapest);
        money += candidates.Sum(candidate => candidate.FloorPrice * candidate.ExistingAreaM2);

        var survivors = 0.0;
        foreach (var (cost, worth) in Offers(crop))
        {
            if (money < 0)
            {
                break;
            }

            survivors += cost <= money ? worth : worth * (money / cost);
            money -= cost;
        }

        return survivors;
    }

    /// <summary>
    /// Of each site that is worth supplying: the least that all its demand costs, and its weighted survivors. The best
    /// value comes first.
    /// </summary>
    private static ArraySegment<(double Cost, double Worth)> Offers(Crop crop)
    {
        var (sites, demand) = (crop.Problem.Scenario.Sites, crop.Problem.DemandOf(0, 0).BySite);
        var prices = LeastUnitPrices(crop);
        var offers = new (double Cost, double Worth)[demand.Length];
        var ratios = new double[demand.Length];
        var count = 0;
        for (var i = 0; i < prices.Length; i++)
        {
            foreach (var s in double.IsFinite(prices[i]) ? crop.Problem.Clusters[i].SiteIndexes : [])
            {
                var site = sites[s];
                if (site.Priority * demand[s] is var worth and > 0)
                {
                    var cost = (prices[i] + crop.PlantingCostAt(site)) * demand[s] / crop.YieldAt(site);
                    (offers[count], ratios[count]) = ((cost, worth), cost / worth);
                    count++;
                }
            }
        }

        Array.Sort(ratios, offers, 0, count);
        return new(offers, 0, count);
    }

    /// <summary>By cluster: the least that a unit costs to grow and carry there, in the fullest loads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] LeastUnitPrices(Crop crop)
    {
        var (problem, units) = (crop.Problem, crop.Units);
        var prices = new double[units.Length];
        Array.Fill(prices, double.PositiveInfinity);
        foreach (var lane in problem.Lanes)
        {
            var (unitPrice, capacity) = (crop.UnitPrice(lane), lane.Vehicle.Capacity);
            for (var i = 0; i < prices.Length; i++)
            {
                var price = unitPrice + (lane.TripPrice(i) / double.MinNative(capacity, units[i]));
                prices[i] = double.MinNative(prices[i], price);
            }
        }

        return prices;
    }
}
