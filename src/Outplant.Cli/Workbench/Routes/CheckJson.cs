using System.Text.Json;
using Outplant.Formats;
using Outplant.Formats.Results;
using Outplant.Keys;

namespace Outplant.Cli.Workbench;

/// <summary>How a draft was read, with all that a form needs to show it.</summary>
internal sealed class CheckJson(OpenScenario source, Draft draft)
{
    private const int MostIds = 2000;

    private readonly DraftReading read = source.Read(draft);

    private ScenarioReading Reading => read.Reading;

    private Scenario Scenario => Reading.Scenario;

    public void WriteTo(Utf8JsonWriter json)
    {
        var made = MadeKeys();
        var described = made.Where(key => draft.Describe.Contains(key.Name) && !Reading.Values.ContainsKey(key.Name));
        WriteValues(json, "given", source.Given.Select(pair => (pair.Key, (object?)pair.Value)));
        WriteValues(
            json,
            "preset",
            read.PresetValues.Select(pair => (pair.Key, FileKeys.FromText(FileKeys.Find(pair.Key), pair.Value)))
        );
        json.Strings("asked", read.Asked);
        WriteValues(
            json,
            "placeholders",
            read.Asked.Except(draft.Set.Keys).Select(key => (key, Reading.Values.GetValueOrDefault(key)))
        );
        WriteValues(
            json,
            "values",
            [
                .. Reading.Values.Select(pair => (pair.Key, pair.Value)),
                .. described.Select(key => (key.Name, key.Get!(Reading.Unscaled))),
            ]
        );
        json.Value(
            "unused",
            PresetReading.UnusedKeys(Reading).ToDictionary(pair => pair.Key, object (pair) => pair.Value)
        );
        json.WriteKeys("keys", made);
        json.Strings("scales", ScaleKeys.Targets.Where(IsWorthScaling).Select(target => ScaleKeys.Of(target)!.Name));
        WriteUnits(json, FileKeys.Every.Concat(made));
        WriteWording(json);
        WriteTables(json);
        IssueJson.Write(json, "errors", Reading.Errors);
        IssueJson.Write(json, "warnings", Reading.Warnings);
    }

    /// <summary>The cells and scales that the draft sets, ranges over or asks about. One of no row is none.</summary>
    private List<ScenarioKey> MadeKeys()
    {
        var given = Reading.Settings.Given;
        var ranged = (given.GetValueOrDefault("uncertainty") as IReadOnlyDictionary<string, object>)?.Keys ?? [];
        var described = draft.Describe.Where(name => CellKeys.RowFault(Scenario, name) is null);
        string[] names = [.. source.Given.Keys, .. given.Keys, .. ranged, .. described];
        return
        [
            .. names
                .Distinct()
                .Where(name => CellKeys.IsUnderRows(name) || ScaleKeys.IsScale(name))
                .Select(ScenarioKeys.Find)
                .OfType<ScenarioKey>(),
        ];
    }

    /// <summary>Where no row has a value of its own, the key itself can be changed.</summary>
    private bool IsWorthScaling(string target)
    {
        var parts = target.Split('.');
        var owner = RowTables.ColumnOf(target);
        var table = owner?.Table ?? RowTables.Find(parts[0]);
        if (table is null || (owner?.Column ?? table.Find(parts[1])) is not { } column)
        {
            return false;
        }

        var cells = Enumerable.Range(0, table.Count(Scenario)).Select(row => table.Cell(Scenario, row, column));
        return target == DemandReading.SharedKey
            || cells.Any(cell => cell is not null && !cell.Equals(column.Value.Default));
    }

    /// <summary>A file goes by its name, and a value that does not suit its key stays as it was written.</summary>
    private void WriteValues(Utf8JsonWriter json, string name, IEnumerable<(string Key, object? Value)> values)
    {
        json.WriteStartObject(name);
        foreach (var (keyName, value) in values.Where(pair => pair.Value is not null))
        {
            var key = FileKeys.Find(keyName)!;
            var converted = FileKeys.IsFile(key, value)
                ? source.NameOf((string)value!)
                : FileKeys.Convert(key, value, out _);
            json.Value(keyName, converted ?? value);
        }

        json.WriteEndObject();
    }

    private void WriteUnits(Utf8JsonWriter json, IEnumerable<ScenarioKey> keys)
    {
        var units = new FormUnits(Scenario, read.Preset);
        json.WriteStartObject("measures");
        foreach (var key in keys.Where(key => key.Unit is not null))
        {
            var box = units.Of(key);
            json.WriteStartObject(key.Name);
            json.WriteString("unit", box.Unit);
            json.Number("factor", box.Factor);
            json.WriteString("suffix", box.Suffix);
            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.WriteStartObject("headings");
        foreach (var table in TableKind.All)
        {
            var headings = table.Columns.ToDictionary(
                column => column.Value.Name,
                object (column) => units.Heading(table, column.Value)
            );
            headings.TryAdd("name", "Name");
            json.Value(table.Role.Name, headings);
        }

        json.WriteEndObject();
    }

    /// <summary>Only where "unit" means stock: keys with no table, and a site's area, speak of other units.</summary>
    private void WriteWording(Utf8JsonWriter json)
    {
        var terms = new Terms(Scenario);
        var columns = TableKind.All.SelectMany(table => table.Columns, (_, column) => column.Value);
        var texts = ScenarioKeys
            .All.Where(key => key.Table != "")
            .Concat(columns.Where(column => column.Name != "area_m2"))
            .SelectMany(key => new[] { key.Label, key.Help });
        json.WriteStartObject("wording");
        foreach (var text in texts.Distinct().Where(text => terms.Label(text) != text))
        {
            json.WriteString(text, terms.Label(text));
        }

        json.WriteEndObject();
    }

    private void WriteTables(Utf8JsonWriter json)
    {
        json.Strings("files", source.FileNames);
        json.Objects("inputs", Reading.Inputs, input =>
        {
            json.WriteString("role", input.Role);
            json.WriteString("sha256", input.Sha256);
        });
        var tables = Reading.Tables;
        json.Tables("tables", tables.Select(table => table with { Path = Path.GetFileName(table.Path) }));
        json.Value("samples", tables.ToDictionary(table => table.Role, object (table) => table.Sample));
        json.WriteStartObject("ids");
        foreach (var table in RowTables.All)
        {
            var rows = Enumerable.Range(0, Math.Min(MostIds, table.Count(Scenario)));
            json.Strings(table.Name, rows.Select(row => table.IdAt(Scenario, row)));
        }

        json.WriteEndObject();
    }
}
