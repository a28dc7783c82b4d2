using System.Runtime.CompilerServices;

namespace Outplant.Solving.Exact.Simplex;

/// <summary>A column's coefficient in one row.</summary>
internal readonly record struct Term(int Row, double Value);

/// <summary>
/// A variable of a linear programme: a share in a <see cref="ShareSet"/>, or else between two bounds.
/// </summary>
internal sealed class Column(double cost, Term[] terms)
{
    public const int NotBasic = -1;

    public double Cost { get; set; } = cost;

    public Term[] Terms { get; set; } = terms;

    public ShareSet? Set { get; init; }

    /// <summary>For the caller to tell a set's columns apart by.</summary>
    public int Tag { get; init; }

    /// <summary>The bounds may change between solves.</summary>
    public double Lower { get; set; }

    public double Upper { get; set; } = double.PositiveInfinity;

    /// <summary>Its place in the basis. A set's key has none.</summary>
    public int Position { get; set; } = NotBasic;

    /// <summary>For a bounded column that is not basic: which bound it is at.</summary>
    public bool AtUpper { get; set; }

    public double BoundValue => AtUpper ? Upper : Lower;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(double[] byRow)
    {
        var sum = 0.0;
        foreach (var term in Terms)
        {
            sum += term.Value * byRow[term.Row];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ReducedCost(double[] duals) => Cost + Dot(duals);

    public void AddTo(double[] byRow, double factor)
    {
        foreach (var term in Terms)
        {
            byRow[term.Row] += factor * term.Value;
        }
    }
}
