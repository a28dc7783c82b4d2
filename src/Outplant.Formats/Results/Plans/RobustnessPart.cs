using System.Text.Json;
using Outplant.Questions;
using Outplant.Studies;

namespace Outplant.Formats.Results;

/// <summary>A plan's runner-up and what it hangs on, in sentences and as JSON.</summary>
internal sealed class RobustnessPart(Scenario scenario, Plan plan, Robustness robustness)
{
    private const int MostNamed = 2;

    private static readonly string ByHowMuch = Show.Percent(Robustness.Worse);

    private readonly PlanSummary best = new(scenario, plan);

    public IEnumerable<string> Findings => [RunnerUp, .. HangsOn()];

    /// <summary>The worst first.</summary>
    private List<Stress> Stresses =>
        field ??= [.. robustness.Stresses.OrderByDescending(stress => stress.Best.Standing, Standing.BestFirst)];

    private string RunnerUp
    {
        get
        {
            if (robustness.RunnerUp is not { } second)
            {
                return robustness.RunnerUpSettled
                    ? "There is no runner-up: the scenario leaves no other choice of facilities."
                    : "No runner-up was found in the time allowed. The question of alternatives looks for longer.";
            }

            var which = robustness.RunnerUpSettled
                ? "The runner-up"
                : "The best other choice found in the time allowed";
            return $"{which} {Change(second)}, and {Words.Margin(scenario, second, best)}.";
        }
    }

    public ResultTable Table() =>
        ResultTable.Of<Stress>(
            "stresses",
            Stresses,
            [
                new("key", "Key", stress => stress.Key?.Name),
                new("label", "Assumption", LabelOf),
                new("factor", "Changed by (×)", stress => stress.Factor),
                new("holds", "Same facilities", stress => Holds(stress.Best)),
                .. Against<Stress>(stress => stress.Best),
            ]
        );

    public void WriteTo(Utf8JsonWriter json)
    {
        json.WriteStartObject("robustness");
        json.WriteString("runner_up_finding", RunnerUp);
        json.Strings("stress_findings", HangsOn());
        json.WriteBoolean("complete", robustness.RunnerUpSettled && robustness.Unreached == 0);
        if (robustness.RunnerUp is { } second)
        {
            ResultTable.Of("runner_up", [second], Against<PlanSummary>(row => row)).WriteOnlyRow(json);
        }
        else
        {
            json.WriteNull("runner_up");
        }

        Table().WriteJson(json);
        json.WriteEndObject();
    }

    private string LabelOf(Stress stress) => new Terms(scenario).Label(stress.Key?.Label ?? "Survival");

    private string Case(Stress stress) =>
        $"{Words.Lower(LabelOf(stress))} {ByHowMuch} {(stress.Factor < 1 ? "lower" : "higher")}";

    private ResultColumn<T>[] Against<T>(Func<T, PlanSummary> of) =>
        [
            new("status", "Status", item => of(item).Plan.Status.Name()),
            new("facilities", "Facilities", item => of(item).Facilities),
            new("extra_cost", "Extra cost (money/year)", item => of(item).ExtraCost(best)),
            new("extra_share", "Extra cost (fraction)", item => of(item).ExtraShare(best)),
            new("lost_survivors", "Lost, by priority (demand/year)", item => of(item).LostSurvivors(best)),
        ];

    private bool Holds(PlanSummary other) => other.Plan.Exists && other.Facilities.SequenceEqual(best.Facilities);

    private string Change(PlanSummary other) =>
        Words.Change(
            other.Facilities.Except(best.Facilities).Select(id => scenario.Names([id])),
            best.Facilities.Except(other.Facilities).Select(id => scenario.Names([id]))
        );

    private IEnumerable<string> HangsOn()
    {
        foreach (var stress in Stresses.Where(stress => !stress.Best.Plan.Exists).Take(MostNamed))
        {
            yield return $"With {Case(stress)}, no plan keeps the limits.";
        }

        var planned = Stresses.FindAll(stress => stress.Best.Plan.Exists);
        if (planned.Count > 0 && best.Beats(planned[0].Best))
        {
            var next = planned.Skip(1).Take(MostNamed).Select(stress => Words.Lower(LabelOf(stress))).ToList();
            var others = next.Count == 0 ? "" : $" Next {(next.Count == 1 ? "comes" : "come")} {Show.List(next)}.";
            yield return $"With {Case(planned[0])}, it {Words.Margin(scenario, planned[0].Best, best)}.{others}";
        }

        var changes = planned.FindAll(stress => !Holds(stress.Best));
        foreach (var alike in changes.GroupBy(stress => Change(stress.Best)).Take(MostNamed))
        {
            yield return $"With {Show.List(alike.Select(Case), most: 3, last: "or")}, the best plan {alike.Key}.";
        }

        if (changes.Count == 0 && planned.Count > 0)
        {
            var rest = planned.Count < Stresses.Count ? "other " : "";
            yield return $"The same facilities stay best with any {rest}one assumption tried {ByHowMuch} worse.";
        }

        if (robustness.Unreached > 0)
        {
            var parts = CostPart.In([plan.Cost]).OrderByDescending(part => part.Of(plan.Cost)).Take(MostNamed).ToList();
            if (planned.Count == 0 && parts.Count > 0)
            {
                string Named(CostPart part) =>
                    Words.Lower(part.Label) + Words.ShareOf(part.Of(plan.Cost), plan.Cost.Total);
                yield return $"Its cost is greatest in {Show.List(parts.Select(Named))}.";
            }

            var all = Show.Count(Stresses.Count + robustness.Unreached, "assumption");
            var which = Stresses.Count == 0 ? "any" : Show.Number(robustness.Unreached);
            yield return $"The time allowed was too short to try {which} of {all}.";
        }
    }
}
