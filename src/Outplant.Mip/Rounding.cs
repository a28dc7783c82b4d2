using Outplant.Mip.Families;
using Outplant.Mip.Solvers;
using Outplant.Solving;

namespace Outplant.Mip;

/// <summary>
/// A model's linear relaxation: its bound, and a solution from rounding it. On a large problem the two are close.
/// </summary>
internal static class Rounding
{
    private const double Fraction = 1e-6;

    /// <summary>How often to leave more room under the caps, where rounding up broke one.</summary>
    private const int Tightenings = 4;

    public static Outcome Run(CropModel model, ISolver solver, SearchRequest search)
    {
        var effort = new Effort(search.Deadline);
        var (values, bound, _) = solver.Solve(effort);
        if (bound >= search.Cutoff)
        {
            return new(null, bound);
        }

        values = SettleOpenings([.. model.Runs.SelectMany(columns => columns)], solver, effort, values);
        values = model.Years > 1 ? SettleModules(model, solver, effort, values) : values;
        var limits = model.CapRows.ConvertAll(cap => model.Linear.Rows[cap.Row].Limit);
        for (var attempt = 0; values is not null && SolutionReader.Read(model, values) is { } solution; attempt++)
        {
            if (search.Goal.Admits(solution))
            {
                return new(solution, bound);
            }

            if (attempt == Tightenings)
            {
                break;
            }

            for (var k = 0; k < limits.Count; k++)
            {
                var (row, taken) = model.CapRows[k];
                limits[k] -= (1 << attempt) * Math.Max(taken(solution) - model.Linear.Rows[row].Limit, 0);
                solver.SetLimit(row, limits[k]);
            }

            values = solver.Solve(effort).Values;
        }

        return new(null, bound);
    }

    /// <summary>Decides the part-open candidates one at a time, the most open first, then fixes them all.</summary>
    private static double[]? SettleOpenings(int[] openings, ISolver solver, Effort effort, double[]? values)
    {
        while (values is not null && MostOpen(openings, values) is { } next)
        {
            values = MakeWhole(next, values[next], solver, effort);
        }

        foreach (var column in values is null ? [] : openings)
        {
            solver.Confine(column, Math.Round(values![column]), Math.Round(values[column]));
        }

        return values;
    }

    /// <summary>
    /// Makes each year's modules whole in turn, so that later years use the room that is left in them. Rounded up all
    /// at once, every year's part of a module would become a whole one.
    /// </summary>
    private static double[]? SettleModules(CropModel model, ISolver solver, Effort effort, double[]? values)
    {
        var built = model.Built.SelectMany(inYear => inYear).SelectMany(areaM2 => areaM2.Terms.Keys);
        foreach (var column in built.Where(column => model.Linear.Columns[column].Whole))
        {
            if (values is null)
            {
                break;
            }

            var nearest = Math.Round(values[column]);
            if (Math.Abs(values[column] - nearest) > Fraction)
            {
                values = MakeWhole(column, values[column], solver, effort);
            }
            else
            {
                solver.Confine(column, nearest, nearest);
            }
        }

        return values;
    }

    /// <summary>Solves with the column at its nearest whole number or, failing that, the next nearest.</summary>
    private static double[]? MakeWhole(int column, double relaxed, ISolver solver, Effort effort)
    {
        double[]? At(double whole)
        {
            solver.Confine(column, whole, whole);
            return solver.Solve(effort).Values;
        }

        var nearest = Math.Round(relaxed);
        return At(nearest) ?? At(nearest + Math.Sign(relaxed - nearest));
    }

    private static int? MostOpen(int[] openings, double[] values) =>
        openings
            .Where(column => values[column] is > Fraction and < 1 - Fraction)
            .OrderByDescending(column => values[column])
            .Cast<int?>()
            .FirstOrDefault();
}
