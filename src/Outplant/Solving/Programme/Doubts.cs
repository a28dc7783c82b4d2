using Outplant.Solving.Exact;

namespace Outplant.Solving.Programme;

/// <summary>How far the relaxation is from deciding the years that are still free.</summary>
/// <param name="Choices">By candidate, then year.</param>
/// <param name="Openness">Likewise.</param>
/// <param name="Years">How many there are.</param>
internal readonly record struct Doubts(Choice[] Choices, double[] Openness, int Years)
{
    /// <summary>A candidate whose years are in no more doubt than this, on average, is as good as decided.</summary>
    private const double Slight = 0.02;

    private IEnumerable<int> Candidates => Enumerable.Range(0, Choices.Length / Years);

    /// <summary>A free year that is about half open, of the candidate with most doubt over all its years.</summary>
    public int? Greatest()
    {
        var doubtful = Candidates.MaxBy(OfCandidate);
        var free = Enumerable.Range(doubtful * Years, Years).Where(IsFree).ToList();

        // The year that halves the doubt parts the opening years most evenly.
        var left = OfCandidate(doubtful) / 2;
        foreach (var at in free)
        {
            left -= OfYear(at);
            if (left <= 0)
            {
                return at;
            }
        }

        return free.Count > 0 ? free[^1] : null;
    }

    /// <summary>Decides the least doubtful quarter of the free candidates, and any other in slight doubt.</summary>
    public void SettleSome()
    {
        var undecided = Candidates.Where(IsUndecided).OrderBy(OfCandidate).ToList();
        foreach (var (rank, j) in undecided.Index())
        {
            if (rank > undecided.Count / 4 && OfCandidate(j) >= Slight * Years)
            {
                return;
            }

            var own = Choices.AsSpan(j * Years, Years);
            var span = Span.Rounded(own, Openness.AsSpan(j * Years, Years), 0.5);
            for (var year = 0; year < Years; year++)
            {
                own[year] = span.Has(year) ? Choice.Open : Choice.Closed;
            }
        }
    }

    private bool IsFree(int at) => Choices[at] == Choice.Free;

    private bool IsUndecided(int j) => Choices.AsSpan(j * Years, Years).Contains(Choice.Free);

    private double OfYear(int at) => IsFree(at) ? 1e-6 + 0.5 - Math.Abs(Openness[at] - 0.5) : 0;

    private double OfCandidate(int j) => Enumerable.Range(j * Years, Years).Sum(OfYear);
}
