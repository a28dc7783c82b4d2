namespace Outplant.Auditing;

/// <summary>
/// Checks that each site gets its demand in time and no more, from what is shipped, and prices the planting.
/// </summary>
internal static class PlantingAudit
{
    public static void Check(
        Scenario scenario,
        Plan plan,
        Demands demands,
        CropAudit[] crops,
        Books[] books,
        Findings findings
    )
    {
        // From the last year back: what is delivered from a year onward must have been due from that year onward.
        var size = scenario.Sites.Count;
        var (due, given) = (new double[crops.Length * size], new double[crops.Length * size]);
        var clusterOf = ClustersBySite(scenario, plan);
        for (var year = books.Length - 1; year >= 0; year--)
        {
            Plant(scenario, plan, year, demands, crops, clusterOf, given, books[year], findings);
            var settles = year == 0 || !scenario.Horizon.EarlyDelivery;
            for (var k = 0; k < crops.Length; k++)
            {
                var needs = demands.Of(year, k);
                var total = 0.0;
                for (var s = 0; s < size; s++)
                {
                    var at = (k * size) + s;
                    due[at] += needs[s];
                    total += needs[s];
                    if (given[at] != due[at])
                    {
                        Compare(
                            given[at],
                            due[at],
                            settles && scenario.AnnualBudget is null,
                            scenario.Sites[s],
                            findings
                        );
                    }
                }

                books[year].Demand += total;
            }

            if (settles && year > 0)
            {
                Array.Clear(due);
                Array.Clear(given);
            }
        }
    }

    private static void Compare(double given, double due, bool mustMeet, Site site, Findings findings)
    {
        findings.AtMost(given, due, "what it gets against its demand, or what is late", site.Id);
        findings.AtMost(mustMeet ? due : 0, given, "its demand against what it gets", site.Id);
    }

    private static int[] ClustersBySite(Scenario scenario, Plan plan)
    {
        var clusterOf = new int[scenario.Sites.Count];
        Array.Fill(clusterOf, -1);
        for (var i = 0; i < plan.Clusters.Count; i++)
        {
            foreach (var site in plan.Clusters[i].SiteIndexes)
            {
                if (site < clusterOf.Length)
                {
                    clusterOf[site] = i;
                }
            }
        }

        return clusterOf;
    }

    private static void Plant(
        Scenario scenario,
        Plan plan,
        int year,
        Demands demands,
        CropAudit[] crops,
        int[] clusterOf,
        double[] given,
        Books books,
        Findings findings
    )
    {
        var countsSurvivors = scenario.Planting.DemandCounts == DemandCounts.Survivors;
        var needed = new double[plan.Clusters.Count * crops.Length];
        double cost = 0,
            delivered = 0,
            survivors = 0;
        var plantings = plan.Years[year].Plantings;
        for (var p = 0; p < plantings.Length; p++)
        {
            ref readonly var planting = ref plantings[p];
            if (planting.Site >= clusterOf.Length || clusterOf[planting.Site] != planting.Cluster)
            {
                findings.Require(false, "a site is planted from a cluster that is not its own");
                continue;
            }

            var (site, crop) = (scenario.Sites[planting.Site], crops[planting.Species]);
            var surviving = planting.Units * crop.SurvivalAt(site);
            var price = (site.PlantingPerUnit ?? scenario.Planting.CostPerUnit) + crop.Species.PlantingPerUnit;
            findings.Require(planting.Units >= 0, "is given less than nothing", site.Id);
            findings.Equal(planting.Demand, demands.Of(year, planting.Species)[planting.Site], "its demand", site.Id);
            findings.Equal(planting.Survivors, surviving, "its survivors", site.Id);
            findings.Equal(planting.Delivered, countsSurvivors ? surviving : planting.Units, "what it gets", site.Id);
            findings.Equal(planting.Cost, planting.Units * price, "its planting cost", site.Id);
            needed[(planting.Cluster * crops.Length) + planting.Species] += planting.Units;
            given[(planting.Species * clusterOf.Length) + planting.Site] += planting.Delivered;
            cost += planting.Units * price;
            delivered += planting.Delivered;
            survivors += surviving;
        }

        for (var at = 0; at < needed.Length; at++)
        {
            var (i, k) = Math.DivRem(at, crops.Length);
            var (arrived, id) = (books.Arrived(i, k), plan.Clusters[i].Id);
            findings.AtMost(needed[at], arrived, "units needed against units shipped to the cluster", id);
            findings.AtMost(arrived, needed[at], "units shipped to the cluster against units planted", id);
        }

        books.Cost = books.Cost with { Planting = cost };
        books.Delivered = delivered;
        books.Survivors = survivors;
    }
}
