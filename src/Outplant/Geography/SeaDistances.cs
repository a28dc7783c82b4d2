using System.Collections.Concurrent;
using Outplant.Geography;
using Outplant.Geography.Sea;

namespace Outplant;

/// <summary>
/// The shortest ways by sea round some land. It remembers every distance, so keep one instance for all the scenarios
/// that share a coast. Threads may share it.
/// </summary>
public sealed class SeaDistances : Distances
{
    /// <summary>Past this many bends in all, searches are dropped to bound memory. One that spans the Earth has about 100,000, in 100 MB.</summary>
    private const int MostBendsHeld = 300_000;

    private readonly Lazy<Shore> shore;
    private readonly ConcurrentDictionary<GeoPoint, Place> places = new();
    private readonly ConcurrentDictionary<GeoPoint, Harbour> harbours = new();
    private readonly ConcurrentDictionary<(GeoPoint, GeoPoint), double> legsRoundLand = new();
    private int placeCount;
    private int bendsHeld;
    private int measured;

    /// <summary>Nothing is worked out until a scenario asks for it.</summary>
    public SeaDistances(Land land)
    {
        ArgumentNullException.ThrowIfNull(land);
        (Land, shore) = (land, new(() => new(land)));
    }

    internal Land Land { get; }

    /// <summary>How many distances from ports have been worked out, not recalled.</summary>
    internal int Measured => measured;

    private Shore Shore => shore.Value;

    /// <summary>How far the place is from open water: 0 where it is afloat, null where it is far inland.</summary>
    internal double? MovedKm(GeoPoint place) => PlaceAt(place).Anchorage?.MovedKm;

    /// <summary>Any move to the water is counted, so that no distance is shorter than the great circle.</summary>
    internal override double Km(Port port, Site site)
    {
        var (harbour, place) = (HarbourAt(port.Location!.Value), PlaceAt(site.Location!.Value));
        lock (harbour)
        {
            var known = harbour.Km;
            while (known.Count <= place.Number)
            {
                known.Add(double.NaN);
            }

            if (double.IsNaN(known[place.Number]))
            {
                known[place.Number] = Length(harbour.Anchorage, Way(harbour, place.Anchorage), place.Anchorage);
                Interlocked.Increment(ref measured);
            }

            return known[place.Number];
        }
    }

    internal override double Km(Site from, Site to)
    {
        // One order for both directions, so that they agree to the last bit.
        var (p, q) = (from.Location!.Value, to.Location!.Value);
        (p, q) = (p.Latitude, p.Longitude).CompareTo((q.Latitude, q.Longitude)) < 0 ? (p, q) : (q, p);
        if (p == q)
        {
            return 0;
        }

        if (!legsRoundLand.TryGetValue((p, q), out var km))
        {
            var (a, b) = (PlaceAt(p).Anchorage, PlaceAt(q).Anchorage);
            var way = Way(a, b);
            km = Length(a, way, b);
            if (way.Count != 2)
            {
                legsRoundLand[(p, q)] = km;
            }
        }

        return km;
    }

    /// <summary>Whether a boat can sail straight from one to the other.</summary>
    internal bool InSight(Site from, Site to) =>
        PlaceAt(from.Location!.Value).Anchorage is { } a && PlaceAt(to.Location!.Value).Anchorage is { } b && Shore.IsClear(a.Water, b.Water);

    /// <summary>About how much of the straight line between two points lies over water.</summary>
    internal double ShareAfloat(UnitVector from, UnitVector to)
    {
        const int Samples = 40;
        return Enumerable.Range(0, Samples).Average(k => Shore.IsLand(from.Travel(from.Toward(to), from.KmTo(to) * (k + 0.5) / Samples)) ? 0.0 : 1);
    }

    /// <summary>The ends, on the water, and every bend between them. Empty where there is no way.</summary>
    internal List<UnitVector> Way(Port port, Site site)
    {
        var harbour = HarbourAt(port.Location!.Value);
        lock (harbour)
        {
            return Way(harbour, PlaceAt(site.Location!.Value).Anchorage);
        }
    }

    /// <inheritdoc cref="Way(Port, Site)"/>
    internal List<UnitVector> Way(Site from, Site to) => Way(PlaceAt(from.Location!.Value).Anchorage, PlaceAt(to.Location!.Value).Anchorage);

    private static double Length(Anchorage? from, List<UnitVector> way, Anchorage? to) =>
        way.Count == 0 ? double.PositiveInfinity : from!.MovedKm + way.Zip(way.Skip(1), (a, b) => a.KmTo(b)).Sum() + to!.MovedKm;

    private Place PlaceAt(GeoPoint point) =>
        places.GetOrAdd(point, static (point, sea) => new(Interlocked.Increment(ref sea.placeCount), Anchorage.Find(sea.Shore, UnitVector.Of(point))), this);

    private Harbour HarbourAt(GeoPoint point) => harbours.GetOrAdd(point, static (point, sea) => new(sea.PlaceAt(point).Anchorage), this);

    private List<UnitVector> Way(Anchorage? from, Anchorage? to) => Way(from, to, end => new RouteSearch(Shore, from!.Water, end).LastBendTo(end));

    private List<UnitVector> Way(Harbour harbour, Anchorage? to) => Way(harbour.Anchorage, to, end =>
    {
        var search = harbour.Search ?? new(Shore, harbour.Anchorage!.Water);
        var (before, last) = (search.Size, search.LastBendTo(end));
        if (Interlocked.Add(ref bendsHeld, search.Size - before) > MostBendsHeld)
        {
            bendsHeld = 0;
            foreach (var other in harbours.Values)
            {
                other.Search = null;
            }
        }

        harbour.Search = search;
        return last;
    });

    private List<UnitVector> Way(Anchorage? from, Anchorage? to, Func<UnitVector, RouteSearch.Bend?> lastBendTo)
    {
        if (from is null || to is null)
        {
            return [];
        }

        if (Shore.IsClear(from.Water, to.Water))
        {
            return [from.Water, to.Water];
        }

        List<UnitVector> way = [to.Water];
        for (var bend = lastBendTo(to.Water); bend is not null; bend = bend.Before)
        {
            way.Add(bend.Point);
        }

        way.Reverse();
        return way.Count > 1 ? way : [];
    }

    private sealed record Place(int Number, Anchorage? Anchorage);

    private sealed class Harbour(Anchorage? anchorage)
    {
        public Anchorage? Anchorage { get; } = anchorage;

        /// <summary>By a place's number; NaN until it is asked for.</summary>
        public List<double> Km { get; } = [];

        public RouteSearch? Search { get; set; }
    }
}
