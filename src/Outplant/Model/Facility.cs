namespace Outplant;

/// <summary>Whether a plan may choose a facility.</summary>
public enum FacilityStatus
{
    /// <summary>The plan decides.</summary>
    Candidate,

    /// <summary>Open in every plan.</summary>
    Required,

    /// <summary>Open in no plan.</summary>
    Excluded,
}

/// <summary>A place where stock could be grown. A value left null takes the scenario's.</summary>
public sealed record Facility
{
    /// <summary>Tells the facility from every other, and from every port.</summary>
    public required string Id { get; init; }

    /// <summary>What people call it.</summary>
    public string? Name { get; init; }

    /// <summary>Optional only with a distance table.</summary>
    public GeoPoint? Location { get; init; }

    /// <summary>Whether a plan may choose it.</summary>
    public FacilityStatus Status { get; init; }

    /// <summary>Capital to open it, whatever its size.</summary>
    public double? FixedCapital { get; init; }

    /// <summary>Capital for each m² of new floor.</summary>
    public double? CapitalPerM2 { get; init; }

    /// <summary>The cost of holding one unit for a year.</summary>
    public double? OperatingPerUnitYear { get; init; }

    /// <summary>The least floor, existing and new together, if it opens.</summary>
    public double? MinAreaM2 { get; init; }

    /// <summary>The most floor, existing and new together.</summary>
    public double? MaxAreaM2 { get; init; }

    /// <summary>Floor already paid for. A facility that has some needs no fixed capital.</summary>
    public double ExistingAreaM2 { get; init; }

    /// <summary>Emissions from building one m² here.</summary>
    public double? CarbonKgPerM2Built { get; init; }

    /// <summary>Emissions from holding one unit here for a year.</summary>
    public double? CarbonKgPerUnitYear { get; init; }

    /// <summary>Whether its stock must be trucked to a port, which the plan chooses.</summary>
    public bool Inland { get; init; }

    /// <summary>For an inland facility: the ids of the ports or facilities that its trucks can reach. Empty means all.</summary>
    public IReadOnlyList<string> Ports { get; init; } = [];

    /// <summary>The cost of driving one truck one km from here.</summary>
    public double? RoadCostPerKm { get; init; }

    /// <summary>Units in one truck from here.</summary>
    public double? TruckCapacity { get; init; }
}
