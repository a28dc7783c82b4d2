namespace Outplant.Solving.Programme;

/// <summary>
/// A first solution under a yearly budget. In each year the demand is met in order of worth for money, and how far down
/// that order each year goes is corrected a few times by what the whole solution then costs.
/// </summary>
internal sealed class Spending
{
    private const int Corrections = 6;

    /// <summary>Each correction aims this much further below the budget, so that the last ones keep it.</summary>
    private const double Caution = 2e-4;

    /// <summary>Where the stock does not fit the limits, so much of it is tried next.</summary>
    private const double Retreat = 0.7;

    private readonly Problem problem;
    private readonly Goal goal;

    /// <summary>At plain costs, since the relaxation's prices are 0 in a year whose budget is ample.</summary>
    private readonly Dual plain;

    public Spending(CropSet crops, Goal goal)
    {
        problem = crops.Problem;
        this.goal = goal;
        plain = new(new(problem, Goal.Cheapest), crops);
        plain.Update(Starts.Unlimited(plain));
    }

    /// <summary>Null where this finds no solution that the goal admits.</summary>
    /// <param name="spans">By candidate, as the scenario allows.</param>
    /// <param name="deadline">Checked once there is a solution.</param>
    public Solution? Of(Span[] spans, Deadline deadline)
    {
        var budget = problem.Scenario.AnnualBudget!.Value;
        var ways = Ways.Of(plain, spans);
        var wants = ways.Select(WantsOf).ToArray();
        var wanted = Array.ConvertAll(wants, inYear => inYear.Sum(want => want.Cost));
        var allowances = Array.ConvertAll(wanted, all => Math.Min(budget, all));
        Solution? best = null;
        for (var round = 1; round <= Corrections && (best is null || !deadline.Passed); round++)
        {
            var found = Dispatch.Of(plain, spans, ways, [.. wants.Zip(allowances, Met)]);
            best = found is not null && goal.Admits(found) ? goal.Better(best, found) : best;
            var aim = budget * (1 - (round * round * Caution));
            for (var year = 0; year < allowances.Length; year++)
            {
                var corrected = allowances[year] + aim - found?.Amount(Measures.Cost, year);
                allowances[year] = Math.Clamp(corrected ?? (Retreat * allowances[year]), 0, wanted[year]);
            }
        }

        return best;
    }

    /// <summary>What the year's sites could be sent, the best value first.</summary>
    private List<Want> WantsOf(Way[][] ways, int year)
    {
        var wants = new List<Want>();
        foreach (var crop in plain.Crops.All)
        {
            var demand = problem.DemandOf(year, crop.Species).BySite;
            var lanes = Array.ConvertAll(ways[crop.Species], way => (way.Lane, Price: crop.UnitPrice(way.Lane)));
            for (var i = 0; i < problem.Clusters.Length; i++)
            {
                var price = double.PositiveInfinity;
                foreach (var (lane, atPort) in lanes)
                {
                    price = Math.Min(price, atPort + (lane.TripPrice(i) * crop.LoadFactor / lane.Vehicle.Capacity));
                }

                foreach (var s in double.IsFinite(price) ? problem.Clusters[i].SiteIndexes : [])
                {
                    var site = problem.Scenario.Sites[s];
                    var cost = demand[s] / crop.YieldAt(site) * (price + crop.PlantingCostAt(site));
                    if (demand[s] * site.Priority > 0)
                    {
                        wants.Add(new(crop.Species, s, demand[s], cost, cost / (demand[s] * site.Priority)));
                    }
                }
            }
        }

        return [.. wants.OrderBy(want => want.CostPerWorth)];
    }

    /// <summary>By species, then site: what it gets for so much money.</summary>
    private double[][] Met(List<Want> wants, double money)
    {
        var delivered = Tables.Of<double>(problem.Species.Length, problem.Scenario.Sites.Count);
        foreach (var want in wants)
        {
            // A sliver that rounding leaves is not worth a trip.
            var share = want.Cost > 0 ? Math.Round(Math.Clamp(money / want.Cost, 0, 1), 6) : 1;
            delivered[want.Species][want.Site] = share * want.Demand;
            money -= want.Cost;
        }

        return delivered;
    }

    private sealed record Want(int Species, int Site, double Demand, double Cost, double CostPerWorth);
}
