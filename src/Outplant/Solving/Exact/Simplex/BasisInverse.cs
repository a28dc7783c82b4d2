using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Outplant.Solving.Exact.Simplex;

/// <summary>The inverse of a small basis, held dense. It grows with the programme's rows.</summary>
internal sealed class BasisInverse
{
    public const int LeastCapacity = 4 * Width;

    private const int Width = 4;

    private double[][] rows = new double[LeastCapacity][];
    private double[] entering = new double[LeastCapacity];
    private int count;

    /// <summary>The length of each row, and the least of any vector by row: the rows, padded with zeros.</summary>
    public int Capacity => rows.Length;

    public double[] this[int position] => rows[position];

    /// <summary>Adds a row and a column of the identity.</summary>
    public void Grow()
    {
        if (count == Capacity)
        {
            Array.Resize(ref rows, 2 * count);
            entering = new double[Capacity];
            for (var p = 0; p < count; p++)
            {
                Array.Resize(ref rows[p], Capacity);
            }
        }

        Array.Clear(rows[count] ??= new double[Capacity]);
        rows[count][count] = 1;
        count++;
    }

    public void Clear() => count = 0;

    public void ResetToIdentity()
    {
        for (var p = 0; p < count; p++)
        {
            Array.Clear(rows[p]);
            rows[p][p] = 1;
        }
    }

    /// <summary>Puts a column, less its set's key if it has one, in place of the one at this position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Pivot(int position, Column column)
    {
        var key = column.Set?.Key;
        for (var p = 0; p < count; p++)
        {
            entering[p] = column.Dot(rows[p]) - (key?.Dot(rows[p]) ?? 0);
        }

        var pivotRow = rows[position];
        Scale(pivotRow, 1 / entering[position]);
        for (var p = 0; p < count; p++)
        {
            if (p != position && entering[p] != 0)
            {
                AddScaled(rows[p], pivotRow, -entering[p]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Dot(double[] first, double[] second)
    {
        var sum = Vector256<double>.Zero;
        for (var k = 0; k < count; k += Width)
        {
            sum += Load(first, k) * Load(second, k);
        }

        return Vector256.Sum(sum);
    }

    /// <summary>The length of a vector by row, with each entry multiplied by its scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Norm(double[] vector, double[] scales)
    {
        var sum = Vector256<double>.Zero;
        for (var k = 0; k < count; k += Width)
        {
            var scaled = Load(vector, k) * Load(scales, k);
            sum += scaled * scaled;
        }

        return Math.Sqrt(Vector256.Sum(sum));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddScaled(double[] target, double[] source, double factor)
    {
        for (var k = 0; k < count; k += Width)
        {
            (Load(target, k) + (Load(source, k) * factor)).StoreUnsafe(ref target[k]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Scale(double[] target, double factor)
    {
        for (var k = 0; k < count; k += Width)
        {
            (Load(target, k) * factor).StoreUnsafe(ref target[k]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Load(double[] values, int at) => Vector256.LoadUnsafe(ref values[at]);
}
