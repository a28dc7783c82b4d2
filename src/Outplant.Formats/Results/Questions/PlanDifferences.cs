using System.Text.Json;
using Outplant.Keys;
using Outplant.Questions;

namespace Outplant.Formats.Results;

/// <summary>A headline figure in two plans. It has no difference where one lacks it, or currencies differ.</summary>
internal sealed record FigurePair(KeyFigure Figure, string Unit, double? A, double? B, double? Difference)
{
    public double? Share =>
        (Difference, Difference / A) switch
        {
            (0, _) => 0,
            (_, { } share) when double.IsFinite(share) => share,
            _ => null,
        };
}

/// <summary>The same item in two plans. A side that lacks it is the default element, which has no fields.</summary>
internal sealed record ItemPair(string Id, JsonElement A, JsonElement B)
{
    public bool InA => A.ValueKind != JsonValueKind.Undefined;

    public bool InB => B.ValueKind != JsonValueKind.Undefined;

    public string Name => B.Text("name") ?? A.Text("name") ?? Id;
}

/// <summary>What differs between two plans. It works from their JSON, which is all that a saved plan has.</summary>
internal sealed class PlanDifferences(JsonElement a, JsonElement b)
{
    /// <summary>The first tables, which a document has even where they are empty.</summary>
    private const int AlwaysGiven = 5;

    public static string[] TableNames { get; } =
    [
        "compared_figures",
        "compared_facilities",
        "compared_sites",
        "compared_values",
        "compared_inputs",
        "compared_species",
        "compared_years",
        "compared_schedule",
    ];

    public bool SameCurrency => a.Text("currency") == b.Text("currency");

    public string? Currency => SameCurrency ? a.Text("currency") : null;

    /// <summary>The plans' own terms, as far as they agree.</summary>
    public Terms Terms => field ??= new(Currency, OwnTerms(a).Intersect(OwnTerms(b)).ToDictionary());

    public IReadOnlyList<FigurePair> Figures =>
        field ??= [.. KeyFigure.All.Where(figure => figure.IsListedFor(a) || figure.IsListedFor(b)).Select(Pair)];

    /// <summary>Each that is open in either.</summary>
    public IReadOnlyList<ItemPair> Facilities =>
        field ??= Pairs(plan => plan.Items("facilities").Select(item => (item.Text("id"), item)));

    /// <summary>Each that either has in a table of species.</summary>
    public IReadOnlyList<ItemPair> Species =>
        field ??= Pairs(plan => plan.Items("species").Select(item => (item.Text("id"), item)));

    public YearDifferences ByYear { get; } = new(a, b);

    /// <summary>Each whose main supplier or survivors differ.</summary>
    public IReadOnlyList<ItemPair> Sites =>
        field ??=
            !a.HasPlan() || !b.HasPlan()
                ? []
                : Pairs(plan => plan.Items("sites").Select(item => (item.Text("id"), item)))
                    .FindAll(site =>
                        site.A.Text("supplier") != site.B.Text("supplier")
                        || Standing.Difference(site.A.Number("delivered") ?? 0, site.B.Number("delivered") ?? 0) != 0
                    );

    /// <summary>Each scenario key whose value differs.</summary>
    public IReadOnlyList<ItemPair> Values =>
        field ??= Pairs(plan =>
                plan.Field("scenario") is { ValueKind: JsonValueKind.Object } values
                    ? values.EnumerateObject().Select(value => ((string?)value.Name, value.Value))
                    : []
            )
            .FindAll(value =>
                value.Id != "name" && !(value.InA && value.InB && JsonElement.DeepEquals(value.A, value.B))
            );

    /// <summary>
    /// By role, the first file whose content differs. The scenario file is left to <see cref="Values"/>.
    /// </summary>
    public IReadOnlyList<ItemPair> Inputs =>
        field ??= Pairs(plan =>
        {
            var shared = a.Items("inputs").Select(Content).Intersect(b.Items("inputs").Select(Content)).ToHashSet();
            return plan.Items("inputs")
                .Where(input => input.Text("role") != "scenario" && !shared.Contains(Content(input)))
                .Select(input => (input.Text("role"), input));
        });

    /// <summary>The unit in which a key's values are told, where that is not the metric one of the JSON.</summary>
    public SpokenUnit? ConvertedUnit(string key) =>
        FileKeys.Find(key) is { } found && Terms.Of(found) is { Factor: not 1 } unit ? unit : null;

    public void WriteTo(Utf8JsonWriter json, string name)
    {
        json.WriteStartObject(name);
        foreach (var table in Tables("A", "B"))
        {
            (table with { Name = table.Name["compared_".Length..] }).WriteJson(json);
        }

        json.WriteEndObject();
    }

