using Outplant.Solving.Exact;
using Outplant.Solving.Programme;

namespace Outplant.Solving;

/// <summary>
/// Finds the best solution over all growth times. It takes sets of crops in order of a lower bound, so that most are
/// never solved: first with the exact engine, then with the fallback for those that are left unproven. Each gets them
/// in rounds of rising effort, so that whenever the search is stopped, no set has been neglected for another.
/// </summary>
internal sealed class GrowthTimeSearch
{
    /// <summary>
    /// With several species: how many unproven sets the first pass may hold. Each pass allows four times more.
    /// </summary>
    private const int FirstQuota = 4;

    /// <summary>A pass takes at most this many times its quota of sets, proven or not.</summary>
    private const int SetsForEachUnproven = 64;

    /// <summary>
    /// With several species and no fallback, the passes after which unproven sets are left as they are.
    /// </summary>
    private const int PassesAlone = 4;

    /// <summary>
    /// The nodes allowed in each round of the fallback. A solver is silent until it returns, so progress shows between
    /// rounds.
    /// </summary>
    private static readonly long[] Rounds = [0, 2000, 20_000, 200_000, long.MaxValue];

    private readonly Problem problem;
    private readonly Goal goal;
    private readonly SolveOptions options;
    private readonly Leaderboard board;
    private readonly CropQueue? queue;
    private Engine? exactEngine;
    private bool exactFoundOne;

    public GrowthTimeSearch(Problem problem, Goal goal, SolveOptions options)
        : this(problem, [], goal, options) => queue = FirstBounds.Queue(problem, goal);

    /// <summary>A search of these sets alone, for a score that is never below 0.</summary>
    public GrowthTimeSearch(Problem problem, IReadOnlyList<CropSet> sets, Goal goal, SolveOptions options)
    {
        this.problem = problem;
        this.goal = goal;
        this.options = options;
        board = new(goal, Math.Max(options.Gap, Goal.Tie));
        EngineName = options is { FallbackOnly: true, Fallback: { } only } ? only.Name : ExactEngine.EngineName;
        for (var k = 0; k < sets.Count; k++)
        {
            board.Add(sets[k], 0);
        }
    }

    /// <summary>Solutions that score this much or more do not count.</summary>
    public double Ceiling
    {
        get => board.Ceiling;
        init => board.Ceiling = value;
    }

    /// <summary>
    /// The fallback's rounds after which to give up: 1 for relaxations only, 2 for a little branching too.
    /// </summary>
    public int MostRounds { get; init; } = int.MaxValue;

    /// <summary>Where the goal is to deliver so many survivors: the search that found the most.</summary>
    public GrowthTimeSearch? Earlier { get; init; }

    /// <summary>Told whenever there may be a better solution or gap.</summary>
    public Action<GrowthTimeSearch>? Improved { get; init; }

    public Solution? Best => board.Best;

    public string EngineName { get; private set; }

    /// <summary>Whether it is proven that there is no solution.</summary>
    public bool Impossible => Best is null && Bound >= Ceiling;

    public double Gap => Best is null ? 1 : Goal.Gap(board.BestScore, Bound);

    /// <summary>Proven: no solution scores less.</summary>
    public double Bound => Math.Min(board.Bound, queue?.Bound ?? double.PositiveInfinity);

    private bool UsesExactEngine =>
        !options.FallbackOnly
        && (problem.IsOneCrop ? !goal.Rationed || TieredEngine.Rations(problem) : queue is not null);

    private Engine Exact => exactEngine ??= NewExactEngine();

    /// <summary>Whether the queue holds a set that could be better than the best so far.</summary>
    private bool QueueMatters => queue?.LeastBound < QueueCutoff;

    /// <summary>Several species can tie in too many ways to try them all.</summary>
    private double QueueCutoff => board.Cutoff(mayTie: problem.Species.Length == 1);

