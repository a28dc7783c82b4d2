using Outplant.Solving;

namespace Outplant.Conflicts;

/// <summary>A change to limits of one kind, with which a plan has been found.</summary>
/// <param name="Limits">The ones to change.</param>
/// <param name="Value">What to change them to; null to lift them.</param>
internal sealed record Remedy(List<Limit> Limits, double? Value)
{
    /// <summary>The unit in which the value is told, where that is not the metric one of its key or column.</summary>
    private SpokenUnit? Spoken { get; init; }

    /// <summary>
    /// The nearest value that gives a plan, for the fewest of these limits. Null where lifting them gives none.
    /// </summary>
    /// <param name="scenario">It has no plan.</param>
    /// <param name="limits">All of one rule.</param>
    /// <param name="prober">Settles each question.</param>
    public static Remedy? Nearest(Scenario scenario, List<Limit> limits, Prober prober)
    {
        bool Works(List<Limit> changed, double? value) =>
            changed.Count > 0 && prober.HasPlan(scenario.Loosened(changed, value)) == true;
        var rule = limits[0].Rule;
        if (rule.Total is { } total)
        {
            var least = prober.Least(total, scenario.Without(limits));
            return least is null ? null : new(limits, RoundedUp(least.Value, rule.Notches!));
        }

        if (!Works(limits, null))
        {
            return null;
        }

        // The notches are in the user's own unit, so that the very value that is told has been tried.
        var spoken = new Terms(scenario).Of(rule.Notches?.Unit ?? "");
        double? nearest = null;
        if (rule.Notches is { } notches)
        {
            var fails = limits.Min(limit => notches.NotchAt(limit.Value * spoken.Factor));
            nearest = Bisect(notches, fails, value => Works(limits, value / spoken.Factor)) / spoken.Factor;
        }

        return new(ConflictSearch.Shrink(limits, some => Works(some, nearest)), nearest)
        {
            Spoken = spoken.Factor == 1 ? null : spoken,
        };
    }

    public Scenario Apply(Scenario scenario) => scenario.Loosened(Limits, Value);

    public override string ToString()
    {
        var rule = Limits[0].Rule;
        var owners = RuleKinds.Owners(Limits);
        var what = owners.Length == 0 ? rule.Name : $"the {rule.Name} of {owners}";
        if (Value is not { } value)
        {
            return rule.HowToLift?.Invoke(owners) ?? $"remove {what}";
        }

        var amount = Spoken is null ? rule.Notches!.Text(value) : $"{Show.Number(value * Spoken.Factor)} {Spoken.Unit}";
        return $"{(rule.Notches!.Rises ? "raise" : "lower")} {what} to {amount}";
    }

    private static double RoundedUp(double least, Notches notches)
    {
        var notch = notches.NotchAt(least);
        return notches.ValueAt(notches.ValueAt(notch) >= least * (1 - 1e-12) ? notch : notch + 1);
    }

    /// <summary>
    /// Strides away from a notch that fails until one works, then halves the way back. Null where none works.
    /// </summary>
    private static double? Bisect(Notches notches, long fails, Func<double, bool> works)
    {
        var stride = notches.Stride;
        var next = Math.Min(fails + stride, notches.Loosest);
        while (!works(notches.ValueAt(next)))
        {
            if (next == notches.Loosest)
            {
                return null;
            }

            fails = next;
            stride *= 4;
            next = Math.Min(fails + stride, notches.Loosest);
        }

        var good = next;
        while (good - fails > 1)
        {
            var middle = fails + ((good - fails) / 2);
            if (works(notches.ValueAt(middle)))
            {
                good = middle;
            }
            else
            {
                fails = middle;
            }
        }

        return notches.ValueAt(good);
    }
}
