using System.Numerics;

namespace Outplant.Solving.Exact;

/// <summary>
/// Improves an open set by adding, dropping and swapping candidates, ignoring the batch rule. It gives the search good
/// plans early.
/// </summary>
internal sealed class LocalSearch(LoadTable table, int minOpen, int maxOpen)
{
    // By row: the least and second least cost among the open candidates, and who asks the least.
    private readonly double[] first = new double[table.Stride];
    private readonly double[] second = new double[table.Stride];
    private readonly double[] owner = new double[table.Stride];
    private readonly double[] peaks = new double[table.Blocks];

    // By open candidate: what its rows would cost more without it, and how much of that a newcomer would win back.
    private readonly double[] loss = new double[table.Candidates];
    private readonly double[] regained = new double[table.Candidates];
    private readonly int[] members = new int[table.Candidates];
    private int count;

    /// <summary>Brings the set within the choices and the count limits, then to a local optimum, in place.</summary>
    public void Improve(bool[] open, ReadOnlySpan<Choice> choices, Deadline deadline)
    {
        for (var j = 0; j < open.Length; j++)
        {
            open[j] = choices[j] == Choice.Open || (open[j] && choices[j] == Choice.Free);
        }

        Rank(open);
        for (int j = 0, idle = 0; idle <= open.Length; j = (j + 1) % open.Length, idle++)
        {
            if (
                (idle == 0 && Drop(open, choices)) || (!open[j] && choices[j] == Choice.Free && Admit(j, open, choices))
            )
            {
                Rank(open);
                idle = -1;
                if (count >= minOpen && count <= maxOpen && table.Stride * count > 10_000 && deadline.Passed)
                {
                    return;
                }
            }
        }
    }

    /// <summary>
    /// For the set last improved, prices at which each open candidate's rows just pay its fixed price: a good start
    /// for the bound.
    /// </summary>
    public void SuggestPrices(Span<double> prices)
    {
        Array.Clear(regained);
        for (var row = 0; row < table.Rows; row++)
        {
            prices[row] = Math.Min(second[row] - first[row], table.Scale[row]);
            regained[(int)owner[row]] += prices[row];
        }

        for (var row = 0; row < table.Rows; row++)
        {
            var j = (int)owner[row];
            var share = regained[j] > 0 ? Math.Clamp(table.Fixed[j] / regained[j], 0, 1) : 0;
            prices[row] = first[row] < table.Barred ? first[row] + (share * prices[row]) : table.Scale[row];
        }
    }

    private void Rank(bool[] open)
    {
        first.AsSpan(0, table.Rows).Fill(table.Barred);
        second.AsSpan(0, table.Rows).Fill(table.Barred);
        count = 0;
        for (var j = 0; j < open.Length; j++)
        {
            if (open[j])
            {
                members[count++] = j;
                var costs = table.Costs(j);
                var index = new Vector<double>(j);
                for (var row = 0; row < first.Length; row += Vector<double>.Count)
                {
                    var cost = Simd.Load(costs, row);
                    var least = Simd.Load(first, row);
                    Simd.Store(Vector.MinNative(Simd.Load(second, row), Vector.MaxNative(cost, least)), second, row);
                    Simd.Store(
                        Vector.ConditionalSelect(Vector.LessThanOrEqual(cost, least), index, Simd.Load(owner, row)),
                        owner,
                        row
                    );
                    Simd.Store(Vector.MinNative(cost, least), first, row);
                }
            }
        }

        Array.Clear(loss);
        var losses = new OwnerSums(owner, loss);
        for (var row = 0; row < first.Length; row += Vector<double>.Count)
        {
            losses.Add(row, Simd.Load(second, row) - Simd.Load(first, row));
        }

        losses.Flush();
        table.BlockPeaks(second, peaks);
    }

    private bool Drop(bool[] open, ReadOnlySpan<Choice> choices)
    {
        Array.Clear(regained);
        var (leaver, saving) = BestToDrop(choices);
        if (leaver < 0 || count <= minOpen || (count <= maxOpen && saving <= Noise(leaver)))
        {
            return false;
        }

        open[leaver] = false;
        return true;
    }

    /// <summary>Opens the candidate, alone or in another's place, if that saves anything.</summary>
    private bool Admit(int candidate, bool[] open, ReadOnlySpan<Choice> choices)
    {
        var gain = Undercut(candidate);
        var (leaver, saving) = BestToDrop(choices);
        var swaps = leaver >= 0 && count >= minOpen && (saving > 0 || count >= maxOpen);
        var net = gain - table.Fixed[candidate] + (swaps ? saving : 0);
        if (count >= minOpen && ((!swaps && count >= maxOpen) || net <= (1e-10 * gain) + (swaps ? Noise(leaver) : 0)))
        {
            return false;
        }

        open[candidate] = true;
        if (swaps)
        {
            open[leaver] = false;
        }

        return true;
    }

    /// <summary>What the candidate would save on the rows that it takes over. It fills in what is regained.</summary>
    private double Undercut(int candidate)
    {
        Array.Clear(regained);
        var costs = table.Costs(candidate);
        var floors = table.BlockFloors(candidate);
        var (gain, zero) = (Vector<double>.Zero, Vector<double>.Zero);
        var regains = new OwnerSums(owner, regained);
        for (var block = 0; block < floors.Length; block++)
        {
            if (!(floors[block] < peaks[block]))
            {
                continue;
            }

            for (var row = block * LoadTable.Block; row < (block + 1) * LoadTable.Block; row += Vector<double>.Count)
            {
                var (cost, least) = (Simd.Load(costs, row), Simd.Load(first, row));
                gain += Vector.MaxNative(least - cost, zero);
                regains.Add(row, Vector.MaxNative(Simd.Load(second, row) - Vector.MaxNative(cost, least), zero));
            }
        }

        regains.Flush();
        return Vector.Sum(gain);
    }

    private (int Candidate, double Saving) BestToDrop(ReadOnlySpan<Choice> choices)
    {
        var best = (Candidate: -1, Saving: double.NegativeInfinity);
        foreach (var j in members.AsSpan(0, count))
        {
            var saving = table.Fixed[j] - loss[j] + regained[j];
            if (choices[j] == Choice.Free && saving > best.Saving)
            {
                best = (j, saving);
            }
        }

        return best;
    }

    /// <summary>A saving below this may be rounding, and taking it could cycle.</summary>
    private double Noise(int leaver) => 1e-10 * (loss[leaver] + Math.Abs(table.Fixed[leaver]));
}
