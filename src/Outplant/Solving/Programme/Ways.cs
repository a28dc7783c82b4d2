namespace Outplant.Solving.Programme;

/// <summary>A lane that could carry a crop, with its price for a unit of room, less trips.</summary>
internal readonly record struct Way(Lane Lane, double Price);

/// <summary>The lanes that a design offers, at the relaxation's prices.</summary>
internal static class Ways
{
    /// <summary>By year, then species.</summary>
    /// <param name="dual">Evaluated at the prices to go by.</param>
    /// <param name="spans">By candidate.</param>
    /// <param name="isRough">Whether the prices were found for another design, or for none.</param>
    public static Way[][][] Of(Dual dual, Span[] spans, bool isRough = false)
    {
        var setting = dual.Setting;
        var spreads = isRough || setting.Problem.Timeline.DeliversEarly;
        var ways = Tables.Of<Way[]>(setting.Years, setting.Species);
        foreach (var crop in dual.Crops.All)
        {
            var prices = spans.Select((span, j) => Growing(dual, j, span, crop, spreads)).ToArray();
            for (var year = 0; year < setting.Years; year++)
            {
                ways[year][crop.Species] =
                [
                    .. from lane in setting.Problem.Lanes
                    where prices[lane.Candidate][year] is not null
                    let rates = setting.Tariffs.Lane[year][lane.Index]
                    let unit = prices[lane.Candidate][year]!.Value + rates.Unit
                    select new Way(lane, (unit / crop.LoadFactor) + rates.Room),
                ];
            }
        }

        return ways;
    }

    /// <summary>By year: the candidate's price for growing a unit; null where it cannot ship any.</summary>
    /// <remarks>
    /// Where the prices are rough, or the plan chooses its years, how the rent on floor is shared among the years is
    /// noise. Sites that followed it would change supplier from year to year, and each supplier would build for its
    /// fullest. So what a candidate asks above the mean is then spread evenly over its years.
    /// </remarks>
    private static double?[] Growing(Dual dual, int j, Span span, Crop crop, bool spreads)
    {
        var (growing, weights, k) = (dual.Growing, dual.Setting.Problem.Weights, crop.Species);
        var years = Enumerable
            .Range(0, dual.Setting.Years)
            .Where(year => growing.Serves[j][year][k] && span.CanShip(year, crop.YearsAhead))
            .ToList();
        double Mean(int year) => growing.MeanPrice[year][k] * crop.LoadFactor;
        var premium = years.Sum(year => growing.UnitPrice[j][year][k] - Mean(year));
        var weight = years.Sum(year => weights[year]);
        var isSpread = spreads && weight > 0;
        var prices = new double?[dual.Setting.Years];
        foreach (var year in years)
        {
            prices[year] = isSpread ? Mean(year) + (premium * weights[year] / weight) : growing.UnitPrice[j][year][k];
        }

        return prices;
    }
}
