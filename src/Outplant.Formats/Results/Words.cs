using System.Globalization;
using Outplant.Keys;
using Outplant.Questions;

namespace Outplant.Formats.Results;

/// <summary>
/// The one place where each kind of fact in a result is worded and rounded. <see cref="Terms"/> adds a scenario's own
/// stock and units. The page formats its own figures, and <c>tests/rounding.json</c> holds it to the same rules.
/// </summary>
internal static class Words
{
    public static string Name(this PlanStatus status) =>
        status switch
        {
            PlanStatus.Optimal => "optimal",
            PlanStatus.Feasible => "feasible",
            PlanStatus.Infeasible => "infeasible",
            _ => "stopped",
        };

    public static string Name(this FacilityStatus status) =>
        status switch
        {
            FacilityStatus.Candidate => "candidate",
            FacilityStatus.Required => "required",
            _ => "excluded",
        };

    /// <summary>A unit such as "money/year" in this currency, where there is one.</summary>
    public static string InCurrency(this string unit, string? currency) =>
        unit.Replace(ScenarioKey.Money, currency ?? ScenarioKey.Money, StringComparison.Ordinal);

    /// <summary>What goes before an amount of money: "AUD ", but "$" and "US$" with no space.</summary>
    public static string Prefix(string? currency)
    {
        if (string.IsNullOrEmpty(currency))
        {
            return "";
        }

        return char.GetUnicodeCategory(currency[^1]) == UnicodeCategory.CurrencySymbol ? currency : currency + " ";
    }

    /// <summary>"AUD 1.203 million", "$950".</summary>
    public static string Money(double amount, string? currency) =>
        (amount < 0 ? "-" : "") + Prefix(currency) + Amount(Math.Abs(amount));

    /// <summary>The price of one thing: "AUD 24.10".</summary>
    public static string Price(double amount, string? currency) =>
        amount is >= 0.1 and < 999.995
            ? Prefix(currency) + amount.ToString("F2", CultureInfo.InvariantCulture)
            : Money(amount, currency);

    /// <summary>Four figures, in millions or billions where it rounds to that much.</summary>
    public static string Amount(double amount) =>
        Math.Abs(amount) switch
        {
            >= 0.99995e12 => Show.Number(amount / 1e12) + " trillion",
            >= 0.99995e9 => Show.Number(amount / 1e9) + " billion",
            >= 999_999.5 => Show.Number(Math.Round(amount) / 1e6) + " million",
            _ => Show.Number(amount),
        };

    /// <summary>To a tenth of a percent, and never rounded to none or all.</summary>
    public static string Share(double share) =>
        share switch
        {
            > 1e-9 and < 0.0005 => "under 0.1%",
            >= 0.9995 and < 1 - 1e-9 => "over 99.9%",
            _ => Show.Percent(Math.Round(share, 3)),
        };

    /// <summary>The warning that a scenario still has a preset's figures; null where it has none.</summary>
    public static string? Placeholders(Scenario scenario)
    {
        var count = scenario.Placeholders.Count;
        if (count == 0)
        {
            return null;
        }

        var terms = new Terms(scenario);
        var labels = scenario.Placeholders.Select(key => Lower(terms.Label(FileKeys.Find(key)?.Label ?? key)));
        return $"{Show.Count(count, "figure is a placeholder", "figures are placeholders")}, not yet confirmed: "
            + $"{Show.List(labels, most: 6)}. Do not rely on the answer until {(count == 1 ? "it is" : "they are")}.";
    }

    /// <summary>A label in the middle of a sentence.</summary>
    public static string Lower(string label) =>
        label.Length > 1 && char.IsLower(label[1]) ? char.ToLowerInvariant(label[0]) + label[1..] : label;

    /// <summary>A phrase at the start of a sentence.</summary>
    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>In years, and under two years in days too.</summary>
    public static string Time(double years)
    {
        var text = Duration(years, [years]);
        var addsDays = years is < 2 and > 0.002 && text.EndsWith("years", StringComparison.Ordinal);
        return addsDays ? $"{text} ({Show.Count(Math.Round(years * 365.25), "day")})" : text;
    }

    /// <summary>
    /// One of some times told together: in months where all are whole months and years would be awkward.
    /// </summary>
    public static string Duration(double years, IReadOnlyList<double> all)
    {
        static bool IsWhole(double count) => count > 0.5 && Math.Abs(count - Math.Round(count)) < 2e-3;
        var inMonths = true;
        var isAwkward = false;
        foreach (var time in all)
        {
            inMonths &= IsWhole(12 * time);
            isAwkward |= !IsWhole(4 * time);
        }

        return inMonths && isAwkward ? Show.Count(Math.Round(12 * years), "month") : Show.Count(years, "year");
    }

    /// <summary>Such as "AUD 5 million (2.9%) more a year", or "the same".</summary>
    public static string MoreOrLess(double difference, double? of, Func<double, string> show, string period)
    {
        if (difference == 0)
        {
            return "the same";
        }

        var way = difference > 0 ? "more" : "less";
        return $"{show(Math.Abs(difference))}{ShareOf(difference, of)} {way}{period}";
    }

    /// <summary>Such as "costs AUD 1.2 million (0.7%) more a year". Both must have a plan.</summary>
    public static string Margin(Scenario scenario, PlanSummary plan, PlanSummary best)
    {
        var terms = new Terms(scenario);
        var lost = plan.LostSurvivors(best) ?? 0;
        if (lost == 0)
        {
            return "costs " + MoreOrLess(plan.ExtraCost(best)!.Value, best.Plan.Cost.Total, terms.Money, " a year");
        }

        var amount = Amount(Math.Abs(lost)) + ShareOf(lost, best.WeightedSurvivors);
        var weighted = scenario.Sites.Any(site => site.Priority != 1) ? "priority-weighted " : "";
        return $"delivers {amount} {(lost > 0 ? "fewer" : "more")} {weighted}{terms.Name(Terms.Demand)} a year";
    }

    /// <summary>"from 2028 to 2037", or "in 2028".</summary>
    public static string Period(Horizon horizon) =>
        horizon.Count == 1 ? $"in {horizon.FirstYear}" : $"from {horizon.FirstYear} to {horizon.LastYear}";

    /// <summary>Such as " (2.9%)"; empty where the whole is zero.</summary>
    public static string ShareOf(double part, double? whole)
    {
        if (whole is not > 0)
        {
            return "";
        }

        var share = Math.Abs(part) / whole.Value;
        return share < 1e-4 ? " (under 0.01%)" : $" ({Show.Percent(Math.Round(share, share < 0.01 ? 4 : 3))})";
    }

    /// <summary>Such as "opens Bowen in place of Mackay"; empty where both lists are.</summary>
    public static string Change(IEnumerable<string> opened, IEnumerable<string> closed) =>
        (Show.List(opened), Show.List(closed)) switch
        {
            ("", "") => "",
            (var more, "") => $"opens {more} as well",
            ("", var fewer) => $"does without {fewer}",
            var (more, fewer) => $"opens {more} in place of {fewer}",
        };

    /// <summary>Rounded up to two figures, so that it never claims more than was proven.</summary>
    public static string Gap(double gap)
    {
        var step = Math.Pow(10, Math.Max(Math.Floor(Math.Log10(Math.Max(gap, 1e-6))) - 1, -6));
        return Show.Percent(Math.Max(Whole.Up(gap / step), 1) * step);
    }
}
