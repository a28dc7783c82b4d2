namespace Outplant.Solving;

/// <summary>What an engine is asked at one growth time.</summary>
/// <param name="Cutoff">Solutions that cost this much or more are of no interest.</param>
/// <param name="Gap">The engine may stop once its bound is within this share of its best solution.</param>
/// <param name="Deadline">When it must stop with what it has.</param>
/// <param name="Start">A solution of this stage that keeps every constraint, if one is known.</param>
internal sealed record StageSearch(double Cutoff, double Gap, Deadline Deadline, Solution? Start = null);

/// <summary>What an engine found at one growth time.</summary>
/// <param name="Best">A solution that keeps every constraint; it may cost more than the cutoff.</param>
/// <param name="Bound">Proven: no solution of the stage costs less. Infinite where there is none.</param>
internal sealed record Outcome(Solution? Best, double Bound);
