namespace Outplant.Solving.Programme;

/// <summary>
/// A real solution on given years of given candidates, guided by the relaxation's prices. Each cluster's stock goes to
/// the cheapest lanes with room, those with most to lose first, and part loads are then moved where that saves a trip.
/// </summary>
internal sealed class Dispatch
{
    /// <summary>Less than this share of a cluster's stock is rounding, and is not worth a trip of its own.</summary>
    private const double Dust = 1e-11;

    private readonly Dual dual;
    private readonly Problem problem;
    private readonly Span[] spans;
    private readonly Headroom headroom;

    /// <summary>By year, then group and cluster together: its flows so far, whose trips are not yet counted.</summary>
    private readonly List<(Lane Lane, double[] Mix)>?[][] parts;

    /// <summary>By year, then species.</summary>
    private readonly Way[][][] ways;

    /// <summary>By year, species, then site: what it gets. Null where that is what is due.</summary>
    private readonly double[][]?[] delivered;

    private Dispatch(Dual dual, Span[] spans, Way[][][] ways, double[][]?[] delivered)
    {
        this.dual = dual;
        this.spans = spans;
        this.ways = ways;
        this.delivered = delivered;
        problem = dual.Setting.Problem;
        headroom = new(dual.Setting, dual.Crops);
        parts = Tables.Of<List<(Lane, double[])>?>(dual.Setting.Years, problem.Groups.Length * problem.Clusters.Length);
    }

    /// <summary>All demand is met. Null where this finds no solution that the goal admits.</summary>
    /// <param name="dual">Evaluated at the prices to go by.</param>
    /// <param name="spans">By candidate, as the scenario allows.</param>
    /// <param name="isRough">Whether the prices were not found for these very spans.</param>
    public static Solution? Of(Dual dual, Span[] spans, bool isRough)
    {
        var ways = Ways.Of(dual, spans, isRough);
        var whenDue = new Dispatch(dual, spans, ways, new double[ways.Length][][]).Run();
        var paced = dual.Setting.Problem.Timeline.DeliversEarly
            ? Of(dual, spans, ways, new Backlog(dual.Crops, ways).Deliveries())
            : null;
        return dual.Setting.Goal.Better(whenDue, paced);
    }

    /// <summary>Likewise on these ways, where each site gets so much, by year, species, then site.</summary>
    public static Solution? Of(Dual dual, Span[] spans, Way[][][] ways, double[][][] delivered) =>
        new Dispatch(dual, spans, ways, delivered).Run();

    /// <summary>The same deliveries with their part loads moved. Null where the goal does not admit that.</summary>
    public static Solution? Tidy(Dual dual, Span[] spans, Solution solution)
    {
        var delivered = Array.ConvertAll(solution.ByYear, operation => operation.Delivered);
        var dispatch = new Dispatch(dual, spans, Ways.Of(dual, spans), delivered);
        foreach (var (year, operation) in solution.ByYear.Index())
        {
            foreach (var flow in operation.Flows)
            {
                foreach (var k in solution.Problem.Groups[flow.Group].Where(k => flow.UnitsOf(k) > 0))
                {
                    dispatch.Load(flow.Lane, year, k, flow.Cluster, flow.UnitsOf(k));
                }
            }
        }

        return dispatch.Finish(solution.Design);
    }

    private double TripPrice(Lane lane, int year, int group, int cluster)
    {
        var rates = dual.Setting.Tariffs.Lane[year][lane.Index];
        var price = rates.Trip + (rates.Km * dual.Setting.Km[lane.Index][cluster]);
        return price - dual.Growing.TripWorth[lane.Candidate][year][group] + dual.Setting.Bars[lane.Index][cluster];
    }

    private Solution? Run()
    {
        var needs = new List<(double Regret, int Year, int Species, int Cluster, double Units)>();
        for (var year = 0; year < parts.Length; year++)
        {
            foreach (var crop in dual.Crops.All)
            {
                for (var i = 0; i < problem.Clusters.Length; i++)
                {
                    var units = UnitsFor(year, crop, i);
                    if (units > 0)
                    {
                        var regret = headroom.IsLimited ? Cheapest(year, crop.Species, i, units).Regret : 0;
                        needs.Add((-regret, year, crop.Species, i, units));
                    }
                }
            }
        }

        if (headroom.IsLimited)
        {
            needs.Sort();
        }

        var isMet = needs.TrueForAll(need => Assign(need.Year, need.Species, need.Cluster, need.Units));
        return isMet ? Finish(null) : null;
    }

    private double UnitsFor(int year, Crop crop, int cluster)
    {
        if (delivered[year]?[crop.Species] is not { } gets)
        {
            return crop.UnitsIn(year)[cluster];
        }

        return problem.Clusters[cluster].SiteIndexes.Sum(s => gets[s] / crop.YieldAt(problem.Scenario.Sites[s]));
    }

    /// <summary>The cheapest lane with room, and how much more the next candidate asks.</summary>
    private (Lane? Lane, double Regret) Cheapest(int year, int k, int cluster, double units)
    {
        var (least, next) = (Setting.Barred / 1e50, Setting.Barred / 1e50);
        var dust = Dust * units;
        Lane? best = null;
        foreach (var (lane, rest) in ways[year][k])
        {
            var price = rest + (TripPrice(lane, year, dual.Setting.GroupOf[k], cluster) / lane.Vehicle.Capacity);
            if (price >= next || headroom.Of(lane.Candidate, year, k) <= dust)
            {
                continue;
            }

            next = best?.Candidate == lane.Candidate ? next : Math.Max(price, least);
            (best, least) = price < least ? (lane, price) : (best, least);
        }

        return (best, next - least);
    }

