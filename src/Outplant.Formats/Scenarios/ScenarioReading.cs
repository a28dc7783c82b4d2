using Outplant.Checking;
using Outplant.Formats.Rows;
using Outplant.Formats.Tables;
using Outplant.Keys;

namespace Outplant.Formats;

/// <summary>One attempt to make a scenario from its keys and files. It goes on past errors, to find them all.</summary>
internal sealed class ScenarioReading
{
    private readonly KeyReading keys;
    private readonly TableLoader loader;
    private readonly DemandReading demand;

    /// <summary>The scenario before any site is switched off, in which a row's index is that in its table.</summary>
    private Scenario withEverySite = ScenarioKeys.Blank;

    public ScenarioReading(Settings settings, TableCache cache)
    {
        Settings = settings;
        keys = new(settings);
        loader = new(keys, cache);
        demand = new(keys, loader);
        Locator = new(settings, loader.Tables);
        Scenario = ScenarioKeys.Blank with { Name = Path.GetFileNameWithoutExtension(settings.Path) };
        Unscaled = Scenario;
        if (settings.File is not null)
        {
            Read();
        }

        Errors = keys.Errors.Count == 0 ? [] : IssueLocator.Shorten(keys.Errors.Select(Locator.Locate));
    }

    /// <summary>Null where there are errors.</summary>
    public ScenarioFile? File => Errors.Count == 0 ? field ??= new(this) : null;

    public IReadOnlyList<InputIssue> Errors { get; }

    public IReadOnlyList<InputIssue> Warnings =>
        field ??= [
            .. loader
                .Tables.SelectMany(table => table.Warnings.Concat(DoubtsOfRows(table)))
                .Concat(Settings.Warnings)
                .Concat(keys.Warnings)
                .Concat(Errors.Count == 0 ? Doubts() : [])
                .Select(Locator.Locate),
        ];

    /// <summary>How each table was read, as far as it could be.</summary>
    public IReadOnlyList<TableReport> Tables => loader.Tables.ConvertAll(table => table.Report);

    /// <summary>Every file that was opened, the scenario first.</summary>
    public IReadOnlyList<InputFile> Inputs =>
        Settings.File is { } own ? [own, .. loader.Tables.SelectMany(table => table.Files)] : [];

    /// <summary>Every key that has a usable value, with the defaults that are not hidden.</summary>
    public IReadOnlyDictionary<string, object> Values => keys.Values;

    /// <summary>The values that were given with a unit, and what each came to.</summary>
    public IReadOnlyList<GivenUnit> WithUnits => keys.WithUnits;

    /// <summary>Unfinished where there are errors.</summary>
    public Scenario Scenario { get; private set; }

    /// <summary>The scenario before its scales multiplied it.</summary>
    public Scenario Unscaled { get; private set; }

    /// <summary>The keys that have been turned into the demand of rows, so that they do nothing further.</summary>
    public IReadOnlySet<string> FoldedKeys => demand.FoldedKeys;

    /// <summary>The sites that take their demand from sites.demand.</summary>
    public IEnumerable<Site> SharingSites => demand.Sharing;

    public Settings Settings { get; }

    public TableCache Cache => loader.Cache;

    public IssueLocator Locator { get; }

    /// <summary>Null where the scenario names no such file, or it was not opened.</summary>
    public Table? TableOf(TableRole role) => loader.Tables.Find(table => table.Source.Role == role.Name);

    private void Read()
    {
        var edits = Settings.Edits;
        var scenario = ReadRows(keys.SetDeclared(Scenario));
        scenario = WithSpeciesIds(keys.SetCells(scenario, loader.IsUnread));
        WarnOfPositions(scenario);
        var distances = new DistanceReading(keys, loader).Read(scenario);
        scenario = scenario with { Transport = scenario.Transport with { Distances = distances } };
        scenario = scenario with { Map = new MapReading(keys, loader).Read(demand.Sites) };
        scenario = edits?.OnFacilities(scenario, keys.Errors, keys.Warnings) ?? scenario;
        var fitted = new FittedCurve(keys, loader);
        scenario = keys.SettleRequired(scenario);
        Unscaled = fitted.Apply(scenario);
        scenario = keys.SetScales(Unscaled);
        scenario = new UncertaintyReader(keys, demand).Apply(scenario, fitted);
        keys.Errors.AddRange(loader.Tables.SelectMany(table => table.Errors));
        keys.Errors.AddRange(Locator.Fresh(ScenarioChecks.Errors(scenario), keys.Failed));

        if (keys.Errors.Count == 0 && scenario.Placeholders.Count > 0)
        {
            scenario = WithLivePlaceholders(scenario);
        }

        withEverySite = scenario;

        // After the checks, which tell a row by its place in the file.
        Scenario = edits?.OnSites(scenario, Cache, keys.Warnings) ?? scenario;
        Unscaled = edits?.OnSites(Unscaled, Cache, []) ?? Unscaled;
    }

