using System.Numerics;
using System.Runtime.CompilerServices;

namespace Outplant.Solving.Exact;

/// <summary>
/// Adds up rows' values by the candidate that owns each row. Neighbouring rows mostly share an owner, so whole vectors
/// are summed until it changes.
/// </summary>
/// <param name="owners">By row.</param>
/// <param name="sums">By candidate. They are complete after <see cref="Flush"/>.</param>
internal struct OwnerSums(double[] owners, double[] sums)
{
    private Vector<double> owner;
    private Vector<double> run;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int row, Vector<double> values)
    {
        if (Simd.Load(owners, row) == owner)
        {
            run += values;
            return;
        }

        Flush();
        for (var k = 0; k < Vector<double>.Count; k++)
        {
            sums[(int)owners[row + k]] += values[k];
        }

        owner = new(owners[row + Vector<double>.Count - 1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Flush()
    {
        sums[(int)owner[0]] += Vector.Sum(run);
        run = Vector<double>.Zero;
    }
}
