using Outplant.Auditing;
using Outplant.Solving;
using Outplant.Solving.Exact;

namespace Outplant.Questions;

/// <summary>A network that the user chose, planned as well as it can be, beside the scenario's best plan.</summary>
/// <param name="Choice">What the user chose.</param>
/// <param name="Scenario">The scenario with that fixed in it.</param>
/// <param name="Plan">The best use of the network.</param>
/// <param name="Best">The scenario's own best plan.</param>
internal sealed record Evaluation(NetworkChoice Choice, Scenario Scenario, Plan Plan, Plan Best)
{
    /// <param name="problem">The scenario.</param>
    /// <param name="choice">The user's.</param>
    /// <param name="options">Its time limit is for all the searches together.</param>
    /// <param name="cancellation">Ends the work with what is known so far.</param>
    public static Evaluation Of(
        Problem problem,
        NetworkChoice choice,
        SolveOptions options,
        CancellationToken cancellation = default
    )
    {
        options = options.For(problem.Scenario);
        var deadline = new Deadline(options.TimeLimit, cancellation);
        Plan Solve(NetworkChoice one) =>
            Planner.Solve(
                Problem.Prepare(one.Apply(problem.Scenario), problem),
                options with
                {
                    TimeLimit = deadline.Remaining / 2,
                    SkipDiagnosis = one != choice,
                },
                cancellation
            );

        var fault = CountFault(problem, choice)
            ?? problem.Species.Select(species => TimeFault(species, choice)).FirstOrDefault(found => found is not null);
        var plan = fault is null
            ? Solve(choice)
            : new()
            {
                Status = PlanStatus.Infeasible,
                Engine = ExactEngine.EngineName,
                Reason = fault,
            };
        if (
            fault is null
            && plan.Status == PlanStatus.Infeasible
            && (OtherFloor(choice, Solve, new(problem.Scenario)) ?? OtherTimes(choice, Solve)) is { } remedy
        )
        {
            plan = plan with { Reason = $"{remedy}: {plan.Reason}" };
        }

        var best = Planner.Solve(problem, options with { TimeLimit = deadline.Remaining }, cancellation);
        return new(choice, choice.Apply(problem.Scenario), plan, BetterOf(problem.Scenario, best, plan));
    }

    /// <summary>
    /// A search that ends within a gap may miss the user's own plan. If that is better and keeps to the scenario, it is
    /// the best found, and lies within the same gap.
    /// </summary>
    private static Plan BetterOf(Scenario scenario, Plan best, Plan own)
    {
        var wasMissed =
            best.Status == PlanStatus.Feasible
            && new PlanSummary(scenario, own).Beats(new(scenario, best))
            && Auditor.Accepts(scenario, own);
        return wasMissed ? own with { Status = best.Status, Gap = best.Gap } : best;
    }

    private static string? OtherTimes(NetworkChoice choice, Func<NetworkChoice, Plan> solve)
    {
        var free = choice with { Years = null, YearsBySpecies = new Dictionary<string, double>() };
        if (!choice.GivesTimes || solve(free) is not { Exists: true } plan)
        {
            return null;
        }

        var times = string.Join(',', plan.Species.Select(species => Flagged(species.Id, species.GrowthTimeYears)));
        return $"The network would have a plan with --growth-time {times}. At the time given";
    }

    private static string? OtherFloor(NetworkChoice choice, Func<NetworkChoice, Plan> solve, Terms terms)
    {
        var free = choice with { Schedule = [.. choice.Schedule.Select(step => step with { BuiltAreaM2 = null })] };
        if (choice.Schedule.All(step => step.BuiltAreaM2 is null) || solve(free) is not { Exists: true } plan)
        {
            return null;
        }

        var built =
            from year in plan.Years
            from facility in year.Facilities
            where facility.BuiltAreaM2 > 0
            select new ScheduleStep(facility.Id, year.Year!.Value, facility.BuiltAreaM2);

        // Rounded up, so that the floor is enough if it is typed in. A bare number would be read as m².
        var (unit, factor) = terms.Of("m²");
        var suffix = factor == 1 ? "" : $" {unit}";
        string Floor(ScheduleStep step) =>
            Show.Exact(Math.Ceiling((step.BuiltAreaM2 ?? 0) * factor * 100) / 100) + suffix;
        var steps = built
            .UnionBy(free.Schedule, step => (step.Facility, step.Year, step.Closes))
            .OrderBy(step => step.Year)
            .Select(step => $"{step.Facility}:{step.Year}={(step.Closes ? "close" : Floor(step))}");
        return $"The same facilities and years would have a plan with other floor: {string.Join(',', steps)}"
            + $"{(factor == 1 ? ", in m²" : "")}. With the floor given";
    }

    /// <summary>A growth time as the flag takes it.</summary>
    private static string Flagged(string species, double years) =>
        (species == "" ? "" : species + "=") + Show.Exact(years);

    private static string? CountFault(Problem problem, NetworkChoice choice)
    {
        var count = choice.Open.Count;
        string Fault(string key, int? limit) =>
            $"The network has {Show.Count(count, "facility", "facilities")}, and {key} is {limit}. "
            + $"To price it anyway, add --set {key}={count}.";

        // With a horizon more may open than run in any one year.
        var rules = problem.Scenario.FacilityRules;
        if (count > rules.MaxOpen && problem.Timeline.IsSteady)
        {
            return Fault("facilities.max_open", rules.MaxOpen);
        }

        return count < rules.MinOpen ? Fault("facilities.min_open", rules.MinOpen) : null;
    }

    private static string? TimeFault(Grower grower, NetworkChoice choice)
    {
        var (species, curve) = (grower.Species, grower.Curve);
        if (
            choice.YearsOf(species) is not { } years
            || (grower.CropAt(years) is { } crop && curve.Allows(crop.Survival))
        )
        {
            return null;
        }

        string Key(object? own, string leaf) => own is null ? $"survival.{leaf}" : $"species.rows.{species.Id}.{leaf}";
        var survival = curve.At(years);
        var isCutOff = grower.CropAt(years) is not null;
        var why = survival switch
        {
            double.NaN => $"lies outside {Key(species.Points, "points")}",
            <= 0 => "leaves no survivors",
            _ when isCutOff => $"gives a survival of {Show.Percent(survival)}, "
                + $"below the {Key(species.Cutoff, "cutoff")} of {Show.Percent(curve.Cutoff)}",
            _ => $"does not bring stock that is started in {grower.StartMonths} to a release in "
                + $"{grower.ReleaseMonths} that any survives",
        };
        var nearest = grower.Crops().MinBy(other => Math.Abs(other.Years - years));
        return $"A growth time of {Show.Count(years, "year")}{(species.Id == "" ? "" : $" for {grower.Name}")} {why}. "
            + $"Give another --growth-time{(nearest is null ? "" : $", such as {Flagged(species.Id, nearest.Years)}")}."
            + (isCutOff ? $" To price it anyway, add --set {Key(species.Cutoff, "cutoff")}=0." : "");
    }
}
