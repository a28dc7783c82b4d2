namespace Outplant;

/// <summary>Emission factors, in kg of CO₂ equivalent, and what a plan should do about them.</summary>
public sealed record Carbon
{
    /// <summary>From building one m². It is spread evenly over the asset life.</summary>
    public double KgPerM2Built { get; init; }

    /// <summary>From holding one unit for a year.</summary>
    public double KgPerUnitYear { get; init; }

    /// <summary>From each km of a trip.</summary>
    public double KgPerKm { get; init; }

    /// <summary>From each km that a truck drives between an inland facility and its port.</summary>
    public double KgPerRoadKm { get; init; }

    /// <summary>Added to the yearly cost for each tonne.</summary>
    public double PricePerTonne { get; init; }

    /// <summary>The most that a plan may emit.</summary>
    public double? MaxTonnesPerYear { get; init; }
}
