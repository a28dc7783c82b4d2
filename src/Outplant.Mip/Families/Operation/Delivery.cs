using Outplant.Mip.Linear;
using Outplant.Solving;

namespace Outplant.Mip.Families;

/// <summary>
/// Where sites may go short or be planted early: which tier of demand the stock shipped to each cluster goes to, with
/// none given more than is due, and none late.
/// </summary>
internal static class Delivery
{
    public static List<Planted> Add(CropModel model)
    {
        var carriages = model.Carriages.ToLookup(carriage => (carriage.Species, carriage.Cluster));
        var plantings = new List<Planted>();
        foreach (var crop in model.Crops.All)
        {
            for (var cluster = 0; cluster < model.Problem.Clusters.Length; cluster++)
            {
                var shipped = Array.ConvertAll(model.Runs, _ => new Sum());
                foreach (var carriage in carriages[(crop.Species, cluster)])
                {
                    shipped[carriage.Year].Add(carriage.Column, carriage.Units);
                }

                Plant(model, crop, cluster, shipped, plantings);
            }
        }

        // Only where trips have columns of their own can they be more than the loads.
        if (!model.Goal.Rationed && model.CountsTrips)
        {
            AddFewestTrips(model);
        }

        return plantings;
    }

    /// <summary>Implied, but the relaxation would carry what is due by a year on parts of trips in several.</summary>
    private static void AddFewestTrips(CropModel model)
    {
        var largest = model.Problem.LargestLoad;
        var loaded = model.Carriages.Where(carriage =>
            model.Linear.Columns[carriage.Column].Label.Kind != Batches.EmptyTrips
        );
        foreach (var route in loaded.GroupBy(carriage => (carriage.Group, carriage.Cluster)))
        {
            var (species, cluster) = (model.Problem.Groups[route.Key.Group], route.Key.Cluster);
            var trips = new Sum();
            var room = 0.0;
            for (var year = 0; year < model.Years; year++)
            {
                foreach (var carriage in route.Where(carriage => carriage.Year == year))
                {
                    trips.Add(carriage.Column, carriage.Trips);
                }

                var due = species.Sum(k => model.Crops[k].UnitsIn(year)[cluster] * model.Crops[k].LoadFactor);
                room += due;
                if (due > 0)
                {
                    var fewest = Whole.Trips(room * (1 - (model.Years * Whole.Tolerance)), largest);
                    model.Linear.Require(
                        model.Label("fewest_trips", null, year, cluster, species[0]),
                        trips,
                        Sense.AtLeast,
                        fewest
                    );
                }
            }
        }
    }

    /// <param name="model">With all its carriages.</param>
    /// <param name="crop">What is planted.</param>
    /// <param name="cluster">Where.</param>
    /// <param name="unplanted">By year: the units shipped, from which those planted are taken.</param>
    /// <param name="plantings">Added to.</param>
    private static void Plant(CropModel model, Crop crop, int cluster, Sum[] unplanted, List<Planted> plantings)
    {
        var isEarly = model.Problem.Timeline.DeliversEarly;
        var unit = Math.Min(model.TypicalLoad, model.MostUnits.Max(bySpecies => bySpecies[crop.Species][cluster]));
        Label Label(string kind, int year) => model.Label(kind, null, year, cluster, crop.Species);
        for (var due = 0; due < model.Years; due++)
        {
            var tiers = Rationing.Tiers(crop, cluster, due);
            if (!isEarly && tiers is [var only])
            {
                plantings.Add(new(crop, cluster, due, only, due, unplanted[due]));
                unplanted[due] = new();
                continue;
            }

            foreach (var tier in tiers.Where(tier => tier.Worth > 0 || !model.Goal.Rationed))
            {
                var inTime = new Sum();
                for (var year = isEarly ? 0 : due; year <= due; year++)
                {
                    var planted = model.Linear.Real(Label("planted", year), tier.Units, unit);
                    plantings.Add(new(crop, cluster, due, tier, year, Sum.Of([planted])));
                    unplanted[year].Add(planted, -1);
                    inTime.Add(planted, 1);
                }

                if (isEarly)
                {
                    var sense = model.Goal.Rationed ? Sense.AtMost : Sense.Exactly;
                    model.Linear.Require(Label("due", due), inTime, sense, tier.Units, unit);
                }
            }
        }

        foreach (var (year, sum) in unplanted.Index().Where(inYear => inYear.Item.Terms.Count > 0))
        {
            model.Linear.Require(Label("planting", year), sum, Sense.Exactly, 0, unit);
        }
    }
}
