using System.Runtime.CompilerServices;
using Outplant.Solving.Exact.Simplex;

namespace Outplant.Solving.Exact.Limited;

/// <summary>
/// Shipping from one open set as a linear programme, with parts of trips and modules allowed. Each row of loads is a
/// share set over the lanes. Only the lanes that prove useful to it become columns; the rest are priced after each
/// solve. The columns that count trips are added only when a batch rule or a branch needs them.
/// </summary>
internal sealed class ShippingRelaxation
{
    /// <summary>The tag of the share of a row that is not delivered.</summary>
    public const int Short = -1;

    private readonly SupplyModel model;
    private readonly DualSimplex simplex;
    private readonly LanePricer pricer;

    /// <summary>By candidate: the row that sums its units.</summary>
    private readonly int[] unitRows;

    /// <param name="model">The problem.</param>
    /// <param name="open">By candidate. Unless rows may go short, they reach every cluster.</param>
    /// <param name="start">The multipliers that the duals start from.</param>
    /// <param name="scale">The objective's typical size.</param>
    public ShippingRelaxation(SupplyModel model, bool[] open, Multipliers start, double scale)
    {
        this.model = model;
        Open = open;
        simplex = new(Lp, scale);
        Lanes = [.. Enumerable.Range(0, model.Lanes.Length).Where(lane => open[model.Lanes[lane].Candidate])];
        unitRows = new int[open.Length];
        Scale = scale;
        Trips = new(model, this);
        Cuts = new(model, this);

        Lp.Constant = LeastOfFacilities(model.Objective);
        var limited = Enumerable.Range(0, model.Limits.Length).Where(s => model.Limits[s].DependsOnShipping).ToArray();
        Limits = Array.ConvertAll(limited, s => model.Limits[s]);
        Slacks = Array.ConvertAll(limited, s => AddLimit(model.Limits[s], start.Limits[s]));
        for (var j = 0; j < open.Length; j++)
        {
            if (open[j])
            {
                AddFloor(j, start.Capacities[j]);
            }
        }

        foreach (var _ in model.Rows)
        {
            var set = Lp.AddSet();
            if (model.Rationed)
            {
                Lp.AddShare(set, Short, 0, []);
            }
        }

        Rounding = new(model, this);
        pricer = new(model, this);
        pricer.AddFirstLanes();
    }

    public LinearProgramme Lp { get; } = new();

    public bool[] Open { get; }

    public TripCounts Trips { get; }

    /// <summary>The objective's typical size.</summary>
    public double Scale { get; }

    public CutRows Cuts { get; }

    public TripRounding Rounding { get; }

    /// <summary>Those of the open candidates.</summary>
    public int[] Lanes { get; }

    /// <summary>The limits that shipping bears on. They are the programme's first rows.</summary>
    public Tally[] Limits { get; }

    /// <summary>By limit: what is left of it.</summary>
    public Column[] Slacks { get; }

    /// <summary>By candidate that can build any: its modules beyond the fewest.</summary>
    public OrderedDictionary<int, Column> Modules { get; } = [];

    /// <summary>A measure of the time spent, that is the same on every run.</summary>
    public long Work =>
        ((simplex.Steps + (2 * pricer.Scans)) * (Lp.Sets.Count + (4 * Lp.Rows) + (Cuts.Count * Lp.Sets.Count / 4)))
        + (pricer.Scans * model.Rows.Length * Lanes.Length / 8);

    /// <summary>Writes the duals as multipliers, from which another relaxation can start.</summary>
    public void SaveDuals(Multipliers into)
    {
        simplex.RecoverIfImmodest();
        for (var s = 0; s < Limits.Length; s++)
        {
            into.Limits[Array.IndexOf(model.Limits, Limits[s])] = Math.Max(Lp.Duals[s], 0);
        }

        for (var j = 0; j < Open.Length; j++)
        {
            into.Capacities[j] = Open[j] ? (float)(UnitDual(j) - PriceOfNewFloor(j)) : into.Capacities[j];
        }
    }

    /// <summary>A true bound, and whether it is the optimum, which <see cref="Rounding"/> has then read.</summary>
    public (double Bound, bool Optimal) SolveAndRead(double cutoff)
    {
        while (true)
        {
            var (bound, optimal) = Solve(cutoff);
            if (!optimal)
            {
                return (bound, false);
            }

            Rounding.Read();
            var rows = Lp.Rows;
            for (var j = 0; j < Open.Length; j++)
            {
                if (Open[j] && Rounding.Loads[j] < model.Candidates[j].Batches - TripRounding.Tolerance)
                {
                    Trips.KeepBatches(j);
                }
            }

            if (Lp.Rows == rows)
            {
                return (bound, true);
            }
        }
    }

