namespace Outplant.Solving.Exact.Fleets;

/// <summary>States one crop and a goal as a <see cref="FleetModel"/>.</summary>
internal sealed class FleetModelBuilder
{
    private readonly Crop crop;
    private readonly Problem problem;
    private readonly Goal goal;
    private readonly FleetModel model;
    private readonly Lane[] lanes;
    private readonly double allUnits;

    /// <summary>
    /// By candidate: its new floor's variable, and the m² in each 1 of it. Null where it is what is used.
    /// </summary>
    private readonly (int Variable, double M2)?[] built;

    /// <summary>
    /// By candidate: the variable of the m² that it keeps. Null where upkeep is paid on what is used.
    /// </summary>
    private readonly int?[] kept;

    /// <param name="crop">Of one steady year, with no schedule of building.</param>
    /// <param name="goal">Unless it is rationed, the problem is priced in its quantity.</param>
    public FleetModelBuilder(Crop crop, Goal goal)
    {
        this.crop = crop;
        this.goal = goal;
        problem = crop.Problem;
        lanes = Array.FindAll(problem.Lanes, lane => problem.MayRun(lane.Candidate, 0));
        var clusters = Enumerable.Range(0, problem.Clusters.Length).Where(i => crop.Units[i] > 0);
        model = new()
        {
            Crop = crop,
            Rationed = goal.Rationed,
            Lanes = lanes,
            Destinations = [.. clusters.Select(DestinationOf).Where(destination => destination.Units > 0)],
        };
        allUnits = model.Destinations.Sum(destination => destination.Units);
        built = new (int, double)?[problem.Candidates.Length];
        kept = new int?[problem.Candidates.Length];
    }

    public FleetModel Build()
    {
        var candidates = problem.Candidates;
        foreach (var candidate in candidates)
        {
            var j = candidate.Index;
            model.Add(new(problem.MustRun(j, 0) ? 1 : 0, problem.MayRun(j, 0) ? 1 : 0, IsWhole: true));
        }

        foreach (var candidate in candidates.Where(candidate => problem.MayRun(candidate.Index, 0)))
        {
            var first = model.Rows.Count;
            AddShipping(candidate);
            AddFloor(candidate);
            AddBatches(candidate.Index);
            for (var r = first; r < model.Rows.Count; r++)
            {
                model.Rows[r] = model.Rows[r] with { Candidate = candidate.Index };
            }
        }

        AddCounts();
        AddGoal();
        AddTotals();
        return model;
    }

    private Destination DestinationOf(int cluster)
    {
        var units = crop.Units[cluster];
        Tier[] tiers = [new(0, crop.PlantingCost(0, cluster) / units, units, [])];
        if (goal.Rationed)
        {
            // Stock of no worth can still dilute another facility's share.
            var dilutes = problem.Scenario.FacilityRules.MaxShare < 1;
            tiers = [.. Rationing.Tiers(crop, cluster).Where(tier => tier.Worth > 0 || dilutes)];
            units = tiers.Sum(tier => tier.Units);
        }

        var mostTrips = Array.ConvertAll(lanes, lane =>
            lane.Reaches(cluster) ? Whole.Trips(units * crop.LoadFactor, lane.Vehicle.Capacity) : 0
        );
        return new(cluster, tiers, units, mostTrips, Array.ConvertAll(lanes, lane => lane.TripKm[cluster]));
    }

    private LaneRate[] RatesAt(int candidate, LaneRate rate) =>
        Array.ConvertAll(lanes, lane => lane.Candidate == candidate ? rate : default);

    private void Require(LinearForm form, double most, double scale) =>
        model.Rows.Add(model.RowOf(form, 1, most, scale > 0 ? scale : 1));

    private double MostUnitsAt(Candidate candidate) => Math.Clamp(crop.MostUnitsAt(candidate), 0, allUnits);

