namespace Outplant.Solving;

/// <summary>Makes a rule from where its limits stand in a scenario: in a key, or in a column of a table.</summary>
internal static class RuleKinds
{
    public static Rule Key(
        string name,
        Func<Scenario, double?> get,
        Notches notches,
        Func<double, Terms, string> asks
    ) =>
        new()
        {
            Name = name,
            Find = (rule, scenario) =>
                get(scenario) is { } value && (notches.Rises || value > 0) ? [new(rule, value)] : [],
            Change = (scenario, _, value) => scenario.With(name, value),
            Asks = (limits, terms) => $"{asks(limits[0].Value, terms)} ({name})",
            Notches = notches,
        };

    public static Rule FacilityColumn(
        string name,
        Func<Facility, double?> get,
        Func<Facility, double?, Facility> set,
        Func<List<Limit>, Terms, string> asks
    ) =>
        Column(
            name,
            s => s.Facilities,
            (s, rows) => s with { Facilities = rows },
            row => row.Name ?? row.Id,
            get,
            set,
            asks
        );

    public static Rule VehicleColumn(
        string name,
        Func<Vehicle, double?> get,
        Func<Vehicle, double?, Vehicle> set,
        Func<List<Limit>, Terms, string> asks
    ) => Column(name, s => s.Vehicles, (s, rows) => s with { Vehicles = rows }, row => row.Id, get, set, asks);

    public static Rule SpeciesColumn(
        string name,
        Func<Species, double?> get,
        Func<Species, double?, Species> set,
        Func<List<Limit>, Terms, string> asks
    ) =>
        Column(name, s => s.Species, (s, rows) => s with { Species = rows }, row => row.Name ?? row.Id, get, set, asks);

    public static string Owners(IEnumerable<Limit> limits) => Show.List(limits.Select(limit => limit.Owner), most: 7);

    /// <summary>"5 m² at A and 7 m² at B", or "5 m² at each of A and B".</summary>
    public static string Each(List<Limit> limits, Terms terms, string preposition)
    {
        string Amount(Limit limit) =>
            limit.Rule.Notches!.Unit is { } unit ? terms.Number(limit.Value, unit) : Show.Number(limit.Value);
        return limits.Count > 1 && limits.TrueForAll(limit => limit.Value == limits[0].Value)
            ? $"{Amount(limits[0])} {preposition} each of {Owners(limits)}"
            : Show.List(limits.Select(limit => $"{Amount(limit)} {preposition} {limit.Owner}"), most: 7);
    }

    private static Rule Column<T>(
        string name,
        Func<Scenario, IReadOnlyList<T>> table,
        Func<Scenario, T[], Scenario> withTable,
        Func<T, string> owner,
        Func<T, double?> get,
        Func<T, double?, T> set,
        Func<List<Limit>, Terms, string> asks
    ) =>
        new()
        {
            Name = name,
            Find = (rule, scenario) =>
            {
                var rows = table(scenario);
                List<Limit>? limits = null;
                for (var row = 0; row < rows.Count; row++)
                {
                    if (get(rows[row]) is { } value)
                    {
                        (limits ??= []).Add(new(rule, value, row, owner(rows[row])));
                    }
                }

                return limits ?? (IReadOnlyList<Limit>)[];
            },
            Change = (scenario, rows, value) =>
                withTable(
                    scenario,
                    [.. table(scenario).Select((item, row) => rows.Contains(row) ? set(item, value) : item)]
                ),
            Asks = asks,
        };
}
