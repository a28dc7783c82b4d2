using Outplant.Mip.Linear;
using Outplant.Solving;

namespace Outplant.Mip.Families;

/// <summary>Under a budget: what the stock shipped to each cluster is worth, with no site given more than its demand.</summary>
internal static class Delivery
{
    /// <summary>Returns the weighted survivors.</summary>
    public static Sum Add(StageModel model)
    {
        var survivors = new Sum();
        foreach (var carriages in model.Carriages.GroupBy(carriage => carriage.Cluster))
        {
            var cluster = model.Problem.Clusters[carriages.Key];
            var shipped = carriages.Aggregate(new Sum(), (sum, carriage) => sum.Add(carriage.Column, carriage.Units));
            var tiers = Rationing.Tiers(model.Stage, cluster);
            if (tiers is [var only])
            {
                survivors.Add(shipped, only.Worth);
                continue;
            }

            var unit = Math.Min(model.TypicalLoad, model.Stage.Units[carriages.Key]);
            foreach (var tier in tiers.Where(tier => tier.Worth > 0))
            {
                var planted = model.Linear.Real(new("planted", Cluster: cluster), tier.Units, unit);
                survivors.Add(planted, tier.Worth);
                shipped.Add(planted, -1);
            }

            model.Linear.Require(new("planting", Cluster: cluster), shipped, Sense.Exactly, 0, unit);
        }

        return survivors;
    }
}
