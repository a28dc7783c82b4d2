using Outplant.Solving;

namespace Outplant.Conflicts;

/// <summary>The sites that no facility can supply.</summary>
internal static class ReachEvidence
{
    /// <summary>Null where every cluster can be reached.</summary>
    public static string? Of(Problem problem)
    {
        var unreached = Enumerable
            .Range(0, problem.Clusters.Length)
            .Where(i => double.IsInfinity(problem.LeastTripPrice[i]))
            .Select(i => ShortestWay(problem, i))
            .OrderByDescending(way => way.Km)
            .ToList();
        if (unreached.Count == 0 || problem.Candidates.Length == 0)
        {
            return null;
        }

        var (farthest, nearest, km) = unreached[0];
        if (double.IsInfinity(km))
        {
            return NoWay(problem, [.. unreached.Where(way => double.IsInfinity(way.Km)).Select(way => way.Cluster)]);
        }

        var facility = problem.Candidates[nearest!.Candidate].Facility;
        var count = Show.Count(unreached.Sum(way => problem.Clusters[way.Cluster].Sites.Count), "site is", "sites are");
        var which = (problem.Clusters[farthest].Sites.Count == 1 ? "" : "the cluster of ") + Sites(problem, [farthest]);
        var hasRange = problem.Vehicles.Any(vehicle => double.IsFinite(vehicle.RangeKm));
        var terms = new Terms(problem.Scenario);
        return $"{count} out of reach{(unreached.Count > 1 ? ". The farthest is" : ":")} {which}, "
            + $"{terms.Number(km, "km")} from the nearest facility, {facility.Name ?? facility.Id}"
            + (hasRange ? $", and a whole trip of {terms.Number(nearest.TripKm[farthest], "km")}." : ".");
    }

    /// <summary>A species that some site needs, but that no facility within its reach may grow.</summary>
    public static string? OfSpecies(Problem problem)
    {
        foreach (var grower in problem.Species)
        {
            var lanes = Array.FindAll(problem.Lanes, lane => problem.Candidates[lane.Candidate].Grows(grower.Index));
            bool IsNeeded(int i) =>
                Enumerable
                    .Range(0, problem.Timeline.Count)
                    .Any(year => problem.DemandOf(year, grower.Index).Adjusted[i] > 0);
            var unserved = Enumerable
                .Range(0, problem.Clusters.Length)
                .Where(i => IsNeeded(i) && !lanes.Any(lane => lane.Reaches(i)))
                .ToList();
            if (unserved.Count > 0)
            {
                return lanes.Length == 0
                    ? $"No facility that may open may grow {grower.Name}."
                    : $"No facility that may grow {grower.Name} can reach {Sites(problem, unserved)}.";
            }
        }

        return null;
    }

    private static (int Cluster, Lane? Lane, double Km) ShortestWay(Problem problem, int cluster)
    {
        var lane = problem.Lanes.MinBy(lane => lane.RoadKm + lane.OneWayKm[cluster]);
        return (cluster, lane, lane is null ? double.PositiveInfinity : lane.RoadKm + lane.OneWayKm[cluster]);
    }

    private static string Sites(Problem problem, IEnumerable<int> clusters) =>
        Show.List(
            clusters.SelectMany(i => problem.Clusters[i].Sites).Select(site => Show.Label(site.Id, site.Name)),
            most: 3
        );

    private static string NoWay(Problem problem, List<int> cut)
    {
        var whole = cut.Exists(i => problem.Clusters[i].Sites.Count > 1) ? "the whole of the cluster with " : "";
        var fix =
            problem.Scenario.Transport.Distances is DistanceTable
                ? " Add the missing distances to the table, or leave those sites out."
                : " Check the positions, or leave those sites out.";
        return $"No facility that may open has a way to {whole}{Sites(problem, cut)}."
            + (problem.Lanes.Length == 0 ? "" : fix);
    }
}
