using Outplant.Keys;
using static Outplant.Solving.RuleKinds;

namespace Outplant.Solving;

/// <summary>Every kind of limit that a scenario can set. Lifting one never rules out a plan.</summary>
internal static class Rules
{
    private static readonly Notches Up = new(Rises: true);
    private static readonly Notches Down = new(Rises: false);
    private static readonly Notches UpByOnes = Up with { Whole = true };
    private static readonly Notches UpInKm = Up with { Unit = "km" };
    private static readonly Notches UpInM2 = Up with { Unit = "m²" };
    private static readonly Notches DownInM2 = Down with { Unit = "m²" };

    public static Rule Cutoff { get; } =
        Key(
            "survival.cutoff",
            s => s.Survival.Cutoff,
            Down,
            (share, _) => $"reach a survival of {Show.Percent(share)}"
        );

    public static Rule OwnCutoff { get; } =
        SpeciesColumn(
            "cutoff",
            species => species.Cutoff > 0 ? species.Cutoff : null,
            (species, share) => species with { Cutoff = share ?? 0 },
            (limits, terms) => $"reach a survival of {Each(limits, terms, "for")} (the species' cutoff column)"
        ) with
        {
            Notches = Down,
            HowToLift = owners => $"lower the cutoff of {owners} to 0",
        };

    public static Rule MinOpen { get; } =
        Key(
            "facilities.min_open",
            s => s.FacilityRules.MinOpen,
            Down with
            {
                Whole = true,
            },
            (count, _) => $"open at least {Facilities(count)}"
        );

    public static Rule MaxOneWay { get; } =
        Key(
            "transport.max_one_way_km",
            s => s.Transport.MaxOneWayKm,
            UpInKm,
            (km, terms) => $"keep every journey within {terms.Number(km, "km")}"
        );

    public static Rule Excluded { get; } =
        Status(
            FacilityStatus.Excluded,
            owners => $"do without {owners} (status excluded)",
            owners => $"stop excluding {owners}"
        );

    public static Rule MaxArea { get; } =
        FacilityColumn(
            "max_area_m2",
            facility => facility.MaxAreaM2,
            (facility, m2) => facility with { MaxAreaM2 = m2 },
            (limits, terms) => $"keep the floor within {Each(limits, terms, "at")} (max_area_m2)"
        ) with
        {
            Notches = UpInM2,
            IsKept = FloorLimits.AreaIsKept,
        };

    public static Rule MaxUnits { get; } =
        FacilityColumn(
            "max_units_per_year",
            facility => facility.MaxUnitsPerYear,
            (facility, units) => facility with { MaxUnitsPerYear = units },
            (limits, terms) =>
                $"keep the {terms.Stock} shipped a year within {Each(limits, terms, "at")} (max_units_per_year)"
        ) with
        {
            Notches = Up,
            IsKept = FloorLimits.UnitsAreKept,
        };

    public static Rule MaxShare { get; } =
        Key(
            "facilities.max_share",
            s => s.FacilityRules.MaxShare < 1 ? s.FacilityRules.MaxShare : null,
            Up with
            {
                Most = 1,
            },
            (share, terms) => $"keep each facility's share of the {terms.Stock} within {Show.Percent(share)}"
        ) with
        {
            IsKept = FloorLimits.SharesAreKept,
        };

    public static Rule Range { get; } =
        VehicleColumn(
            "range_km",
            vehicle => vehicle.RangeKm,
            (vehicle, km) => vehicle with { RangeKm = km },
            (limits, terms) => $"keep whole trips within {Each(limits, terms, "by")} (range_km)"
        ) with
        {
            Notches = UpInKm,
        };

    public static Rule MaxTrips { get; } =
        VehicleColumn(
            "max_trips_per_year",
            vehicle => vehicle.MaxTripsPerYear,
            (vehicle, trips) => vehicle with { MaxTripsPerYear = (int?)trips },
            (limits, terms) => $"keep the trips a year within {Each(limits, terms, "by")} (max_trips_per_year)"
        ) with
        {
            Notches = UpByOnes,
            ByVehicle = Measures.Trips,
        };

    /// <summary>
    /// Taking the budget away would ask for all demand, which is no looser, so lifting it makes it vast.
    /// </summary>
    public static Rule Budget { get; } =
        Key(
            "objective.annual_budget",
            s => s.AnnualBudget,
            Up,
            (money, _) => $"spend at most {Show.Number(money)} a year"
        ) with
        {
            Change = (s, _, money) => s with { AnnualBudget = money ?? NumberRange.Largest },
            Total = Quantity.DearestYear,
        };

    public static Rule Available { get; } =
        FacilityColumn(
            "available_from",
            facility => facility.AvailableFrom,
            (facility, year) => facility with { AvailableFrom = year >= 1 ? (int?)year : null },
            (limits, _) =>
                $"wait until {Show.List(limits.Select(limit => $"{Show.Exact(limit.Value)} for {limit.Owner}"), 7)} "
                + "(available_from)"
        ) with
        {
            Notches = Down with { Whole = true, IsYear = true },
        };

    public static Rule Permits { get; } =
        FacilityColumn(
            "species",
            facility => facility.Species.Count > 0 ? 0 : null,
            (facility, _) => facility with { Species = [] },
            (limits, _) => $"keep {Owners(limits)} to the species listed (the facilities' species column)"
        ) with
        {
            HowToLift = owners => $"let {owners} grow any species",
        };

