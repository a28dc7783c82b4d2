using Outplant.Solving;

namespace Outplant.Conflicts;

/// <summary>
/// The causes of having no plan that plain arithmetic shows, each as what is needed against what there is.
/// </summary>
internal static class Evidence
{
    /// <summary>The first cause that holds, of those that bear on these rules or, with none, on any scenario.</summary>
    public static string? Of(Problem problem, IReadOnlyCollection<Rule> rules)
    {
        string? Try(Func<Problem, string?> cause, params Rule[] about) =>
            rules.Count == 0 || about.Any(rules.Contains) ? cause(problem) : null;
        var barren = problem.Species.Where(grower => grower.Crops().Count == 0).ToList();
        var found =
            barren.Count == 0
                ? null
                : Try(_ => string.Join(' ', barren.Take(3).Select(CropEvidence.Of)), Rules.Cutoff, Rules.OwnCutoff);
        if (found is not null || problem.Scenario.AnnualBudget is not null)
        {
            return found ?? Try(Openings, Rules.MinOpen);
        }

        found = Try(ReachEvidence.Of, Rules.Excluded, Rules.MaxOneWay, Rules.Range)
            ?? Try(ReachEvidence.OfSpecies, Rules.Permits)
            ?? Try(Openings, Rules.MinOpen)
            ?? Try(Shares, Rules.MaxShare);
        return found is not null || barren.Count > 0 || problem.Timeline.DeliversEarly
            ? found
            : Try(Floor, Rules.MaxArea) ?? Try(Units, Rules.MaxUnits) ?? Try(Trips, Rules.MaxTrips);
    }

    private static List<Candidate> Possible(Problem problem) =>
        [.. problem.Candidates.Where(candidate => problem.CanOpen(candidate.Index))];

    private static IEnumerable<int> Years(Problem problem) => Enumerable.Range(0, problem.Timeline.Count);

    private static string In(Problem problem, int year) =>
        problem.Timeline.CalendarYear(year) is { } named ? $" in {Show.Exact(named)}" : " a year";

    private static string? Openings(Problem problem)
    {
        var count = Possible(problem).Count;
        return count < problem.MinOpen ? $"Only {Rules.Facilities(count)} can open." : null;
    }

    private static string? Shares(Problem problem)
    {
        var needed = Whole.Up(1 / (problem.Scenario.FacilityRules.MaxShare ?? 1));
        var most = Math.Min(Possible(problem).Count, problem.MaxOpen);
        return needed > Math.Max(most, 1) ? $"That takes {Rules.Facilities(needed)}, and only {most} can open." : null;
    }

    /// <summary>What the largest facilities that may open together have of something, and the words for them.</summary>
    private static (double Amount, string Where) Greatest(Problem problem, Func<Candidate, double> amount)
    {
        var amounts = Possible(problem).Select(amount).OrderDescending().ToList();
        var largest = problem.MaxOpen == 1 ? "facility" : Rules.Facilities(problem.MaxOpen);
        return (
            amounts.Take(problem.MaxOpen).Sum(),
            problem.MaxOpen < amounts.Count ? $"in the largest {largest}" : "in all"
        );
    }

    /// <summary>Each species alone needs its own peak. Together they need at least the sum of their means.</summary>
    private static string? Floor(Problem problem)
    {
        var (room, where) = Greatest(problem, candidate => candidate.RoomM2);
        if (problem.Candidates.Length == 0)
        {
            return null;
        }

        double Held(Crop crop) => problem.Candidates.Min(crop.HeldAreaM2);
        var terms = new Terms(problem.Scenario);
        var has = $"there is room for {terms.Number(room, "m²")} {where}.";
        foreach (var grower in problem.Species)
        {
            var (crop, needed) = grower
                .Crops()
                .Select(crop => (crop, M2: Held(crop) * PeakUnits(crop)))
                .MinBy(need => need.M2);
            if (needed > room)
            {
                var stock = grower.Species.Id.Length == 0 ? "The stock" : grower.Name;
                var months = crop.Period.IsAllYear ? "" : $" and a release in {ReleaseMonths(crop)}";
                return $"{stock} needs at least {terms.Number(needed, "m²")} of floor, at a growth time of "
                    + $"{Show.Count(crop.Years, "year")}{months}, and {has}";
            }
        }

        var last = problem.Timeline.Count - 1;
        var together = problem.Species.Sum(grower =>
            grower.Crops().Min(crop => Held(crop) * crop.Years * crop.UnitsIn(last).Sum())
        );
        return problem.Timeline.Continues && together > room
            ? $"The species together need at least {terms.Number(together, "m²")} of floor, and {has}"
            : null;
    }

    private static MonthSet ReleaseMonths(Crop crop) =>
        MonthSet.Of([
            .. Enumerable
                .Range(1, 12)
                .Where(month => crop.Period.ShareBetween((month - 1) / 12.0, month / 12.0) > 1e-9),
        ]);

    private static double PeakUnits(Crop crop)
    {
        var units = Years(crop.Problem).Select(year => crop.UnitsIn(year).Sum()).ToArray();
        return crop
            .Alone.FloorRows.SelectMany(rows => rows)
            .Max(row => row.Held.Sum(held => held.Share * units[held.Year]));
    }

    private static string? Units(Problem problem)
    {
        var (most, where) = Greatest(problem, candidate => candidate.MaxUnitsPerYear);
        double Needed(int year) => problem.Species.Sum(grower => grower.Crops().Min(crop => crop.UnitsIn(year).Sum()));
        var year = Years(problem).MaxBy(Needed);
        var stock = new Terms(problem.Scenario).Stock;
        return Needed(year) > most
            ? $"The sites need at least {Show.Number(Needed(year))} {stock}{In(problem, year)}, and "
                + $"{Show.Number(most)} can be shipped {where}."
            : null;
    }

    private static string? Trips(Problem problem)
    {
        var largest = problem.LargestLoad;
        double Alone(Crop crop, int year)
        {
            var trips = crop.UnitsIn(year).Sum(units => Whole.Trips(units * crop.LoadFactor, largest));
            return trips > 0 ? Math.Max(trips, crop.Batches) : 0;
        }

        double Needed(int year) =>
            problem.Groups.Sum(group => group.Max(k => problem.Species[k].Crops().Min(crop => Alone(crop, year))));
        var busiest = Years(problem).MaxBy(Needed);
        var needed = Needed(busiest);
        if (needed > Problem.MaxTrips)
        {
            return $"The stock needs {Show.Number(needed)} trips{In(problem, busiest)}, and Outplant counts up to "
                + $"{Show.Number(Problem.MaxTrips)}. Check the units of the demand and of transport.vehicle_capacity.";
        }

        var allowed = problem.Vehicles.Sum(vehicle => vehicle.MaxTripsPerYear ?? double.PositiveInfinity);
        return needed > allowed
            ? $"The stock needs at least {Show.Count(needed, "trip")}{In(problem, busiest)}, and the fleet may make "
                + $"{Show.Number(allowed)}."
            : null;
    }
}
