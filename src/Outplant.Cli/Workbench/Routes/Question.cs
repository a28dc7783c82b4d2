using Outplant.Keys;

namespace Outplant.Cli.Workbench;

/// <summary>A question that a draft can be asked, and the settings that it takes.</summary>
/// <param name="Name">That of its route, and of its command.</param>
/// <param name="Asks">In the user's words.</param>
/// <param name="Settings">Named as the command's flags are.</param>
internal sealed record Question(string Name, string Asks, IReadOnlyList<ScenarioKey> Settings)
{
    public static ScenarioKey Open { get; } =
        new("open", KeyKind.Map, "Facilities to open", "All others stay closed.") { Required = true };

    public static ScenarioKey GrowthTime { get; } =
        new(
            "growth_time",
            KeyKind.Text,
            "Growth time",
            "In years, or as \"6 months\"; for one species, ID=TIME. By default, the best time for these facilities."
        );

    public static ScenarioKey Build { get; } =
        new(
            "build",
            KeyKind.Text,
            "Schedule",
            "With years: FACILITY:YEAR=FLOOR for each step, with commas between. "
                + "FLOOR is in m², or names its unit, as in 9000 sq ft. Without it, the plan sizes the floor."
        );

    public static ScenarioKey Count { get; } =
        new("count", KeyKind.Integer, "Networks to rank", "How many next-best sets of facilities to rank.")
        {
            Default = 5.0,
            Range = new(1, 1000),
        };

    public static ScenarioKey LabelA { get; } = new("label_a", KeyKind.Text, "Plan A", "What to call the other plan.");

    public static ScenarioKey LabelB { get; } = new("label_b", KeyKind.Text, "Plan B", "What to call the draft's.");

    public static Question Evaluate { get; } =
        new("evaluate", "What would my own choice of facilities cost, against the best?", [Open, GrowthTime, Build]);

    public static Question Alternatives { get; } =
        new("alternatives", "What are the next-best networks, and what would losing a facility cost?", [Count]);

    public static Question Compare { get; } =
        new("compare", "How does this plan differ from another?", [LabelA, LabelB]);

    public static IReadOnlyList<Question> All { get; } = [Evaluate, Alternatives, Compare];

    /// <summary>The draft's settings for this question, each with every value that it was given.</summary>
    /// <exception cref="ScenarioException">One is unknown, or does not suit.</exception>
    public ILookup<string, object?> SettingsIn(Draft draft)
    {
        var errors = new List<InputIssue>();
        var values = new List<(string Name, object? Value)>();
        foreach (var (name, text) in draft.StudySettings())
        {
            var key = Settings.FirstOrDefault(setting => setting.Name == name);
            if (key is null)
            {
                var known = Show.List(Settings.Select(setting => setting.Name));
                errors.Add(InputIssue.At(name, $"is not a setting of {Name}, which takes {known}."));
                continue;
            }

            string? fault = null;
            values.Add((name, key.Kind == KeyKind.Map ? text : key.Convert(text, out fault)));
            if (fault is not null)
            {
                errors.Add(InputIssue.At(name, fault));
            }
        }

        return errors.Count > 0
            ? throw new ScenarioException(errors)
            : values.ToLookup(value => value.Name, value => value.Value);
    }
}
