using Outplant.Solving.Exact;

namespace Outplant.Solving;

/// <summary>The exact engine, set to find the least carbon or capital that meets all demand.</summary>
internal sealed class RepricedEngine(Problem problem, Quantity quantity) : Engine
{
    private readonly Problem repriced = Repricing.In(quantity, problem);
    private readonly ExactEngine exact = new();

    internal override string Name => exact.Name;

    internal override Outcome Solve(Stage stage, StageSearch search)
    {
        var (found, bound) = exact.Solve(new Stage(repriced, stage.Years, stage.Survival), new(search.Cutoff, search.Gap, search.Deadline));
        var solution = found is null ? null
            : new Solution(stage, found.Open, [.. found.Flows.Select(flow => flow with { Lane = problem.Lanes[Array.IndexOf(repriced.Lanes, flow.Lane)] })]);
        return new(solution?.KeepsLimits() == true ? solution : null, bound);
    }
}
