namespace Outplant;

/// <summary>One year of a plan.</summary>
public sealed record PlanYear
{
    internal PlanYear() { }

    /// <summary>The calendar year; null for the one steady year of a scenario with no horizon.</summary>
    public int? Year { get; internal init; }

    /// <summary>The demand that falls due in it.</summary>
    public double Demand { get; internal init; }

    /// <summary>What the sites get in it, counted as demand is.</summary>
    public double Delivered { get; internal init; }

    /// <summary>Units started for its releases.</summary>
    public double Started { get; internal init; }

    /// <summary>Units released.</summary>
    public double Production { get; internal init; }

    /// <summary>Of those, the units that survive in the wild.</summary>
    public double Survivors { get; internal init; }

    /// <summary>Its cost, not discounted. Capital counts as repayments, or in full where the programme stops.</summary>
    public CostBreakdown Cost { get; internal init; } = new();

    /// <summary>Capital laid out in it.</summary>
    public double CapitalSpent { get; internal init; }

    /// <summary>Tonnes of CO₂ equivalent; null where the scenario has no emission factor.</summary>
    public double? CarbonTonnes { get; internal init; }

    /// <summary>The facilities that run in it, in the scenario's order.</summary>
    public IReadOnlyList<OpenFacility> Facilities { get; internal init; } = [];

    /// <summary>Who supplies which cluster.</summary>
    public IReadOnlyList<Shipment> Shipments { get; internal init; } = [];

    /// <summary>What its cost is multiplied by in the present value.</summary>
    internal double Discount { get; init; } = 1;

    /// <summary>Every site and species with anything due or delivered, by cluster, then species, then site.</summary>
    internal PlantingList Plantings { get; init; } = [];

    /// <summary>The work of each type of vehicle, in the scenario's order.</summary>
    internal VehicleUse[] Vehicles { get; init; } = [];
}
