namespace Outplant.Solving.Programme;

/// <summary>Multipliers, and the set of crops that they were found for.</summary>
internal sealed record Start(CropSet Crops, Layout Layout, double[] Prices);

/// <summary>
/// The multipliers of sets of crops that have been bounded, from which to start sets that are like them.
/// </summary>
internal sealed class Starts
{
    /// <summary>About how many numbers to keep for whole sets, the oldest going first, and for forks.</summary>
    private const int MostNumbers = 10_000_000;

    private const int MostSets = 200;

    /// <summary>With more moments than this in a year, they change places from one set to the next.</summary>
    private const int FewMoments = 6;

    private readonly List<Start> known = [];
    private long numbersInForks;

    /// <summary>The root of the tree that the sets' searches share.</summary>
    public Fork Trunk { get; } = new();

    public void Add(Dual dual, double[] prices)
    {
        if (known.Count >= Math.Clamp(MostNumbers / prices.Length, 1, MostSets))
        {
            known.RemoveAt(0);
        }

        known.Add(new(dual.Crops, dual.Layout, prices));
    }

    /// <summary>Leaves a node's multipliers for the next set that comes to it, if there is room.</summary>
    public void Add(Dual dual, double[] prices, Fork fork)
    {
        numbersInForks += fork.Start is null ? prices.Length : 0;
        if (fork.Start is not null || numbersInForks <= MostNumbers)
        {
            fork.Start = new(dual.Crops, dual.Layout, prices);
        }
    }

    /// <summary>Those of the nearest set that is known or, with none, those at which no limit binds.</summary>
    public double[] For(Dual dual)
    {
        var prices = Unlimited(dual);
        if (known.Count > 0)
        {
            Copy(Enumerable.Reverse(known).MinBy(one => Distance(one.Crops, dual.Crops))!, dual, prices);
        }
        else if (dual.Setting.Goal.Quantity is null)
        {
            PriceBudget(dual, prices);
        }
        else if (dual.Setting.Problem.Timeline.DeliversEarly && !dual.Setting.Goal.Rationed)
        {
            BacklogRents.Spread(dual, prices);
        }

        return prices;
    }

    /// <summary>Overwrites this set's multipliers with as many of the start's as mean the same here.</summary>
    public static void Copy(Start start, Dual dual, double[] prices)
    {
        start.Prices.AsSpan(0, start.Layout.FirstWeight).CopyTo(prices);
        CopyWeights(dual, prices, start);
    }

    private static double Distance(CropSet a, CropSet b)
    {
        var sum = 0.0;
        for (var k = 0; k < a.All.Length; k++)
        {
            sum += Math.Abs(a[k].Years - b[k].Years) / (a[k].Years + b[k].Years);
        }

        return sum;
    }

    /// <summary>
    /// Those at which no limit binds. Every facility grows the same mix, so a year's rent falls on one moment.
    /// </summary>
    public static double[] Unlimited(Dual dual)
    {
        var prices = new double[dual.Layout.Length];
        var units = dual.Loads.Units;
        for (var j = 0; j < dual.Setting.Candidates; j++)
        {
            for (var year = 0; year < dual.Setting.Years; year++)
            {
                var needs = Array.ConvertAll(dual.Crops.FloorRows[year], moment =>
                    dual.Growing.Rents.Need(j, moment, units)
                );
                prices[dual.Layout.Weights(j, year) + 1 + Array.IndexOf(needs, needs.Max())] = 1;
            }
        }

        return prices;
    }

    /// <summary>
    /// Where a year has as many moments as before, they are taken to be the same ones, a little moved.
    /// </summary>
    private static void CopyWeights(Dual dual, double[] prices, Start start)
    {
        var (crops, layout, earlier) = start;
        for (var year = 0; year < dual.Setting.Years; year++)
        {
            var count = dual.Crops.FloorRows[year].Length;
            var isSame = crops.FloorRows[year].Length == count && (count <= FewMoments || crops == dual.Crops);
            for (var j = 0; j < dual.Setting.Candidates; j++)
            {
                var from = earlier.AsSpan(layout.Weights(j, year));
                var to = prices.AsSpan(dual.Layout.Weights(j, year), count + 1);
                var rescale = to[0] < 1 ? (1 - from[0]) / (1 - to[0]) : 0;
                for (var m = 0; m <= count; m++)
                {
                    to[m] = isSame || m == 0 ? from[m] : to[m] * rescale;
                }
            }
        }
    }

    /// <summary>Money is first taken to be worth what it buys on average, at the candidates' mean prices.</summary>
    private static void PriceBudget(Dual dual, double[] prices)
    {
        var (setting, problem) = (dual.Setting, dual.Setting.Problem);
        var rows = setting
            .Tariffs.Caps.Index()
            .Where(cap => cap.Item.Measure == Measures.Cost)
            .Select(cap => dual.Layout.Caps + cap.Index)
            .ToList();
        var trips = problem.LeastTripPrice.Where(double.IsFinite).DefaultIfEmpty().Average() / problem.LargestLoad;
        rows.ForEach(row => prices[row] = 1);
        dual.Update(prices);
        var (cost, worth) = (0.0, 0.0);
        for (var year = 0; year < setting.Years; year++)
        {
            foreach (var crop in dual.Crops.All)
            {
                var room = crop.UnitsIn(year).Sum() * crop.LoadFactor;
                cost += (room * (dual.Growing.MeanPrice[year][crop.Species] + trips)) + crop.PlantingCost(year);
                worth += problem
                    .DemandOf(year, crop.Species)
                    .BySite.Select((demand, s) => demand * problem.Scenario.Sites[s].Priority)
                    .Sum();
            }
        }

        rows.ForEach(row => prices[row] = cost > 0 ? worth / cost : 0);
    }
}
