namespace Outplant.Solving.Programme;

/// <summary>
/// First multipliers for a backlog. It is worked off at a level pace until its most pressing deadline, and at the best
/// multipliers no site minds in which of those years it is planted: the rent on floor rises just as fast as all else
/// is discounted. Steps from any other start find that balance very slowly.
/// </summary>
internal static class BacklogRents
{
    public static void Spread(Dual dual, double[] prices)
    {
        var (setting, problem) = (dual.Setting, dual.Setting.Problem);
        var weights = problem.Weights[..YearsAtFullPace(dual)];
        var delivery = dual.Crops.All.Sum(crop => PriceOfDelivery(dual, crop));

        // All of a backlog could be planted in the first year.
        var units = dual.Loads.Units[0];
        double[][] everyYear = [.. Enumerable.Repeat(units, setting.Years)];
        foreach (var candidate in problem.Candidates)
        {
            var j = candidate.Index;
            var areaM2 = dual.Crops.FloorRows[0].Max(moment => dual.Growing.Rents.Need(j, moment, everyYear));
            var growing = dual.Crops.All.Sum(crop => units[crop.Species] * crop.GrowingPrice(candidate));
            var runningPerM2 = candidate.Prices.Keeping + (areaM2 > 0 ? (growing + delivery) / areaM2 : 0);
            var building = setting.Tariffs.Building[j];
            var worth = building[0];
            for (var year = 0; year < setting.Years; year++)
            {
                prices[dual.Layout.Slack(j, year)] = Math.Max(building[year] - worth, 0);
                var rent =
                    year < weights.Length
                        ? (building[0] / weights.Length) + (runningPerM2 * (weights.Average() - weights[year]))
                        : worth;
                worth = Math.Max(worth - rent, 0);
            }
        }
    }

    /// <summary>Up to the deadline that asks for the most work a year.</summary>
    private static int YearsAtFullPace(Dual dual)
    {
        var (dueBy, pace, years) = (0.0, 0.0, 1);
        for (var year = 0; year < dual.Setting.Years; year++)
        {
            dueBy += dual.Crops.All.Sum(crop => crop.UnitsIn(year).Sum());
            if (dueBy / (year + 1) >= pace)
            {
                pace = dueBy / (year + 1);
                years = year + 1;
            }
        }

        return years;
    }

    /// <summary>Of carrying all of the crop in full loads by the cheapest trips, and of planting it.</summary>
    private static double PriceOfDelivery(Dual dual, Crop crop)
    {
        var problem = dual.Setting.Problem;
        var load = problem.LargestLoad;
        var room = dual.Loads.Room[0][crop.Species];
        var trips = problem.LeastTripPrice.Select((price, i) => price * room[i] / load).Where(double.IsFinite).Sum();
        var planting = Enumerable.Range(0, dual.Setting.Years).Sum(crop.PlantingCost);
        return trips + (problem.Objective.Measure.Planting * planting);
    }
}
