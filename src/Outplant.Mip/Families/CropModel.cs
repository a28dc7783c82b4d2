using Outplant.Mip.Linear;
using Outplant.Solving;

namespace Outplant.Mip.Families;

/// <summary>The stock that one cluster may get in one year, of the species that share loads.</summary>
/// <param name="Year">Counted from 0.</param>
/// <param name="Group">An index into the problem's groups.</param>
/// <param name="Cluster">Its index.</param>
/// <param name="Stock">The most units of each species of which there are any.</param>
/// <param name="Room">What they take together, in ordinary units.</param>
/// <param name="Lanes">Those that could carry some of it, in the order of their candidates.</param>
internal sealed record Consignment(
    int Year,
    int Group,
    int Cluster,
    (Crop Crop, double Units)[] Stock,
    double Room,
    Lane[] Lanes
);

/// <summary>Each 1 of the column ships so many units of a species, and makes so many trips.</summary>
internal readonly record struct Carriage(
    int Column,
    Lane Lane,
    int Cluster,
    int Year,
    int Group,
    int Species,
    double Units,
    double Trips
);

/// <summary>The units that are planted in one year toward a tier's demand.</summary>
internal sealed record Planted(Crop Crop, int Cluster, int DueYear, Tier Tier, int Year, Sum Units);

/// <summary>
/// One set of crops as a linear model, and what its columns mean. Each family of constraints adds its part.
/// </summary>
internal sealed class CropModel
{
    /// <param name="crops">The growth times.</param>
    /// <param name="goal">What to make best.</param>
    /// <param name="countsTrips">
    /// Whether trips get integer columns. Without them it is a relaxation, exact unless <see cref="NeedsWholeTrips"/>.
    /// </param>
    /// <param name="within">If given, only this part of the solutions is modelled.</param>
    public CropModel(CropSet crops, Goal goal, bool countsTrips, Narrowing? within = null)
    {
        Within = within;
        Crops = crops;
        Goal = goal;
        CountsTrips = countsTrips;
        Years = Problem.Timeline.Count;
        MostUnits = [.. Enumerable.Range(0, Years).Select(year => crops.All.Select(MostUnitsIn(year)).ToArray())];
        var amounts = MostUnits.SelectMany(bySpecies => bySpecies).SelectMany(units => units).Where(units => units > 0);
        TypicalLoad = Math.Min(Problem.LargestLoad, amounts.DefaultIfEmpty(1).Average());

        LoadsAreAlike =
            !countsTrips
            && !NeedsWholeTrips(crops, goal)
            && Problem.Lanes.Select(crops[0].UnitPrice).Distinct().Count() == 1;

        Runs = Siting.AddRuns(this);
        Opens = Siting.AddOpenings(this);
        Ships = Siting.AddShipping(this);
        foreach (var consignment in Cargo.Consignments(this))
        {
            var cargo = new Cargo(this, consignment);
            if (HasOneLoadSize(Problem))
            {
                WholeLoads.Add(this, cargo);
            }
            else
            {
                FleetLoads.Add(this, cargo);
            }

            cargo.ShareAmongSpecies();
        }

        Batches.Add(this);
        Production = Throughput.Add(this);
        (Built, Kept) = Floors.Add(this);
        Plantings = IsFlexible ? Delivery.Add(this) : [];
        var ledger = new Ledger(this);
        Caps.Add(this, ledger);
        Linear.Objective = ledger.Score(goal.Quantity);
    }

    public CropSet Crops { get; }

    public Problem Problem => Crops.Problem;

    public Goal Goal { get; }

    public bool CountsTrips { get; }

    public Narrowing? Within { get; }

    public int Years { get; }

    /// <summary>Whether nothing tells a last load from a full one, so that they can share a column.</summary>
    public bool LoadsAreAlike { get; }

    /// <summary>Whether the model chooses how much each cluster gets in a year, and is not told.</summary>
    public bool IsFlexible => Goal.Rationed || Problem.Timeline.DeliversEarly;

    public LinearModel Linear { get; } = new();

    /// <summary>By year, species, then cluster: the most units that it can take.</summary>
    public double[][][] MostUnits { get; }

    /// <summary>The units by which rows about stock are scaled.</summary>
    public double TypicalLoad { get; }

    /// <summary>By year, then candidate: the column that is 1 where it runs.</summary>
    public int[][] Runs { get; }

    /// <summary>By year, then candidate: the column that is 1 where that is its first year.</summary>
    public int[][] Opens { get; }

    /// <summary>By year, species, then candidate: the column that is 1 where it ships; null where it cannot.</summary>
    public int?[][][] Ships { get; }

    public List<Carriage> Carriages { get; } = [];

    /// <summary>By year, species, then candidate: units shipped.</summary>
    public Sum[][][] Production { get; }

    /// <summary>By year, then candidate: new floor in m².</summary>
    public Sum[][] Built { get; }

    /// <summary>By year, then candidate: floor kept in m².</summary>
    public Sum[][] Kept { get; }

    /// <summary>Empty unless <see cref="IsFlexible"/>.</summary>
    public List<Planted> Plantings { get; }

    /// <summary>The whole columns that are not trips on one route, each with its value in a solution.</summary>
    public List<(int Column, Func<Solution, double> Value)> Counts { get; } = [];

    /// <summary>The rows that rounding up can break, each with how much of it a solution takes.</summary>
    public List<(int Row, Func<Solution, double> Taken)> CapRows { get; } = [];

    /// <summary>
    /// With one crop, one size of load and no limit but the batch rule, shipping from an open set is a network flow,
    /// whose best vertex is whole by itself. Anything else that ties shipments together can split a load.
    /// </summary>
    public static bool NeedsWholeTrips(CropSet crops, Goal goal)
    {
        var problem = crops.Problem;
        if (goal != Goal.Cheapest || !problem.IsOneCrop || !HasOneLoadSize(problem) || problem.Limits.Caps.Count > 0)
        {
            return true;
        }

        var units = crops[0].Units.Sum();
        return problem.Candidates.Any(candidate =>
            !candidate.HasProportionalFloor || crops[0].MostUnitsAt(candidate) < units
        );
    }

    public bool MayRun(int j, int year) => Problem.MayRun(j, year) && Within?.Runs[year][j] != false;

    public bool MustRun(int j, int year) => Problem.MustRun(j, year) || Within?.Runs[year][j] == true;

    public Label Label(string kind, object? of = null, int? year = null, int? cluster = null, int? species = null) =>
        new(kind, of, cluster is { } i ? Problem.Clusters[i] : null)
        {
            Year = year is { } counted ? Problem.Timeline.CalendarYear(counted) : null,
            Species = species is { } k && Crops.All.Length > 1 ? Problem.Species[k] : null,
        };

    /// <summary>Adds a whole column, given its value in a solution.</summary>
    public int Count(Label label, double upper, Func<Solution, double> value)
    {
        var column = Linear.Whole(label, upper);
        Counts.Add((column, value));
        return column;
    }

    private static bool HasOneLoadSize(Problem problem) =>
        problem.Vehicles.All(vehicle => vehicle.Capacity == problem.Vehicles[0].Capacity);

    /// <summary>What is due in the year and, where it may come early, in every later one.</summary>
    private Func<Crop, double[]> MostUnitsIn(int year) =>
        crop =>
        {
            double[] units = [.. crop.UnitsIn(year)];
            for (var later = year + 1; Problem.Timeline.DeliversEarly && later < Years; later++)
            {
                for (var i = 0; i < units.Length; i++)
                {
                    units[i] += crop.UnitsIn(later)[i];
                }
            }

            return units;
        };
}