    /// <summary>In the order of <see cref="TableNames"/>, with these names for the sides in their headers.</summary>
    public ResultTable[] Tables(string first, string second)
    {
        ResultColumn<ItemPair>[] Both(string name, string header, string unit = "") =>
            [
                new(name + "_a", $"{header}, {first}{unit}", pair => pair.A.Field(name)),
                new(name + "_b", $"{header}, {second}{unit}", pair => pair.B.Field(name)),
            ];
        string OpenIn(ItemPair pair) => pair.InA && pair.InB ? "both" : (pair.InA ? first : second).ToLowerInvariant();
        ResultTable[] tables =
        [
            FigureTable(first, second, pair => pair.Unit) with
            {
                ForPeople = FigureTable(first, second, pair => pair.Figure.UnitIn(Terms).Unit),
            },
            ResultTable.Of(
                TableNames[1],
                Facilities,
                [
                    new("id", "Facility", pair => pair.Id),
                    new("name", "Name", pair => pair.Name),
                    new("open_in", "Open in", OpenIn),
                    .. Both("production", "Production", " (units/year)"),
                    .. Both("floor_area_m2", "Floor", " (m²)"),
                    .. Both("trips", "Trips", " (a year)"),
                ]
            ),
            ResultTable.Of(
                TableNames[2],
                Sites,
                [
                    new("id", "Site", pair => pair.Id),
                    new("name", "Name", pair => pair.Name),
                    .. Both("supplier", "Main supplier"),
                    .. Both("delivered", "Delivered", " (demand/year)"),
                ]
            ),
            ValueTable(first, second, isSpoken: false) with
            {
                ForPeople = ValueTable(first, second, isSpoken: true),
            },
            ResultTable.Of(
                TableNames[4],
                Inputs,
                [new("role", "Holds", pair => pair.Id), .. Both("path", "File"), .. Both("sha256", "SHA-256")]
            ),
            ResultTable.Of(
                TableNames[5],
                Species,
                [
                    new("id", "Species", pair => pair.Id),
                    new("name", "Name", pair => pair.Name),
                    .. Both("growth_time_years", "Growth time", " (years)"),
                    .. Both("survival", "Survival", " (fraction)"),
                    .. Both("production", "Production", " (units/year)"),
                ]
            ),
            ByYear.YearsTable(TableNames[6], first, second),
            ByYear.ScheduleTable(TableNames[7], first, second),
        ];
        return [.. tables.Where((table, place) => place < AlwaysGiven || table.Rows.Any())];
    }

    private static (string?, string?) Content(JsonElement input) => (input.Text("role"), input.Text("sha256"));

    private static IEnumerable<KeyValuePair<string, SpokenPart>> OwnTerms(JsonElement plan)
    {
        if (plan.Field("terms") is not { ValueKind: JsonValueKind.Object } terms)
        {
            yield break;
        }

        foreach (var part in terms.EnumerateObject())
        {
            var many = part.Value.Text("many") ?? part.Name;
            yield return new(part.Name, new(many, part.Value.Text("one") ?? many, part.Value.Number("factor") ?? 1));
        }
    }

    private ResultTable FigureTable(string first, string second, Func<FigurePair, string> unit) =>
        ResultTable.Of(
            TableNames[0],
            Figures,
            new("figure", "Field", pair => pair.Figure.Name),
            new("label", "Figure", pair => pair.Figure.Label),
            new("unit", "Unit", unit),
            new("a", $"Value, {first}", pair => pair.A),
            new("b", $"Value, {second}", pair => pair.B),
            new("difference", $"Difference ({second} − {first})", pair => pair.Difference),
            new("share", $"Difference (fraction of {first})", pair => pair.Share)
        );

    private ResultTable ValueTable(string first, string second, bool isSpoken)
    {
        object? Cell(string key, JsonElement value) =>
            value.ValueKind switch
            {
                JsonValueKind.Undefined => null,
                JsonValueKind.Number when isSpoken => value.GetDouble() * (ConvertedUnit(key)?.Factor ?? 1),
                _ => value,
            };

        var converts = Values.Any(pair => ConvertedUnit(pair.Id) is not null);
        return ResultTable.Of(
            TableNames[3],
            Values,
            new("key", "Key", pair => pair.Id),
            new("a", $"Value, {first}", pair => Cell(pair.Id, pair.A)),
            new("b", $"Value, {second}", pair => Cell(pair.Id, pair.B)),
            new("spoken_unit", "Unit", pair => ConvertedUnit(pair.Id)?.Unit, converts),
            new("spoken_factor", "Factor", pair => ConvertedUnit(pair.Id)?.Factor, converts && !isSpoken)
        );
    }

    private FigurePair Pair(KeyFigure figure) =>
        new(
            figure,
            figure.Unit.InCurrency(Currency),
            figure.Of(a),
            figure.Of(b),
            figure.Of(a) is { } from
            && figure.Of(b) is { } to
            && (SameCurrency || !figure.Unit.Contains(ScenarioKey.Money, StringComparison.Ordinal))
                ? Standing.Difference(to, from)
                : null
        );

    /// <summary>Matched by id, in the first plan's order and then the second's.</summary>
    private List<ItemPair> Pairs(Func<JsonElement, IEnumerable<(string? Id, JsonElement Item)>> itemsOf)
    {
        ILookup<string, JsonElement> ById(JsonElement plan) =>
            itemsOf(plan).Where(entry => entry.Id is not null).ToLookup(entry => entry.Id!, entry => entry.Item);
        var (first, second) = (ById(a), ById(b));
        return
        [
            .. first
                .Concat(second)
                .Select(items => items.Key)
                .Distinct()
                .Select(id => new ItemPair(id, first[id].FirstOrDefault(), second[id].FirstOrDefault())),
        ];
    }
}