    /// <summary>
    /// In the order in which they are told. Between conflicts of one size, the earlier are preferred.
    /// </summary>
    public static IReadOnlyList<Rule> All { get; } =
    [
        Key(
            "facilities.max_open",
            s => s.FacilityRules.MaxOpen,
            UpByOnes,
            (count, _) => $"open at most {Facilities(count)}"
        ),
        MinOpen,
        MaxOneWay,
        MaxArea,
        MaxUnits,
        MaxShare,
        Range,
        MaxTrips,
        Key(
            "transport.max_days_per_year",
            s => s.Transport.MaxDaysPerYear,
            Up,
            (days, _) => $"work each type of vehicle at most {Show.Count(days, "day")} a year"
        ) with
        {
            ByVehicle = Measures.Days,
            Binds = (_, s, vehicle) => s.Vehicles.Count == 0 || s.Vehicles[vehicle].MaxDaysPerYear is null,
        },
        VehicleColumn(
            "max_days_per_year",
            vehicle => vehicle.MaxDaysPerYear,
            (vehicle, days) => vehicle with { MaxDaysPerYear = days ?? NumberRange.Largest },
            (limits, terms) => $"keep the days a year within {Each(limits, terms, "by")} (max_days_per_year)"
        ) with
        {
            Notches = Up,
            ByVehicle = Measures.Days,
        },
        Key(
            "finance.max_capital",
            s => s.Finance.MaxCapital,
            Up,
            (money, _) => $"keep the up-front capital within {Show.Number(money)}"
        ) with
        {
            Total = Quantity.Capital,
        },
        Key(
            "finance.max_capital_per_year",
            s => s.Finance.MaxCapitalPerYear,
            Up,
            (money, _) => $"keep each year's capital within {Show.Number(money)}"
        ) with
        {
            Total = Quantity.CapitalInAYear,
        },
        Key(
            "carbon.max_tonnes_per_year",
            s => s.Carbon.MaxTonnesPerYear,
            Up,
            (tonnes, _) => $"emit at most {Show.Count(tonnes, "tonne")} a year"
        ) with
        {
            Total = Quantity.Carbon,
        },
        Budget,
        Key(
            "facilities.min_area_m2",
            s => s.FacilityRules.MinAreaM2,
            DownInM2,
            (m2, terms) => $"give each open facility at least {terms.Number(m2, "m²")}"
        ) with
        {
            BendsFloor = true,
        },
        FacilityColumn(
            "min_area_m2",
            facility => facility.MinAreaM2 > 0 ? facility.MinAreaM2 : null,
            (facility, m2) => facility with { MinAreaM2 = m2 ?? 0 },
            (limits, terms) => $"have a floor, where open, of at least {Each(limits, terms, "at")} (min_area_m2)"
        ) with
        {
            Notches = DownInM2,
            BendsFloor = true,
            HowToLift = owners => $"lower the min_area_m2 of {owners} to 0",
        },
        Key(
            "facilities.module_area_m2",
            s => s.FacilityRules.ModuleAreaM2,
            DownInM2,
            (m2, terms) => $"build in whole modules of {terms.Number(m2, "m²")}"
        ) with
        {
            BendsFloor = true,
        },
        Status(
            FacilityStatus.Required,
            owners => $"open {owners} (status required)",
            owners => $"stop requiring {owners}"
        ),
        Excluded,
        FacilityColumn(
            "option_of",
            facility => string.IsNullOrEmpty(facility.OptionOf) ? null : 0,
            (facility, _) => facility with { OptionOf = null },
            (limits, _) => $"open only one of the options among {Owners(limits)} (option_of)"
        ) with
        {
            IsKept = FloorLimits.OptionsAreKept,
            HowToLift = owners => $"clear the option_of of {owners}",
        },
        Available,
        Permits,
        FacilityColumn(
            "schedule",
            facility => facility.Schedule is null ? null : 0,
            (facility, _) => facility with { Schedule = null },
            (limits, _) => $"keep to the schedule given for {Owners(limits)}"
        ) with
        {
            HowToLift = owners => $"leave the schedule of {owners} to the plan",
        },
        VehicleColumn(
            "ports",
            vehicle => vehicle.Ports.Count > 0 ? 0 : null,
            (vehicle, _) => vehicle with { Ports = [] },
            (limits, _) => $"keep {Owners(limits)} to the ports listed (the vehicles' ports column)"
        ) with
        {
            HowToLift = owners => $"let {owners} work from any port",
        },
        FacilityColumn(
            "ports",
            facility => facility is { Inland: true, Ports.Count: > 0 } ? 0 : null,
            (facility, _) => facility with { Ports = [] },
            (limits, _) => $"keep the trucks of {Owners(limits)} to the ports listed (the facilities' ports column)"
        ) with
        {
            HowToLift = owners => $"let the trucks of {owners} go to any port",
        },
        Cutoff,
        OwnCutoff,
    ];

    public static string Facilities(double count) => Show.Count(count, "facility", "facilities");

    private static Rule Status(FacilityStatus status, Func<string, string> asks, Func<string, string> howToLift) =>
        FacilityColumn(
            "status",
            facility => facility.Status == status ? 0 : null,
            (facility, _) => facility with { Status = FacilityStatus.Candidate },
            (limits, _) => asks(Owners(limits))
        ) with
        {
            HowToLift = howToLift,
        };
}
