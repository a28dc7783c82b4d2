using System.Text.Json;

namespace Outplant.Formats.Results;

/// <summary>
/// One of a plan's headline figures. It is read from the plan's JSON, which is all that a saved plan has.
/// </summary>
/// <param name="Name">Its field; a dot goes into an object.</param>
/// <param name="Label">For people.</param>
/// <param name="Unit">In which "money" stands for the currency.</param>
internal sealed record KeyFigure(string Name, string Label, string Unit)
{
    private const string Cost = "cost.";

    public static IReadOnlyList<KeyFigure> All { get; } =
    [
        new("cost.total", "Yearly cost", "money/year"),
        .. CostPart.All.Select(part => new KeyFigure(Cost + part.Name, part.Label, "money/year")
        {
            Matters = plan => part.IsAlwaysListed || plan.Field("cost")?.Number(part.Name) > 0,
        }),
        new("present_value", "Present value", "money"),
        new("staging_saving", "Saved by staging", "money"),
        new("up_front_capital", "Capital up front", "money"),
        new("annual_budget", "Budget", "money/year"),
        new("growth_time_years", "Growth time", "years"),
        new("survival", "Survival", "fraction"),
        new("started", "Started", "units/year") { Matters = plan => Differ(plan, "started", "production") },
        new("production", "Production", "units/year"),
        new("demand", "Demand", "survivors/year"),
        new("delivered", "Delivered", "survivors/year"),
        new("survivors", "Surviving", "survivors/year") { Matters = plan => Differ(plan, "delivered", "survivors") },
        new("vehicle_days", "Vehicles at work", "days/year"),
        new("carbon_tonnes", "Emissions", "tonnes CO₂e/year"),
        new("facilities", "Facilities open", "facilities"),
        new("gap", "Proven gap", "fraction"),
    ];

    /// <summary>False where the figure would only repeat another, or be a nothing that nobody asked about.</summary>
    private Func<JsonElement, bool> Matters { get; init; } = _ => true;

    public SpokenUnit UnitIn(Terms terms) => terms.Of(Name is "demand" or "delivered" ? Terms.Demand + "/year" : Unit);

    /// <summary>Whether a list of this plan's figures should have it.</summary>
    public bool IsListedFor(JsonElement plan) => Of(plan) is not null && Matters(plan);

    /// <summary>Null where the plan has no such figure. A list counts its items.</summary>
    public double? Of(JsonElement plan)
    {
        if (Name.StartsWith(Cost, StringComparison.Ordinal))
        {
            // A plan that was saved before a part existed paid nothing for it.
            return plan.Field("cost") is { } cost ? cost.Number(Name[Cost.Length..]) ?? 0 : null;
        }

        return plan.Field(Name) is { ValueKind: JsonValueKind.Array } list ? list.GetArrayLength() : plan.Number(Name);
    }

    private static bool Differ(JsonElement plan, string larger, string smaller) =>
        plan.Number(larger) is { } more && plan.Number(smaller) is { } fewer && PlanTraits.Exceeds(more, fewer);
}
