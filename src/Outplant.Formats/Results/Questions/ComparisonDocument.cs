using System.Text.Json;

namespace Outplant.Formats.Results;

/// <summary>One side of a comparison.</summary>
/// <param name="Label">What the user would call it.</param>
/// <param name="Plan">A plan's whole JSON.</param>
internal sealed record ComparedPlan(string Label, JsonElement Plan);

/// <summary>Two plans side by side. comparison.schema.json describes its JSON.</summary>
internal sealed class ComparisonDocument(ComparedPlan a, ComparedPlan b)
{
    public PlanDifferences Differences { get; } = new(a.Plan, b.Plan);

    public (string Letter, ComparedPlan Side)[] Sides { get; } = [("A", a), ("B", b)];

    public string Name =>
        a.Plan.Text("name") == b.Plan.Text("name")
            ? $"{a.Plan.Text("name")}: two plans"
            : $"{a.Plan.Text("name")} and {b.Plan.Text("name")}";

    public IReadOnlyList<string> Findings =>
        [
            .. a.Plan.HasPlan() && b.Plan.HasPlan()
                ? [.. Totals(), .. Facilities(), .. GrowthTimes(), .. Sites()]
                : Array.Empty<string>(),
            .. Sides.Select(side => Caveat(side.Letter, side.Side.Plan)).OfType<string>(),
        ];

    /// <summary>Those about the comparison. Each plan holds its own.</summary>
    public IReadOnlyList<string> Warnings => [.. Cautions()];

    public string ToJson(bool indented = true) => ResultJson.Document(WriteFields, indented);

    private static string? Caveat(string letter, JsonElement plan) =>
        plan.Text("status") switch
        {
            "optimal" => null,
            "feasible" => $"{letter} is proven only within {Words.Gap(plan.Number("gap") ?? 1)} of its best.",
            "infeasible" => $"{letter} has no plan. {plan.Text("reason")}",
            _ => $"No plan was found for {letter}. {plan.Text("reason")}",
        };

    private FigurePair? Figure(string name) =>
        Differences.Figures.FirstOrDefault(pair => pair.Figure.Name == name && pair.Difference is not null);

    private IEnumerable<string> Cautions()
    {
        foreach (var (letter, side) in Sides)
        {
            if (side.Plan.Field("placeholders")?.Text("warning") is { } warning)
            {
                yield return $"{letter} is a draft. {warning}";
            }
        }

        if (!Differences.SameCurrency)
        {
            static string Currency(ComparedPlan side) => side.Plan.Text("currency") ?? "no named currency";
            yield return $"A is in {Currency(a)} and B in {Currency(b)}. "
                + "Nothing is converted, so money has no differences.";
        }

        static string Span(ComparedPlan side) => YearDifferences.SpanOf(side.Plan) ?? "one steady year";
        if (a.Plan.HasPlan() && b.Plan.HasPlan() && Span(a) != Span(b))
        {
            yield return $"A covers {Span(a)} and B {Span(b)}, so their costs are not for the same work.";
        }
    }

    private IEnumerable<string> Totals()
    {
        string Money(double amount) => Words.Money(amount, Differences.Currency);
        string Against(FigurePair pair) => $"{Money(pair.B!.Value)} against {Money(pair.A!.Value)}";
        if (Figure("cost.total") is { Difference: { } extra } cost)
        {
            yield return extra == 0
                ? $"Both cost {Money(cost.A!.Value)} a year."
                : $"B costs {Words.MoreOrLess(extra, cost.A, Money, " a year")} than A: {Against(cost)}.";
        }

        if (Figure("present_value") is { Difference: not 0 } whole)
        {
            yield return $"Over all the years, in present value, that is {Against(whole)}.";
        }

        if (Figure("delivered") is { Difference: { } more and not 0 } delivered)
        {
            var counted = Differences.Terms.Name(Terms.Demand);
            yield return $"B delivers {Words.Amount(Math.Abs(more))}{Words.ShareOf(more, delivered.A)} "
                + $"{(more > 0 ? "more" : "fewer")} {counted} a year.";
        }
    }

    private IEnumerable<string> Facilities()
    {
        var facilities = Differences.Facilities;
        IEnumerable<string> Names(Func<ItemPair, bool> which) => facilities.Where(which).Select(pair => pair.Name);
        var change = Words.Change(Names(pair => !pair.InA), Names(pair => !pair.InB));
        var all = facilities.Count == 0 ? "no facility" : Show.List(Names(_ => true), most: 8);
        yield return change.Length > 0 ? $"B {change}." : $"Both open {all}.";

        var moved = new List<string>();
        foreach (var events in Differences.ByYear.Schedule.GroupBy(pair => pair.Id))
        {
            var inA = events.FirstOrDefault(pair => pair.A?.Name == "opens");
            var inB = events.FirstOrDefault(pair => pair.B?.Name == "opens");
            if (inA is not null && inB is not null && inA.Year != inB.Year)
            {
                moved.Add($"{inB.Name} in {inB.Year} (A in {inA.Year})");
            }
        }

        if (moved.Count > 0)
        {
            yield return $"B opens {Show.List(moved)}.";
        }
    }

    private IEnumerable<string> GrowthTimes()
    {
        if (Differences.Species.Count == 0 && Figure("growth_time_years") is { Difference: not 0 } time)
        {
            yield return $"B grows its stock for {Words.Time(time.B!.Value)}, and A for {Words.Time(time.A!.Value)}.";
        }

        var changed = (
            from species in Differences.Species
            let before = species.A.Number("growth_time_years")
            let after = species.B.Number("growth_time_years")
            where before is not null && after is not null && before != after
            select $"{species.Name} for {Describe.Years(after.Value)} (A for {Show.Number(before.Value)})"
        ).ToList();
        if (changed.Count > 0)
        {
            yield return $"B grows {Show.List(changed)}.";
        }
    }

    private IEnumerable<string> Sites()
    {
        var sites = Differences.Sites;
        var moved = sites.Count(site => site.InA && site.InB && site.A.Text("supplier") != site.B.Text("supplier"));
        if (moved > 0)
        {
            yield return $"{Show.Count(moved, "site has", "sites have")} another main supplier.";
        }

        var unmatched = sites.Count(site => !site.InA || !site.InB);
        if (unmatched > 0)
        {
            yield return $"{Show.Count(unmatched, "site is", "sites are")} "
                + "supplied in one plan and absent from the other.";
        }
    }

    private void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("kind", "comparison");
        json.WriteTitle(Name, Differences.Currency);
        json.Strings("findings", Findings);
        json.Strings("warnings", Warnings);
        json.WriteStartObject("labels");
        json.WriteString("a", a.Label);
        json.WriteString("b", b.Label);
        json.WriteEndObject();
        Differences.WriteTo(json, "differences");
        json.Value("a", a.Plan);
        json.Value("b", b.Plan);
    }
}
