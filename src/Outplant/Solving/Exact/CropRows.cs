using Outplant.Solving.Exact.Limited;

namespace Outplant.Solving.Exact;

/// <summary>
/// A crop's demand as rows of loads. A cluster has full loads and one last load. However whole trips split its stock,
/// that is a blend of ways to hand out those loads, so no solution is lost and each cluster's relaxation is as tight
/// as it can be. Where sites may go short, the rows are cut again between tiers, and the last load is the least worth.
/// </summary>
internal sealed class CropRows
{
    private readonly Crop crop;
    private readonly bool rationed;
    private readonly bool keepsWorthless;
    private readonly List<(LoadRow Row, Tier Tier)> rows = [];

    /// <param name="crop">Of one steady year, with one type of vehicle.</param>
    /// <param name="rationed">Whether sites may go short.</param>
    /// <param name="lanes">Those that can be used.</param>
    public CropRows(Crop crop, bool rationed, Lane[] lanes)
    {
        this.crop = crop;
        this.rationed = rationed;
        var problem = crop.Problem;
        LoadUnits = problem.Vehicles[0].Capacity / crop.LoadFactor;

        // Stock of no worth can still dilute another facility's share. And a search needs at least one row.
        bool IsReached(int cluster) => Array.Exists(lanes, lane => lane.Reaches(cluster));
        bool HasWorth(int cluster) => Rationing.Tiers(crop, cluster).Exists(tier => tier.Worth > 0);
        var clusters = problem.ClustersByNearestCandidate;
        keepsWorthless =
            rationed
            && (problem.Scenario.FacilityRules.MaxShare < 1 || !clusters.Any(i => IsReached(i) && HasWorth(i)));

        // With no limit and one price for a unit, a last load goes the way of the full ones and can share their row.
        var alike = !rationed && problem.Limits.IsPlain && lanes.DistinctBy(crop.UnitPrice).Count() == 1;
        foreach (var i in clusters)
        {
            if (crop.Units[i] > 0 && IsReached(i))
            {
                AddCluster(i, TiersOf(i), alike);
            }
            else
            {
                LeavesDemandUnreached |= crop.Units[i] > 0;
            }
        }

        All = [.. rows.Select(row => row.Row)];
        Worths = [.. rows.Select(row => row.Row.Units * row.Tier.Worth)];
        PlantingCosts = [.. rows.Select(row => row.Row.Units * row.Tier.PlantingCost)];
    }

    public LoadRow[] All { get; }

    /// <summary>The units in a full load.</summary>
    public double LoadUnits { get; }

    /// <summary>By row: its weighted survivors, where sites may go short.</summary>
    public double[] Worths { get; }

    /// <summary>By row.</summary>
    public double[] PlantingCosts { get; }

    public bool LeavesDemandUnreached { get; }

    /// <summary>By site, what it gets of the supply; null where all demand is met.</summary>
    public double[]? Delivered(Supply supply)
    {
        if (!rationed)
        {
            return null;
        }

        var shipped = new double[crop.Units.Length];
        var wanted = new double[crop.Units.Length];
        Array.ForEach(supply.Hauls, haul => shipped[haul.Cluster] += haul.Units);
        for (var r = 0; r < All.Length; r++)
        {
            wanted[All[r].Cluster] += supply.Shares[r] * All[r].Units;
        }

        // Dust that fills no trip was not shipped, and so is not delivered.
        var demand = crop.Problem.DemandOf(0, 0).BySite;
        var delivered = new double[demand.Length];
        foreach (var pieces in Enumerable.Range(0, All.Length).GroupBy(r => rows[r].Tier.Sites))
        {
            var (row, tier) = rows[pieces.First()];
            var units = pieces.Sum(r => supply.Shares[r] * All[r].Units);
            var share = units > 0 ? units / tier.Units * (shipped[row.Cluster] / wanted[row.Cluster]) : 0;
            foreach (var site in tier.Sites)
            {
                delivered[site] = share > 1 - 1e-11 ? demand[site] : share * demand[site];
            }
        }

        return delivered;
    }

    private List<Tier> TiersOf(int cluster)
    {
        if (!rationed)
        {
            return [new(0, crop.PlantingCost(0, cluster) / crop.Units[cluster], crop.Units[cluster], [])];
        }

        return Rationing.Tiers(crop, cluster).FindAll(tier => tier.Worth > 0 || keepsWorthless);
    }

    private void AddCluster(int cluster, List<Tier> tiers, bool alike)
    {
        var units = tiers.Sum(tier => tier.Units);
        var trips = Whole.Trips(units, LoadUnits);
        var fillsAll = alike || trips == 1 || units >= trips * LoadUnits * (1 - 1e-13);

        // Where planting costs differ, any tier may be the one that goes short, so none is sure to ride last.
        var ordered = tiers.TrueForAll(tier => tier.PlantingCost == tiers[0].PlantingCost);
        var inFullLoads = fillsAll || !ordered ? units : (trips - 1) * LoadUnits;
        var fullLoads = fillsAll ? trips : inFullLoads / LoadUnits;
        fullLoads = ordered && !fillsAll ? trips - 1 : fullLoads;
        var before = 0.0;
        foreach (var tier in tiers)
        {
            var full = inFullLoads == units ? tier.Units : Math.Clamp(inFullLoads - before, 0, tier.Units);
            var last = tier.Units - full;
            before += tier.Units;
            if (full > 0)
            {
                rows.Add((new(cluster, full, fullLoads * (full / inFullLoads)), tier));
            }

            if (last > 0)
            {
                rows.Add((new(cluster, last, last / (units - inFullLoads)), tier));
            }
        }
    }
}
