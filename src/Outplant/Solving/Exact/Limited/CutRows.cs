using System.Runtime.CompilerServices;
using Outplant.Solving.Exact.Simplex;

namespace Outplant.Solving.Exact.Limited;

/// <summary>The rows of a <see cref="ShippingRelaxation"/> that hold it to its <see cref="CutSet"/>s.</summary>
internal sealed class CutRows(SupplyModel model, ShippingRelaxation relaxation)
{
    private readonly List<(CutSet Cut, int Row)> rows = [];

    public int Count => rows.Count;

    private LinearProgramme Lp => relaxation.Lp;

    public void Add(CutSet cut)
    {
        // Spare trips need each candidate's count to belong to.
        relaxation.Trips.ColumnOf(new(CountKind.AllTrips));
        var cutRow = Lp.AddRow(cut.Least, cut.Size, cut.Dual);
        void AddTerm(Column column, Haul haul)
        {
            var amount = cut.Of(haul);
            if (amount != 0)
            {
                Lp.AddTerm(column, cutRow, amount);
            }
        }

        for (var row = 0; row < model.Rows.Length; row++)
        {
            var (cluster, units, loads) = model.Rows[row];
            foreach (var share in Lp.Sets[row].Members)
            {
                AddTerm(share, new(share.Tag, cluster, units, loads));
            }
        }

        foreach (var ((lane, cluster), spare) in relaxation.Trips.SpareTrips)
        {
            AddTerm(spare, new(lane, cluster, 0, 1));
        }

        // A route's term is at most its trips, which are less than one more than its loads.
        var most = (model.TotalUnits / model.LoadUnits) + (relaxation.Lanes.Length * model.Clusters) - cut.Least;
        Lp.AddBounded(0, [new(cutRow, -1)], 0, most);
        rows.Add((cut, cutRow));
    }

    /// <summary>Those that bear on the bound, each with its dual noted.</summary>
    public List<CutSet> Binding()
    {
        foreach (var (cut, row) in rows)
        {
            cut.Dual = Lp.Duals[row];
        }

        return [.. rows.Select(one => one.Cut).Where(cut => cut.Dual < -1e-9 * relaxation.Scale / cut.Size)];
    }

    /// <summary>Writes the terms of a new column that makes this haul, and returns how many there are.</summary>
    public int WriteTerms(Span<Term> terms, Haul haul)
    {
        var count = 0;
        foreach (var (cut, row) in rows)
        {
            var amount = cut.Of(haul);
            if (amount != 0)
            {
                terms[count++] = new(row, amount);
            }
        }

        return count;
    }

    /// <summary>Writes, by cluster, what the duals charge on a lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Price(int lane, (double PerUnit, double PerTrip)[] charges)
    {
        Array.Clear(charges);
        foreach (var (cut, row) in rows)
        {
            var dual = Lp.Duals[row];
            for (var cluster = 0; cluster < charges.Length && dual != 0; cluster++)
            {
                var (perUnit, perTrip) = cut.RatesOn(lane, cluster);
                charges[cluster].PerUnit += dual * perUnit;
                charges[cluster].PerTrip += dual * perTrip;
            }
        }
    }
}
