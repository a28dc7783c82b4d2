using Outplant.Keys;

namespace Outplant.Checking;

/// <summary>The checks on what is needed and when: planted areas, the table of demand, and the horizon.</summary>
internal static class DemandChecks
{
    public const int MaxYears = 100;

    public static void Check(Scenario scenario, List<InputIssue> errors)
    {
        var before = errors.Count;
        CheckHorizon(scenario.Horizon, errors);
        var horizonIsSound = errors.Count == before;
        if (scenario.Demand.Count == 0)
        {
            CheckAreas(scenario, errors);
        }
        else
        {
            CheckTable(scenario, errors);
        }

        if (horizonIsSound)
        {
            CheckYears(scenario, errors);
        }
    }

    private static void CheckHorizon(Horizon horizon, List<InputIssue> errors)
    {
        if ((horizon.FirstYear is null) != (horizon.LastYear is null))
        {
            var absent = horizon.FirstYear is null ? "horizon.first_year" : "horizon.last_year";
            errors.Add(InputIssue.At(absent, "is missing. A horizon needs both its first and its last year."));
        }
        else if (horizon.Count is < 1 or > MaxYears)
        {
            var message =
                horizon.Count < 1
                    ? $"{horizon.LastYear} is before horizon.first_year, {horizon.FirstYear}. Swap the two."
                    : $"makes {Show.Number(horizon.Count)} years; the limit is {MaxYears}. Give calendar years.";
            errors.Add(InputIssue.At("horizon.last_year", message));
        }
        else if (
            !horizon.IsSet && (horizon.DemandFactors.Count > 0 || horizon.EarlyDelivery || horizon.Then != default)
        )
        {
            errors.Add(
                InputIssue.At(
                    "horizon.first_year",
                    "is missing, and the other keys of [horizon] mean nothing without it. Give first_year and "
                        + "last_year, or remove them."
                )
            );
        }

        if (horizon is { IsSet: true, EarlyDelivery: true, Then: not AfterHorizon.Stop })
        {
            errors.Add(
                InputIssue.At(
                    "horizon.early_delivery",
                    "needs a programme that ends, since work done early is not repeated. Set horizon.then = \"stop\"."
                )
            );
        }
    }

    private static void CheckAreas(Scenario scenario, List<InputIssue> errors)
    {
        static bool IsByArea(Site site) => site.Demand is null && site.AreaM2 is not null;
        if (!scenario.Sites.Any(IsByArea))
        {
            return;
        }

        const string Why = "is missing, and some sites have an area but no demand.";
        var rule = scenario.AreaDemand;
        if (rule.Planted is null)
        {
            errors.Add(InputIssue.At("sites.demand_from_area", $"{Why} Set it to \"ring\" or \"whole\"."));
        }

        if (rule.DensityPerM2 is null && scenario.Sites.Any(site => IsByArea(site) && site.DensityPerM2 is null))
        {
            var example = scenario.Units == UnitSystem.US ? "for an area, such as \"200 per acre\"" : "on each m²";
            errors.Add(InputIssue.At("sites.density_per_m2", $"{Why} Give the survivors needed a year {example}."));
        }

        if (rule is { Planted: PlantedArea.Ring, RingWidthM: null })
        {
            errors.Add(InputIssue.At("sites.ring_width_m", $"{Why} Give the width of the planted band."));
        }
    }

    private static void CheckTable(Scenario scenario, List<InputIssue> errors)
    {
        var rows = new RowErrors("demand", errors);
        var species = scenario.Species.Select(one => one.Id).ToHashSet();
        var sites = scenario.Sites.Select(site => site.Id).ToHashSet();
        foreach (var row in scenario.Demand)
        {
            if (NumberRange.NonNegative.Fault(row.Amount) is { } fault)
            {
                rows.Fail("demand", fault);
            }

            if (string.IsNullOrEmpty(row.Site))
            {
                rows.Fail("site", "is empty. Give the id of a site.");
            }
            else if (sites.Count > 0 && !sites.Contains(row.Site))
            {
                rows.Fail("site", $"\"{row.Site}\" is not the id of a site. Add the site, or remove this row.");
            }

            if (row.Species is not null && species.Count > 0 && !species.Contains(row.Species))
            {
                rows.CheckIds("species", [row.Species], species, "a species");
            }

            rows.Row++;
        }

        if (species.Count == 0 && scenario.Demand.Any(row => row.Species is not null))
        {
            errors.Add(
                InputIssue.At("species.file", "is missing, and the demand names species. List them in a table.")
            );
        }

        if (sites.Count > 0 && scenario.Demand.All(row => row.Amount == 0))
        {
            errors.Add(
                InputIssue.At("demand.file", "gives no site a demand above 0, so there is nothing to plan. Give one.")
            );
        }
    }

    /// <summary>Some demand must fall in the years that are planned.</summary>
    private static void CheckYears(Scenario scenario, List<InputIssue> errors)
    {
        var horizon = scenario.Horizon;
        if (!horizon.IsSet)
        {
            if (scenario.Demand.Any(row => row.Year is not null))
            {
                var years = scenario.Demand.Select(row => row.Year).ToList();
                errors.Add(
                    InputIssue.At(
                        "horizon.first_year",
                        "is missing, and the demand is by year. To plan them all, add [horizon] with "
                            + $"first_year = {years.Min()} and last_year = {years.Max()}."
                    )
                );
            }

            return;
        }

        var needed = scenario.Demand.Where(row => row.Amount != 0);
        var undated = scenario.Demand.Count == 0 || needed.Any(row => row.Year is null);
        if (needed.Any(row => row.Year >= horizon.FirstYear && row.Year <= horizon.LastYear))
        {
            return;
        }

        if (
            undated
            && Enumerable.Range(horizon.FirstYear!.Value, horizon.Count).All(year => horizon.FactorIn(year) == 0)
        )
        {
            errors.Add(
                InputIssue.At("horizon.demand_factors", "is 0 in every year, so there is nothing to plan. Raise one.")
            );
        }
        else if (!undated && needed.Any())
        {
            errors.Add(
                InputIssue.At(
                    "horizon.first_year",
                    $"no demand falls from {horizon.FirstYear} to {horizon.LastYear}. The demand is for "
                        + $"{needed.Min(row => row.Year)} to {needed.Max(row => row.Year)}: plan those years."
                )
            );
        }
    }
}
