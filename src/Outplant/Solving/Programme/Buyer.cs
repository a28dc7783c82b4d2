namespace Outplant.Solving.Programme;

/// <summary>The sites' part of the relaxation: they buy a crop at each cluster's price, and pay to plant it.</summary>
internal static class Buyer
{
    /// <summary>The least that they pay, less the worth of what they get where survivors are the goal.</summary>
    /// <param name="setting">With its tariffs up to date.</param>
    /// <param name="crop">What they buy.</param>
    /// <param name="prices">By year, then cluster: of a unit of room.</param>
    /// <param name="bought">By year, then cluster: filled with the room that they buy.</param>
    /// <param name="planting">By year: what they spend on planting is added.</param>
    public static double Buy(Setting setting, Crop crop, double[][] prices, double[][] bought, double[] planting)
    {
        var value = 0.0;
        for (var year = 0; year < setting.Years; year++)
        {
            Array.Clear(bought[year]);
            value += setting.IsFlexible ? Choose(setting, crop, year, prices, bought, planting) : 0;
            if (!setting.IsFlexible)
            {
                var (units, cost) = (crop.UnitsIn(year), crop.PlantingCost(year));
                for (var i = 0; i < units.Length; i++)
                {
                    bought[year][i] = units[i] * crop.LoadFactor;
                    value += bought[year][i] * prices[year][i];
                }

                planting[year] += cost;
                value += setting.Tariffs.Planting[year] * cost;
            }
        }

        return value;
    }

    /// <summary>Each site meets the demand due in a year in the cheapest year that it may, or goes without.</summary>
    private static double Choose(
        Setting setting,
        Crop crop,
        int due,
        double[][] prices,
        double[][] bought,
        double[] planting
    )
    {
        var problem = setting.Problem;
        var demand = problem.DemandOf(due, crop.Species);
        var value = 0.0;
        for (var i = 0; i < problem.Clusters.Length; i++)
        {
            var cheapest = (Year: -1, Price: 0.0, Cost: double.NaN);
            foreach (var s in demand.Adjusted[i] > 0 ? problem.Clusters[i].SiteIndexes : [])
            {
                var site = problem.Scenario.Sites[s];
                var (yield, cost) = (crop.YieldAt(site), crop.PlantingCostAt(site));
                if (cost != cheapest.Cost)
                {
                    cheapest = (-1, double.PositiveInfinity, cost);
                    for (var year = problem.Timeline.DeliversEarly ? 0 : due; year <= due; year++)
                    {
                        var asked = (prices[year][i] * crop.LoadFactor) + (setting.Tariffs.Planting[year] * cost);
                        cheapest = asked < cheapest.Price ? (year, asked, cost) : cheapest;
                    }
                }

                var price = cheapest.Price - (setting.Goal.Quantity is null ? site.Priority * yield : 0);
                if (cheapest.Year >= 0 && (price < 0 || !setting.Goal.Rationed))
                {
                    var units = demand.BySite[s] / yield;
                    value += units * price;
                    bought[cheapest.Year][i] += units * crop.LoadFactor;
                    planting[cheapest.Year] += units * cost;
                }
            }
        }

        return value;
    }
}