    /// <summary>Searches until the gap is met or the deadline passes. A later call goes on from there.</summary>
    public GrowthTimeSearch Run(Deadline deadline)
    {
        var exact = UsesExactEngine ? Exact : null;
        foreach (var contender in board.Unsettled)
        {
            contender.Rounds = 0;
        }

        var lastPass = options.Fallback is null ? Math.Min(MostRounds, PassesAlone) : MostRounds;
        for (var pass = 1; !deadline.Passed; pass++)
        {
            var quota = problem.IsOneCrop ? int.MaxValue : FirstQuota * Math.Pow(4, pass - 1);
            TakeFromQueue(exact, quota, deadline);
            if (exact is not null && MostRounds >= Rounds.Length)
            {
                GoOnExactly(exact, deadline);
            }

            StartGreedily(deadline);

            // While untried sets could still win, the fallback waits for a few passes, unless it must find the first
            // plan.
            var rounds = exactFoundOne ? pass - PassesAlone : pass;
            for (
                var round = 0;
                round < Math.Min(MostRounds, Rounds.Length) && (round < rounds || !QueueMatters);
                round++
            )
            {
                VisitWithFallback(round, deadline);
            }

            if (!QueueMatters || pass >= lastPass)
            {
                break;
            }
        }

        return this;
    }

    /// <summary>Takes a solution found by other means, which its goal admits.</summary>
    public void Offer(Solution found)
    {
        var known = board.Taken.Find(contender => contender.Crops.CompareTimes(found.Crops) == 0);
        board.Record(known ?? new(found.Crops, double.NegativeInfinity), found);
    }

    /// <summary>
    /// The best solution's crops and, up to a number, the others whose bound is low enough. Shortest first.
    /// </summary>
    public List<CropSet> Contenders(Func<double, bool> lowEnough, int most)
    {
        var sets = board
            .Taken.Where(contender => lowEnough(contender.Bound))
            .Select(contender => contender.Crops)
            .ToList();
        while (sets.Count < most && queue?.LeastBound < double.PositiveInfinity && lowEnough(queue.LeastBound))
        {
            if (queue.Take(double.PositiveInfinity, Deadline.None) is var (next, bound))
            {
                board.Add(next, bound);
                sets.AddRange(lowEnough(bound) ? [next] : []);
            }
        }

        if (Best is { } best && !sets.Exists(crops => crops.CompareTimes(best.Crops) == 0))
        {
            sets.Add(best.Crops);
        }

        sets.Sort(static (a, b) => a.CompareTimes(b));
        return sets;
    }

    private Engine NewExactEngine()
    {
        if (!problem.IsOneCrop)
        {
            return new ProgrammeEngine(problem, goal, queue!, options.Fallback);
        }

        var exact = new TieredEngine
        {
            BringsInLimits = options.Fallback?.TakesAllLimits != true,
            Earlier = Earlier?.exactEngine as TieredEngine,
        };
        var asPriced = goal.Rationed || goal.Quantity == problem.Objective;
        return asPriced ? exact : new RepricedEngine(problem.PricedIn(goal.Quantity!), exact);
    }

    /// <summary>
    /// Gives the exact engine, if any, each next set that could hold a better solution, until so many are left
    /// unproven.
    /// </summary>
    private void TakeFromQueue(Engine? exact, double quota, Deadline deadline)
    {
        // Sets that were given, and not queued, have not had their turn.
        for (var k = 0; queue is null && exact is not null && k < board.Taken.Count && !deadline.Passed; k++)
        {
            if (!board.IsSettled(board.Taken[k]))
            {
                Solve(exact, board.Taken[k], long.MaxValue, deadline);
            }
        }

        board.DropSettled();
        for (
            var count = 0;
            board.Unsettled.Count < quota && count < SetsForEachUnproven * quota && !deadline.Passed;
            count++
        )
        {
            SearchThoseBelowTheQueue(exact, deadline);
            if (queue?.Take(QueueCutoff, deadline) is not var (crops, bound))
            {
                return;
            }

            var contender = board.Add(crops, bound);
            if (exact is not null && !board.IsSettled(contender))
            {
                Solve(exact, contender, problem.IsOneCrop ? long.MaxValue : 0, deadline);
            }

            board.DropSettled();
        }
    }

