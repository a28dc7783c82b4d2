using System.Collections.Concurrent;

namespace Outplant.Solving.Exact.Limited;

/// <summary>
/// Branch and bound over the open sets of a <see cref="SupplyModel"/>. It goes in rounds: the nodes with the least
/// bounds are each explored for a fixed number of nodes, from a copy of what was known before the round, and their
/// findings are merged in order. Threads only share out a round, so the plan is the same on any number of them.
/// </summary>
internal sealed class SitingSearch
{
    private const int MostTasks = 32;
    private const int NodesEach = 8;

    /// <summary>
    /// Past this many bytes of waiting nodes, each task goes on for longer and so leaves fewer behind.
    /// </summary>
    private const long MostBytes = 100_000_000;

    private readonly UnitTables tables;
    private readonly SitingRules rules;
    private readonly PriorityQueue<SitingNode, (double Bound, long Order)> frontier = new();
    private readonly CandidateChooser chooser;
    private readonly HashSet<ulong> priced = [];
    private readonly double ceiling;
    private readonly double floor;

    /// <summary>After this much work on the whole trips of open sets, a general solver is the better hope.</summary>
    private readonly long mostTripWork;
    private double leastDropped = double.PositiveInfinity;
    private long tripWork;
    private long order;
    private long workAtBest;
    private long improvingWork;
    private int rounds;

    /// <param name="model">The problem.</param>
    /// <param name="cutoff">Solutions that score this much or more are of no interest.</param>
    /// <param name="gap">Nor are those that beat the best by less than this share.</param>
    public SitingSearch(SupplyModel model, double cutoff, double gap)
    {
        tables = new(model);
        rules = new(tables);
        mostTripWork = Math.Max(60_000_000, 4000L * model.Rows.Length * model.Candidates.Length);
        ceiling = model.Ceiling();
        floor = model.Least(model.Objective);
        Incumbent = new(Math.Min(cutoff, ceiling), gap, dust: 1e-9 * Math.Abs(floor));
        chooser = new(tables.Capacities);
        Enqueue(new(Array.ConvertAll(model.Candidates, supplier => supplier.Choice), StartingPoint.Of(tables), floor));
    }

    public Incumbent Incumbent { get; }

    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>No solution scores less. Infinite where there is none.</summary>
    public double Bound
    {
        get
        {
            var waiting = frontier.TryPeek(out var node, out _) ? node.Bound : double.PositiveInfinity;
            var bound = Math.Min(Math.Min(waiting, leastDropped), Incumbent.Score);
            if (Incumbent.Score == 0 && bound >= Incumbent.Enough && Incumbent.Enough < Incumbent.Cutoff)
            {
                return 0;
            }

            return bound >= ceiling ? double.PositiveInfinity : bound;
        }
    }

    /// <summary>
    /// Whether there is more to search. If not, the bound may still fall short, where whole trips proved too hard.
    /// </summary>
    public bool CanGoOn =>
        frontier.TryPeek(out var node, out _) && node.Bound < Incumbent.Enough && tripWork < mostTripWork;

    /// <summary>Whether the root has been left unfinished, so that its first fair solution can be shown.</summary>
    public bool IsPaused => frontier.TryPeek(out var node, out _) && node.PausedAt is not null;

    public long Nodes { get; private set; }

    /// <summary>A measure of the time spent, that is the same on every run.</summary>
    public long Work { get; private set; }

    /// <summary>The units that a solution must ship to score less than this.</summary>
    public double UnitsNeeded(double score) => tables.UnitsNeeded(score);

    /// <summary>
    /// Searches until it is done, or its work in all has reached this much. A later call goes on from there.
    /// </summary>
    public void Run(long mostWork, Deadline deadline)
    {
        var idle = new ConcurrentBag<SitingWorker>();
        while (CanGoOn && Work <= mostWork && (Work == 0 || !deadline.Passed))
        {
            var before = Incumbent.Score;
            Array.ForEach(Explore(TakeRound(), mostWork, idle, deadline), Merge);
            workAtBest = Incumbent.Score < before ? Work : workAtBest;
            rounds += IsPaused ? 0 : 1;
        }
    }

    private Findings[] Explore(
        List<SitingNode> nodes,
        long mostWork,
        ConcurrentBag<SitingWorker> idle,
        Deadline deadline
    )
    {
        var bytes = 4L * frontier.Count * (tables.Stride + (4 * tables.Capacities.Length));
        var each = bytes > MostBytes ? 64 * NodesEach : NodesEach;

        // Local search gets a fifth of the work for as long as it keeps paying, and a little after that.
        var allowance = (0.2 * Math.Min(Work, 2 * workAtBest)) + (0.03 * Work) - improvingWork;

        // With no limit, the brief search that came before has already given a fair plan.
        var mayPause = Work == 0 && !tables.IsUnlimited;
        var findings = new Findings[nodes.Count];
        void ExploreOne(int task)
        {
            var worker = idle.TryTake(out var free) ? free : new(tables, rules, deadline);
            findings[task] = new(Incumbent.Copy(), chooser.Copy(), priced)
            {
                PausesAfter = mayPause ? mostWork : long.MaxValue,
                Allowance = task <= nodes.Count / 4 ? allowance / (1 + (nodes.Count / 4)) : 0,
            };
            worker.Explore(nodes[task], rounds == 0 ? 1 : each, findings[task]);
            idle.Add(worker);
        }

        if (nodes.Count == 1)
        {
            ExploreOne(0);
        }
        else
        {
            var tasks = Partitioner.Create(0, nodes.Count, rangeSize: 1);
            Parallel.ForEach(tasks, new() { MaxDegreeOfParallelism = Threads }, task => ExploreOne(task.Item1));
        }

        return findings;
    }

    /// <summary>
    /// Rounds start narrow, so that a short search is not spread over nodes that it would have pruned.
    /// </summary>
    private List<SitingNode> TakeRound()
    {
        var width = Math.Min(1 + (rounds / 4), MostTasks);
        var nodes = new List<SitingNode>();
        while (nodes.Count < width && CanGoOn)
        {
            nodes.Add(frontier.Dequeue());
        }

        return nodes;
    }

    private void Merge(Findings findings)
    {
        Incumbent.Offer(findings.Incumbent.Best);
        leastDropped = Math.Min(leastDropped, findings.LeastDropped);
        priced.UnionWith(findings.Priced);
        findings.Left.ForEach(Enqueue);
        Nodes += findings.Nodes;
        Work += findings.Work;
        tripWork += findings.TripWork;
        improvingWork += rounds > 0 ? findings.ImprovingWork : 0;
        chooser.LearnFrom(findings.Chooser);
    }

    private void Enqueue(SitingNode node) => frontier.Enqueue(node, (node.Bound, --order));
}
