namespace Outplant;

/// <summary>The shape of a <see cref="SurvivalCurve"/>, with s = t − t0.</summary>
public enum SurvivalForm
{
    /// <summary>p_max − 1 / (c·s + 1/p_max).</summary>
    Asymptotic,

    /// <summary>c·s.</summary>
    Linear,

    /// <summary>p_max / (1 + e^(−c·s)).</summary>
    Logistic,

    /// <summary>p_max · c·s · e^(1 − c·s).</summary>
    PseudoGamma,

    /// <summary>Straight lines between the user's points.</summary>
    Table,
}

/// <summary>One point of a tabled survival curve.</summary>
/// <param name="Years">Time grown in a facility.</param>
/// <param name="Survival">The share that then survives in the wild.</param>
public readonly record struct SurvivalPoint(double Years, double Survival);

/// <summary>The share of stock that survives in the wild, by how long it grew in a facility.</summary>
public sealed record SurvivalCurve
{
    /// <summary>The curve's shape.</summary>
    public required SurvivalForm Form { get; init; }

    /// <summary>How steeply it rises, a year. Every form but the table needs it.</summary>
    public double? C { get; init; }

    /// <summary>The highest survival. Every form but the table needs it.</summary>
    public double? PMax { get; init; }

    /// <summary>The time at which it starts to rise; for the logistic form, its midpoint.</summary>
    public double T0 { get; init; }

    /// <summary>The lowest survival.</summary>
    public double PMin { get; init; }

    /// <summary>Growth times whose survival is below this are not allowed.</summary>
    public double Cutoff { get; init; }

    /// <summary>For the table form: points in order of time.</summary>
    public IReadOnlyList<SurvivalPoint> Points { get; init; } = [];

    /// <summary>Survival after this many years in a facility; NaN outside a table's points.</summary>
    public double At(double years)
    {
        var (s, c, top) = (years - T0, C ?? 0, PMax ?? 1);
        var survival = Form switch
        {
            SurvivalForm.Table => Interpolate(years),
            SurvivalForm.Logistic => top / (1 + Math.Exp(-c * s)),
            _ when s <= 0 || c == 0 => 0,
            SurvivalForm.Asymptotic => top - (1 / ((c * s) + (1 / top))),
            SurvivalForm.Linear => c * s,
            _ => top * c * s * Math.Exp(1 - (c * s)),
        };
        return Math.Min(Math.Max(survival, PMin), top);
    }

    /// <summary>The paper's base case sits exactly on its cutoff, hence the tolerance.</summary>
    internal bool Allows(double survival) => survival > 0 && survival >= Cutoff * (1 - 1e-9);

    private double Interpolate(double years)
    {
        for (var k = 0; k < Points.Count; k++)
        {
            var to = Points[k];
            if (Math.Abs(years - to.Years) <= 1e-12)
            {
                return to.Survival;
            }

            if (k > 0 && Points[k - 1] is var from && from.Years < years && years < to.Years)
            {
                return from.Survival + ((to.Survival - from.Survival) * (years - from.Years) / (to.Years - from.Years));
            }
        }

        return double.NaN;
    }
}
