namespace Outplant.Solving;

/// <summary>
/// Under a budget, solutions that only move stock between the last loads of one lane can tie. Of those, one that leaves
/// fewer clusters short is the one that a planner expects.
/// </summary>
internal static class ToppingUp
{
    /// <summary>
    /// The solution with each cluster that has room on its trips supplied in full, at the cost of a further one that
    /// goes short anyway and whose stock is worth and costs the same. It is for one crop in one steady year.
    /// </summary>
    public static Solution Of(Solution solution)
    {
        if (!solution.Problem.IsOneCrop || solution.ByYear[0].Delivered is not [var given])
        {
            return solution;
        }

        var crop = solution.Crops[0];
        var (flows, delivered) = (solution.ByYear[0].Flows.ToArray(), given.ToArray());
        var lacking = crop.Units.ToArray();
        Array.ForEach(flows, flow => lacking[flow.Cluster] -= flow.Units);
        bool IsShort(int f) => lacking[flows[f].Cluster] > 1e-9 * crop.Units[flows[f].Cluster];
        var order = Enumerable
            .Range(0, flows.Length)
            .Where(IsShort)
            .OrderBy(f => flows[f].Lane.TripKm[flows[f].Cluster])
            .ToList();
        void Add(int f, double units, Tier tier)
        {
            flows[f] = flows[f] with { Units = flows[f].Units + units };
            var share = 1 - ((lacking[flows[f].Cluster] -= units) / tier.Units);
            Array.ForEach(tier.Sites, s => delivered[s] = share * crop.Problem.DemandOf(0, 0).BySite[s]);
        }

        foreach (var (k, near) in order.Index())
        {
            var units = lacking[flows[near].Cluster];
            if (
                !IsShort(near)
                || TripsWith(units, flows[near], crop) > flows[near].Trips
                || OnlyTier(flows[near], crop) is not { } tier
            )
            {
                continue;
            }

            foreach (var far in order.Skip(k + 1).Reverse().Where(f => flows[f].Lane == flows[near].Lane && IsShort(f)))
            {
                var keepsItsTrips = TripsWith(-units, flows[far], crop) == flows[far].Trips && flows[far].Units > units;
                if (
                    keepsItsTrips
                    && OnlyTier(flows[far], crop) is { } other
                    && (other.Worth, other.PlantingCost) == (tier.Worth, tier.PlantingCost)
                )
                {
                    Add(near, units, tier);
                    Add(far, -units, other);
                    break;
                }
            }
        }

        return delivered.SequenceEqual(given)
            ? solution
            : Solution.Steady(solution.Crops, solution.Open, flows, [delivered]);
    }

    private static double TripsWith(double more, Flow flow, Crop crop) =>
        (flow with { Units = Math.Max(flow.Units + more, 0) }).LoadedTrips(crop.Alone);

    private static Tier? OnlyTier(Flow flow, Crop crop) =>
        Rationing.Tiers(crop, flow.Cluster) is [var only] ? only : null;
}