    /// <summary>A set that has only been bounded gets its first search once no other's bound can be lower.</summary>
    private void SearchThoseBelowTheQueue(Engine? exact, Deadline deadline)
    {
        while (exact is not null && !deadline.Passed && board.Unsettled.Exists(static one => one.OnlyBounded))
        {
            var lowest = board.Unsettled.Where(static one => one.OnlyBounded).MinBy(static one => one.Bound)!;
            if (queue?.LeastBound < lowest.Bound)
            {
                return;
            }

            Solve(exact, lowest, long.MaxValue, deadline);
            board.DropSettled();
        }
    }

    /// <summary>Gives the exact engine more of whichever set holds the gap open, until it has no more to try.</summary>
    private void GoOnExactly(Engine exact, Deadline deadline)
    {
        while (!deadline.Passed && board.Unsettled.Exists(static one => one.CutShort))
        {
            board.Unsettled.Sort(Contender.LowestBoundFirst);
            var left = board.Unsettled.FindAll(static one => one.CutShort);
            Solve(exact, left[0], long.MaxValue, left.Count > 1 ? deadline.Share(0.5) : deadline);
            board.DropSettled();
        }
    }

    private void VisitWithFallback(int round, Deadline deadline)
    {
        if (options.Fallback is { } fallback && board.Unsettled.Count > 0)
        {
            var used = Visit(fallback, contender => contender.Rounds <= round, round, deadline);
            EngineName = used ? fallback.Name : EngineName;
        }
    }

    /// <summary>
    /// Gives the engine each chosen set that could still hold a better solution, and says whether there was one.
    /// </summary>
    private bool Visit(Engine engine, Predicate<Contender> chosen, int round, Deadline deadline)
    {
        board.Unsettled.Sort(Contender.LowestBoundFirst);
        var left = board.Unsettled.FindAll(chosen);
        var used = false;
        for (var k = 0; k < left.Count && !deadline.Passed; k++)
        {
            if (board.IsSettled(left[k]))
            {
                continue;
            }

            // The lowest bound is what holds the gap open, so it gets half of the time left, the next half of the rest.
            var sharesTime = round != 0 && left.Skip(k + 1).Any(other => !board.IsSettled(other));
            Solve(engine, left[k], Rounds[round], sharesTime ? deadline.Share(0.5) : deadline);
            left[k].Rounds = round + 1;
            used = true;
        }

        board.DropSettled();
        return used;
    }

    private void Solve(Engine engine, Contender contender, long nodes, Deadline deadline)
    {
        var request = new SearchRequest(board.Cutoff(contender), board.Gap, deadline) { Goal = goal, Nodes = nodes };
        var isFallback = engine == options.Fallback;
        var outcome = contender.Ask(engine, request, isFallback);
        board.Record(contender, outcome.Best);
        exactFoundOne |= !isFallback && outcome.Best is not null;
        EngineName = outcome.UsedFallback && outcome.Best == Best ? options.Fallback!.Name : EngineName;
        Improved?.Invoke(this);
    }

    /// <summary>So that there is a plan to show however soon the search is stopped.</summary>
    private void StartGreedily(Deadline deadline)
    {
        for (var k = 0; k < board.Unsettled.Count && Best is null && !deadline.Passed; k++)
        {
            if (problem.IsOneCrop && !goal.Rationed && GreedyStart.Of(board.Unsettled[k].Crops[0]) is { } found)
            {
                board.Record(board.Unsettled[k], found);
                Improved?.Invoke(this);
            }
        }

        board.DropSettled();
    }
}
