using Outplant.Solving.Exact.Limited;

namespace Outplant.Solving.Exact;

/// <summary>States one crop in one steady year, with one type of vehicle, as a <see cref="SupplyModel"/>.</summary>
internal sealed class SupplyModelBuilder
{
    /// <summary>
    /// Under a budget a share of the units takes a table for each candidate, so only a few can have one.
    /// </summary>
    private const int MostShareLimits = 40;

    private readonly Crop crop;
    private readonly Problem problem;
    private readonly Goal goal;
    private readonly CropRows rows;
    private readonly Lane[] lanes;
    private readonly Supplier[] suppliers;

    /// <param name="crop">Of a problem that this <see cref="Fits"/>.</param>
    /// <param name="goal">Unless it is rationed, the problem is priced in its quantity.</param>
    /// <param name="rows">The crop's demand.</param>
    /// <param name="lanes">Those of the candidates that can open.</param>
    public SupplyModelBuilder(Crop crop, Goal goal, CropRows rows, Lane[] lanes)
    {
        this.crop = crop;
        this.goal = goal;
        this.rows = rows;
        this.lanes = lanes;
        problem = crop.Problem;
        var units = rows.All.Sum(row => row.Units);
        suppliers = Array.ConvertAll(problem.Candidates, candidate => SupplierOf(candidate, units));
    }

    public static bool Fits(Problem problem) =>
        problem is { IsOneCrop: true, Vehicles.Length: 1 }
        && Array.TrueForAll(problem.Candidates, candidate => problem.ScheduledAreaM2(candidate.Index, 0) is null);

    /// <param name="batchesMayBind">False where the bound on open sets is better off without the batch rule.</param>
    /// <param name="fewestModules">Under a budget: only plans that build this many are of interest.</param>
    public SupplyModel Build(bool batchesMayBind, double fewestModules = 0)
    {
        var worth = goal.Rationed ? Worth() : null;
        var objective = goal.Quantity is null
            ? worth!
            : TallyOf((goal.Rationed ? goal.Quantity : problem.Objective).Measure);
        var money = goal.Quantity == Quantity.Cost ? objective : null;
        var limits = new List<Tally>();

        // A cost that is made least needs no cap: the solution's is checked.
        foreach (var cap in goal.Caps(problem).Where(cap => cap != problem.Limits.Budget || money is null))
        {
            limits.Add(TallyOf(cap.Quantity.Measure, cap.Most));
            money = cap == problem.Limits.Budget ? limits[^1] : money;
        }

        if (fewestModules > 0)
        {
            money = BudgetAfter(fewestModules);
            limits.Add(money);
        }

        if (goal.LeastSurvivors > 0)
        {
            limits.Add(worth!);
        }

        limits.AddRange(Counts());
        limits.AddRange(goal.Rationed ? Shares() : WholeModules(objective));
        return new()
        {
            Rows = rows.All,
            LoadUnits = rows.LoadUnits,
            Candidates = suppliers,
            Lanes = Array.ConvertAll(lanes, LaneOf),
            Objective = objective,
            Limits = [.. limits],
            Worth = worth,
            Money = goal.Rationed ? money : null,
            BatchesMayBind = batchesMayBind,
        };
    }

    /// <summary>No plan grows so many units a year with fewer new modules. 0 where floor is not in modules.</summary>
    public double FewestModules(double units)
    {
        var usable = Array.FindAll(suppliers, supplier => supplier.Choice != Choice.Closed);
        if (usable[0].Module == 0)
        {
            return 0;
        }

        var lacking = units - usable.Sum(supplier => supplier.Existing);
        var modules = lacking / usable.Max(supplier => supplier.Module);
        return Whole.Up((modules * (1 - Solution.Slack)) - (usable.Length * Whole.Tolerance));
    }

    private static SupplyLane LaneOf(Lane lane)
    {
        var tripKm = lane.TripKm;
        var nearest = 0;
        for (var i = 0; i < tripKm.Length; i++)
        {
            if (!lane.Reaches(i) && double.IsFinite(tripKm[i]))
            {
                tripKm = tripKm == lane.TripKm ? [.. tripKm] : tripKm;
                tripKm[i] = double.PositiveInfinity;
            }

            nearest = tripKm[i] < tripKm[nearest] ? i : nearest;
        }

        return new(lane.Candidate, tripKm, nearest);
    }

    private Supplier SupplierOf(Candidate candidate, double units)
    {
        var areaPerUnit = crop.AreaPerUnitM2(candidate);
        var choice = problem.MayRun(candidate.Index, 0) ? Choice.Free : Choice.Closed;
        choice = problem.MustRun(candidate.Index, 0) ? Choice.Open : choice;
        return new(choice, Math.Clamp(crop.MostUnitsAt(candidate), 0, units), crop.Batches)
        {
            Existing = candidate.ExistingAreaM2 / areaPerUnit,
            Least = candidate.MinAreaM2 / areaPerUnit,
            Module = (candidate.ModuleAreaM2 ?? 0) / areaPerUnit,
        };
    }

