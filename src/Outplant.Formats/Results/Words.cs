using Outplant.Keys;

namespace Outplant.Formats.Results;

/// <summary>How results name and word things.</summary>
internal static class Words
{
    /// <summary>The parts of a yearly cost.</summary>
    public static (string Name, string Label, Func<CostBreakdown, double> Of)[] CostParts { get; } =
    [
        ("fixed_capital", "Fixed capital", cost => cost.FixedCapital),
        ("variable_capital", "Variable capital", cost => cost.VariableCapital),
        ("operating", "Operating", cost => cost.Operating),
        ("transport", "Transport", cost => cost.Transport),
        ("carbon", "Carbon price", cost => cost.Carbon),
    ];

    public static string Name(this PlanStatus status) => status switch
    {
        PlanStatus.Optimal => "optimal",
        PlanStatus.Feasible => "feasible",
        PlanStatus.Infeasible => "infeasible",
        _ => "stopped",
    };

    public static string Name(this FacilityStatus status) => status switch
    {
        FacilityStatus.Candidate => "candidate",
        FacilityStatus.Required => "required",
        _ => "excluded",
    };

    /// <summary>A unit such as "money/year" in this currency, where there is one.</summary>
    public static string InCurrency(this string unit, string? currency) => unit.Replace(ScenarioKey.Money, currency ?? ScenarioKey.Money, StringComparison.Ordinal);

    /// <summary>In years, and under two years in days too.</summary>
    public static string Time(double years) => Show.Count(years, "year") + (years is < 2 and > 0.002 and not 1 ? $" ({Show.Count(Math.Round(years * 365.25), "day")})" : "");

    /// <summary>Rounded up to two figures, so that it never claims more than was proven.</summary>
    public static string Gap(double gap)
    {
        var step = Math.Pow(10, Math.Max(Math.Floor(Math.Log10(Math.Max(gap, 1e-6))) - 1, -6));
        return Show.Percent(Math.Max(Whole.Up(gap / step), 1) * step);
    }
}
