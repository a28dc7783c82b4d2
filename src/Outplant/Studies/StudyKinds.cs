using Outplant.Uncertainty;

namespace Outplant.Studies;

/// <summary>Every study there is.</summary>
internal static class StudyKinds
{
    public static IReadOnlyList<StudyKind> All { get; } =
    [
        SubsetsStudy.Kind,
        CostsStudy.Kind,
        MaxSurvivalStudy.Kind,
        SurvivalFormsStudy.Kind,
        PaperStudy.Kind,
        SweepStudy.Kind,
        CarbonStudy.Kind,
        BudgetStudy.Kind,
        UncertaintyStudy.Kind,
    ];

    public static StudyKind? Find(string name) => All.FirstOrDefault(kind => kind.Name == name);
}
