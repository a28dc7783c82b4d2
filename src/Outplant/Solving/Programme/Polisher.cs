namespace Outplant.Solving.Programme;

/// <summary>
/// Where limits make <see cref="Dispatch"/> poor, has the MIP engine round a small linear programme: one design, and
/// the few routes that the relaxation's prices favour.
/// </summary>
internal sealed class Polisher(Engine engine)
{
    /// <summary>
    /// A design whose bound is within this share of the best solution is not worth a linear programme.
    /// </summary>
    private const double CloseEnough = 1e-4;

    /// <summary>
    /// How far from the cheapest a lane's price may be, as a share: at first, and if that gives no solution.
    /// </summary>
    private static readonly double[] Margins = [0.04, 0.3];

    private readonly HashSet<string> tried = [];

    /// <summary>The least share by which whole trips have lifted a solution above its design's bound.</summary>
    private double leastLoss;

    /// <summary>Null where it finds nothing, or is not likely to find anything better than the score to beat.</summary>
    /// <param name="dual">Evaluated at its best multipliers for one design.</param>
    /// <param name="request">What is asked of the set.</param>
    /// <param name="bound">On that design.</param>
    /// <param name="toBeat">The best score so far.</param>
    public Solution? Try(Dual dual, SearchRequest request, double bound, double toBeat)
    {
        Span[] spans = [.. dual.Spans];
        var name = string.Concat(spans) + string.Join(' ', dual.Crops.All.Select(crop => crop.Years));
        if (bound + (Math.Max(CloseEnough, leastLoss / 2) * Math.Abs(bound)) >= toBeat || !tried.Add(name))
        {
            return null;
        }

        foreach (var margin in Margins)
        {
            var narrow = request with
            {
                Start = null,
                Nodes = 0,
                Cutoff = double.PositiveInfinity,
                Within = Near(dual, spans, margin),
            };
            if (engine.Solve(dual.Crops, narrow).Best is { } found)
            {
                var tidy = request.Goal.Better(found, Dispatch.Tidy(dual, spans, found))!;
                var loss = Goal.Gap(request.Goal.Score(tidy), bound);
                leastLoss = leastLoss > 0 ? Math.Min(leastLoss, loss) : loss;
                return tidy;
            }
        }

        return null;
    }

    private static Narrowing Near(Dual dual, Span[] spans, double margin)
    {
        var (setting, problem) = (dual.Setting, dual.Setting.Problem);
        var routes = new HashSet<(int Year, int Group, int Cluster, int Candidate)>();
        var ways = Ways.Of(dual, spans);
        var runs = new bool?[setting.Years][];
        for (var year = 0; year < setting.Years; year++)
        {
            runs[year] = Array.ConvertAll(spans, span => (bool?)span.Has(year));
            foreach (var crop in dual.Crops.All)
            {
                for (var i = 0; i < problem.Clusters.Length; i++)
                {
                    foreach (var lane in Likely(dual, ways[year][crop.Species], year, i, margin))
                    {
                        routes.Add((year, setting.GroupOf[crop.Species], i, lane.Candidate));
                    }
                }
            }
        }

        return new(runs, routes);
    }

    /// <summary>The lanes that are nearly the cheapest, and the nearest, which suits a last load.</summary>
    private static IEnumerable<Lane> Likely(Dual dual, Way[] ways, int year, int cluster, double margin)
    {
        double Price(Way way)
        {
            var rates = dual.Setting.Tariffs.Lane[year][way.Lane.Index];
            return way.Price + ((rates.Trip + (rates.Km * way.Lane.TripKm[cluster])) / way.Lane.Vehicle.Capacity);
        }

        ways = Array.FindAll(ways, way => way.Lane.Reaches(cluster));
        if (ways.Length == 0)
        {
            return [];
        }

        var least = ways.Min(Price);
        var cheap = ways.Where(way => Price(way) <= least + (margin * Math.Abs(least)));
        return cheap.Append(ways.MinBy(way => way.Lane.TripKm[cluster])).Select(way => way.Lane);
    }
}
