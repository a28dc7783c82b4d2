namespace Outplant;

/// <summary>One type of vehicle in a fleet. A capacity, cost per km or emission left null takes the scenario's.</summary>
public sealed record Vehicle
{
    /// <summary>Tells the type from every other.</summary>
    public required string Id { get; init; }

    /// <summary>Units in one load.</summary>
    public double? Capacity { get; init; }

    /// <summary>The cost of each km, loaded or empty.</summary>
    public double? CostPerKm { get; init; }

    /// <summary>The cost of each trip, whatever its length.</summary>
    public double CostPerTrip { get; init; }

    /// <summary>The longest whole trip: out, between stops and back.</summary>
    public double? RangeKm { get; init; }

    /// <summary>The most trips a year by this type, from all ports together.</summary>
    public int? MaxTripsPerYear { get; init; }

    /// <summary>The ids of the ports or facilities that it works from. Empty means all.</summary>
    public IReadOnlyList<string> Ports { get; init; } = [];

    /// <summary>Emissions of each km.</summary>
    public double? CarbonKgPerKm { get; init; }
}