    /// <summary>A true bound, without the batch rules that have not been needed so far.</summary>
    public (double Bound, bool Optimal) Solve(double cutoff)
    {
        for (var failures = 0; ; )
        {
            var optimal = simplex.Solve(
                cutoff,
                mostSteps: 200 + (20 * Lp.Rows) + Lp.Sets.Count,
                tolerance: failures == 0 ? 1e-12 : 5e-11
            );
            var bound = Lp.Bound();
            var (overstated, added) = pricer.AddBetterLanes();
            bound -= overstated;
            if (bound >= cutoff || (optimal && !added))
            {
                return (bound, bound < cutoff);
            }

            if (!added)
            {
                if (++failures > 1)
                {
                    return (bound, false);
                }

                simplex.Recover();
            }
        }
    }

    /// <summary>What the duals charge for each unit from a candidate.</summary>
    public double UnitDual(int candidate) => Lp.Duals[unitRows[candidate]];

    /// <summary>Adds the column of a row's share on a lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Column AddShare(int row, int lane)
    {
        var (cluster, units, loads) = model.Rows[row];
        var (candidate, tripKm, _) = model.Lanes[lane];
        double Amount(Tally tally) =>
            (loads * tally.OfTrip(tripKm[cluster])) + (units * tally.PerUnit[lane]) + (tally.PerRow?[row] ?? 0);

        Span<Term> terms = stackalloc Term[Limits.Length + 3 + Cuts.Count];
        var count = 0;
        for (; count < Limits.Length; count++)
        {
            terms[count] = new(count, Amount(Limits[count]));
        }

        terms[count++] = new(unitRows[candidate], units);
        count += Trips.WriteTerms(terms[count..], candidate, cluster, loads);
        count += Cuts.WriteTerms(terms[count..], new(lane, cluster, units, loads));
        return Lp.AddShare(Lp.Sets[row], lane, Amount(model.Objective), [.. terms[..count]]);
    }

    /// <summary>Adds a column from 0 to its most, with its amounts of the objective and of each limit.</summary>
    public Column AddCharged(Func<Tally, double> amount, double most, params Term[] own)
    {
        var charges = Limits.Select((limit, s) => new Term(s, amount(limit))).Where(term => term.Value != 0);
        return Lp.AddBounded(amount(model.Objective), [.. charges, .. own], 0, most);
    }

    private double LeastOfFacilities(Tally tally)
    {
        var total = 0.0;
        for (var j = 0; j < Open.Length; j++)
        {
            total += Open[j] ? tally.OfFacility(j, model.Candidates[j], 0) : 0;
        }

        return total;
    }

    private double PriceOfNewFloor(int j)
    {
        var price = model.Objective.PerKept[j] + model.Objective.PerBuilt[j];
        for (var s = 0; s < Limits.Length; s++)
        {
            price += Lp.Duals[s] * (Limits[s].PerKept[j] + Limits[s].PerBuilt[j]);
        }

        return price;
    }

    private Column AddLimit(Tally limit, double multiplier)
    {
        var scale = limit.Size > 0 ? limit.Size : 1;
        var row = Lp.AddRow(limit.Most - LeastOfFacilities(limit), scale, multiplier);
        return Lp.AddBounded(0, [new(row, 1)], 0, Math.Max(limit.Most - model.Least(limit), 0));
    }

    /// <summary>
    /// The candidate's units fill its least floor, then floor that is only kept, then floor that is built.
    /// </summary>
    private void AddFloor(int j, double capacityPrice)
    {
        var supplier = model.Candidates[j];
        var scale = supplier.Capacity > 0 ? supplier.Capacity : model.TotalUnits;
        unitRows[j] = Lp.AddRow(0, scale, capacityPrice + PriceOfNewFloor(j));
        var used = new Term(unitRows[j], -1);
        var least = Math.Min(supplier.Least, supplier.Capacity);
        if (least > 0)
        {
            AddCharged(_ => 0, least, used);
        }

        if (supplier.Ready > least)
        {
            AddCharged(tally => tally.PerKept[j], supplier.Ready - least, used);
        }

        var room = supplier.Capacity - supplier.Ready;
        if (room > 0 && supplier.Module == 0)
        {
            AddCharged(tally => tally.PerKept[j] + tally.PerBuilt[j], room, used);
        }
        else if (room > 0)
        {
            var most = Math.Round((supplier.Built(supplier.Capacity) - supplier.Built(0)) / supplier.Module);
            var moduleRow = Lp.AddRow(0, scale, PriceOfNewFloor(j) - model.Objective.PerKept[j]);
            AddCharged(tally => tally.PerKept[j], room, used, new(moduleRow, 1));
            AddCharged(_ => 0, most * supplier.Module, new Term(moduleRow, 1));
            Modules.Add(
                j,
                AddCharged(tally => tally.PerBuilt[j] * supplier.Module, most, new Term(moduleRow, -supplier.Module))
            );
        }
    }
}
