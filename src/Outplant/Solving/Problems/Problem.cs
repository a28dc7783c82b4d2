using Outplant.Checking;
using Outplant.Geography;

namespace Outplant.Solving;

/// <summary>
/// A checked scenario as the engines see it: years, species, clusters, candidates and lanes, each by index. A "price"
/// is a rate of what it makes least, which is the cost unless it is repriced. Immutable, so threads may share it.
/// </summary>
internal sealed class Problem
{
    /// <summary>Past this many trips a year, whole numbers of them are lost in a double's rounding.</summary>
    public const double MaxTrips = 1e12;

    private readonly ClusterDemand[] demandByCluster;

    private Problem(Scenario scenario, Network network, Demands demands, Quantity objective)
    {
        Scenario = scenario;
        Network = network;
        Demands = demands;
        Objective = objective;
        Timeline = new(scenario);
        Weights = Timeline.Weights(objective.Over);
        CountsSurvivors = scenario.Planting.DemandCounts == DemandCounts.Survivors;
        Species = [.. scenario.AllSpecies.Select((species, k) => new Grower(this, k, species))];
        Groups = GroupsOf(Species);
        Candidates =
        [
            .. scenario
                .Facilities.Where(facility => facility.Status != FacilityStatus.Excluded)
                .Select((facility, j) => new Candidate(j, facility, scenario, Timeline, objective.Measure)),
        ];
        Vehicles =
            scenario.Vehicles.Count == 0
                ? [new(0, null, scenario)]
                : [.. scenario.Vehicles.Select((vehicle, v) => new VehicleType(v, vehicle, scenario))];
        var lanes = new List<Lane>(Candidates.Length);
        LanesOf = Array.ConvertAll(Candidates, candidate => AddLanes(candidate, lanes));
        Lanes = [.. lanes];
        MinOpen = scenario.FacilityRules.MinOpen ?? 0;
        MaxOpen = Math.Min(scenario.FacilityRules.MaxOpen ?? int.MaxValue, Candidates.Length);

        demandByCluster = new ClusterDemand[Timeline.Count * Species.Length];
        for (var k = 0; k < demandByCluster.Length; k++)
        {
            var bySite = demands.Of(k / Species.Length, k % Species.Length);
            demandByCluster[k] = new(Clusters, bySite, scenario.Planting);
        }

        LeastTripPrice = new double[Clusters.Length];
        Array.Fill(LeastTripPrice, double.PositiveInfinity);
        CheapestTrips = new (Lane?, int, double)[Candidates.Length];
        Array.Fill(CheapestTrips, (null, 0, double.PositiveInfinity));
        ClustersByNearestCandidate = FindCheapestTrips();
        Limits = new(this);
    }

    public Scenario Scenario { get; }

    public Network Network { get; }

    public Demands Demands { get; }

    /// <summary>What its prices are the rates of.</summary>
    public Quantity Objective { get; }

    public Timeline Timeline { get; }

    /// <summary>By year: what multiplies its prices.</summary>
    public double[] Weights { get; }

    public ProblemLimits Limits { get; }

    /// <summary>Whether demand is a number of survivors, and not of units planted.</summary>
    public bool CountsSurvivors { get; }

    public Grower[] Species { get; }

    /// <summary>The species that share loads, since they have the same seasons.</summary>
    public int[][] Groups { get; }

    public Cluster[] Clusters => Network.Clusters;

    public Candidate[] Candidates { get; }

    public VehicleType[] Vehicles { get; }

    /// <summary>The room in the largest type of vehicle.</summary>
    public double LargestLoad => Vehicles.Max(vehicle => vehicle.Capacity);

    public Lane[] Lanes { get; }

    /// <summary>By candidate.</summary>
    public Lane[][] LanesOf { get; }

    public int MinOpen { get; }

    public int MaxOpen { get; }

    /// <summary>
    /// Whether there is neither a table of species nor a horizon. One crop then fills one year, and an open facility
    /// counts as shipping it, so makes a trip for each batch even if it is idle.
    /// </summary>
    public bool IsOneCrop => Scenario.Species.Count == 0 && Timeline.IsSteady;

    /// <summary>The sets of candidates of which at most one ever opens. Each has two or more.</summary>
    public int[][] Options => field ??= OptionsOf(Candidates);

    /// <summary>By cluster: the cheapest trip to it on any lane; infinite where none reaches it.</summary>
    public double[] LeastTripPrice { get; }

    /// <summary>
    /// By candidate: where an empty trip would go. With nothing in reach, no lane and no finite price.
    /// </summary>
    public (Lane? Lane, int Cluster, double Price)[] CheapestTrips { get; }

    /// <summary>The clusters in an order that keeps neighbours together, whatever the distances come from.</summary>
    public int[] ClustersByNearestCandidate { get; }

