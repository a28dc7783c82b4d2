namespace Outplant.Solving;

/// <summary>
/// The sites of one cluster at which a unit of one crop, due in one year, is worth and costs the same.
/// </summary>
/// <param name="Worth">The weighted demand that each unit meets.</param>
/// <param name="PlantingCost">Of each unit.</param>
/// <param name="Units">The units that meet their whole demand.</param>
/// <param name="Sites">Indexes into the scenario's sites.</param>
internal readonly record struct Tier(double Worth, double PlantingCost, double Units, int[] Sites);

/// <summary>
/// Who gets a cluster's stock when there is not enough: the sites where a unit is worth most, and equals in proportion
/// to their demand.
/// </summary>
internal static class Rationing
{
    /// <summary>Of the demand due in the year: most worth first, then cheapest to plant.</summary>
    public static List<Tier> Tiers(Crop crop, int cluster, int year = 0)
    {
        var sites = crop.Problem.Scenario.Sites;
        var demand = crop.Problem.DemandOf(year, crop.Species).BySite;
        var indexes = crop.Problem.Clusters[cluster].SiteIndexes;
        var wanting = new List<(double LessWorth, double Cost, int Place)>(indexes.Length);
        for (var k = 0; k < indexes.Length; k++)
        {
            if (demand[indexes[k]] > 0 && sites[indexes[k]] is var site)
            {
                wanting.Add((-site.Priority * crop.YieldAt(site), crop.PlantingCostAt(site), k));
            }
        }

        wanting.Sort();
        var tiers = new List<Tier>(1);
        for (var (first, end) = (0, 0); first < wanting.Count; first = end)
        {
            var (lessWorth, cost, _) = wanting[first];
            while (end < wanting.Count && (wanting[end].LessWorth, wanting[end].Cost) == (lessWorth, cost))
            {
                end++;
            }

            var alike = new int[end - first];
            var units = 0.0;
            for (var k = 0; k < alike.Length; k++)
            {
                var s = alike[k] = indexes[wanting[first + k].Place];
                units += demand[s] / crop.YieldAt(sites[s]);
            }

            tiers.Add(new(-lessWorth, cost, units, alike));
        }

        return tiers;
    }

    /// <summary>The solution that opens and delivers nothing.</summary>
    public static Solution Nothing(CropSet crops)
    {
        var problem = crops.Problem;
        var years = Enumerable.Range(0, problem.Timeline.Count).ToArray();
        var none = Array.ConvertAll(crops.All, _ => new double[problem.Scenario.Sites.Count]);
        return Solution.Of(
            crops,
            Array.ConvertAll(years, _ => new bool[problem.Candidates.Length]),
            Array.ConvertAll(years, year => new Operation(crops, year, [], none))
        );
    }

    /// <summary>What is delivered in all years, weighted by the sites' priorities.</summary>
    public static double WeightedSurvivors(Solution solution)
    {
        var problem = solution.Problem;
        var sum = 0.0;
        foreach (var (year, operation) in solution.ByYear.Index())
        {
            for (var k = 0; k < problem.Species.Length; k++)
            {
                var delivered = operation.Delivered?[k] ?? problem.DemandOf(year, k).BySite;
                for (var s = 0; s < delivered.Length; s++)
                {
                    sum += problem.Scenario.Sites[s].Priority * delivered[s];
                }
            }
        }

        return sum;
    }
}
