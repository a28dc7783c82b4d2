using System.Runtime.CompilerServices;

namespace Outplant.Solving.Exact.Simplex;

/// <summary>
/// A linear programme of equations, share sets and bounded columns, with its duals and its basis. Every column is
/// bounded, so any duals give a true <see cref="Bound"/>: an error of the simplex can weaken it, but not falsify it.
/// <para>
/// A place in the basis may be artificial: it stands for a column fixed at 0 whose cost is whatever keeps the duals
/// where they are. That lets a solve start from any duals, and lets rows and columns be added between solves.
/// </para>
/// </summary>
internal sealed class LinearProgramme
{
    /// <summary>What rounding may add to a sum, as a share of the sum of its terms' sizes.</summary>
    private const double RoundingError = 1e-14;

    private double[] duals = new double[BasisInverse.LeastCapacity];
    private double[] rightSides = new double[BasisInverse.LeastCapacity];
    private double[] scales = new double[BasisInverse.LeastCapacity];
    private double[] values = new double[BasisInverse.LeastCapacity];

    public List<ShareSet> Sets { get; } = [];

    /// <summary>The sets with more than one member.</summary>
    public List<ShareSet> Choices { get; } = [];

    public List<Column> Bounded { get; } = [];

    /// <summary>By position; null where it is artificial.</summary>
    public List<Column?> Basis { get; } = [];

    public BasisInverse Inverse { get; } = new();

    /// <summary>Added to the objective.</summary>
    public double Constant { get; set; }

    public int Rows => Basis.Count;

    /// <summary>By row: what each unit of it adds to a column's reduced cost.</summary>
    public double[] Duals => duals;

    public double[] RightSides => rightSides;

    /// <summary>By row: its typical size, of which tolerances are shares.</summary>
    public double[] Scales => scales;

    /// <summary>By position: the basic column's value.</summary>
    public double[] Values => values;

    /// <summary>Empties it, and keeps its memory for the next programme.</summary>
    public void Clear()
    {
        Sets.Clear();
        Choices.Clear();
        Bounded.Clear();
        Basis.Clear();
        Inverse.Clear();
        Constant = 0;
        Array.Clear(duals);
        Array.Clear(rightSides);
    }

    public int AddRow(double rightSide, double scale, double dual = 0)
    {
        var row = Rows;
        Basis.Add(null);
        Inverse.Grow();
        if (duals.Length < Inverse.Capacity)
        {
            Array.Resize(ref duals, Inverse.Capacity);
            Array.Resize(ref rightSides, Inverse.Capacity);
            Array.Resize(ref scales, Inverse.Capacity);
            Array.Resize(ref values, Inverse.Capacity);
        }

        duals[row] = dual;
        rightSides[row] = rightSide;
        scales[row] = scale;
        return row;
    }

    /// <summary>Gives a column a coefficient in a row that was added since the last solve.</summary>
    public void AddTerm(Column column, int row, double value)
    {
        column.Terms = [.. column.Terms, new(row, value)];
        if (column.Position != Column.NotBasic)
        {
            Inverse.AddScaled(Inverse[row], Inverse[column.Position], -value);
        }
        else if (column.Set is { Basics: > 0 } set && set.Key == column)
        {
            foreach (var member in set.Members)
            {
                if (member.Position != Column.NotBasic)
                {
                    Inverse.AddScaled(Inverse[row], Inverse[member.Position], value);
                }
            }
        }
    }

    public Column AddBounded(double cost, Term[] terms, double lower, double upper)
    {
        Bounded.Add(new(cost, terms) { Lower = lower, Upper = upper });
        return Bounded[^1];
    }

    /// <summary>A set needs a member before the next solve.</summary>
    public ShareSet AddSet(int capacity = 2)
    {
        Sets.Add(new(capacity));
        return Sets[^1];
    }

    public Column AddShare(ShareSet set, int tag, double cost, Term[] terms)
    {
        var column = new Column(cost, terms) { Set = set, Tag = tag };
        set.Add(column);
        if (set.Members.Length == 2)
        {
            Choices.Add(set);
        }

        return column;
    }

    /// <summary>The column's value after a solve.</summary>
    public double ValueOf(Column column)
    {
        if (column.Position != Column.NotBasic)
        {
            return Math.Clamp(values[column.Position], column.Lower, column.Upper);
        }

        if (column.Set is not { } set)
        {
            return column.BoundValue;
        }

        if (set.Key != column)
        {
            return 0;
        }

        return set.Basics == 0 ? 1 : Math.Max(set.KeyShare, 0);
    }

    /// <summary>The Lagrangian bound at the present duals, less what rounding could have added to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Bound()
    {
        var bound = Constant;
        var size = Math.Abs(Constant);
        for (var row = 0; row < Rows; row++)
        {
            bound -= duals[row] * rightSides[row];
            size += Math.Abs(duals[row]) * (Math.Abs(rightSides[row]) + scales[row]);
        }

        foreach (var set in Sets)
        {
            var least = double.PositiveInfinity;
            foreach (var member in set.Members)
            {
                least = double.MinNative(least, member.ReducedCost(duals));
            }

            set.LeastReducedCost = least;
            bound += least;
            size += Math.Abs(least);
        }

        foreach (var column in Bounded)
        {
            var reducedCost = column.ReducedCost(duals);
            var least = reducedCost * (reducedCost < 0 ? column.Upper : column.Lower);
            bound += least;
            size += Math.Abs(least);
        }

        return double.IsFinite(bound) ? bound - (RoundingError * size) : double.NegativeInfinity;
    }
}
