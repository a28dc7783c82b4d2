using System.Runtime.CompilerServices;

namespace Outplant.Solving.Exact.Fleets;

/// <summary>A pattern's part in a blend of its cluster's patterns.</summary>
internal readonly record struct PatternShare(Pattern Pattern, double Share);

/// <summary>A solution of the master problem, in which trips and openings may be fractions.</summary>
internal sealed class Blend
{
    /// <param name="blends">By destination: shares above 0 that add up to 1.</param>
    /// <param name="values">By variable.</param>
    /// <param name="lanes">How many there are.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Blend(PatternShare[][] blends, double[] values, int lanes)
    {
        Blends = blends;
        Values = values;
        Shipped = new LaneRate[lanes];
        foreach (var parts in blends)
        {
            foreach (var (pattern, share) in parts)
            {
                Worth += share * pattern.Worth;
                PlantingCost += share * pattern.PlantingCost;
                foreach (var (lane, trips, km, units) in pattern.Sailings)
                {
                    Shipped[lane] = Shipped[lane].Plus(new(trips, km, units), share);
                }
            }
        }
    }

    public PatternShare[][] Blends { get; }

    public double[] Values { get; }

    /// <summary>By lane: its trips, km and units to all destinations.</summary>
    public LaneRate[] Shipped { get; }

    public double Worth { get; }

    public double PlantingCost { get; }

    /// <summary>By lane: the trips to one destination.</summary>
    public double[] TripsTo(int destination) => ByLane(destination, static sailing => sailing.Trips);

    /// <summary>By lane: the units to one destination.</summary>
    public double[] UnitsTo(int destination) => ByLane(destination, static sailing => sailing.Units);

    private double[] ByLane(int destination, Func<Sailing, double> amount)
    {
        var sums = new double[Shipped.Length];
        foreach (var (pattern, share) in Blends[destination])
        {
            foreach (var sailing in pattern.Sailings)
            {
                sums[sailing.Lane] += share * amount(sailing);
            }
        }

        return sums;
    }
}
