using System.Numerics;

namespace Outplant.Solving.Exact;

/// <summary>
/// A facility location problem in dense form. A row is a number of identical loads; an open candidate pays its fixed
/// price, and must make at least <see cref="Batches"/> trips, with loads or empty.
/// </summary>
internal sealed class LoadTable
{
    /// <summary>Rows are scanned in blocks of this many, so that a candidate can skip those far from it.</summary>
    public const int Block = 32;

    private readonly double[] costs;
    private readonly double[] blockFloors;

    public LoadTable(int candidates, int rows, double batches)
    {
        Candidates = candidates;
        Rows = rows;
        Batches = batches;
        Blocks = (rows + Block - 1) / Block;
        Stride = Blocks * Block;
        costs = new double[candidates * Stride];
        blockFloors = new double[candidates * Blocks];
        Loads = new double[Stride];
        Scale = new double[Stride];
        Fixed = new double[candidates];
        EmptyTrip = new double[candidates];
    }

    public int Candidates { get; }

    public int Rows { get; }

    public int Blocks { get; }

    /// <summary>The rows, padded to whole blocks with rows that hold no loads and cost nothing.</summary>
    public int Stride { get; }

    public double Batches { get; }

    /// <summary>By row: its number of loads.</summary>
    public double[] Loads { get; }

    /// <summary>By candidate. It may be negative.</summary>
    public double[] Fixed { get; }

    /// <summary>By candidate: its cheapest trip with no load; infinite where it reaches nothing.</summary>
    public double[] EmptyTrip { get; }

    /// <summary>By row: the typical spread of its costs, which makes large and small rows comparable.</summary>
    public double[] Scale { get; }

    /// <summary>What every solution pays besides the table's entries.</summary>
    public double Constant { get; set; }

    /// <summary>More than any solution costs, without <see cref="Constant"/>.</summary>
    public double Ceiling { get; private set; }

    /// <summary>
    /// The entry where a candidate cannot serve a row. One is enough to lift a solution above <see cref="Ceiling"/>.
    /// </summary>
    public double Barred { get; private set; }

    /// <summary>By row: what the candidate asks for all its loads.</summary>
    public Span<double> Costs(int candidate) => costs.AsSpan(candidate * Stride, Stride);

    /// <summary>By block: the candidate's least cost in it, in units of <see cref="Scale"/>.</summary>
    public ReadOnlySpan<double> BlockFloors(int candidate) => blockFloors.AsSpan(candidate * Blocks, Blocks);

    /// <summary>
    /// By block: the greatest of these values in it, in units of <see cref="Scale"/>. A candidate whose floor is not
    /// below it has no lower cost there.
    /// </summary>
    public void BlockPeaks(ReadOnlySpan<double> byRow, Span<double> peaks)
    {
        for (var block = 0; block < Blocks; block++)
        {
            var peak = Vector<double>.Zero;
            for (var row = block * Block; row < (block + 1) * Block; row += Vector<double>.Count)
            {
                peak = Vector.MaxNative(peak, Simd.Load(byRow, row) / Simd.Load(Scale, row));
            }

            peaks[block] = Simd.Max(peak) * (1 + 1e-14);
        }
    }

    /// <summary>
    /// Call once the entries are filled, with infinity where there is no way and at least one way for each row.
    /// Each row's least cost moves into <see cref="Constant"/>, so that what is left keeps its precision.
    /// </summary>
    public void Seal()
    {
        var least = new double[Stride];
        var most = new double[Stride];
        var ways = new double[Stride];
        Array.Fill(least, double.PositiveInfinity);
        var infinity = new Vector<double>(double.PositiveInfinity);
        for (var j = 0; j < Candidates; j++)
        {
            var column = Costs(j);
            for (var row = 0; row < Stride; row += Vector<double>.Count)
            {
                var cost = Simd.Load(column, row);
                var finite = Vector.AsVectorDouble(Vector.LessThan(cost, infinity));
                Simd.Store(Vector.MinNative(Simd.Load(least, row), cost), least, row);
                Simd.Store(Vector.MaxNative(Simd.Load(most, row), cost & finite), most, row);
                Simd.Store(Simd.Load(Scale, row) + (cost & finite), Scale, row);
                Simd.Store(Simd.Load(ways, row) + (Vector<double>.One & finite), ways, row);
            }
        }

        double range = 0,
            credit = 0;
        for (var j = 0; j < Candidates; j++)
        {
            range += Math.Max(Fixed[j], 0) + (double.IsFinite(EmptyTrip[j]) ? Batches * EmptyTrip[j] : 0);
            credit += Math.Max(-Fixed[j], 0);
        }

        var spread = 0.0;
        for (var row = 0; row < Rows; row++)
        {
            Constant += least[row];
            range += most[row] - least[row];
            Scale[row] = double.MaxNative((Scale[row] / ways[row]) - least[row], 0);
            spread += Scale[row];
        }

        // A row with one way, or equal ways, still has to pay for a candidate to open.
        var smallest = (spread > 0 ? spread : range + 1) / Simd.Sum(Loads) / 100;
        for (var row = 0; row < Stride; row += Vector<double>.Count)
        {
            var leastScale = smallest * Vector.MaxNative(Simd.Load(Loads, row), Vector<double>.One);
            Simd.Store(Vector.MaxNative(Simd.Load(Scale, row), leastScale), Scale, row);
        }

        Ceiling = (range * 1.01) + (Math.Abs(Constant) * 1e-6) + 1e-6;
        Barred = 2 * (Ceiling + credit);
        Shift(least, perScale: most, padding: ways);
    }

    /// <summary>The other two arrays are only room to work in.</summary>
    private void Shift(double[] least, double[] perScale, double[] padding)
    {
        // Padding has a scale like any row, but must never keep a block from being skipped.
        for (var row = 0; row < Stride; row++)
        {
            perScale[row] = 1 / Scale[row];
            padding[row] = row < Rows ? 0 : double.PositiveInfinity;
        }

        var barred = new Vector<double>(Barred);
        for (var j = 0; j < Candidates; j++)
        {
            var column = Costs(j);
            for (var block = 0; block < Blocks; block++)
            {
                var floor = new Vector<double>(double.PositiveInfinity);
                for (var row = block * Block; row < (block + 1) * Block; row += Vector<double>.Count)
                {
                    var cost = Vector.MinNative(Simd.Load(column, row) - Simd.Load(least, row), barred);
                    Simd.Store(cost, column, row);
                    floor = Vector.MinNative(floor, (cost * Simd.Load(perScale, row)) + Simd.Load(padding, row));
                }

                blockFloors[(j * Blocks) + block] = -Simd.Max(-floor);
            }
        }
    }
}
