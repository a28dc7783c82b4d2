using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Outplant.Solving.Exact.Simplex;

/// <summary>A column's coefficient in one row.</summary>
internal readonly record struct Term(int Row, double Value);

/// <summary>
/// A variable of a linear programme: a share in a <see cref="ShareSet"/>, or else between two bounds.
/// </summary>
internal sealed class Column
{
    public const int NotBasic = -1;

    /// <summary>
    /// So many of the first rows are held in full, as two vectors. A small programme has no others, and so its loops
    /// have no branch to mispredict.
    /// </summary>
    private const int HeadRows = 8;

    private Head head;
    private Term[] tail = [];

    public Column(double cost, ReadOnlySpan<Term> terms)
    {
        Cost = cost;
        var count = 0;
        foreach (var term in terms)
        {
            count += term.Row < HeadRows ? 0 : 1;
        }

        tail = count == 0 ? tail : new Term[count];
        count = 0;
        foreach (var term in terms)
        {
            if (term.Row < HeadRows)
            {
                head[term.Row] += term.Value;
            }
            else
            {
                tail[count++] = term;
            }
        }
    }

    public double Cost { get; set; }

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

    public void Add(Term term)
    {
        if (term.Row < HeadRows)
        {
            head[term.Row] += term.Value;
        }
        else
        {
            tail = [.. tail, term];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(double[] byRow)
    {
        var first = byRow.AsSpan(0, HeadRows);
        var sum = Vector256.Sum(
            (Vector256.LoadUnsafe(ref head[0]) * Vector256.LoadUnsafe(ref first[0]))
                + (Vector256.LoadUnsafe(ref head[4]) * Vector256.LoadUnsafe(ref first[4]))
        );
        foreach (var term in tail)
        {
            sum += term.Value * byRow[term.Row];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ReducedCost(double[] duals) => Cost + Dot(duals);

    public void AddTo(double[] byRow, double factor)
    {
        for (var row = 0; row < HeadRows; row += 4)
        {
            var sum = Vector256.Create(byRow, row) + (Vector256.LoadUnsafe(ref head[row]) * factor);
            sum.CopyTo(byRow, row);
        }

        foreach (var term in tail)
        {
            byRow[term.Row] += factor * term.Value;
        }
    }

    [InlineArray(HeadRows)]
    private struct Head
    {
        private double first;
    }
}
