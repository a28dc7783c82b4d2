namespace Outplant.Solving.Exact.Fleets;

/// <summary>What one lane carries to a cluster. Only its last trip may be less than full.</summary>
/// <param name="Lane">An index into <see cref="FleetModel.Lanes"/>.</param>
/// <param name="Trips">A whole number above 0.</param>
/// <param name="Km">Of all those trips.</param>
/// <param name="Units">On all those trips.</param>
internal readonly record struct Sailing(int Lane, double Trips, double Km, double Units);

/// <summary>One way to supply one cluster on whole trips: a column of the master problem.</summary>
internal sealed class Pattern
{
    /// <param name="destination">The cluster.</param>
    /// <param name="sailings">At most one for each lane.</param>
    /// <param name="planted">By tier: the units that it gets.</param>
    public Pattern(Destination destination, Sailing[] sailings, double[] planted)
    {
        Sailings = sailings;
        Planted = planted;
        for (var k = 0; k < planted.Length; k++)
        {
            Worth += planted[k] * destination.Tiers[k].Worth;
            PlantingCost += planted[k] * destination.Tiers[k].PlantingCost;
        }
    }

    public Sailing[] Sailings { get; }

    public double[] Planted { get; }

    /// <summary>Its weighted survivors, where sites may go short.</summary>
    public double Worth { get; }

    public double PlantingCost { get; }

    public double TripsOn(int lane)
    {
        foreach (var sailing in Sailings)
        {
            if (sailing.Lane == lane)
            {
                return sailing.Trips;
            }
        }

        return 0;
    }
}
