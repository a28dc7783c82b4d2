namespace Outplant.Solving.Exact.Limited;

/// <summary>
/// The best shipping from one open set, in whole modules and trips: branch and cut on a
/// <see cref="ShippingRelaxation"/>. It takes the node with the least bound and dives from there, rounding as it goes.
/// Each cut, and each count that is branched on, adds a row. So once the relaxation has gathered many it is built
/// afresh, with only the cuts that bind. None is held between runs, which keeps a search that waits its turn small.
/// </summary>
internal sealed class TripSearch
{
    private const int MostAddedRows = 40;
    private const double Plunge = 0.5;

    /// <summary>Rounds of cuts at the root. Any other node gets one.</summary>
    private const int MostCutRounds = 25;

    /// <summary>Each full facility needs several dense rows of cuts. With more, they do not pay.</summary>
    private const int MostFacilitiesToCut = 20;

    /// <summary>The basis is dense, so a node this deep is left to a general solver.</summary>
    private const int MostDepth = 400;

    private readonly SupplyModel model;
    private readonly bool[] open;
    private readonly Multipliers duals;
    private readonly double scale;
    private readonly CountChooser chooser;
    private readonly PriorityQueue<Node, double> frontier = new();
    private List<CutSet> cuts = [];
    private ShippingRelaxation? relaxation;
    private Incumbent incumbent = null!;
    private int mostRows;
    private long earlierWork;
    private int repairsAsked;

    /// <summary>The least bound of the nodes that were pruned or given up.</summary>
    private double leastDropped = double.PositiveInfinity;

    /// <param name="model">The problem.</param>
    /// <param name="open">By candidate.</param>
    /// <param name="duals">To start from. The search keeps them, and leaves its own in them.</param>
    /// <param name="scale">The objective's typical size.</param>
    public TripSearch(SupplyModel model, bool[] open, Multipliers duals, double scale)
    {
        this.model = model;
        this.open = open;
        this.duals = duals;
        this.scale = scale;
        chooser = new(model);
        frontier.Enqueue(new(null, default, 0, 0), double.NegativeInfinity);
    }

    /// <summary>No solution from this open set scores less.</summary>
    public double Bound => Math.Min(LeastWaiting, leastDropped);

    /// <summary>The least bound of the nodes that more work could raise.</summary>
    public double LeastWaiting => frontier.TryPeek(out _, out var least) ? least : double.PositiveInfinity;

    public long Nodes { get; private set; }

    public long Work => earlierWork + (relaxation?.Work ?? 0);

    /// <summary>Solves one node at least, and goes on until its work in all has reached this much.</summary>
    public void Run(Incumbent best, long mostWork, Deadline deadline)
    {
        incumbent = best;
        var first = true;
        bool MayGoOn() => Work < mostWork && !deadline.Passed;
        while (LeastWaiting < best.Enough && (first || MayGoOn()) && frontier.TryDequeue(out var node, out var bound))
        {
            first = false;
            if (relaxation?.Lp.Rows > mostRows)
            {
                DropRelaxation();
            }

            var next = Visit(node, bound, branches: MayGoOn());
            while (next.Child is { } child)
            {
                next = Visit(child, next.Bound, branches: MayGoOn());
            }
        }

        DropRelaxation();
    }

    private void DropRelaxation()
    {
        earlierWork = Work;
        relaxation?.SaveDuals(duals);
        cuts = relaxation?.Cuts.Binding() ?? cuts;
        relaxation = null;
    }

