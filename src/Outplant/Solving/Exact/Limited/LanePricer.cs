using System.Runtime.CompilerServices;
using Outplant.Solving.Exact.Simplex;

namespace Outplant.Solving.Exact.Limited;

/// <summary>
/// Finds the lanes that a <see cref="ShippingRelaxation"/> lacks: column generation, by a scan of them all.
/// </summary>
internal sealed class LanePricer(SupplyModel model, ShippingRelaxation relaxation)
{
    private const int None = -1;

    // By row. Reduced costs here leave out what is the same on every lane.
    private readonly double[] common = new double[model.Rows.Length];
    private readonly double[] least = new double[model.Rows.Length];
    private readonly int[] best = new int[model.Rows.Length];

    /// <summary>By cluster: what the cuts charge on the lane that is being scanned.</summary>
    private readonly (double PerUnit, double PerTrip)[] ofCuts = new (double, double)[model.Clusters];

    private readonly List<(int Lane, int Cluster, double Saving)> spares = [];

    public long Scans { get; private set; }

    /// <summary>Gives each row its two cheapest lanes at the first duals.</summary>
    public void AddFirstLanes()
    {
        for (var round = 0; round < 2; round++)
        {
            Array.Fill(least, double.PositiveInfinity);
            Scan();
            for (var row = 0; row < best.Length; row++)
            {
                if (best[row] != None)
                {
                    relaxation.AddShare(row, best[row]);
                }
            }
        }
    }

    /// <summary>
    /// After the programme's bound is taken: adds each row's best missing lane where it beats those that the row has.
    /// Returns how much lower the bound is with all lanes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Overstated, bool Added) AddBetterLanes()
    {
        var sets = relaxation.Lp.Sets;
        Array.Clear(common);
        AddToCommon(model.Objective, 1);
        for (var s = 0; s < relaxation.Limits.Length; s++)
        {
            AddToCommon(relaxation.Limits[s], relaxation.Lp.Duals[s]);
        }

        for (var row = 0; row < least.Length; row++)
        {
            common[row] += model.Rows[row].Loads * relaxation.Trips.DualTo(model.Rows[row].Cluster);
            least[row] = sets[row].LeastReducedCost - common[row];
        }

        Scan();
        var overstated = 0.0;
        var added = false;
        foreach (var (lane, cluster, saving) in spares)
        {
            overstated += saving;
            if (saving > 1e-14 * relaxation.Scale)
            {
                relaxation.Trips.Spare(lane, cluster);
                added = true;
            }
        }

        for (var row = 0; row < least.Length; row++)
        {
            if (best[row] != None)
            {
                var saving = sets[row].LeastReducedCost - common[row] - least[row];
                overstated += saving;
                if (saving > 1e-12 * Math.Abs(least[row]))
                {
                    relaxation.AddShare(row, best[row]);
                    added = true;
                }
            }
        }

        return (overstated, added);
    }

    private void AddToCommon(Tally tally, double weight)
    {
        for (var row = 0; row < tally.PerRow?.Length; row++)
        {
            common[row] += weight * tally.PerRow[row];
        }
    }

    /// <summary>Finds each row's cheapest missing lane, of those under its least.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scan()
    {
        Scans++;
        Array.Fill(best, None);
        spares.Clear();
        var (rows, least) = (model.Rows, this.least);
        foreach (var lane in relaxation.Lanes)
        {
            var (perUnit, perTrip, perKm) = RatesOf(lane);
            var tripKm = model.Lanes[lane].TripKm;
            if (relaxation.Cuts.Count > 0)
            {
                relaxation.Cuts.Price(lane, ofCuts);
                FindSpares(lane, perTrip, perKm);
            }

            for (var row = 0; row < rows.Length; row++)
            {
                var (cluster, units, loads) = rows[row];
                var ofTrip = perTrip + (perKm * tripKm[cluster]) + ofCuts[cluster].PerTrip;
                var reducedCost = (loads * ofTrip) + (units * (perUnit + ofCuts[cluster].PerUnit));
                if (reducedCost <= least[row] && IsBetter(row, lane, ties: reducedCost == least[row]))
                {
                    least[row] = reducedCost;
                    best[row] = lane;
                }
            }
        }
    }

    /// <summary>
    /// Cuts tell a lane's clusters apart, so that the nearest no longer stands for all. Each route may have less than
    /// one spare trip.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindSpares(int lane, double perTrip, double perKm)
    {
        var tripKm = model.Lanes[lane].TripKm;
        for (var cluster = 0; cluster < tripKm.Length; cluster++)
        {
            var reducedCost = perTrip + (perKm * tripKm[cluster]) + ofCuts[cluster].PerTrip;
            var isOfUse = reducedCost < 0 && double.IsFinite(tripKm[cluster]);
            if (isOfUse && !relaxation.Trips.SpareTrips.ContainsKey((lane, cluster)))
            {
                spares.Add((lane, cluster, -reducedCost));
            }
        }
    }

    /// <summary>Of lanes that tie, the shortest is the likeliest to be of use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsBetter(int row, int lane, bool ties)
    {
        var cluster = model.Rows[row].Cluster;
        var km = model.Lanes[lane].TripKm[cluster];
        var wins = !ties || (best[row] != None && km < model.Lanes[best[row]].TripKm[cluster]);
        return wins && double.IsFinite(km) && relaxation.Lp.Sets[row].Find(lane) is null;
    }

    private (double PerUnit, double PerTrip, double PerKm) RatesOf(int lane)
    {
        var candidate = model.Lanes[lane].Candidate;
        var perUnit = model.Objective.PerUnit[lane] + relaxation.UnitDual(candidate);
        var perTrip = model.Objective.PerTrip + relaxation.Trips.DualFrom(candidate);
        var perKm = model.Objective.PerKm;
        for (var s = 0; s < relaxation.Limits.Length; s++)
        {
            var limit = relaxation.Limits[s];
            var dual = relaxation.Lp.Duals[s];
            perUnit += dual * limit.PerUnit[lane];
            perTrip += dual * limit.PerTrip;
            perKm += dual * limit.PerKm;
        }

        return (perUnit, perTrip, perKm);
    }
}