    /// <summary>
    /// Checks the scenario and works out its clusters and distances, or takes them from an earlier problem where they
    /// are the same.
    /// </summary>
    /// <exception cref="ScenarioException">The scenario cannot be used.</exception>
    public static Problem Prepare(Scenario scenario, Problem? earlier = null)
    {
        var errors = ScenarioChecks.Errors(scenario, earlier?.Scenario);
        if (errors.Count > 0)
        {
            throw new ScenarioException(errors);
        }

        var demands = earlier?.Demands.Fits(scenario) == true ? earlier.Demands : new(scenario);
        var network = earlier?.Network.Fits(scenario, demands) == true ? earlier.Network : new(scenario, demands);
        return new(scenario, network, demands, Quantity.Cost);
    }

    /// <summary>
    /// The same problem, in the same order, priced in another quantity. Whatever bounds or minimises a cost then does
    /// so for that.
    /// </summary>
    public Problem PricedIn(Quantity quantity) =>
        quantity == Objective ? this : new(Scenario, Network, Demands, quantity);

    public ClusterDemand DemandOf(int year, int species) => demandByCluster[(year * Species.Length) + species];

    /// <summary>Whether the candidate has room for its least floor, and a trip to make if it must.</summary>
    public bool CanOpen(int j) =>
        (CheapestTrips[j].Lane is not null || !IsOneCrop)
        && Candidates[j].AvailableFrom < Timeline.Count
        && Candidates[j].ExistingAreaM2 + Candidates[j].BuiltAreaM2(0)
            <= Candidates[j].MaxAreaM2 * (1 + Solution.Slack);

    /// <summary>Whether the scenario lets the candidate run in the year.</summary>
    public bool MayRun(int j, int year) =>
        year >= Candidates[j].AvailableFrom && CanOpen(j) && ScheduledToRun(j, year) != false;

    /// <summary>Whether the scenario has the candidate run in the year.</summary>
    public bool MustRun(int j, int year) =>
        ScheduledToRun(j, year) ?? (Candidates[j].Required && year >= Candidates[j].AvailableFrom);

    /// <summary>The floor that the candidate's own schedule builds in the year; null where the plan decides.</summary>
    public double? ScheduledAreaM2(int j, int year) =>
        Candidates[j].Facility.Schedule is { } schedule
        && schedule.BuiltAreaM2.TryGetValue(Timeline.CalendarYear(year) ?? 0, out var area)
            ? area
            : null;

    private static int[][] GroupsOf(Grower[] species) =>
        species.Length == 1
            ?
            [
                [0],
            ]
            :
            [
                .. species
                    .GroupBy(grower => (grower.StartMonths, grower.ReleaseMonths), grower => grower.Index)
                    .Select(group => group.ToArray()),
            ];

    private static int[][] OptionsOf(Candidate[] candidates) =>
        [
            .. candidates
                .Where(candidate => !string.IsNullOrEmpty(candidate.Facility.OptionOf))
                .GroupBy(candidate => candidate.Facility.OptionOf, candidate => candidate.Index)
                .Select(options => options.ToArray())
                .Where(options => options.Length > 1),
        ];

    private bool? ScheduledToRun(int j, int year) =>
        Candidates[j].Facility.Schedule is { } schedule
        && schedule.Runs.TryGetValue(Timeline.CalendarYear(year) ?? 0, out var runs)
            ? runs
            : null;

    private int[] FindCheapestTrips()
    {
        var least = LeastTripPrice;
        var nearest = new int[Clusters.Length];
        foreach (var lane in Lanes)
        {
            for (var i = 0; i < least.Length; i++)
            {
                var price = lane.TripPrice(i);
                if (price < least[i])
                {
                    least[i] = price;
                    nearest[i] = lane.Candidate;
                }

                if (price < CheapestTrips[lane.Candidate].Price)
                {
                    CheapestTrips[lane.Candidate] = (lane, i, price);
                }
            }
        }

        return [.. Enumerable.Range(0, nearest.Length).OrderBy(i => nearest[i])];
    }

    private Lane[] AddLanes(Candidate candidate, List<Lane> all)
    {
        var facility = candidate.Facility;
        var first = all.Count;
        for (var p = 0; p < Network.Ports.Length; p++)
        {
            var port = Network.Ports[p];
            var leavesFrom = facility.Inland
                ? facility.Ports.Count == 0 || facility.Ports.Contains(port.Id)
                : port.Id == facility.Id;
            foreach (var vehicle in leavesFrom ? Vehicles : [])
            {
                if (vehicle.WorksFrom(port))
                {
                    all.Add(new(all.Count, candidate, p, vehicle, Network, Scenario, Objective.Measure));
                }
            }
        }

        return [.. all[first..]];
    }
}
