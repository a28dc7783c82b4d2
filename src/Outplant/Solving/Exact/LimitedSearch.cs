using Outplant.Solving.Exact.Limited;

namespace Outplant.Solving.Exact;

/// <summary>
/// One crop's <see cref="SitingSearch"/>, in the terms of the rest of the library. It runs in slices.
/// </summary>
internal sealed class LimitedSearch : ISlicedSearch
{
    /// <summary>Slices double in length up to this, which takes about half a second.</summary>
    private const long LongestSlice = 20_000_000;

    /// <summary>
    /// The search aims a little inside the gap, so that pricing its solution again cannot put it outside.
    /// </summary>
    private const double GapShare = 1 - 1e-5;

    private readonly Crop crop;
    private readonly CropRows rows;
    private readonly Lane[] lanes;
    private readonly SupplyModelBuilder? builder;
    private readonly bool impossible;
    private readonly double gap;
    private SitingSearch? search;
    private Supply? realised;

    /// <summary>Once the search leaves out plans of too few modules: none of those scores less than this.</summary>
    private double leastLeftOut = double.PositiveInfinity;
    private double bound = double.NegativeInfinity;

    public LimitedSearch(Crop crop, SearchRequest request, bool batchesMayBind)
    {
        this.crop = crop;
        var (problem, goal) = (crop.Problem, request.Goal);
        lanes = Array.FindAll(problem.Lanes, lane => problem.MayRun(lane.Candidate, 0) && ReachesAny(lane));
        rows = new(crop, goal.Rationed, lanes);
        impossible =
            (rows.LeavesDemandUnreached && !goal.Rationed)
            || problem.MinOpen > lanes.DistinctBy(lane => lane.Candidate).Count()
            || problem.Candidates.Any(one => problem.MustRun(one.Index, 0) && !problem.MayRun(one.Index, 0));
        if (!impossible && rows.All.Length > 0 && rows.All.Sum(row => row.Loads) <= Problem.MaxTrips)
        {
            gap = GapShare * Math.Max(request.Gap, Goal.Tie);
            builder = new(crop, goal, rows, lanes);
            search = new(builder.Build(batchesMayBind), request.Cutoff, gap);
        }
    }

    /// <summary>The work of the first slice. The default takes about a hundredth of a second.</summary>
    public long FirstSlice { get; init; } = 400_000;

    /// <summary>Whether the search has started again, with the modules that a better plan needs paid for.</summary>
    public bool PaysForWholeModules => double.IsFinite(leastLeftOut);

    /// <summary>Searches for one more slice.</summary>
    /// <param name="request">Its cutoff may be lower than before.</param>
    /// <param name="known">A solution that the goal admits, if any.</param>
    public Outcome Run(SearchRequest request, Solution? known)
    {
        if (search is null)
        {
            // With no row nothing can be delivered, and no other quantity is below 0.
            var unsearched = rows.All.Length == 0 ? 0 : double.NegativeInfinity;
            return new(known, impossible ? double.PositiveInfinity : unsearched);
        }

        search.Incumbent.Restrict(request.Cutoff);
        if (known is not null)
        {
            search.Incumbent.Lower(request.Goal.ScoreAsPriced(known));
        }

        search = WithWholeModules(search, request.Goal);
        search.Run(search.Work + Math.Clamp(search.Work, FirstSlice, LongestSlice), request.Deadline);
        if (search.Incumbent.Best is { } supply && supply != realised)
        {
            realised = supply;
            var found = Realise(supply);
            known = request.Goal.Admits(found) ? found : known;
        }

        bound = Math.Max(bound, Math.Min(search.Bound, leastLeftOut));
        return new(known, bound) { CutShort = search.CanGoOn };
    }

    /// <summary>
    /// Under a budget the bound buys part of a last module, whichever facilities open. Once any better plan must have
    /// that module too, the search starts again with all of it paid for.
    /// </summary>
    private SitingSearch WithWholeModules(SitingSearch begun, Goal goal)
    {
        if (goal != Goal.MostSurvivors || crop.Problem.Limits.Budget is null || PaysForWholeModules)
        {
            return begun;
        }

        var known = begun.Incumbent;
        var fewest = builder!.FewestModules(begun.UnitsNeeded(known.Enough));
        if (fewest <= 1 || fewest < builder.FewestModules(begun.UnitsNeeded(begun.Bound)))
        {
            return begun;
        }

        leastLeftOut = known.Enough;
        var again = new SitingSearch(builder.Build(batchesMayBind: true, fewest), known.Cutoff, gap);
        if (double.IsFinite(known.Score))
        {
            again.Incumbent.Lower(known.Score);
        }

        return again;
    }

    private bool ReachesAny(Lane lane) => Enumerable.Range(0, crop.Problem.Clusters.Length).Any(lane.Reaches);

    private Solution Realise(Supply supply)
    {
        var flows = supply
            .Hauls.GroupBy(haul => (haul.Cluster, haul.Lane))
            .OrderBy(route => route.Key)
            .Select(route => new Flow(
                lanes[route.Key.Lane],
                route.Key.Cluster,
                route.Sum(haul => haul.Units),
                route.Sum(haul => haul.Trips)
            ));
        var delivered = rows.Delivered(supply);
        return Solution.Steady(crop.Alone, supply.Open, [.. flows], delivered is null ? null : [delivered]);
    }
}
