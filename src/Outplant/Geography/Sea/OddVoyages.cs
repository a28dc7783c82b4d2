namespace Outplant.Geography.Sea;

/// <summary>
/// Warns of the voyages in a plan that nobody would make. Routes know no canals and no ice, so the shortest way across
/// an isthmus is round a continent, and the shortest between two oceans may pass the pole.
/// </summary>
internal static class OddVoyages
{
    /// <summary>A route is a detour at this many times its straight line, if that adds a long day's sailing.</summary>
    private const double DetourFactor = 4;
    private const double LeastExtraKm = 300;

    /// <summary>A shorter voyage that meets ice starts near it, where its owner knows of it.</summary>
    private const double LeastPolarKm = 1500;

    private const double SampleKm = 200;
    private const int MostNamed = 3;

    /// <param name="scenario">Nothing is found unless it travels by sea.</param>
    /// <param name="legs">The port and cluster of each shipment.</param>
    public static IEnumerable<string> Warnings(Scenario scenario, IEnumerable<(Port Port, Cluster Cluster)> legs)
    {
        if (scenario.Transport.Distances is not SeaDistances sea)
        {
            yield break;
        }

        var voyages = legs.Distinct()
            .SelectMany(leg => leg.Cluster.Sites, (leg, site) => new Voyage(leg.Port, site, sea.Km(leg.Port, site)))
            .Where(voyage => voyage.Km > LeastExtraKm)
            .OrderByDescending(voyage => voyage.Km / voyage.StraightKm)
            .ToList();
        if (voyages.FindAll(IsDetour) is [_, ..] detours)
        {
            var terms = new Terms(scenario);
            var named = detours.Select(voyage =>
                $"{voyage} ({terms.Number(voyage.Km, "km", decimals: 0)}, "
                + $"{Show.Number(Math.Round(voyage.Km / Math.Max(voyage.StraightKm, 1)))} times the straight line)"
            );
            yield return $"The way by sea is far longer than the straight line {Show.List(named, MostNamed)}. "
                + "Routes use no canals or roads: add a facility or port on that coast, or give your own distances.";
        }

        if (voyages.FindAll(voyage => voyage.Km > LeastPolarKm && MeetsIce(sea, voyage)) is [_, ..] polar)
        {
            var named = Show.List(polar.Select(voyage => voyage.ToString()), MostNamed);
            yield return $"The way by sea {named} passes through polar waters. Routes know nothing of ice: "
                + "give your own distances, or add the ice to transport.land.";
        }
    }

    private static bool IsDetour(Voyage voyage) =>
        voyage.Km > DetourFactor * voyage.StraightKm && voyage.Km > voyage.StraightKm + LeastExtraKm;

    private static bool MeetsIce(SeaDistances sea, Voyage voyage)
    {
        var way = sea.Way(voyage.Port, voyage.Site);
        foreach (var (from, to) in way.Zip(way.Skip(1)))
        {
            for (var km = 0.0; km < from.KmTo(to); km += SampleKm)
            {
                if (IsPolar(from.Travel(from.Toward(to), km).ToPoint()))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>South of 60° S, or inside the Arctic Circle but for the open seas off Iceland and Norway.</summary>
    private static bool IsPolar(GeoPoint point) =>
        point.Latitude < -60 || point.Latitude > (point.Longitude is > -25 and < 45 ? 76 : 66.6);

    private readonly record struct Voyage(Port Port, Site Site, double Km)
    {
        public double StraightKm => Distances.GreatCircle.Km(Port, Site);

        public override string ToString() =>
            $"from {Show.Label(Port.Id, Port.Name)} to {Show.Label(Site.Id, Site.Name)}";
    }
}