    /// <summary>Solves a node, and returns the child to dive into, if any.</summary>
    private (Node? Child, double Bound) Visit(Node node, double inherited, bool branches)
    {
        Nodes++;
        var fresh = relaxation is null;
        if (relaxation is null)
        {
            relaxation = new(model, open, duals, scale);
            cuts.ForEach(relaxation.Cuts.Add);
        }

        relaxation.Trips.Release();
        for (var step = node; step.Parent is not null; step = step.Parent)
        {
            if (!relaxation.Trips.Confine(step.Count, step.Lower, step.Upper))
            {
                return (null, inherited);
            }
        }

        var (bound, optimal) = relaxation.SolveAndRead(incumbent.Enough);
        mostRows = fresh ? relaxation.Lp.Rows + MostAddedRows : mostRows;
        if (node.Distance > 0)
        {
            var rise = Math.Min(bound, incumbent.Enough) - node.ParentBound;
            chooser.Learn(node.Count, up: double.IsFinite(node.Lower), rise, node.Distance);
        }

        bound = Math.Max(bound, inherited);
        if (optimal)
        {
            incumbent.Offer(relaxation.Rounding.Round(incumbent.Score));
            if (bound < incumbent.Enough && NeedsRepair(relaxation))
            {
                TripRepair.Run(relaxation, incumbent);
                optimal = relaxation.SolveAndRead(incumbent.Cutoff).Optimal;
                incumbent.Offer(optimal ? relaxation.Rounding.Round(incumbent.Score) : null);
            }
        }

        if (!optimal || bound >= incumbent.Enough || node.Depth == MostDepth)
        {
            return Drop(bound);
        }

        if (!branches)
        {
            frontier.Enqueue(node with { Distance = 0 }, bound);
            return (null, bound);
        }

        if (node.CutRounds < (node.Depth == 0 ? MostCutRounds : 1) && AddCuts(relaxation))
        {
            return (node with { Distance = 0, CutRounds = node.CutRounds + 1 }, bound);
        }

        return chooser.Choose(relaxation, bound, incumbent.Enough) is { } branch
            ? Split(node, branch, bound)
            : Drop(bound);
    }

    /// <summary>Says whether it found any that the solution breaks. They hold at every node.</summary>
    private bool AddCuts(ShippingRelaxation solved)
    {
        if (model.Rationed || open.Count(true) > MostFacilitiesToCut)
        {
            return false;
        }

        var finder = new CutSetFinder(model, solved);
        var found = finder.Find();
        earlierWork += finder.Work;
        if (found.Count > 0 && solved.Lp.Rows > mostRows)
        {
            DropRelaxation();
            cuts.AddRange(found);
        }
        else
        {
            found.ForEach(solved.Cuts.Add);
        }

        return found.Count > 0;
    }

    private (Node? Child, double Bound) Split(Node node, Branch branch, double bound)
    {
        var floor = Math.Floor(branch.Value);
        var down = new Node(node, branch.Count, double.NegativeInfinity, floor)
        {
            ParentBound = bound,
            Distance = branch.Value - floor,
        };
        var up = new Node(node, branch.Count, floor + 1, double.PositiveInfinity)
        {
            ParentBound = bound,
            Distance = floor + 1 - branch.Value,
        };
        var (downBound, upBound) = (Math.Max(branch.DownBound, bound), Math.Max(branch.UpBound, bound));
        frontier.Enqueue(branch.UpFirst ? down : up, branch.UpFirst ? downBound : upBound);
        var (child, childBound) = branch.UpFirst ? (up, upBound) : (down, downBound);
        if (childBound < LeastWaiting + (Plunge * (incumbent.Enough - LeastWaiting)))
        {
            return (child, childBound);
        }

        frontier.Enqueue(child, childBound);
        return (null, bound);
    }

    private (Node? Child, double Bound) Drop(double bound)
    {
        leastDropped = Math.Min(leastDropped, bound);
        return (null, bound);
    }

    /// <summary>
    /// Whether rounding trips broke a limit, and it is time to mend that: at the 1st, 2nd, 4th… such node.
    /// </summary>
    private bool NeedsRepair(ShippingRelaxation solved) => solved.Rounding.BreaksLimit && int.IsPow2(++repairsAsked);

    /// <summary>A node is its parent with one more count confined.</summary>
    private sealed record Node(Node? Parent, Count Count, double Lower, double Upper)
    {
        public int Depth { get; } = Parent is null ? 0 : Parent.Depth + 1;

        /// <summary>How many times cuts have been added at it.</summary>
        public int CutRounds { get; init; }

        public double ParentBound { get; init; }

        /// <summary>How far the count's value at the parent lies outside these bounds.</summary>
        public double Distance { get; init; }
    }
}
