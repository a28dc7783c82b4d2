namespace Outplant.Geography.Sea;

/// <summary>What a scenario's owner must be told about its places when it travels by sea.</summary>
internal static class SeaChecks
{
    /// <summary>A move shorter than this is a point that lies on the coast itself.</summary>
    private const double LeastMoveToldKm = 0.005;

    /// <summary>Land farther than this from every port is probably another region's.</summary>
    private const double FarthestCoastKm = 200;

    /// <summary>Notices of the places moved to the water, and of land that looks like the wrong layer.</summary>
    /// <exception cref="ScenarioException">A place is far inland.</exception>
    public static List<string> Moves(Scenario scenario, SeaDistances sea, Demands demands)
    {
        var terms = new Terms(scenario);
        var errors = new List<InputIssue>();
        List<(string Label, double Km)> Check(
            string table,
            string fix,
            IEnumerable<(string Id, string? Name, GeoPoint? Location)> rows
        )
        {
            var moves = new List<(string, double)>();
            foreach (var (row, (id, name, location)) in rows.Index())
            {
                var km = location is { } place ? sea.MovedKm(place) : 0;
                if (km is null)
                {
                    var message =
                        $"{Show.Label(id, name)} is inland, with no open water within "
                        + terms.Number(Anchorage.FarthestMoveKm, "km")
                        + $", and transport.distances is \"sea\". {fix}";
                    errors.Add(
                        new()
                        {
                            Table = table,
                            Row = row,
                            Field = "latitude",
                            Message = message,
                        }
                    );
                }
                else if (km >= LeastMoveToldKm)
                {
                    moves.Add((Show.Label(id, name), km.Value));
                }
            }

            return moves;
        }

        var mend = sea.Land.IsBuiltIn
            ? "or give a finer coast as transport.land: the built-in one has no lakes or rivers."
            : "or check that the polygons of transport.land are the land, not the water.";
        var ports = Check(
            "facilities",
            $"Correct its position, write yes in an inland column to truck its stock to a port, {mend}",
            scenario.Facilities.Select(facility =>
                (facility.Id, facility.Name, facility.Inland ? null : facility.Location)
            )
        );
        ports.AddRange(
            Check(
                "ports",
                $"Give the position of its harbour mouth, {mend}",
                scenario.Ports.Select(port => (port.Id, port.Name, port.Location))
            )
        );
        var sites = Check(
            "sites",
            $"Correct its position, leave it out, {mend}",
            scenario.Sites.Select((site, s) => (site.Id, site.Name, demands.Greatest[s] > 0 ? site.Location : null))
        );
        return errors.Count > 0
            ? throw new ScenarioException(errors)
            :
            [
                .. Notice(ports, "port", terms, most: 10),
                .. Notice(sites, "site", terms, most: 3),
                .. WrongLayer(scenario, sea, sites.Count),
            ];
    }

    /// <summary>Such a cluster has no plan, though each of its sites has.</summary>
    /// <exception cref="ScenarioException">A cluster joins sites between which no boat can sail.</exception>
    public static void RefuseSplitClusters(SeaDistances sea, Cluster[] clusters, Port[] ports, double[][] oneWayKm)
    {
        Port? PortOf(Site site) => Array.Find(ports, port => double.IsFinite(sea.Km(port, site)));
        foreach (var cluster in clusters.Where((_, i) => !Array.Exists(oneWayKm, km => double.IsFinite(km[i]))))
        {
            if (cluster.Sites.FirstOrDefault(site => PortOf(site) is not null) is { } reached)
            {
                var other = cluster.Sites.First(site => double.IsInfinity(sea.Km(PortOf(reached)!, site)));
                throw new ScenarioException(
                    "transport.clustering",
                    $"puts {Show.Label(reached.Id, reached.Name)} and {Show.Label(other.Id, other.Name)} "
                        + "in one cluster, but there is no way by sea between them. "
                        + "Use \"compact\" or \"none\", or part them in the sites' cluster column."
                );
            }
        }
    }

    /// <summary>
    /// A notice of the ports that lie on other waters than every cluster, which a plan would pass over in silence.
    /// </summary>
    public static IEnumerable<string> Stranded(Port[] ports, double[][] oneWayKm)
    {
        var stranded = ports
            .Where((_, p) => !Array.Exists(oneWayKm[p], double.IsFinite))
            .Select(port => Show.Label(port.Id, port.Name))
            .ToList();
        return stranded.Count == 0 ? [] : [$"There is no way by sea from {Show.List(stranded)} to any cluster."];
    }

    /// <summary>
    /// A warning for each road leg of a plan that lies mostly over the sea. There may be a bridge or a ferry, so a port
    /// that the facility lists is trusted.
    /// </summary>
    public static IEnumerable<string> RoadsOverWater(
        Scenario scenario,
        IEnumerable<(Facility Facility, Port Port)> legs
    )
    {
        if (scenario.Transport.Distances is not SeaDistances sea)
        {
            yield break;
        }

        foreach (var (facility, port) in legs.Where(leg => leg.Facility is { Inland: true, Ports.Count: 0 }).Distinct())
        {
            var (from, to) = (UnitVector.Of(facility.Location!.Value), UnitVector.Of(port.Location!.Value));
            if (from.KmTo(to) > Anchorage.FarthestMoveKm && sea.ShareAfloat(from, to) > 0.5)
            {
                yield return $"The straight line from {Show.Label(facility.Id, facility.Name)} to its port "
                    + $"{Show.Label(port.Id, port.Name)} lies mostly over the sea. "
                    + "List the ports that its trucks can reach in the facilities' ports column.";
            }
        }
    }

    private static IEnumerable<string> WrongLayer(Scenario scenario, SeaDistances sea, int sitesAshore)
    {
        var places = scenario
            .Facilities.Select(facility => facility.Location)
            .Concat(scenario.Ports.Select(port => port.Location))
            .OfType<GeoPoint>();
        if (sea.Land.IsBuiltIn)
        {
            yield break;
        }

        if (!places.Any(place => sea.IsNearCoast(place, FarthestCoastKm)))
        {
            var distance = new Terms(scenario).Number(FarthestCoastKm, "km");
            yield return $"transport.land has no coast within {distance} of any facility or "
                + "port. Check that it covers the region.";
        }
        else if (sitesAshore > 2 && sitesAshore == scenario.Sites.Count)
        {
            yield return "Every site lies inside transport.land. "
                + "Check that its polygons are the land, not the water or the reefs.";
        }
    }

    private static IEnumerable<string> Notice(List<(string Label, double Km)> moves, string kind, Terms terms, int most)
    {
        var farthest = moves.OrderByDescending(move => move.Km).ThenBy(move => move.Label, StringComparer.Ordinal);
        var list = Show.List(
            farthest.Select(move => $"{move.Label} by {terms.Number(move.Km, "km", decimals: 2)}"),
            most
        );
        return moves.Count == 0
            ? []
            : [$"Moved {Show.Count(moves.Count, kind)} from just ashore to the nearest open water: {list}."];
    }
}
