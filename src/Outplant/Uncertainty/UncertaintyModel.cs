using Outplant.Keys;

namespace Outplant.Uncertainty;

/// <summary>How each draw gets its survival curve from the fit to trials.</summary>
internal enum CurveDraw
{
    /// <summary>Any of the four forms, each as often as the trials support it.</summary>
    AcrossForms,

    /// <summary>The scenario's form only.</summary>
    OneForm,

    /// <summary>The curve is not drawn from a fit.</summary>
    Fixed,
}

/// <summary>A scenario key whose value is not known.</summary>
internal sealed record UncertainValue(ScenarioKey Key, Distribution Distribution)
{
    /// <summary>The value at a quantile. The key's own limits cut off a tail that runs past them.</summary>
    public double At(double share) => Nearest(Distribution.Quantile(share));

    /// <summary>The nearest value that the key takes.</summary>
    public double Nearest(double value) => Math.Clamp(Key.Kind == KeyKind.Integer ? Math.Round(value) : value, Key.Range.Min, Key.Range.Max);
}

/// <summary>What a scenario does not know. The scenario's own values are the central ones.</summary>
/// <param name="Values">Drawn independently of each other.</param>
/// <param name="Fit">Where the scenario names trials in place of a curve.</param>
/// <param name="Curve"><see cref="CurveDraw.Fixed"/> where there is no fit.</param>
internal sealed record UncertaintyModel(IReadOnlyList<UncertainValue> Values, SurvivalFit? Fit = null, CurveDraw Curve = CurveDraw.Fixed)
{
    public const string Table = "uncertainty";

    /// <summary>In the order of <see cref="CurveDraw"/>.</summary>
    public static ScenarioKey CurveKey { get; } = new(Table + ".survival_curve", KeyKind.Choice, "Survival curve", "How draws take their curve from the fit to survival.trials.")
    {
        Choices = ["across-forms", "one-form", "fixed"],
    };

    /// <summary>What the reader of a single plan with this growth time should know.</summary>
    public IEnumerable<string> Warnings(double years)
    {
        if (Fit?.Trials.Extrapolation(years) is { } outside)
        {
            yield return outside;
        }

        if (Values.Count > 0 || Curve != CurveDraw.Fixed)
        {
            var unused = Values.Count == 0 ? "the doubt in the fitted survival curve" : "the ranges in [uncertainty]";
            yield return $"This plan is for the central values and leaves out {unused}. \"outplant study uncertainty\" finds the decision that allows for the unknowns.";
        }
    }
}
