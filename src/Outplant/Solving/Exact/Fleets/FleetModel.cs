namespace Outplant.Solving.Exact.Fleets;

/// <summary>A cluster that has demand.</summary>
/// <param name="Cluster">An index into the problem's clusters.</param>
/// <param name="Tiers">Its demand. Where all of it must be met, that is one tier.</param>
/// <param name="Units">Of all its tiers.</param>
/// <param name="MostTrips">By lane: the trips that would carry it all; 0 where the lane does not reach it.</param>
/// <param name="TripKm">By lane.</param>
internal sealed record Destination(int Cluster, Tier[] Tiers, double Units, double[] MostTrips, double[] TripKm);

/// <summary>An opening, an amount of floor or a number of empty trips.</summary>
internal readonly record struct Variable(double Lower, double Upper, bool IsWhole)
{
    public bool IsFixed => Lower == Upper;
}

/// <summary>The empty trips of a lane, which go to its nearest cluster and only make up batches.</summary>
internal readonly record struct EmptyTrips(int Variable, Lane Lane, int Cluster);

/// <summary>
/// One crop in one steady year, with any fleet and any limits. Each cluster takes one <see cref="Pattern"/>, and a few
/// rows tie the clusters to each other and to the facilities.
/// </summary>
internal sealed class FleetModel
{
    public required Crop Crop { get; init; }

    /// <summary>Whether sites may go short.</summary>
    public required bool Rationed { get; init; }

    /// <summary>Those of the candidates that can open.</summary>
    public required Lane[] Lanes { get; init; }

    public required Destination[] Destinations { get; init; }

    /// <summary>The first of them are the candidates' openings, in order.</summary>
    public List<Variable> Variables { get; } = [];

    public List<EmptyTrips> EmptyTrips { get; } = [];

    public List<Row> Rows { get; } = [];

    /// <summary>The variables that count a candidate's modules.</summary>
    public List<int> Modules { get; } = [];

    /// <summary>
    /// The sum of all modules, if there are any. Like the other totals it is whole in every solution, and so can be
    /// branched on.
    /// </summary>
    public List<LinearForm> ModuleTotals { get; } = [];

    /// <summary>Trips counted by size, in the smallest loads: in all, and to each destination.</summary>
    public List<LinearForm> LoadTotals { get; } = [];

    /// <summary>Trips in all, by type of vehicle, and by candidate.</summary>
    public List<LinearForm> TripTotals { get; } = [];

    public LinearForm Objective { get; set; } = new();

    /// <summary>The objective's typical size.</summary>
    public double Scale { get; set; } = 1;

    public int Candidates => Crop.Problem.Candidates.Length;

    /// <summary>The units that fill one of the lane's vehicles.</summary>
    public double CapacityOf(int lane) => Lanes[lane].Vehicle.Capacity / Crop.LoadFactor;

    public int Add(Variable variable)
    {
        Variables.Add(variable);
        return Variables.Count - 1;
    }

    public Row RowOf(LinearForm form, double sign, double most, double scale) =>
        new(form, sign, most, scale, Math.Max(most + Greatest(form, -sign), 0) + scale);

    /// <summary>In no solution is the form, times the sign, greater than this.</summary>
    public double Greatest(LinearForm form, double sign)
    {
        var sum = 0.0;
        foreach (var (variable, rate) in form.Variables)
        {
            sum += Math.Max(sign * rate, 0) * Variables[variable].Upper;
        }

        for (var i = 0; i < Destinations.Length; i++)
        {
            sum += form.Counts(i) ? Greatest(form, sign, Destinations[i]) : 0;
        }

        return sum;
    }

    /// <summary>Every unit goes the dearest way on full loads, and every lane makes one trip more.</summary>
    private double Greatest(LinearForm form, double sign, Destination destination)
    {
        var sum = 0.0;
        var perUnit = 0.0;
        for (var l = 0; l < Lanes.Length; l++)
        {
            if (destination.MostTrips[l] > 0)
            {
                var rate = form.Lanes![l];
                var trip = Math.Max(sign * (rate.Trip + (rate.Km * destination.TripKm[l])), 0);
                sum += trip;
                perUnit = Math.Max(perUnit, (sign * rate.Unit) + (trip / CapacityOf(l)));
            }
        }

        foreach (var tier in destination.Tiers)
        {
            var planting = sign * ((form.PerWorth * tier.Worth) + (form.PerPlantingCost * tier.PlantingCost));
            sum += tier.Units * (perUnit + Math.Max(planting, 0));
        }

        return sum;
    }
}
