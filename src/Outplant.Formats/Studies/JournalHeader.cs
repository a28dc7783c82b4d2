using System.Text.Json;
using System.Text.Json.Nodes;
using Outplant.Formats.Results;
using Outplant.Studies;

namespace Outplant.Formats.Studies;

/// <summary>The first line of a journal: how to make its study again, and all that its runs depend on.</summary>
/// <param name="Request">What was asked.</param>
/// <param name="Shard">Null where the study runs whole.</param>
/// <param name="Identity">Each thing that the runs depend on, by the name that a message gives it.</param>
internal sealed record JournalHeader(
    StudyRequest Request,
    Shard? Shard,
    IReadOnlyList<(string Key, string Value)> Identity
)
{
    private const string VersionKey = "the version of Outplant";

    /// <summary>
    /// Of the Outplant that began the journal. It is no part of the identity: see <see cref="OtherVersions"/>.
    /// </summary>
    public string Version { get; init; } = ResultJson.Version;

    /// <summary>Equal for the shards of one study.</summary>
    public string Signature => string.Join('\n', Identity);

    public static JournalHeader Of(StudyRequest request, FileStudy study, Shard? shard)
    {
        // The limits that are in force count, whether a flag or the scenario gave them.
        var solve = request.Solve.For(study.Scenario);
        var settings = study
            .SettingsOf(study.Study)
            .Select(setting =>
                (
                    StudyInput.Flag(setting.Name),
                    ResultJson.Document(json => json.Value("value", setting.Value), indented: false)
                )
            );
        var overrides = request
            .Overrides.Reverse()
            .DistinctBy(pair => pair.Key)
            .OrderBy(pair => pair.Key, StringComparer.Ordinal)
            .Select(pair => ("--set " + pair.Key, pair.Value));
        var files = study.Inputs.GroupBy(
            input => Path.GetFileName(input.Path),
            (name, alike) => (name, string.Join(' ', alike.Select(file => file.Sha256)))
        );
        (string, string)[] identity =
        [
            ("the study", request.Kind.Name),
            ("the number of shards", Show.Exact(shard?.Count ?? 1)),
            ("--engine", solve.FallbackOnly ? "mip" : "auto"),
            ("--time-limit", Show.Exact(solve.TimeLimit?.TotalSeconds ?? double.PositiveInfinity)),
            ("--gap", Show.Exact(solve.Gap)),
            .. settings,
            .. overrides,
            .. files,
        ];
        return new(request with { Folder = Environment.CurrentDirectory, Solve = solve }, shard, identity);
    }

    /// <summary>Null where the line is not a header.</summary>
    public static JournalHeader? Parse(string line)
    {
        try
        {
            using var document = JsonDocument.Parse(line);
            var root = document.RootElement;
            string Text(string name) => root.GetProperty(name).ToString();
            (string Key, string Value)[] Pairs(string name) =>
                [.. root.GetProperty(name).EnumerateArray().Select(pair => (pair[0].ToString(), pair[1].ToString()))];
            var solve = new SolveOptions
            {
                FallbackOnly = root.GetProperty("mip_only").GetBoolean(),
                TimeLimit =
                    Text("time_limit_ticks") == ""
                        ? null
                        : TimeSpan.FromTicks(root.GetProperty("time_limit_ticks").GetInt64()),
                Gap = root.GetProperty("gap").GetDouble(),
            };
            if (root.GetProperty("format").GetInt32() != 1 || StudyKinds.Find(Text("study")) is not { } kind)
            {
                return null;
            }

            var request = new StudyRequest(kind, Text("scenario"), Pairs("set"), Pairs("settings"), solve);
            var identity = Pairs("identity").ToLookup(pair => pair.Key == VersionKey);
            Shard? shard = Text("shard") == "" ? null : Outplant.Studies.Shard.Parse(Text("shard"));
            return new(request with { Folder = Text("folder") }, shard, [.. identity[false]])
            {
                Version = identity[true].Single().Value,
            };
        }
        catch (Exception fault) when (JournalLine.IsDamage(fault))
        {
            return null;
        }
    }

    /// <summary>The names of what differs.</summary>
    public List<string> Differences(JournalHeader other) =>
        Request.Kind != other.Request.Kind
            ? ["the study"]
            :
            [
                .. Identity
                    .Except(other.Identity)
                    .Concat(other.Identity.Except(Identity))
                    .Select(pair => pair.Key)
                    .Distinct(),
            ];

    public string ToJson() =>
        new JsonObject
        {
            ["format"] = 1,
            ["study"] = Request.Kind.Name,
            ["shard"] = Shard?.ToString(),
            ["folder"] = Request.Folder,
            ["scenario"] = Request.ScenarioPath,
            ["set"] = Json(Request.Overrides),
            ["settings"] = Json(Request.Settings),
            ["mip_only"] = Request.Solve.FallbackOnly,
            ["time_limit_ticks"] = Request.Solve.TimeLimit?.Ticks,
            ["gap"] = Request.Solve.Gap,
            ["identity"] = Json(Identity.Prepend((VersionKey, Version))),
        }.ToJsonString();

    private static JsonArray Json(IEnumerable<(string Key, string Value)> pairs) =>
        [.. pairs.Select(pair => new JsonArray(pair.Key, pair.Value))];
}
