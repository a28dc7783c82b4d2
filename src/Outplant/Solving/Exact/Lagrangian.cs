using System.Numerics;

namespace Outplant.Solving.Exact;

/// <summary>
/// The bound that comes from paying each row a price to be carried, in place of requiring it. Each candidate then
/// decides alone which loads to take and whether to open. Any prices give a valid bound; the best give that of the
/// strong LP.
/// </summary>
internal sealed class Lagrangian(LoadTable table, int minOpen, int maxOpen)
{
    private readonly double[] peaks = new double[table.Blocks];
    private readonly bool[] batched = new bool[table.Candidates];

    /// <summary>By candidate that is not closed: what opening it adds to the bound, or less.</summary>
    public double[] ReducedCost { get; } = new double[table.Candidates];

    /// <summary>By candidate: whether it opens at these prices.</summary>
    public bool[] Chosen { get; } = new bool[table.Candidates];

    /// <summary>By row: 1 less the number of times it is carried, which is a subgradient.</summary>
    public double[] Subgradient { get; } = new double[table.Stride];

    /// <summary>
    /// Whether the candidates keep the batch rule too. It costs time, and pays only where that rule binds.
    /// </summary>
    public bool KeepsBatches { get; set; }

    /// <summary>
    /// What the count limits add when a chosen free candidate must close, and when an unchosen one must open.
    /// </summary>
    public (double Closing, double Opening) Exchange { get; private set; }

    private double[] SortKeys => field ??= new double[Math.Max(table.Rows, table.Candidates)];

    private int[] SortItems => field ??= new int[SortKeys.Length];

    /// <summary>The bound at these prices, without the table's constant.</summary>
    public double Evaluate(double[] prices, ReadOnlySpan<Choice> choices)
    {
        table.BlockPeaks(prices, peaks);
        for (var j = 0; j < choices.Length; j++)
        {
            ReducedCost[j] =
                choices[j] == Choice.Closed ? double.PositiveInfinity : table.Fixed[j] + Earnings(j, prices);
        }

        Choose(choices);
        if (KeepsBatches)
        {
            Array.Clear(batched);
            while (AddBatchCosts(prices))
            {
                Choose(choices);
            }
        }

        var bound = Simd.Sum(prices);
        Subgradient.AsSpan(0, table.Rows).Fill(1);
        for (var j = 0; j < choices.Length; j++)
        {
            if (Chosen[j])
            {
                bound += ReducedCost[j];
                MarkCarried(j, prices);
            }
        }

        return bound;
    }

    /// <summary>The sum of cost − price over the rows where that is negative: the engine's innermost loop.</summary>
    private double Earnings(int candidate, ReadOnlySpan<double> prices)
    {
        var costs = table.Costs(candidate);
        var floors = table.BlockFloors(candidate);
        var zero = Vector<double>.Zero;
        var width = Vector<double>.Count;
        var peaks = this.peaks;
        var even = zero;
        var odd = zero;
        for (var block = 0; block < floors.Length; block++)
        {
            if (floors[block] < peaks[block])
            {
                for (var row = block * LoadTable.Block; row < (block + 1) * LoadTable.Block; row += 2 * width)
                {
                    even += Vector.MinNative(Simd.Load(costs, row) - Simd.Load(prices, row), zero);
                    odd += Vector.MinNative(Simd.Load(costs, row + width) - Simd.Load(prices, row + width), zero);
                }
            }
        }

        return Vector.Sum(even + odd);
    }

    private void MarkCarried(int candidate, double[] prices)
    {
        var costs = table.Costs(candidate);
        var floors = table.BlockFloors(candidate);
        Span<double> unmet = Subgradient;
        for (var block = 0; block < floors.Length; block++)
        {
            if (floors[block] < peaks[block])
            {
                for (
                    var row = block * LoadTable.Block;
                    row < (block + 1) * LoadTable.Block;
                    row += Vector<double>.Count
                )
                {
                    var carried =
                        Vector.AsVectorDouble(Vector.LessThan(Simd.Load(costs, row), Simd.Load(prices, row)))
                        & Vector<double>.One;
                    Simd.Store(Simd.Load(unmet, row) - carried, unmet, row);
                }
            }
        }

        if (KeepsBatches)
        {
            FillBatches(candidate, prices, mark: true);
        }
    }

    /// <summary>
    /// Opens the candidates that lower the bound, within the limits on their number. The caller has checked that these
    /// can be met.
    /// </summary>
    private void Choose(ReadOnlySpan<Choice> choices)
    {
        int open = 0,
            free = 0,
            gainful = 0;
        for (var j = 0; j < choices.Length; j++)
        {
            Chosen[j] = choices[j] == Choice.Open || ReducedCost[j] < 0;
            open += choices[j] == Choice.Open ? 1 : 0;
            if (choices[j] == Choice.Free)
            {
                gainful += Chosen[j] ? 1 : 0;
                SortKeys[free] = ReducedCost[j];
                SortItems[free] = j;
                free++;
            }
        }

        Exchange = (0, 0);
        var fewest = minOpen - open;
        var most = maxOpen - open;
        if ((gainful > fewest || minOpen <= 1) && gainful >= fewest && (gainful < most || free <= most))
        {
            return;
        }

        SortKeys.AsSpan(0, free).Sort(SortItems.AsSpan(0, free));
        var taken = Math.Clamp(gainful, fewest, most);
        for (var k = 0; k < free; k++)
        {
            Chosen[SortItems[k]] = k < taken;
        }

        var last = taken > 0 ? SortKeys[taken - 1] : double.NegativeInfinity;
        var next = taken < free ? SortKeys[taken] : double.PositiveInfinity;
        Exchange = (taken == fewest ? next : Math.Min(next, 0), taken == most ? -last : Math.Min(-last, 0));
    }

    /// <summary>Only candidates that would open have their batches priced. Says whether that made any dearer.</summary>
    private bool AddBatchCosts(double[] prices)
    {
        var dearer = false;
        for (var j = 0; j < batched.Length; j++)
        {
            if (Chosen[j] && !batched[j])
            {
                var extra = FillBatches(j, prices, mark: false);
                ReducedCost[j] += extra;
                batched[j] = true;
                dearer = dearer || extra > 0;
            }
        }

        return dearer;
    }

    /// <summary>
    /// What a candidate loses by making up its batches with the least bad loads, then with empty trips.
    /// </summary>
    private double FillBatches(int candidate, double[] prices, bool mark)
    {
        var costs = table.Costs(candidate);
        var loads = table.Loads;
        var empty = table.EmptyTrip[candidate];
        var lacking = table.Batches;
        var options = 0;
        for (var row = 0; row < table.Rows && lacking > 0; row++)
        {
            var loss = costs[row] - prices[row];
            if (loss < 0)
            {
                lacking -= loads[row];
            }
            else if (loss < empty * loads[row])
            {
                SortKeys[options] = loss / loads[row];
                SortItems[options] = row;
                options++;
            }
        }

        if (lacking <= 0)
        {
            return 0;
        }

        SortKeys.AsSpan(0, options).Sort(SortItems.AsSpan(0, options));
        var extra = 0.0;
        for (var k = 0; k < options && lacking > 0; k++)
        {
            var taken = Math.Min(lacking, loads[SortItems[k]]);
            extra += taken * SortKeys[k];
            lacking -= taken;
            Subgradient[SortItems[k]] -= mark ? taken / loads[SortItems[k]] : 0;
        }

        return extra + (lacking * empty);
    }
}
