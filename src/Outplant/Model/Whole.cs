namespace Outplant;

/// <summary>Rounding up for things that come whole: trips, batches, modules and enclosures.</summary>
internal static class Whole
{
    /// <summary>The tolerance stops 10.000000000000002 from becoming 11.</summary>
    public const double Tolerance = 1e-9;

    public static double Up(double amount) => Math.Max(Math.Ceiling(amount - Tolerance), 0);

    /// <summary>The trips that carry these units. However little stock there is, it needs a trip.</summary>
    public static double Trips(double units, double capacity) => units > 0 ? Math.Max(Up(units / capacity), 1) : 0;
}