    private bool Assign(int year, int k, int cluster, double all)
    {
        for (var left = all; left > 0; )
        {
            if (Cheapest(year, k, cluster, all).Lane is not { } lane)
            {
                return false;
            }

            var room = headroom.Of(lane.Candidate, year, k);
            var units = room >= left - (Dust * all) ? left : room;
            Load(lane, year, k, cluster, units);
            left -= units;
        }

        return true;
    }

    private void Load(Lane lane, int year, int k, int cluster, double units)
    {
        MixOn(lane, year, dual.Setting.GroupOf[k], cluster)[k] += units;
        headroom.Use(lane.Candidate, year, k, units);
    }

    private double[] MixOn(Lane lane, int year, int group, int cluster)
    {
        var known = parts[year][(group * problem.Clusters.Length) + cluster] ??= new(1);
        foreach (var part in known)
        {
            if (part.Lane == lane)
            {
                return part.Mix;
            }
        }

        known.Add((lane, new double[problem.Species.Length]));
        return known[^1].Mix;
    }

    private double RoomOf(double[] mix)
    {
        var room = 0.0;
        for (var k = 0; k < mix.Length; k++)
        {
            room += mix[k] * dual.Crops[k].LoadFactor;
        }

        return room;
    }

    /// <summary>Moves the last load of one lane to the lane where that saves most, if any does.</summary>
    private void MoveLastLoad(List<(Lane Lane, double[] Mix)> known, int from, int year, int group, int cluster)
    {
        var (source, mix) = known[from];
        var room = RoomOf(mix);
        var last = room - ((Whole.Trips(room, source.Vehicle.Capacity) - 1) * source.Vehicle.Capacity);
        var saved = TripPrice(source, year, group, cluster);
        var best = (Lane: source, Moved: (double[]?)null, Saving: 1e-9 * saved);
        foreach (var lane in room > 0 ? problem.Lanes : [])
        {
            if (lane == source || !spans[lane.Candidate].Has(year) || !lane.Reaches(cluster))
            {
                continue;
            }

            var there = 0.0;
            foreach (var part in known)
            {
                there = part.Lane == lane ? RoomOf(part.Mix) : there;
            }

            var trips = Whole.Trips(there + last, lane.Vehicle.Capacity) - Whole.Trips(there, lane.Vehicle.Capacity);
            var saving = saved - (trips * TripPrice(lane, year, group, cluster));
            var picked = saving > best.Saving ? Pick(source, lane, mix, last, year) : null;
            if (saving - picked?.Extra > best.Saving)
            {
                best = (lane, picked!.Value.Moved, saving - picked.Value.Extra);
            }
        }

        for (var k = 0; best.Moved is not null && k < mix.Length; k++)
        {
            if (best.Moved[k] > 0)
            {
                Load(best.Lane, year, k, cluster, best.Moved[k]);
                Load(source, year, k, cluster, -best.Moved[k]);
            }
        }
    }

    /// <summary>
    /// The units that make up so much room and lose least by changing lanes; null where they do not fit.
    /// </summary>
    private (double[] Moved, double Extra)? Pick(Lane source, Lane target, double[] mix, double room, int year)
    {
        double PriceOn(Lane lane, int k) =>
            ways[year][k].FirstOrDefault(way => way.Lane == lane, new(lane, double.PositiveInfinity)).Price;
        var losses = Enumerable
            .Range(0, mix.Length)
            .Where(k => mix[k] > 0)
            .Select(k => (Loss: PriceOn(target, k) - PriceOn(source, k), Species: k));
        var (moved, extra, dust) = (new double[mix.Length], 0.0, Dust * room);
        foreach (var (loss, k) in losses.Where(one => double.IsFinite(one.Loss)).Order())
        {
            var factor = dual.Crops[k].LoadFactor;
            var wanted =
                room <= dust ? 0
                : room >= (mix[k] * factor) - dust ? mix[k]
                : room / factor;
            moved[k] =
                source.Candidate == target.Candidate
                    ? wanted
                    : Math.Min(wanted, headroom.Of(target.Candidate, year, k));
            headroom.Use(target.Candidate, year, k, moved[k]);
            extra += loss * moved[k] * factor;
            room -= moved[k] * factor;
        }

        for (var k = 0; k < mix.Length; k++)
        {
            headroom.Use(target.Candidate, year, k, -moved[k]);
        }

        return room <= dust ? (moved, extra) : null;
    }

    private Solution? Finish(Design? like)
    {
        var crops = dual.Crops;
        var runs = Enumerable
            .Range(0, parts.Length)
            .Select(year => Array.ConvertAll(spans, span => span.Has(year)))
            .ToArray();
        var byYear = runs.Select(
                (running, year) =>
                    new Operation(crops, year, Batching.Complete(crops, running, Flows(year)), delivered[year])
            )
            .ToArray();
        return Design.Allows(problem, runs) ? Sizing.Best(crops, runs, byYear, dual.Setting.Goal, like) : null;
    }

    private List<Flow> Flows(int year)
    {
        var flows = new List<Flow>();
        for (var at = 0; at < parts[year].Length; at++)
        {
            var (group, cluster) = Math.DivRem(at, problem.Clusters.Length);
            var known = parts[year][at] ?? [];
            for (var from = 0; from < known.Count; from++)
            {
                MoveLastLoad(known, from, year, group, cluster);
            }

            foreach (var (lane, mix) in known)
            {
                var flow = new Flow(lane, cluster, mix.Sum(), 0) { Group = group, Mix = mix.Length > 1 ? mix : null };
                if (flow.Units > 0)
                {
                    flows.Add(flow with { Trips = flow.LoadedTrips(dual.Crops) });
                }
            }
        }

        return flows;
    }
}
