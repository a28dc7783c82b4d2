using Outplant.Solving.Exact;

namespace Outplant.Solving.Programme;

/// <summary>Looks for solutions near the relaxation's for one set of crops, and keeps the best.</summary>
internal sealed class Incumbent(SearchRequest request, Polisher? polisher)
{
    /// <summary>How open a year must be to be run: at first, and as long as that gives no solution.</summary>
    private static readonly double[] Thresholds = [0.5, 0.15, -1];

    public Solution? Best { get; private set; } = request.Start;

    public double Score { get; private set; } =
        request.Start is null ? double.PositiveInfinity : request.Goal.Score(request.Start);

    /// <summary>Whether the best came from the polisher.</summary>
    public bool IsPolished { get; private set; }

    /// <summary>A bound that reaches this leaves nothing of interest.</summary>
    public double Enough =>
        Best is null ? request.Cutoff : Math.Min(request.Cutoff, Score - (request.Gap * Math.Abs(Score)));

    /// <summary>Rounds the relaxation's design, and opens more of it until that gives a solution.</summary>
    /// <param name="dual">Evaluated at its best multipliers.</param>
    /// <param name="openness">By candidate, then year.</param>
    /// <param name="choices">Likewise.</param>
    public void TryQuickly(Dual dual, double[] openness, Choice[] choices)
    {
        var years = dual.Setting.Years;
        foreach (var least in Thresholds)
        {
            Span Rounded(int j) =>
                Span.Rounded(choices.AsSpan(j * years, years), openness.AsSpan(j * years, years), least);
            Span[] spans = [.. Enumerable.Range(0, dual.Spans.Length).Select(Rounded)];
            if (Quickly(dual, spans, isRough: true) is { } found)
            {
                // With a backlog the relaxation's design is a poor guide, and tends to open too much.
                var isBacklog = found.Problem.Timeline.DeliversEarly && !request.Goal.Rationed;
                Offer(isBacklog ? Thinned(dual, spans, found) : found, isPolished: false);
                return;
            }
        }
    }

    /// <summary>Makes the best of one design.</summary>
    /// <param name="dual">Evaluated at its best multipliers, with every year of every candidate decided.</param>
    /// <param name="bound">On that design.</param>
    public void TryHard(Dual dual, double bound)
    {
        Offer(Quickly(dual, dual.Spans, isRough: false), isPolished: false);
        if (bound < Enough)
        {
            Offer(polisher?.Try(dual, request, bound, Math.Min(Score, request.ToBeat)), isPolished: true);
        }
    }

    private Solution? Quickly(Dual dual, Span[] spans, bool isRough)
    {
        if (!request.Goal.Rationed)
        {
            return Dispatch.Of(dual, spans, isRough);
        }

        return request.Goal.Quantity is null
            ? new Spending(dual.Crops, request.Goal).Of(spans, request.Deadline)
            : null;
    }

    /// <summary>Leaves out each candidate that is not worth its cost, trying the least used first.</summary>
    private Solution Thinned(Dual dual, Span[] spans, Solution best)
    {
        var leastUsedFirst = Enumerable
            .Range(0, spans.Length)
            .Where(j => spans[j].Exists)
            .OrderBy(j => best.ByYear.Sum(year => year.ProductionAt(j)))
            .ToList();
        foreach (var j in leastUsedFirst.TakeWhile(_ => !request.Deadline.Passed))
        {
            Span[] fewer = [.. spans];
            fewer[j] = Span.Never;
            if (
                Dispatch.Of(dual, fewer, isRough: true) is { } found
                && request.Goal.Score(found) <= request.Goal.Score(best)
            )
            {
                spans = fewer;
                best = found;
            }
        }

        return best;
    }

    private void Offer(Solution? found, bool isPolished)
    {
        var score = found is null ? double.PositiveInfinity : request.Goal.Score(found);
        if (score < Score)
        {
            Best = found;
            Score = score;
            IsPolished = isPolished;
        }
    }
}
