namespace Outplant.Solving.Programme;

/// <summary>
/// Chooses when to plant demand that may be met early. Floor is paid for by its fullest year and everything else is
/// cheaper later, so each year's work is held under the lowest ceiling that keeps the deadlines, and done as late as
/// it then can be. Each cluster keeps that pace, in whole loads.
/// </summary>
internal sealed class Backlog
{
    /// <summary>Less than this share of a cluster's stock is rounding.</summary>
    private const double Dust = 1e-9;

    private readonly CropSet crops;
    private readonly Problem problem;
    private readonly int years;

    /// <summary>By year: the room that is due in it.</summary>
    private readonly double[] due;

    /// <summary>By year: about the most room that the design could fill.</summary>
    private readonly double[] most;

    /// <param name="crops">The growth times.</param>
    /// <param name="ways">By year, then species.</param>
    public Backlog(CropSet crops, Way[][][] ways)
    {
        this.crops = crops;
        problem = crops.Problem;
        years = ways.Length;
        var all = Enumerable.Range(0, years).ToArray();
        due = Array.ConvertAll(all, year => crops.All.Sum(crop => crop.UnitsIn(year).Sum() * crop.LoadFactor));
        var mix = Array.ConvertAll(crops.All, crop => all.Sum(year => crop.UnitsIn(year).Sum()) / due.Sum());
        most = Array.ConvertAll(ways, bySpecies => MostRoom(bySpecies, mix));
    }

    /// <summary>By year, species, then site: what it gets, counted as demand is.</summary>
    public double[][][] Deliveries()
    {
        var doneBy = DoneBy(LowestCeiling());
        var delivered = Tables.Of<double>(years, crops.All.Length, problem.Scenario.Sites.Count);
        foreach (var group in problem.Groups)
        {
            // Neighbours share a supplier, so what one is ahead of the pace is taken off the next.
            var ahead = new double[years];
            foreach (var cluster in problem.ClustersByNearestCandidate)
            {
                var dueBy = DueBy(group, cluster);
                Deliver(group, cluster, dueBy, Paced(dueBy, doneBy, ahead), delivered);
            }
        }

        return delivered;
    }

    /// <param name="ways">By species.</param>
    /// <param name="mix">By species: its units in each unit of room.</param>
    private double MostRoom(Way[][] ways, double[] mix)
    {
        if (crops.All.Any(crop => mix[crop.Species] > 0 && ways[crop.Species].Length == 0))
        {
            return 0;
        }

        double RoomAt(Candidate candidate) =>
            Math.Min(
                candidate.RoomM2 / crops.All.Sum(crop => mix[crop.Species] * crop.AreaPerUnitM2(candidate)),
                candidate.MaxUnitsPerYear / mix.Sum()
            );
        var running = ways.SelectMany(own => own).Select(way => way.Lane.Candidate).Distinct();
        return running.Sum(j => RoomAt(problem.Candidates[j]));
    }

    private double LowestCeiling()
    {
        var (low, high) = (0.0, due.Sum());
        for (var halving = 0; halving < 30; halving++)
        {
            var middle = (low + high) / 2;
            var isEnough = DoneBy(middle)[0] * due.Sum() <= Math.Min(middle, most[0]) + (Dust * due.Sum());
            (low, high) = isEnough ? (low, middle) : (middle, high);
        }

        return high;
    }

    /// <summary>By year: the share of all the work that is done by its end.</summary>
    private double[] DoneBy(double ceiling)
    {
        var total = due.Sum();
        var doneBy = new double[years];
        var (left, dueBefore) = (total, total);
        for (var year = years - 1; year >= 0; year--)
        {
            doneBy[year] = left / total;
            dueBefore -= due[year];
            left = Math.Max(left - Math.Min(ceiling, most[year]), Math.Max(dueBefore, 0));
        }

        return doneBy;
    }

    /// <summary>By year: the room that is due in it or before.</summary>
    private double[] DueBy(int[] group, int cluster)
    {
        var dueBy = new double[years];
        for (var year = 0; year < years; year++)
        {
            dueBy[year] = year > 0 ? dueBy[year - 1] : 0;
            foreach (var k in group)
            {
                dueBy[year] += crops[k].UnitsIn(year)[cluster] * crops[k].LoadFactor;
            }
        }

        return dueBy;
    }

    /// <summary>By year: the room that one cluster has had by its end.</summary>
    private double[] Paced(double[] dueBy, double[] doneBy, double[] ahead)
    {
        var (total, load) = (dueBy[^1], problem.LargestLoad * (1 - 1e-12));
        var hadBy = new double[years];
        var had = 0.0;
        for (var year = 0; year < years; year++)
        {
            var share = doneBy[year] * total;
            var wanted = most[year] > 0 ? Math.Round((share - ahead[year] - had) / load) : 0;
            var loads = Math.Max(Math.Max(wanted, Whole.Up((dueBy[year] - had) / load)), 0);
            had = had + (loads * load) >= total * (1 - Dust) ? total : had + (loads * load);
            hadBy[year] = had;
            ahead[year] += had - share;
        }

        return hadBy;
    }

    /// <summary>Meets the cluster's demand in the order that it falls due.</summary>
    private void Deliver(int[] group, int cluster, double[] dueBy, double[] hadBy, double[][][] delivered)
    {
        for (var deadline = 0; deadline < years; deadline++)
        {
            var (from, to) = (deadline > 0 ? dueBy[deadline - 1] : 0, dueBy[deadline]);
            var left = to > from ? 1.0 : 0;
            for (var year = 0; left > 0; year++)
            {
                var unmet = year == deadline ? 0 : Math.Clamp((to - hadBy[year]) / (to - from), 0, left);
                unmet = unmet < Dust ? 0 : unmet;
                foreach (var k in unmet < left ? group : [])
                {
                    var demand = problem.DemandOf(deadline, k).BySite;
                    foreach (var site in problem.Clusters[cluster].SiteIndexes)
                    {
                        delivered[year][k][site] += (left - unmet) * demand[site];
                    }
                }

                left = unmet;
            }
        }
    }
}
