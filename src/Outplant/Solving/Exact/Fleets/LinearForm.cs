using System.Runtime.CompilerServices;

namespace Outplant.Solving.Exact.Fleets;

/// <summary>
/// A sum over what a <see cref="FleetModel"/> decides: the patterns of its clusters, and its variables.
/// </summary>
internal sealed class LinearForm
{
    /// <summary>By lane; null where shipping counts for nothing.</summary>
    public LaneRate[]? Lanes { get; init; }

    /// <summary>The only destination that counts; null for all.</summary>
    public int? Destination { get; init; }

    public double PerWorth { get; init; }

    public double PerPlantingCost { get; init; }

    public (int Variable, double Rate)[] Variables { get; init; } = [];

    public bool Counts(int destination) => Lanes is not null && (Destination ?? destination) == destination;

    /// <summary>For a pattern of a destination that it <see cref="Counts"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(Pattern pattern)
    {
        var sum = (PerWorth * pattern.Worth) + (PerPlantingCost * pattern.PlantingCost);
        foreach (var sailing in pattern.Sailings)
        {
            var rate = Lanes![sailing.Lane];
            sum += (rate.Trip * sailing.Trips) + (rate.Km * sailing.Km) + (rate.Unit * sailing.Units);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Of(Blend blend)
    {
        var sum = 0.0;
        foreach (var (variable, rate) in Variables)
        {
            sum += rate * blend.Values[variable];
        }

        if (Destination is not { } only)
        {
            var shipping = Lanes is null ? 0 : LaneRate.Dot(Lanes, blend.Shipped);
            return sum + shipping + (PerWorth * blend.Worth) + (PerPlantingCost * blend.PlantingCost);
        }

        foreach (var (pattern, share) in blend.Blends[only])
        {
            sum += share * Of(pattern);
        }

        return sum;
    }
}

/// <summary>The constraint that a form, times a sign, is at most a number.</summary>
/// <param name="Form">What is limited.</param>
/// <param name="Sign">1, or -1 for a lower limit.</param>
/// <param name="Most">The limit.</param>
/// <param name="Scale">Its typical size, of which tolerances are shares.</param>
/// <param name="MostSlack">No solution is further than this inside the limit.</param>
internal sealed record Row(LinearForm Form, double Sign, double Most, double Scale, double MostSlack)
{
    /// <summary>The candidate whose row it is, if it is one's: it holds of itself once that is closed.</summary>
    public int? Candidate { get; init; }

    /// <summary>
    /// Whether a node with these variables has no use for it. A row for one cluster only tightens the link to a
    /// candidate that is not yet decided.
    /// </summary>
    public bool IsIdle(Variable[] variables) =>
        Candidate is { } j && (variables[j].Upper == 0 || (Form.Destination is not null && variables[j].IsFixed));

    /// <summary>How far the blend is past the limit, as a share of the scale.</summary>
    public double Excess(Blend blend) => ((Sign * Form.Of(blend)) - Most) / Scale;
}

/// <summary>A row with its multiplier, which is never below 0.</summary>
internal readonly record struct PricedRow(Row Row, double Dual);