    /// <summary>
    /// Only an open candidate ships, within its limits. Saying so for each cluster tightens the bound.
    /// </summary>
    private void AddShipping(Candidate candidate)
    {
        var j = candidate.Index;
        var shipped = RatesAt(j, new(unit: 1));
        var most = MostUnitsAt(candidate);
        Require(new() { Lanes = shipped, Variables = [(j, -most)] }, 0, most);
        foreach (var (i, destination) in model.Destinations.Index().Where(one => one.Item.Units < most))
        {
            var form = new LinearForm
            {
                Lanes = shipped,
                Destination = i,
                Variables = [(j, -destination.Units)],
            };
            Require(form, 0, destination.Units);
        }

        if (goal.Rationed && problem.Scenario.FacilityRules.MaxShare is { } share and < 1)
        {
            var beyond = Array.ConvertAll(shipped, rate => new LaneRate(unit: rate.Unit - share));
            Require(new() { Lanes = beyond }, 0, share * allUnits);
        }
    }

    private void AddFloor(Candidate candidate)
    {
        if (candidate.HasProportionalFloor)
        {
            return;
        }

        var j = candidate.Index;
        var used = RatesAt(j, new(unit: crop.AreaPerUnitM2(candidate)));
        var mostUsed = MostUnitsAt(candidate) * crop.AreaPerUnitM2(candidate);
        var inModules = candidate.ModuleAreaM2 is not null;
        var step = candidate.ModuleAreaM2 ?? 1;
        double Steps(double m2) => inModules ? Math.Round(m2 / step) : m2;
        var least = Steps(candidate.BuiltAreaM2(0));
        var most = Steps(candidate.BuiltAreaM2(mostUsed));
        var steps = model.Add(new(0, most, inModules));
        built[j] = (steps, step);
        if (inModules)
        {
            model.Modules.Add(steps);
        }

        var existing = Math.Min(candidate.ExistingAreaM2, mostUsed);
        var perStep = inModules ? Math.Min(step, mostUsed) : 1;
        Require(new() { Lanes = used, Variables = [(j, -existing), (steps, -perStep)] }, 0, mostUsed);
        Require(new() { Variables = [(steps, 1), (j, -most)] }, 0, most);
        if (least > 0)
        {
            Require(new() { Variables = [(j, least), (steps, -1)] }, 0, least);
        }

        if (candidate.MinAreaM2 > 0 && candidate.UpkeepPerM2Year > 0)
        {
            var keeps = model.Add(new(0, Math.Max(mostUsed, candidate.MinAreaM2), IsWhole: false));
            kept[j] = keeps;
            Require(new() { Lanes = used, Variables = [(keeps, -1)] }, 0, mostUsed);
            Require(new() { Variables = [(j, candidate.MinAreaM2), (keeps, -1)] }, 0, candidate.MinAreaM2);
        }
    }

    /// <summary>A lane's shortest trip is its best in every measure, so no empty trip need go anywhere else.</summary>
    private void AddBatches(int candidate)
    {
        List<(int, double)> terms = [(candidate, crop.Batches)];
        foreach (var lane in problem.LanesOf[candidate])
        {
            var reached = Enumerable.Range(0, lane.TripKm.Length).Where(lane.Reaches).ToList();
            if (reached.Count > 0)
            {
                var trips = model.Add(new(0, crop.Batches, IsWhole: true));
                model.EmptyTrips.Add(new(trips, lane, reached.MinBy(i => lane.TripKm[i])));
                terms.Add((trips, -1));
            }
        }

        Require(new() { Lanes = RatesAt(candidate, new(trip: -1)), Variables = [.. terms] }, 0, crop.Batches);
    }

    /// <summary>The fewest and most facilities, and at most one of each place's options.</summary>
    private void AddCounts()
    {
        static LinearForm CountOf(IEnumerable<int> candidates) =>
            new() { Variables = [.. candidates.Select(j => (j, 1.0))] };
        var all = CountOf(Enumerable.Range(0, model.Candidates));
        model.Rows.Add(model.RowOf(all, -1, -problem.MinOpen, 1));
        Require(all, problem.MaxOpen, 1);
        foreach (var options in problem.Options)
        {
            Require(CountOf(options), 1, 1);
        }
    }