    private Tally TallyOf(Measure measure, double most = double.PositiveInfinity, double size = 0)
    {
        var onLanes = Array.ConvertAll(lanes, lane => measure.RatesOf(problem.Scenario, lane));
        var plants = measure.Planting != 0 && rows.PlantingCosts.AsSpan().ContainsAnyExcept(0);
        var tally = new Tally(suppliers.Length, lanes.Length)
        {
            Most = most,
            Size = size,
            PerTrip = onLanes[0].Trip,
            PerKm = onLanes[0].Km,
            PerRow = plants ? Array.ConvertAll(rows.PlantingCosts, cost => measure.Planting * cost) : null,
        };
        var growing = new double[suppliers.Length];
        foreach (var (j, candidate) in problem.Candidates.Index())
        {
            var rates = measure.RatesOf(problem.Scenario, candidate);
            tally.PerOpen[j] = rates.Opening + rates.Opened + rates.Running;
            tally.PerBuilt[j] = (rates.Building + rates.Built) * crop.AreaPerUnitM2(candidate);
            tally.PerKept[j] = rates.Keeping * crop.AreaPerUnitM2(candidate);
            growing[j] = rates.Dot(crop.TermsAt(candidate));
        }

        for (var k = 0; k < lanes.Length; k++)
        {
            tally.PerUnit[k] = growing[lanes[k].Candidate] + onLanes[k].Unit + (crop.LoadFactor * onLanes[k].Room);
        }

        return tally;
    }

    private Tally Worth() =>
        new(suppliers.Length, lanes.Length)
        {
            Most = -goal.LeastSurvivors,
            PerRow = Array.ConvertAll(rows.Worths, worth => -worth),
        };

    /// <summary>The fewest and most facilities, and at most one of each place's options.</summary>
    private IEnumerable<Tally> Counts()
    {
        Tally CountOf(IEnumerable<int> candidates, double each, double most)
        {
            var tally = new Tally(suppliers.Length, lanes.Length) { Most = most };
            foreach (var j in candidates)
            {
                tally.PerOpen[j] = each;
            }

            return tally;
        }

        var all = Enumerable.Range(0, suppliers.Length);
        if (problem.MinOpen > (goal.Rationed ? 0 : 1))
        {
            yield return CountOf(all, -1, -problem.MinOpen);
        }

        if (problem.MaxOpen < suppliers.Length)
        {
            yield return CountOf(all, 1, problem.MaxOpen);
        }

        foreach (var options in problem.Options)
        {
            yield return CountOf(options, 1, 1);
        }
    }

    /// <summary>When sites may go short, a share is of what is shipped. Otherwise it is only a capacity.</summary>
    private IEnumerable<Tally> Shares()
    {
        if (problem.Scenario.FacilityRules.MaxShare is not ({ } share and < 1) || suppliers.Length > MostShareLimits)
        {
            yield break;
        }

        var allowed = Array.ConvertAll(rows.All, row => -share * row.Units);
        foreach (var own in Enumerable.Range(0, lanes.Length).GroupBy(k => lanes[k].Candidate))
        {
            var tally = new Tally(suppliers.Length, lanes.Length)
            {
                Most = 0,
                Size = -allowed.Sum(),
                PerRow = allowed,
            };
            foreach (var k in own)
            {
                tally.PerUnit[k] = 1;
            }

            yield return tally;
        }
    }

    /// <summary>This is implied, but a relaxation would build only part of the last module.</summary>
    private IEnumerable<Tally> WholeModules(Tally objective)
    {
        var fewest = FewestModules(rows.All.Sum(row => row.Units));
        if (fewest <= 0)
        {
            yield break;
        }

        var tally = new Tally(suppliers.Length, lanes.Length)
        {
            Most = -fewest,
            MostMultiplier = CheapestModule(objective),
        };
        for (var j = 0; j < suppliers.Length; j++)
        {
            tally.PerBuilt[j] = -1 / suppliers[j].Module;
        }

        yield return tally;
    }

    /// <summary>The budget again, with so many modules paid for whether or not they are filled.</summary>
    private Tally BudgetAfter(double modules)
    {
        var budget = problem.Limits.Budget!;
        var each = CheapestModule(TallyOf(budget.Quantity.Measure));
        var tally = TallyOf(budget.Quantity.Measure, budget.Most - (modules * each), size: budget.Most);
        for (var j = 0; j < suppliers.Length; j++)
        {
            tally.PerBuilt[j] = Math.Max(tally.PerBuilt[j] - (each / suppliers[j].Module), 0);
        }

        return tally;
    }

    private double CheapestModule(Tally tally) =>
        suppliers.Select((supplier, j) => tally.PerBuilt[j] * supplier.Module).Min();
}
