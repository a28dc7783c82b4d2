using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Outplant.Formats;
using Outplant.Keys;

namespace Outplant.Cli.Workbench;

/// <summary>
/// The body of a request: a scenario, and every edit to it. The server keeps no edits, so no client disturbs another.
/// </summary>
internal sealed record Draft
{
    private const string Layout =
        "It must be a JSON object that may have scenario, preset, since and against_plan (text), "
        + "set and settings (objects), "
        + "tables (headings and rows of text, by role), status (candidate, required or excluded by id), "
        + "added (a list of id, name, latitude, longitude and inland), sites_off and describe (lists of text), "
        + "time_limit_seconds and gap (numbers), cost_by_growth_time and interim (true or false), "
        + "and against (another such object).";

    private static readonly JsonSerializerOptions Format = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters =
        {
            new JsonStringEnumConverter<FacilityStatus>(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false),
        },
    };

    /// <summary>An id from the shelf. The default is the scenario that is served.</summary>
    public string? Scenario { get; init; }

    /// <summary>For a new scenario: what it grows.</summary>
    public string? Preset { get; init; }

    public Dictionary<string, JsonElement> Set { get; init; } = [];

    /// <summary>By role, in place of any files.</summary>
    public Dictionary<string, TypedTable> Tables { get; init; } = [];

    public Dictionary<string, FacilityStatus> Status { get; init; } = [];

    public AddedCandidate[] Added { get; init; } = [];

    public string[] SitesOff { get; init; } = [];

    public double? TimeLimitSeconds { get; init; }

    public double? Gap { get; init; }

    public bool CostByGrowthTime { get; init; }

    /// <summary>Whether a slow search sends its best plan so far among its lines of progress.</summary>
    public bool Interim { get; init; }

    /// <summary>Asks for a plan less what it shares with this earlier answer: see <see cref="PlanChanges"/>.</summary>
    public string? Since { get; init; }

    /// <summary>Cells for <c>check</c> to describe, besides those that the draft names.</summary>
    public string[] Describe { get; init; } = [];

    /// <summary>A study's or a question's.</summary>
    public Dictionary<string, JsonElement> Settings { get; init; } = [];

    /// <summary>The other side of a comparison, to be solved.</summary>
    public Draft? Against { get; init; }

    /// <summary>The other side of a comparison: the name of an uploaded plan.</summary>
    public string? AgainstPlan { get; init; }

    /// <summary>A list's items may be null, whatever their type says.</summary>
    private bool HasNullItem =>
        Added.Contains(null)
        || SitesOff.Contains(null)
        || Describe.Contains(null)
        || Tables.Values.Any(table => table?.HasNullCell() != false)
        || Against?.HasNullItem == true;

    /// <exception cref="Refusal">The body is not a draft.</exception>
    public static async Task<Draft> Read(HttpRequest request)
    {
        if (!request.HasJsonContentType())
        {
            throw new Refusal(
                StatusCodes.Status415UnsupportedMediaType,
                "Send a JSON object, with the header Content-Type: application/json."
            );
        }

        try
        {
            var aborted = request.HttpContext.RequestAborted;
            var draft = await JsonSerializer.DeserializeAsync<Draft>(request.Body, Format, aborted);
            if (draft is null || draft.HasNullItem)
            {
                throw new JsonException();
            }

            // Writing it out finds what reading lets through: half a character, or a number too large to be finite.
            _ = draft.Signature();
            return draft;
        }
        catch (Exception bad) when (bad is JsonException or ArgumentException or InvalidOperationException)
        {
            var place = (bad as JsonException)?.Path ?? "$";
            throw new Refusal(StatusCodes.Status400BadRequest, $"The body cannot be read at {place}. {Layout}");
        }
    }

    /// <summary>Each value as it would follow <c>--set</c>.</summary>
    public List<(string Key, string Value)> Overrides() => [.. Set.Select(pair => (pair.Key, Text(pair.Value)))];

    /// <summary>A list stands for a flag that is given once for each item.</summary>
    public List<(string Key, string Value)> StudySettings()
    {
        var settings = new List<(string Key, string Value)>();
        foreach (var (name, value) in Settings)
        {
            JsonElement[] items = value.ValueKind == JsonValueKind.Array ? [.. value.EnumerateArray()] : [value];
            settings.AddRange(items.Select(item => (name, Text(item))));
        }

        return settings.FindAll(setting => setting.Value.Length > 0);
    }

    public RowEdits RowEdits() =>
        new(Status, Array.ConvertAll(Added, added => added.ToFacility()), SitesOff.ToHashSet());

    /// <exception cref="ScenarioException">A limit is out of its range.</exception>
    public SolveOptions SolveOptions(SolveOptions usual)
    {
        var seconds = Checked(TimeLimitSeconds, "time_limit_seconds", new(0, 1e9));
        var options = seconds is null ? usual : usual with { TimeLimit = TimeSpan.FromSeconds(seconds.Value) };

        // A gap that is left unset, and only that, gives way to the scenario's.
        return Checked(Gap, "gap", NumberRange.Share) is { } gap ? options with { Gap = gap } : options;
    }

    /// <summary>The same for two drafts that ask for the same search.</summary>
    public string Signature() =>
        JsonSerializer.Serialize(this with { CostByGrowthTime = false, Interim = false, Since = null }, Format);

    private static double? Checked(double? value, string field, NumberRange range) =>
        value is { } number && range.Fault(number) is { } fault ? throw new ScenarioException(field, fault) : value;

    private static string Text(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => "",
            JsonValueKind.String => value.GetString()!,
            _ => Toml(value),
        };

    private static string Toml(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => $"{{ {string.Join(", ", value.EnumerateObject().Select(Toml))} }}",
            JsonValueKind.Array => $"[{string.Join(", ", value.EnumerateArray().Select(Toml))}]",
            JsonValueKind.String => TomlText.Value(value.GetString()),
            _ => value.GetRawText(),
        };

    private static string Toml(JsonProperty field) => $"{TomlText.Value(field.Name)} = {Toml(field.Value)}";
}

/// <summary>A candidate that the facilities' file does not have. It takes the scenario's costs.</summary>
internal sealed record AddedCandidate(
    string Id,
    double Latitude,
    double Longitude,
    string? Name = null,
    bool Inland = false
)
{
    public Facility ToFacility() =>
        new()
        {
            Id = Id,
            Name = Name,
            Location = new(Latitude, Longitude),
            Inland = Inland,
        };
}
