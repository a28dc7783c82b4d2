namespace Outplant.Solving.Exact.Simplex;

/// <summary>
/// Small changes to a programme's costs, which last until it is disposed. Where very many solutions tie, as when
/// transport is free or a budget is slack, the dual simplex can step for ever without raising its bound. These break
/// the ties, and the basis that is best with them is nearly always best without.
/// </summary>
internal sealed class Perturbation : IDisposable
{
    private readonly List<(Column Column, double Cost)> saved = [];

    /// <param name="lp">Its basis stays dual feasible.</param>
    /// <param name="size">About how much the objective may change.</param>
    /// <param name="seed">The same seed makes the same changes.</param>
    public Perturbation(LinearProgramme lp, double size, int seed)
    {
        var random = new Random(seed);
        var each = size / (lp.Sets.Count + lp.Bounded.Count);
        foreach (
            var member in lp.Choices.SelectMany(set => set.Members.ToArray()).Where(member => member != member.Set!.Key)
        )
        {
            Change(member, each * (0.1 + random.NextDouble()));
        }

        foreach (var column in lp.Bounded.Where(column => column.Upper > column.Lower))
        {
            var towardBound = (column.AtUpper ? -each : each) / (column.Upper - column.Lower);
            Change(column, towardBound * (0.1 + random.NextDouble()));
        }
    }

    public void Dispose() => saved.ForEach(old => old.Column.Cost = old.Cost);

    private void Change(Column column, double amount)
    {
        if (column.Position == Column.NotBasic)
        {
            saved.Add((column, column.Cost));
            column.Cost += amount;
        }
    }
}
