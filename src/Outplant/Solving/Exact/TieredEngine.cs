using Outplant.Solving.Exact.Fleets;

namespace Outplant.Solving.Exact;

/// <summary>
/// The exact engine as a search over growth times uses it. A crop first gets a brief search of its relaxation, which
/// proves most problems whose limits are slack. If that does not settle it, its limits are brought in by a
/// <see cref="LimitedSearch"/> or, with a fleet, by <see cref="BranchAndPrice"/>. An outcome that is cut short asks for
/// another call, which goes on from the last.
/// </summary>
internal sealed class TieredEngine : Engine
{
    /// <summary>A brief search's nodes times its table's entries: enough to prove most crops.</summary>
    private const long BriefEffort = 200_000_000;

    /// <summary>Less where there are limits, since a relaxation that takes long to prove may be of no use.</summary>
    private const long EffortUnderLimits = 2_000_000;

    private readonly ExactEngine relaxed = new();

    // By growth time: the crops that are cut short. Those with no search go on in the relaxation.
    private readonly Dictionary<double, ISlicedSearch?> unfinished = [];

    /// <summary>By growth time: a fleet's search for the most survivors.</summary>
    private Dictionary<double, BranchAndPrice>? mostSurvivors;

    internal override string Name => ExactEngine.EngineName;

    public bool BringsInLimits { get; init; } = true;

    /// <summary>
    /// For the cheapest way to deliver so many survivors: the engine that searched for the most. What it ruled out is
    /// not searched again.
    /// </summary>
    public TieredEngine? Earlier { get; init; }

    /// <summary>Whether it plans with sites going short. Where it does not, only the MIP engine can.</summary>
    public static bool Rations(Problem problem) => SupplyModelBuilder.Fits(problem) || BranchAndPrice.Fits(problem);

    internal override Outcome Solve(CropSet crops, SearchRequest search)
    {
        var crop = crops[0];
        if (!crops.Problem.IsOneCrop || (search.Goal.Rationed && !(BringsInLimits && Rations(crops.Problem))))
        {
            return new(null, double.NegativeInfinity);
        }

        if (unfinished.Count > 0 && unfinished.Remove(crop.Years, out var begun))
        {
            relaxed.Effort = long.MaxValue;
            return begun is null ? relaxed.Solve(crops, search) : Run(begun, crop, search, search.Start);
        }

        if (BringsInLimits && crops.Problem.Vehicles.Length > 1 && BranchAndPrice.Fits(crops.Problem))
        {
            return SolveFleet(crops, search);
        }

        if (search.Goal.Rationed)
        {
            return Run(new LimitedSearch(crop, search, batchesMayBind: true), crop, search, search.Start);
        }

        var isPlain = crops.Problem.Limits.IsPlain;
        var fits = BringsInLimits && !isPlain && SupplyModelBuilder.Fits(crops.Problem);
        relaxed.Effort = fits ? EffortUnderLimits : BriefEffort;
        var outcome = relaxed.Solve(crops, search);
        if (IsSettled(outcome, search) || search.Deadline.Passed)
        {
            return outcome with { CutShort = outcome.CutShort && !IsSettled(outcome, search) };
        }

        if (fits || (isPlain && outcome.CutShort))
        {
            var limited = new LimitedSearch(crop, search, batchesMayBind: fits || relaxed.BatchesHaveBound);
            var next = Run(limited, crop, search, outcome.Best ?? search.Start);
            return next with { Bound = Math.Max(next.Bound, outcome.Bound) };
        }

        if (outcome.CutShort)
        {
            unfinished.Add(crop.Years, null);
        }

        return outcome;
    }

    private static bool IsSettled(Outcome outcome, SearchRequest search) =>
        outcome.Bound >= search.Cutoff
        || (outcome.Best is { } best && Goal.Gap(best.Price, outcome.Bound) <= Math.Max(search.Gap, 2 * Goal.Tie));

    /// <summary>
    /// A <see cref="FleetSearch"/> is quick to prove limits on trips to the last digit, but knows no other limit and
    /// does not stop at a gap.
    /// </summary>
    private Outcome SolveFleet(CropSet crops, SearchRequest search)
    {
        var outcome = new Outcome(null, double.NegativeInfinity);
        if (!search.Goal.Rationed)
        {
            relaxed.Effort = EffortUnderLimits;
            relaxed.SearchesFleets =
                search.Gap <= Plan.OptimalGap
                && Array.TrueForAll(crops.Problem.Candidates, static candidate => candidate.HasProportionalFloor);
            outcome = relaxed.Solve(crops, search);
            if (IsSettled(outcome, search) || search.Deadline.Passed)
            {
                return outcome with { CutShort = outcome.CutShort && !IsSettled(outcome, search) };
            }
        }

        var crop = crops[0];
        var fleet = new BranchAndPrice(crop, search, Earlier?.mostSurvivors?.GetValueOrDefault(crop.Years));
        if (search.Goal == Goal.MostSurvivors)
        {
            (mostSurvivors ??= [])[crop.Years] = fleet;
        }

        var next = Run(fleet, crop, search, outcome.Best ?? search.Start);
        return next with { Bound = Math.Max(next.Bound, outcome.Bound) };
    }

    private Outcome Run(ISlicedSearch limited, Crop crop, SearchRequest search, Solution? known)
    {
        var outcome = limited.Run(search, known);
        if (outcome.CutShort)
        {
            unfinished.Add(crop.Years, limited);
        }

        return outcome;
    }
}