    private Scenario ReadRows(Scenario scenario)
    {
        var species = loader.Load(TableRole.Species, SpeciesRows.Read);
        scenario = demand.Read(scenario with { Species = species?.Value ?? [] });
        var facilities = loader.Load(TableRole.Facilities, FacilityRows.Read);
        var ports = loader.Load(TableRole.Ports, FacilityRows.ReadPorts);
        var vehicles = loader.Load(TableRole.Vehicles, VehicleRows.Read);
        return scenario with
        {
            Facilities = facilities?.Value ?? [],
            Ports = ports?.Value ?? [],
            Vehicles = vehicles?.Value ?? [],
        };
    }

    private void WarnOfPositions(Scenario scenario)
    {
        if (
            TableOf(TableRole.Sites) is not { } sites
            || TableOf(TableRole.Facilities) is not { } facilities
            || (long)scenario.Sites.Count * scenario.Facilities.Count > ScenarioChecks.MaxPairs
        )
        {
            return;
        }

        List<InputIssue> Find() => new PositionWarnings(scenario).Find(sites, facilities, TableOf(TableRole.Ports));
        static bool IsPosition(string key) =>
            key.EndsWith(".latitude", StringComparison.Ordinal) || key.EndsWith(".longitude", StringComparison.Ordinal);

        // What was found for the files holds only while no row is moved by name.
        var places = loader.SignatureOf(TableRole.Sites, TableRole.Facilities, TableRole.Ports);
        var isMoved = keys.Values.Keys.Any(IsPosition);
        keys.Warnings.AddRange(isMoved ? Find() : Cache.Get($"positions{places}{scenario.Units}", Find));
    }

    private IEnumerable<InputIssue> DoubtsOfRows(Table table)
    {
        var doubt = table.Source.Role switch
        {
            "sites" => RowWarnings.OfPercentages(table, withEverySite.Sites),
            "facilities" => RowWarnings.OfExisting(table, withEverySite.Facilities),
            "species" => RowWarnings.OfShares(table, withEverySite.Species, keys.Values),
            _ => null,
        };
        return doubt is null ? [] : [doubt];
    }

    /// <summary>A facility may list its species by name, or say "all".</summary>
    private static Scenario WithSpeciesIds(Scenario scenario)
    {
        if (scenario.Species.Count == 0)
        {
            return scenario;
        }

        var species = new PlaceIndex([.. scenario.Species.Select(one => (one.Id, one.Name))]);
        object? Ids(int row, object? cell)
        {
            if (cell is not IReadOnlyList<string> names || names.All(species.Ids.Contains))
            {
                return cell;
            }

            var all = names is [var only] && species.Find(only) is null && Spelling.Squash(only) is "all" or "any";
            return all ? null : names.Select(name => species.Find(name) ?? name).ToArray();
        }

        return RowTables.Facilities.Change(scenario, RowTables.Facilities.Find("species")!, Ids);
    }

    /// <summary>A preset fills every required key, but no plan rests on one that has no effect.</summary>
    private static Scenario WithLivePlaceholders(Scenario scenario)
    {
        var unused = UnusedInputs.Find(scenario).Select(input => input.Field);
        return scenario with { Placeholders = [.. scenario.Placeholders.Except(unused).OfType<string>()] };
    }

    /// <summary>What is allowed, but has no effect or looks like a slip.</summary>
    private IEnumerable<InputIssue> Doubts()
    {
        var placeholders = keys.Values.GetValueOrDefault("placeholders") as IReadOnlyList<string> ?? [];
        bool IsNotTheUsers(string key) => keys.StandIns.Contains(key) || placeholders.Contains(key);
        return UnusedInputs
            .Find(Scenario)
            .Where(unused => !IsNotTheUsers(unused.Field!) && !FoldedKeys.Contains(unused.Field!))
            .Concat(placeholders.Where(name => FileKeys.Find(name) is null).Select(UnknownPlaceholder))
            .Concat(demand.IdleScales())
            .Concat(MixedCurrencies.Find(Scenario.Currency, keys.WithUnits, loader.Tables))
            .Concat(Plausibility.Find(withEverySite, IsNotTheUsers));
    }

    private static InputIssue UnknownPlaceholder(string name) =>
        InputIssue.At("placeholders", $"there is no key {Table.Quote(name)}. Check the spelling.");
}
