using Outplant.Auditing;
using Outplant.Checking;
using Outplant.Solving;

namespace Outplant.Planning;

/// <summary>
/// Turns an engine's solution into a plan. It is the only maker of plans that exist, and has each audited.
/// </summary>
internal static class PlanBuilder
{
    /// <exception cref="AuditException">The solution breaks a constraint or is mispriced.</exception>
    public static Plan Audited(Solution solution, double gap, string engine)
    {
        var problem = solution.Problem;
        var timeline = problem.Timeline;
        var countsCarbon = problem.Scenario.CountsCarbon();
        var years = new PlanYear[timeline.Count];
        for (var year = 0; year < years.Length; year++)
        {
            years[year] = new YearBuilder(solution, year).Build(countsCarbon);
        }

        var species = Species(solution, years);
        var lead = species.Length == 1 ? species[0] : species.MaxBy(one => one.Production)!;
        var cost = Schedules.Level(years, timeline, year => years[year].Cost);
        var plan = new Plan
        {
            Status = gap <= Plan.OptimalGap ? PlanStatus.Optimal : PlanStatus.Feasible,
            Gap = gap <= Plan.OptimalGap ? 0 : gap,
            Engine = engine,
            GrowthTimeYears = lead.GrowthTimeYears,
            Survival = lead.Survival,
            Demand = Mean(years, static year => year.Demand),
            Delivered = Mean(years, static year => year.Delivered),
            Started = Mean(years, static year => year.Started),
            Production = Mean(years, static year => year.Production),
            Survivors = Mean(years, static year => year.Survivors),
            Cost = cost,
            UpFrontCapital = Total(years, static year => year.CapitalSpent),
            CarbonTonnes = countsCarbon ? Mean(years, static year => year.CarbonTonnes!.Value) : null,
            PresentValue = timeline.IsSteady ? null : cost.Total * timeline.AnnuityFactor,
            StagingSaving = timeline.IsSteady ? null : Schedules.StagingSaving(solution),
            Species = species,
            Years = years,
            Facilities = years.Length == 1 ? years[0].Facilities : Schedules.Facilities(solution, years),
            Clusters = problem.Clusters,
            Shipments = years.Length == 1 ? years[0].Shipments : [.. years.SelectMany(year => year.Shipments)],
            Shortfalls = Shortfalls(solution, years),
            Warnings = PlanWarnings.Of(solution, years, cost),
        };
        Auditor.Verify(problem.Scenario, plan);
        return plan;
    }

    private static double Mean(PlanYear[] years, Func<PlanYear, double> amount) => Total(years, amount) / years.Length;

    private static double Total(PlanYear[] years, Func<PlanYear, double> amount)
    {
        var total = 0.0;
        foreach (var year in years)
        {
            total += amount(year);
        }

        return total;
    }

    private static SpeciesPlan[] Species(Solution solution, PlanYear[] years)
    {
        var crops = solution.Crops.All;
        var sums = new (double Started, double Released, double Surviving)[crops.Length];
        for (var year = 0; year < years.Length; year++)
        {
            var plantings = years[year].Plantings;
            for (var p = 0; p < plantings.Length; p++)
            {
                ref readonly var planting = ref plantings[p];
                sums[planting.Species].Surviving += planting.Survivors;
            }

            foreach (var crop in crops)
            {
                foreach (var candidate in solution.Problem.Candidates)
                {
                    var units = solution.ByYear[year].Production[crop.Species][candidate.Index];
                    sums[crop.Species].Released += units;
                    sums[crop.Species].Started += units > 0 ? units * crop.StartedAt(candidate) : 0;
                }
            }
        }

        return Array.ConvertAll(crops, crop => new SpeciesPlan
        {
            Id = crop.Grower.Species.Id,
            Name = crop.Grower.Name,
            GrowthTimeYears = crop.Years,
            Survival = crop.Survival,
            Started = sums[crop.Species].Started / years.Length,
            Production = sums[crop.Species].Released / years.Length,
            Survivors = sums[crop.Species].Surviving / years.Length,
            Releases = crop.Period.Parts,
            SeasonFactor = crop.Period.SurvivalFactor,
            Batches = crop.Batches,
        });
    }

    private static List<Shortfall> Shortfalls(Solution solution, PlanYear[] years)
    {
        if (solution.ByYear[0].Delivered is null)
        {
            return [];
        }

        var sites = solution.Problem.Scenario.Sites;
        var (demand, delivered) = (new double[sites.Count], new double[sites.Count]);
        foreach (var planting in years.SelectMany(year => year.Plantings))
        {
            demand[planting.Site] += planting.Demand / years.Length;
            delivered[planting.Site] += planting.Delivered / years.Length;
        }

        return
        [
            .. solution
                .Problem.Clusters.SelectMany(cluster => cluster.SiteIndexes)
                .Where(s => delivered[s] < demand[s] * (1 - Solution.Slack))
                .Select(s => new Shortfall
                {
                    Site = sites[s].Id,
                    Demand = demand[s],
                    Delivered = delivered[s],
                }),
        ];
    }
}
