namespace Outplant.Keys;

/// <summary>What a unit measures.</summary>
internal enum UnitKind
{
    /// <summary>A pure number: a share, a factor or a weight.</summary>
    Ratio,
    Money,

    /// <summary>What is grown: units, survivors, seedlings.</summary>
    Stock,
    Length,
    Area,
    Time,
    Mass,
    Trip,
    Facility,

    /// <summary>A site, a stop or a vehicle.</summary>
    Place,
    Enclosure,

    /// <summary>Something that no value is measured in, such as litres, but that is known for a unit.</summary>
    Other,
}

/// <summary>One part of a dimension.</summary>
/// <param name="Kind">What it measures.</param>
/// <param name="Size">Its unit, in the base unit of the kind: km, m², years or kg.</param>
internal sealed record Term(UnitKind Kind, double Size = 1);

/// <summary>
/// What a number is measured in: an amount, for each of some other things. A bare number is in exactly this; a number
/// with a unit is converted to it, part by part.
/// </summary>
/// <param name="Label">As forms and the reference show it. "money" stands for the scenario's currency.</param>
/// <param name="Meaning">As an error describes it.</param>
/// <param name="Example">A value in some other unit, for an error.</param>
/// <param name="Amount">What is counted.</param>
/// <param name="Per">What it is counted for. No two are of one kind.</param>
internal sealed record Dimension(string? Label, string Meaning, string Example, Term Amount, params Term[] Per)
{
    private static readonly Term Ratio = new(UnitKind.Ratio);
    private static readonly Term Cash = new(UnitKind.Money);
    private static readonly Term Unit = new(UnitKind.Stock);
    private static readonly Term Kilometre = new(UnitKind.Length);
    private static readonly Term SquareMetre = new(UnitKind.Area);
    private static readonly Term Year = new(UnitKind.Time);
    private static readonly Term Day = new(UnitKind.Time, UnitWords.Day);
    private static readonly Term Kilogram = new(UnitKind.Mass);
    private static readonly Term Tonne = new(UnitKind.Mass, 1000);
    private static readonly Term Trip = new(UnitKind.Trip);

    public static Dimension Factor { get; } = new("×", "a plain factor", "120%", Ratio);

    public static Dimension Fraction { get; } = new("fraction", "a share", "5%", Ratio);

    public static Dimension Interest { get; } =
        new("fraction/year", "a share a year", "5%", Ratio, Year) { Compounds = 1 };

    public static Dimension Loss { get; } =
        new("fraction/year", "a share a year", "2% per month", Ratio, Year) { Compounds = -1 };

    public static Dimension PerYear { get; } = new("1/year", "a rate a year", "2 per month", Ratio, Year);

    public static Dimension Money { get; } = new("money", "an amount of money", "$1.2 million", Cash);

    public static Dimension MoneyPerYear { get; } = new("money/year", "money a year", "$8,000 per month", Cash, Year);

    public static Dimension MoneyPerDay { get; } = new("money/day", "money a day", "$7,000 per week", Cash, Day);

    public static Dimension MoneyPerTrip { get; } = new("money/trip", "money a trip", "$400 per trip", Cash, Trip);

    public static Dimension MoneyPerKm { get; } =
        new("money/km", "money for a distance", "$3.50 per mile", Cash, Kilometre);

    public static Dimension MoneyPerM2 { get; } =
        new("money/m²", "money for an area", "$40 per sq ft", Cash, SquareMetre);

    public static Dimension MoneyPerM2Year { get; } =
        new("money/m²/year", "money for an area and a time", "$2 per sq ft per year", Cash, SquareMetre, Year);

    public static Dimension MoneyPerUnit { get; } =
        new("money/unit", "money for a number of units", "$420 per 1000", Cash, Unit);

    public static Dimension MoneyPerUnitYear { get; } =
        new("money/unit/year", "money for a number of units and a time", "$420 per 1000 per year", Cash, Unit, Year);

    public static Dimension MoneyPerTonne { get; } =
        new("money/tonne", "money for a mass", "$50 per tonne", Cash, Tonne);

    public static Dimension Units { get; } =
        new("units", "a number of units", "24 thousand", Unit) { Each = UnitKind.Enclosure };

    /// <summary>Units in one vehicle, which people also write as units a trip.</summary>
    public static Dimension Load { get; } = Units with { Each = UnitKind.Trip };

    public static Dimension UnitsPerYear { get; } = new("units/year", "units a year", "5,000 per month", Unit, Year);

    public static Dimension UnitsPerDay { get; } = new("units/day", "units a day", "7,000 per week", Unit, Day);

    public static Dimension SurvivorsPerYear { get; } =
        new("survivors/year", "survivors a year", "1.5 million", Unit, Year);

    public static Dimension Density { get; } =
        new("survivors/m²/year", "survivors for an area", "200 per acre", Unit, SquareMetre, Year);

    public static Dimension Metres { get; } = new("m", "a length", "80 ft", new(UnitKind.Length, 0.001));

    public static Dimension Km { get; } =
        new("km", "a distance", "120 nautical miles", Kilometre) { Each = UnitKind.Trip };

    public static Dimension KmPerDay { get; } =
        new("km/day", "a distance a day", "12 knots for 8 hours", Kilometre, Day);

    public static Dimension Area { get; } = new("m²", "an area", "40 sq ft", SquareMetre) { Each = UnitKind.Enclosure };

    public static Dimension Years { get; } = new("years", "a length of time", "6 months", Year);

    public static Dimension DaysPerYear { get; } = new("days/year", "days a year", "4 weeks", Day, Year);

    public static Dimension Seconds { get; } =
        new("seconds", "a length of time", "2 minutes", new(UnitKind.Time, UnitWords.Hour / 3600));

    public static Dimension TripsPerYear { get; } = new("trips/year", "trips a year", "4 per month", Trip, Year);

    public static Dimension Facilities { get; } =
        new("facilities", "a number of facilities", "3", new(UnitKind.Facility));

    public static Dimension CarbonPerM2 { get; } =
        new("kg CO₂e/m²", "a mass for an area", "60 lb per sq ft", Kilogram, SquareMetre);

    public static Dimension CarbonPerUnitYear { get; } =
        new("kg CO₂e/unit/year", "a mass for a number of units and a time", "20 kg per 1000", Kilogram, Unit, Year);

    public static Dimension CarbonPerKm { get; } =
        new("kg CO₂e/km", "a mass for a distance", "900 g per mile", Kilogram, Kilometre);

    public static Dimension TonnesPerYear { get; } = new("tonnes CO₂e/year", "a mass a year", "40,000 kg", Tonne, Year);

    /// <summary>A year of the calendar, which is a date and so takes no unit.</summary>
    public static Dimension CalendarYear { get; } = new("year", "a year of the calendar", "2030", new(UnitKind.Other));

    /// <summary>The end of an error about a unit of another dimension.</summary>
    public string Wanted =>
        Label is null or "×" or "year"
            ? $"{Meaning} is wanted, such as {Example}."
            : $"{Meaning} is wanted: a bare number in {Label}, or one such as \"{Example}\".";

    /// <summary>1 for a share that grows on itself, as interest does; −1 for one that shrinks, as stock dies.</summary>
    public int Compounds { get; init; }

    /// <summary>Something for one of which the value already is, so that saying so changes nothing.</summary>
    public UnitKind? Each { get; init; }
}