    private void AddGoal()
    {
        var lessWorth = new LinearForm { Lanes = new LaneRate[lanes.Length], PerWorth = -1 };
        var quantity = goal.Rationed ? goal.Quantity : problem.Objective;
        model.Objective = quantity is null ? lessWorth : FormOf(quantity.Measure);

        // A cost that is made least needs no cap: the solution's is checked.
        foreach (var cap in goal.Caps(problem).Where(cap => cap != problem.Limits.Budget || quantity != Quantity.Cost))
        {
            Require(FormOf(cap.Quantity.Measure), cap.Most, cap.Most);
        }

        if (goal.LeastSurvivors > 0)
        {
            Require(lessWorth, -goal.LeastSurvivors, goal.LeastSurvivors);
        }
    }

    private LinearForm FormOf(Measure measure)
    {
        var terms = new List<(int Variable, double Rate)>();
        var growing = new double[model.Candidates];
        foreach (var (j, candidate) in problem.Candidates.Index())
        {
            var rates = measure.RatesOf(problem.Scenario, candidate);
            var building = rates.Building + rates.Built;
            var perUsedM2 = (built[j] is null ? building : 0) + (kept[j] is null ? rates.Keeping : 0);
            growing[j] = rates.Dot(crop.TermsAt(candidate)) + (perUsedM2 * crop.AreaPerUnitM2(candidate));
            terms.Add((j, rates.Opening + rates.Opened + rates.Running));
            if (built[j] is var (steps, m2))
            {
                terms.Add((steps, building * m2));
            }

            if (kept[j] is { } keeps)
            {
                terms.Add((keeps, rates.Keeping));
            }
        }

        var onLanes = Array.ConvertAll(problem.Lanes, lane => measure.RatesOf(problem.Scenario, lane));
        foreach (var (trips, lane, cluster) in model.EmptyTrips)
        {
            terms.Add((trips, onLanes[lane.Index].Dot(new(Trip: 1, Km: lane.TripKm[cluster]))));
        }

        LaneRate RateOf(Lane lane)
        {
            var rates = onLanes[lane.Index];
            return new(rates.Trip, rates.Km, growing[lane.Candidate] + rates.Unit + (crop.LoadFactor * rates.Room));
        }

        return new()
        {
            Lanes = Array.ConvertAll(lanes, RateOf),
            PerPlantingCost = measure.Planting,
            Variables = [.. terms.Where(term => term.Rate != 0)],
        };
    }

    /// <summary>
    /// A limit leaves the relaxation with part of a trip or a module. Branching on one route may only move that part
    /// to the next, or swap two small vehicles for a large one, while branching on a total settles it.
    /// </summary>
    private void AddTotals()
    {
        LaneRate[] Trips(Func<Lane, double> weight) =>
            Array.ConvertAll(lanes, lane => new LaneRate(trip: weight(lane)));
        void AddTrips(Func<Lane, double> weight) => model.TripTotals.Add(new() { Lanes = Trips(weight) });

        if (model.Modules.Count > 0)
        {
            model.ModuleTotals.Add(new() { Variables = [.. model.Modules.Select(v => (v, 1.0))] });
        }

        var smallest = problem.Vehicles.Min(vehicle => vehicle.Capacity);
        double Size(Lane lane) => Math.Min(Math.Round(lane.Vehicle.Capacity / smallest), 1000);
        var sizes = Trips(Size);
        model.LoadTotals.Add(new() { Lanes = sizes });
        model.LoadTotals.AddRange(
            model.Destinations.Select((_, i) => new LinearForm { Lanes = sizes, Destination = i })
        );
        AddTrips(_ => 1);
        foreach (var vehicle in problem.Vehicles)
        {
            AddTrips(lane => lane.Vehicle == vehicle ? 1 : 0);
        }

        foreach (var j in lanes.Select(lane => lane.Candidate).Distinct())
        {
            AddTrips(lane => lane.Candidate == j ? Size(lane) : 0);
            foreach (var vehicle in problem.Vehicles)
            {
                AddTrips(lane => lane.Candidate == j && lane.Vehicle == vehicle ? 1 : 0);
            }
        }
    }
}
