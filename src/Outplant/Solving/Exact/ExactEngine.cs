namespace Outplant.Solving.Exact;

internal sealed class ExactEngine : Engine
{
    public const string EngineName = "exact";

    internal override string Name => EngineName;

    internal override Outcome Solve(Stage stage, StageSearch search) => new(null, 0);
}
