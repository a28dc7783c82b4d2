using System.Runtime.CompilerServices;
using Outplant.Solving.Exact.Simplex;

namespace Outplant.Solving.Exact.Fleets;

/// <summary>
/// The linear programme over the rows and patterns met so far at one node. Each cluster's patterns are a share set, so
/// the basis is only as large as the few rows that bind.
/// </summary>
internal sealed class MasterProblem(FleetModel model)
{
    /// <summary>How far past a row a solution may be, as a share of the row's scale.</summary>
    public const double Tolerance = 1e-12;

    private const int MostSteps = 2000;

    private readonly LinearProgramme lp = new();
    private bool isBuilt;
    private Variable[] variables = [];

    /// <summary>By variable; null where no row has it, or it is fixed.</summary>
    private readonly Column?[] columns = new Column?[model.Variables.Count];

    public List<PricedRow> Rows { get; } = [];

    /// <summary>By destination.</summary>
    public List<Pattern>[] Patterns { get; } = Array.ConvertAll(model.Destinations, _ => new List<Pattern>());

    /// <summary>By variable: its rate in the objective.</summary>
    public double[] Costs { get; } = CostsOf(model);

    /// <summary>Columns looked at in all solves.</summary>
    public long Work { get; private set; }

    private DualSimplex Simplex => field ??= new(lp, model.Scale);

    /// <summary>Starts from the node's rows and those of its patterns that it still allows.</summary>
    public void Load(FleetNode node)
    {
        isBuilt = false;
        variables = node.Variables;
        Rows.Clear();
        foreach (var priced in node.Rows)
        {
            if (!priced.Row.IsIdle(variables))
            {
                Rows.Add(priced);
            }
        }

        for (var i = 0; i < Patterns.Length; i++)
        {
            Patterns[i].Clear();
            foreach (var pattern in node.Patterns[i])
            {
                if (node.Trips[i].Allow(pattern) && !UsesClosed(pattern))
                {
                    Patterns[i].Add(pattern);
                }
            }
        }
    }

    public void Add(Row row)
    {
        Rows.Add(new(row, 0));
        if (!isBuilt)
        {
            return;
        }

        var r = AddRow(row, 0);
        for (var i = 0; i < Patterns.Length; i++)
        {
            foreach (var member in row.Form.Counts(i) ? lp.Sets[i].Members : [])
            {
                if (row.Form.Of(Patterns[i][member.Tag]) is var amount and not 0)
                {
                    lp.AddTerm(member, r, row.Sign * amount);
                }

                Work++;
            }
        }
    }

    public void Add(int destination, Pattern pattern)
    {
        Patterns[destination].Add(pattern);
        if (isBuilt)
        {
            AddColumn(destination, Patterns[destination].Count - 1);
        }
    }

    /// <summary>
    /// Prices the rows. Null where the objective passes the cutoff, as it does if there is no solution.
    /// </summary>
    public Blend? Solve(double cutoff)
    {
        if (!isBuilt)
        {
            Build();
        }

        var before = Simplex.Steps;
        var isOptimal = Simplex.Solve(cutoff, MostSteps, Tolerance);
        Work += (2 + Simplex.Steps - before) * (lp.Bounded.Count + Patterns.Length + (Rows.Count * Rows.Count / 8));
        for (var r = 0; r < Rows.Count; r++)
        {
            Rows[r] = new(Rows[r].Row, lp.Duals[r] > 0 ? lp.Duals[r] : 0);
        }

        return isOptimal ? Read() : null;
    }

    /// <summary>Forgets the basis and the duals, which may have lost their last digits.</summary>
    public void Restart()
    {
        isBuilt = false;
        for (var r = 0; r < Rows.Count; r++)
        {
            Rows[r] = new(Rows[r].Row, 0);
        }
    }

    private static double[] CostsOf(FleetModel model)
    {
        var costs = new double[model.Variables.Count];
        foreach (var (variable, rate) in model.Objective.Variables)
        {
            costs[variable] = rate;
        }

        return costs;
    }

    private bool UsesClosed(Pattern pattern)
    {
        foreach (var sailing in pattern.Sailings)
        {
            if (variables[model.Lanes[sailing.Lane].Candidate].Upper == 0)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Build()
    {
        Simplex.Clear();
        Array.Clear(columns);

        // No variable's cost is below 0, so one that is in no row stays at its lower bound.
        for (var v = 0; v < variables.Length; v++)
        {
            lp.Constant += Costs[v] * variables[v].Lower;
        }

        foreach (var (row, dual) in Rows)
        {
            AddRow(row, dual);
        }

        for (var i = 0; i < Patterns.Length; i++)
        {
            lp.AddSet(Patterns[i].Count + 2);
            for (var k = 0; k < Patterns[i].Count; k++)
            {
                AddColumn(i, k);
            }
        }

        isBuilt = true;
    }

    /// <summary>Adds the row with its slack and its variables, and no pattern.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int AddRow(Row row, double dual)
    {
        var r = lp.AddRow(row.Most, row.Scale, dual);
        lp.AddBounded(0, [new(r, 1)], 0, row.MostSlack);
        foreach (var (v, rate) in row.Form.Variables)
        {
            if (variables[v].IsFixed)
            {
                lp.RightSides[r] -= row.Sign * rate * variables[v].Lower;
                continue;
            }

            if (columns[v] is null)
            {
                columns[v] = lp.AddBounded(Costs[v], [], variables[v].Lower, variables[v].Upper);
                lp.Constant -= Costs[v] * variables[v].Lower;
            }

            lp.AddTerm(columns[v]!, r, row.Sign * rate);
        }

        return r;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddColumn(int destination, int index)
    {
        var pattern = Patterns[destination][index];
        Span<Term> terms = stackalloc Term[Rows.Count];
        var count = 0;
        for (var r = 0; r < Rows.Count; r++)
        {
            var row = Rows[r].Row;
            var amount = row.Form.Counts(destination) ? row.Form.Of(pattern) : 0;
            terms[count] = new(r, row.Sign * amount);
            count += amount != 0 ? 1 : 0;
        }

        lp.AddShare(lp.Sets[destination], index, model.Objective.Of(pattern), [.. terms[..count]]);
        Work += Rows.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Blend Read()
    {
        var blends = new PatternShare[Patterns.Length][];
        var shares = new List<PatternShare>();
        for (var i = 0; i < blends.Length; i++)
        {
            shares.Clear();
            foreach (var member in lp.Sets[i].Members)
            {
                var share = lp.ValueOf(member);
                if (share > 0)
                {
                    shares.Add(new(Patterns[i][member.Tag], share));
                }
            }

            blends[i] = [.. shares];
        }

        var values = new double[variables.Length];
        for (var v = 0; v < values.Length; v++)
        {
            values[v] = columns[v] is { } column ? lp.ValueOf(column) : variables[v].Lower;
        }

        return new(blends, values, model.Lanes.Length);
    }
}
