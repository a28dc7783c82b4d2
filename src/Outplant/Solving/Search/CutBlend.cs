using Outplant.Solving.Exact.Simplex;

namespace Outplant.Solving;

/// <summary>
/// The weighted mean of several cuts that proves most. Each cut is lowest at growth times that dodge its own prices,
/// such as a peak of floor in another month, so a blend can prove far more than any one of them.
/// </summary>
/// <param name="Cut">It holds wherever they all do, and is infinite for a crop that is ruled out.</param>
/// <param name="Shares">By species, then crop: the mixture of crops at which the greatest of the cuts is least.</param>
internal sealed record CutBlend(CropCut Cut, double[][] Shares)
{
    private const int MostSteps = 600;

    /// <summary>
    /// The weights are the duals of a linear programme that mixes crops to make the greatest cut least. Any weights
    /// give a true cut, so its errors cost only strength. Null where a species has no crop left, or no weights were
    /// found.
    /// </summary>
    /// <param name="cuts">To blend.</param>
    /// <param name="within">Only the crops for which this is finite are considered.</param>
    public static CutBlend? Of(List<CropCut> cuts, CropCut within)
    {
        bool IsLeft(int k, int step) =>
            double.IsFinite(within.Parts[k][step]) && cuts.TrueForAll(cut => double.IsFinite(cut.Parts[k][step]));

        int[][] left =
        [
            .. within.Parts.Select((parts, k) => Enumerable.Range(0, parts.Length).Where(s => IsLeft(k, s)).ToArray()),
        ];
        if (left.Any(steps => steps.Length == 0) || cuts.Exists(cut => !double.IsFinite(cut.Constant)))
        {
            return null;
        }

        int[] origin = [.. left.Select((steps, k) => steps.MinBy(step => within.Parts[k][step]))];
        var (lp, size) = Programme(cuts, left, origin);
        new DualSimplex(lp, size).Solve(cutoff: size, MostSteps, tolerance: 1e-9);
        var weights = Array.ConvertAll(lp.Duals[..cuts.Count], dual => Math.Max(dual, 0));
        if (weights.Sum() is not (> 0 and < double.PositiveInfinity))
        {
            return null;
        }

        var shares = Array.ConvertAll(within.Parts, parts => new double[parts.Length]);
        foreach (var (k, set) in lp.Sets.Index())
        {
            foreach (var column in set.Members)
            {
                shares[k][column.Tag] = lp.ValueOf(column);
            }
        }

        return new(Mean(cuts, weights, left), shares);
    }

    /// <summary>
    /// A row for each cut says that it is no higher than a last column. All is measured from one set.
    /// </summary>
    private static (LinearProgramme, double Size) Programme(List<CropCut> cuts, int[][] left, int[] origin)
    {
        var lp = new LinearProgramme();
        var top = cuts.Max(cut => cut.At(origin));
        var size = Math.Max(Math.Abs(top), 1e-9);
        foreach (var cut in cuts)
        {
            var depth = top - cut.Constant - cut.Parts.Select((parts, k) => left[k].Min(step => parts[step])).Sum();
            var row = lp.AddRow(top - cut.At(origin), size);
            lp.AddBounded(0, [new(row, 1)], 0, depth + size);
        }

        lp.AddBounded(1, [.. cuts.Select((_, row) => new Term(row, -1))], -size, size);
        foreach (var (k, steps) in left.Index())
        {
            var set = lp.AddSet();
            foreach (var step in steps)
            {
                Term TermOf(CropCut cut, int row) => new(row, cut.Parts[k][step] - cut.Parts[k][origin[k]]);
                lp.AddShare(set, step, 0, [.. cuts.Select(TermOf)]);
            }
        }

        return (lp, size);
    }

    private static CropCut Mean(List<CropCut> cuts, double[] weights, int[][] left)
    {
        var total = weights.Sum();
        var used = cuts.Zip(weights, (cut, weight) => (Cut: cut, Share: weight / total)).Where(one => one.Share > 0);
        var (constant, ceiling) = (0.0, double.PositiveInfinity);
        var parts = Array.ConvertAll(cuts[0].Parts, own => Array.ConvertAll(own, _ => double.PositiveInfinity));
        foreach (var (k, steps) in left.Index())
        {
            Array.ForEach(steps, step => parts[k][step] = 0);
        }

        foreach (var (cut, share) in used)
        {
            constant += share * cut.Constant;
            ceiling = Math.Min(ceiling, cut.Ceiling);
            foreach (var (k, steps) in left.Index())
            {
                Array.ForEach(steps, step => parts[k][step] += share * cut.Parts[k][step]);
            }
        }

        return new(constant, parts) { Ceiling = ceiling };
    }
}
