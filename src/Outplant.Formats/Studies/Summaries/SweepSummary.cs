using Outplant.Formats.Results;
using Outplant.Studies;

namespace Outplant.Formats.Studies;

/// <summary>Words what the runs of a sweep have in common, and which key sets them farthest apart.</summary>
internal static class SweepSummary
{
    public static StudySummary Of(SweepEffects sweep, Scenario scenario, IReadOnlyList<StudyRun> runs) =>
        new(
            new() { ["axes"] = GridParts.Axes(sweep.Grid, scenario) },
            [
                .. RunWords.Spread(scenario, runs),
                .. Shared(sweep.AlwaysOpen, scenario, [.. runs.Where(run => run.HasPlan)]),
                .. sweep.Effects.Count > 1 ? Effects(sweep, scenario) : [],
                .. RunWords.Caveats(runs),
            ],
            [
                GridParts.Table(
                    "Every run",
                    sweep.Grid,
                    [.. sweep.Grid.Axes.Select(axis => GridParts.Column(axis, new(scenario)))],
                    runs,
                    scenario
                ),
            ]
        );

    private static string[] Shared(IReadOnlyList<string> always, Scenario scenario, List<StudyRun> plans)
    {
        if (plans.Count < 2)
        {
            return [];
        }

        if (always.Count == 0)
        {
            return ["No facility is open in every plan."];
        }

        return plans.TrueForAll(run => run.Facilities.Count == always.Count)
            ? [$"Every plan opens just {scenario.Names(always)}."]
            : [$"{scenario.Names(always)} {(always.Count == 1 ? "is" : "are")} open in every plan."];
    }

    private static IEnumerable<string> Effects(SweepEffects sweep, Scenario scenario)
    {
        var deciding = sweep.Effects.Where(effect => effect.Decides).Select(effect => effect.Key).ToList();
        if (deciding.Count > 0)
        {
            yield return $"Whether there is any plan turns on {Show.List(deciding)}.";
        }

        string Amount(double amount) => sweep.Budgeted ? Words.Amount(amount) : scenario.Money(amount);
        if (sweep.Effects.Any(effect => effect.Most > 0))
        {
            var sizes = sweep
                .Effects.Where(effect => effect.Most > 0 || !effect.Decides)
                .OrderByDescending(effect => effect.Most)
                .Select(effect => $"{effect.Key} by {(effect.Most == 0 ? "nothing" : "up to " + Amount(effect.Most))}");
            var measure = sweep.Budgeted ? $"{scenario.Counted()} delivered" : "yearly cost";
            yield return $"With the other keys held, each changes the {measure}: {Show.List(sizes)}.";
        }
    }
}
