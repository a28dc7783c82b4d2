using Outplant.Keys;

namespace Outplant;

/// <summary>A unit as people are told it.</summary>
/// <param name="Unit">Such as "miles" or "AUD/sq ft".</param>
/// <param name="Factor">Multiplies an amount that is in the unit of the JSON.</param>
internal sealed record SpokenUnit(string Unit, double Factor);

/// <summary>One part of a unit as people are told it: "miles" and "mile", with the factor from the metric.</summary>
internal sealed record SpokenPart(string Many, string One, double Factor);

/// <summary>
/// How a scenario speaks to people: its currency, its name for its stock, and its units. Plans, JSON and CSV stay
/// metric. A unit is written as its parts with slashes between, such as "money/m²/year", and is spoken part by part.
/// </summary>
internal sealed class Terms
{
    /// <summary>The part of a unit for what demand is a number of: survivors, or units planted.</summary>
    public const string Demand = "demand";

    /// <summary>The part of a unit for distance by road, which is never told in nautical miles.</summary>
    public const string RoadKm = "road km";

    /// <summary>
    /// The part of a unit for the area of a site, which is told in acres where floor is in square feet.
    /// </summary>
    private const string LandM2 = "land m²";

    private const double M2InAcre = 4046.8564224;
    private const double KmInMile = 1.609344;
    private const double KmInNauticalMile = 1.852;
    private const double MetresInFoot = 0.3048;

    private readonly Dictionary<string, SpokenPart> own = [];

    public Terms(string? currency, Dictionary<string, SpokenPart> own)
    {
        Currency = currency;
        this.own = own;
    }

    public Terms(Scenario scenario)
    {
        Currency = scenario.Currency;
        if (!string.IsNullOrWhiteSpace(scenario.Stock))
        {
            own["units"] = new(scenario.Stock, Singular(scenario.Stock), 1);
        }

        if (scenario.Planting.DemandCounts == DemandCounts.Planted)
        {
            own[Demand] = new($"{Stock} planted", $"{OneOfStock} planted", 1);
        }

        if (scenario.Units == UnitSystem.US)
        {
            own["km"] = new("miles", "mile", 1 / KmInMile);
            own[RoadKm] = own["km"];
            own[LandM2] = new("acres", "acre", 1 / M2InAcre);
            own["m"] = new("ft", "ft", 1 / MetresInFoot);
            own["m²"] = new("sq ft", "sq ft", 1 / (MetresInFoot * MetresInFoot));
        }
        else if (scenario.Units == UnitSystem.Nautical)
        {
            own["km"] = new("nautical miles", "nautical mile", 1 / KmInNauticalMile);
        }
    }

    public string? Currency { get; }

    /// <summary>By part: only those that are spoken otherwise than they are written.</summary>
    public IReadOnlyDictionary<string, SpokenPart> Own => own;

    /// <summary>"corals", or "units" where the scenario has no name for them.</summary>
    public string Stock => TermFor("units").Many;

    /// <summary>"coral".</summary>
    public string OneOfStock => TermFor("units").One;

    /// <summary>What one part of a unit is called: "miles", or "mile".</summary>
    public string Name(string part, bool isOne = false) => isOne ? TermFor(part).One : TermFor(part).Many;

    /// <summary>"money/km" as "AUD/mile", with the factor that turns one into the other.</summary>
    public SpokenUnit Of(string unit)
    {
        var parts = unit.Split('/');
        var factor = 1.0;
        for (var k = 0; k < parts.Length; k++)
        {
            var term = TermFor(parts[k]);
            var isDivisor = k > 0;
            factor = isDivisor ? factor / term.Factor : factor * term.Factor;
            parts[k] = isDivisor || parts[k] == "unit" ? term.One : term.Many;
        }

        return new(string.Join('/', parts), factor);
    }

    /// <summary>The unit of a scenario key.</summary>
    public SpokenUnit Of(ScenarioKey key) => Of(UnitOf(key) ?? "");

    /// <summary>A key's unit, with a road's km, a site's m² and demand's survivors marked as such.</summary>
    public static string? UnitOf(ScenarioKey key)
    {
        var unit = key.Unit?.Replace("survivors", Demand, StringComparison.Ordinal);
        if (key.Dimension == Dimension.Density || key.Name == "area_m2")
        {
            return unit?.Replace("m²", LandM2, StringComparison.Ordinal);
        }

        var isRoad = key.Name.Contains("road", StringComparison.Ordinal);
        return isRoad ? unit?.Replace("km", RoadKm, StringComparison.Ordinal) : unit;
    }

    /// <summary>For a warning or a reason: "9,688 sq ft", "1 mile".</summary>
    public string Number(double value, string part, int? decimals = null)
    {
        var term = TermFor(part);
        var amount = value * term.Factor;
        return Show.Count(decimals is null ? amount : Math.Round(amount, decimals.Value), term.One, term.Many);
    }

    /// <summary>English plurals only. Any other name, such as "spat", serves for one as for many.</summary>
    private static string Singular(string name) =>
        name switch
        {
            [.. var stem, 'i', 'e', 's'] when stem.Length > 1 && name != "species" => stem + "y",
            [.., 's', 's' or 'h', 'e', 's'] or [.., 'c', 'h', 'e', 's'] or [.., 'x', 'e', 's'] => name[..^2],
            [.., not ('s' or 'u' or 'i'), 's'] when name != "species" => name[..^1],
            _ => name,
        };

    private SpokenPart TermFor(string part) =>
        own.GetValueOrDefault(part)
        ?? part switch
        {
            ScenarioKey.Money => new(Currency ?? part, Currency ?? part, 1),
            "unit" => TermFor("units"),
            "units" => new("units", "unit", 1),
            Demand or "survivors" => new("survivors", "survivor", 1),
            "years" => new("years", "year", 1),
            "days" => new("days", "day", 1),
            "trips" => new("trips", "trip", 1),
            "facilities" => new("facilities", "facility", 1),
            LandM2 => new("m²", "m²", 1),
            RoadKm => new("km", "km", 1),
            _ => new(part, part, 1),
        };
}
