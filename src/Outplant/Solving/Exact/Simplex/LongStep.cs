using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Outplant.Solving.Exact.Simplex;

/// <summary>
/// The dual simplex's ratio test, as an exact line search. Along a direction of the duals the bound is concave and
/// piecewise linear: it bends where a set changes its key or a bounded column changes its bound. The step passes such
/// bends for as long as the bound still rises, so that one pivot can move hundreds of loads.
/// </summary>
internal sealed class LongStep(LinearProgramme lp)
{
    /// <summary>A smaller pivot, as a share of the direction's length, is taken for rounding.</summary>
    private const double LeastPivot = 1e-10;

    private readonly PriorityQueue<Column, Bend> bends = new();
    private double[] direction = [];
    private double leastPivot;

    /// <summary>No step goes further: here a set with several basic members would lose them.</summary>
    private double wall;

    /// <summary>Moves the duals, and returns the column to enter the basis and how much the bound rose.</summary>
    /// <param name="along">By row.</param>
    /// <param name="slope">The rate at which the bound rises at first.</param>
    /// <param name="mostRise">On rising this much the step ends, with no column to enter.</param>
    /// <param name="residual">Kept up to date as keys and bounds change.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Column? Entering, double Rise) Take(double[] along, double slope, double mostRise, double[] residual)
    {
        direction = along;
        var norm = lp.Inverse.Norm(direction, lp.Scales);
        leastPivot = LeastPivot * norm;
        FindBends();

        Column? entering = null;
        var length = 0.0;
        var rise = 0.0;
        while (entering is null)
        {
            var bend = bends.TryDequeue(out var column, out var nearest) ? nearest : Bend.None;
            var stretch = Math.Max(bend.At - length, 0);
            if (rise + (slope * stretch) >= mostRise)
            {
                length += (mostRise - rise) / slope;
                rise = mostRise;
                break;
            }

            length += stretch;
            rise += slope * stretch;
            slope -= bend.Drop;
            if (slope <= 1e-13 * norm || column!.Set is { Basics: > 0 })
            {
                entering = column;
            }
            else
            {
                Pass(column, residual);
            }
        }

        lp.Inverse.AddScaled(lp.Duals, direction, length);
        return (entering, rise);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindBends()
    {
        bends.Clear();
        wall = double.PositiveInfinity;
        foreach (var column in CollectionsMarshal.AsSpan(lp.Bounded))
        {
            if (column.Position == Column.NotBasic && column.Upper > column.Lower)
            {
                var rate = column.Dot(direction);
                var drop = (column.AtUpper ? rate : -rate) * (column.Upper - column.Lower);
                if (drop > leastPivot)
                {
                    bends.Enqueue(column, new(Math.Max(-column.ReducedCost(lp.Duals) / rate, 0), drop));
                }
            }
        }

        foreach (var set in CollectionsMarshal.AsSpan(lp.Choices))
        {
            AddFirstBend(set);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddFirstBend(ShareSet set)
    {
        var key = set.Key;
        var keyRate = key.Dot(direction);
        var first = Bend.None;
        Column? overtaking = null;
        foreach (var member in set.Members)
        {
            if (member == key)
            {
                continue;
            }

            var drop = keyRate - member.Dot(direction);
            if (drop > leastPivot && member.Position == Column.NotBasic)
            {
                var at = double.MaxNative((member.ReducedCost(lp.Duals) - key.ReducedCost(lp.Duals)) / drop, 0);
                if (at < first.At || (at == first.At && drop > first.Drop))
                {
                    first = new(at, drop);
                    overtaking = member;
                }
            }
        }

        if (overtaking is not null && first.At <= wall)
        {
            bends.Enqueue(overtaking, first);
            wall = set.Basics > 0 ? first.At : wall;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pass(Column column, double[] residual)
    {
        if (column.Set is { } set)
        {
            set.Key.AddTo(residual, 1);
            column.AddTo(residual, -1);
            set.Key = column;
            AddFirstBend(set);
        }
        else
        {
            column.AddTo(residual, column.BoundValue);
            column.AtUpper = !column.AtUpper;
            column.AddTo(residual, -column.BoundValue);
        }
    }

    /// <summary>Where along the direction a column comes into play, and how much of the slope that takes.</summary>
    private readonly record struct Bend(double At, double Drop) : IComparable<Bend>
    {
        public static Bend None => new(double.PositiveInfinity, 0);

        /// <summary>Of bends at one place the sharpest comes first, as it makes the best pivot.</summary>
        public int CompareTo(Bend other) => At == other.At ? other.Drop.CompareTo(Drop) : At.CompareTo(other.At);
    }
}
