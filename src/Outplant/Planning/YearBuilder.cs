using Outplant.Solving;

namespace Outplant.Planning;

/// <summary>One year of a solution, as a plan tells it.</summary>
internal sealed class YearBuilder(Solution solution, int year)
{
    private readonly Problem problem = solution.Problem;
    private readonly Operation operation = solution.ByYear[year];

    public PlanYear Build(bool countsCarbon)
    {
        var plantings = Plantings();
        double demand = 0,
            delivered = 0,
            survivors = 0;
        for (var p = 0; p < plantings.Length; p++)
        {
            ref readonly var planting = ref plantings[p];
            demand += planting.Demand;
            delivered += planting.Delivered;
            survivors += planting.Survivors;
        }

        var facilities = Facilities();
        double started = 0,
            production = 0,
            capital = 0;
        foreach (var facility in facilities)
        {
            started += facility.Started;
            production += facility.Production;
            capital += facility.Capital;
        }

        return new()
        {
            Year = problem.Timeline.CalendarYear(year),
            Discount = problem.Timeline.Discounts[year],
            Demand = demand,
            Delivered = delivered,
            Started = started,
            Production = production,
            Survivors = survivors,
            Cost = Measures.Breakdown(measure => solution.Amount(measure, year)),
            CapitalSpent = capital,
            CarbonTonnes = countsCarbon ? solution.Amount(Measures.Carbon, year) : null,
            Facilities = facilities,
            Shipments = Shipments(),
            Plantings = plantings,
            Vehicles = Vehicles(),
        };
    }

    private PlantingList Plantings()
    {
        var (clusters, sites) = (problem.Clusters, problem.Scenario.Sites);
        var countsSurvivors = problem.CountsSurvivors;
        var plantings = new PlantingList(sites.Count * problem.Species.Length);
        for (var i = 0; i < clusters.Length; i++)
        {
            foreach (var crop in solution.Crops.All)
            {
                var k = crop.Species;
                var due = problem.DemandOf(year, k).BySite;
                var gets = operation.Delivered?[k] ?? due;
                foreach (var s in clusters[i].SiteIndexes)
                {
                    if (due[s] > 0 || gets[s] > 0)
                    {
                        var site = sites[s];
                        var survival = crop.SurvivalAt(site);
                        var units = countsSurvivors ? gets[s] / survival : gets[s];
                        var survivors = countsSurvivors ? gets[s] : units * survival;
                        var cost = units * crop.PlantingCostAt(site);
                        plantings.Add(new(s, i, k, due[s], gets[s], units, survivors, cost));
                    }
                }
            }
        }

        return plantings;
    }

    private List<OpenFacility> Facilities()
    {
        var work = new (double Trips, double Loaded, int Sites)[problem.Candidates.Length];

        // With one lane a facility and one group, no two flows join the same facility and cluster.
        var areApart =
            problem.Groups.Length == 1 && Array.TrueForAll(problem.LanesOf, static lanes => lanes.Length <= 1);
        var served = areApart ? null : new HashSet<(int, int)>();
        for (var f = 0; f < operation.Flows.Count; f++)
        {
            var flow = operation.Flows[f];
            ref var sent = ref work[flow.Lane.Candidate];
            sent.Trips += flow.Trips;
            sent.Loaded += Math.Min(flow.LoadedTrips(solution.Crops), flow.Trips);
            if (flow.Units > 0 && served?.Add((flow.Lane.Candidate, flow.Cluster)) != false)
            {
                sent.Sites += SitesWithStock(flow.Cluster);
            }
        }

        var facilities = new List<OpenFacility>(solution.Design.Runs[year].AsSpan().Count(true));
        foreach (var candidate in problem.Candidates)
        {
            if (solution.Design.Runs[year][candidate.Index])
            {
                var (trips, loaded, sites) = work[candidate.Index];
                facilities.Add(Facility(candidate, trips, trips - loaded, sites));
            }
        }

        return facilities;
    }

    private int SitesWithStock(int cluster)
    {
        if (problem.IsOneCrop && operation.Delivered is null)
        {
            return problem.Clusters[cluster].SiteIndexes.Length;
        }

        var count = 0;
        foreach (var s in problem.Clusters[cluster].SiteIndexes)
        {
            for (var k = 0; k < problem.Species.Length; k++)
            {
                if ((operation.Delivered?[k] ?? problem.DemandOf(year, k).BySite)[s] > 0)
                {
                    count++;
                    break;
                }
            }
        }

        return count;
    }

    private OpenFacility Facility(Candidate candidate, double trips, double spareTrips, int sitesServed)
    {
        var j = candidate.Index;
        var crops = solution.Crops.All;
        var (started, areas) = (new double[crops.Length], new double[crops.Length]);
        for (var k = 0; k < crops.Length; k++)
        {
            var units = operation.Production[k][j];
            started[k] = units > 0 ? units * crops[k].StartedAt(candidate) : 0;
            areas[k] = candidate.AreaPerUnitM2 * crops[k].Grower.Species.SpaceFactor;
        }

        var floor = solution.Design.Floors[year][j];
        var before = solution.Design.OpensIn(j, year)
            ? candidate.ExistingAreaM2
            : solution.Design.Floors[year - 1][j].KeptM2;
        return new()
        {
            Id = candidate.Facility.Id,
            Name = candidate.Facility.Name ?? candidate.Facility.Id,
            Production = operation.ProductionAt(j),
            Started = started.Sum(),
            StartedBySpecies = started,
            AreaPerUnitM2 = areas,
            FloorAreaM2 = before + floor.BuiltM2,
            BuiltAreaM2 = floor.BuiltM2,
            KeptAreaM2 = floor.KeptM2,
            UsedAreaM2 = floor.UsedM2,
            Enclosures = (long)Whole.Up(floor.UsedM2 / candidate.AreaPerUnitM2 / candidate.EnclosureUnits),
            Trips = (long)trips,
            SpareTrips = (long)spareTrips,
            SitesServed = sitesServed,
            Capital = solution.Amount(Measures.Capital, year, j),
            Cost = Measures.Breakdown(measure => solution.Amount(measure, year, j)),
        };
    }

    private Shipment[] Shipments()
    {
        var shipments = new Shipment[operation.Flows.Count];
        var rates = new LaneTerms?[problem.Lanes.Length];
        for (var f = 0; f < shipments.Length; f++)
        {
            var flow = operation.Flows[f];
            var lane = flow.Lane;
            var facility = problem.Candidates[lane.Candidate].Facility;
            shipments[f] = new()
            {
                Year = problem.Timeline.CalendarYear(year),
                Facility = facility.Id,
                Cluster = problem.Clusters[flow.Cluster].Id,
                Port = facility.Inland ? lane.Port.Id : null,
                Vehicle = lane.Vehicle.Id,
                Units = flow.Units,
                UnitsBySpecies = problem.Species.Length == 1 ? null : flow.Mix ?? new double[problem.Species.Length],
                LeadSpecies = problem.Groups[flow.Group][0],
                Trips = (long)flow.Trips,
                RoadKm = lane.RoadKm,
                OneWayKm = lane.OneWayKm[flow.Cluster],
                TripKm = lane.TripKm[flow.Cluster],
                Cost = (rates[lane.Index] ??= Measures.Transport.RatesOf(problem.Scenario, lane)).Dot(
                    flow.Terms(solution.Crops)
                ),
            };
        }

        return shipments;
    }

    private VehicleUse[] Vehicles()
    {
        var uses = new VehicleUse[problem.Vehicles.Length];
        foreach (var vehicle in problem.Vehicles)
        {
            uses[vehicle.Index] = new(vehicle.Id, 0, 0);
        }

        foreach (var lane in problem.Lanes)
        {
            var done = operation.ByLane[lane.Index];
            ref var use = ref uses[lane.Vehicle.Index];
            use = new(use.Id, use.Trips + done.Trip, use.Days + Measures.DaysOf(lane.Vehicle).Dot(done));
        }

        return uses;
    }
}
