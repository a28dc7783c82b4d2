using System.Runtime.CompilerServices;

namespace Outplant.Solving.Exact.Simplex;

/// <summary>
/// The dual simplex method for a <see cref="LinearProgramme"/> with many share sets and few rows. Each step takes the
/// basic column that is furthest out of bounds (by steepest edge) and moves the duals as far as the bound rises. It
/// has no test of infeasibility: where there is no solution, the bound rises past any cutoff.
/// </summary>
/// <param name="lp">What to solve.</param>
/// <param name="objectiveScale">The objective's typical size.</param>
internal sealed class DualSimplex(LinearProgramme lp, double objectiveScale)
{
    private const double Optimality = 1e-12;

    private readonly LongStep longStep = new(lp);
    private readonly BasicSolution solution = new(lp);
    private double[] direction = [];
    private double[] modestDuals = [];
    private double objective;

    private enum Ending
    {
        Optimal,
        Stalled,
        Stopped,
    }

    /// <summary>Steps taken in all solves.</summary>
    public long Steps { get; private set; }

    /// <summary>
    /// Whether it found the optimum. If not, the bound has passed the cutoff or the steps have run out.
    /// </summary>
    /// <param name="cutoff">It is finite.</param>
    /// <param name="mostSteps">A guard against cycling.</param>
    /// <param name="tolerance">How far a solution may be from feasible, as a share of the rows' scales.</param>
    public bool Solve(double cutoff, int mostSteps, double tolerance)
    {
        RecoverIfImmodest();
        var ending = Iterate(cutoff, mostSteps, tolerance, mostStalls: 20 + lp.Rows);
        for (var round = 1; ending == Ending.Stalled && round <= 3; round++)
        {
            using (new Perturbation(lp, 1e-7 * objectiveScale, seed: round))
            {
                Iterate(cutoff, mostSteps, tolerance, mostStalls: mostSteps);
            }

            ending = Iterate(cutoff, mostSteps, tolerance, mostStalls: 20 + (2 * lp.Rows));
        }

        return ending == Ending.Optimal;
    }

    /// <summary>Empties the programme, for another to be stated in the same memory.</summary>
    public void Clear()
    {
        lp.Clear();
        Array.Clear(modestDuals);
    }

    /// <summary>Goes back to the last duals that were of a modest size, with no basis.</summary>
    public void Recover()
    {
        Array.Clear(lp.Duals);
        modestDuals.CopyTo(lp.Duals, 0);
        Restart();
    }

    /// <summary>
    /// A step that shows infeasibility can leave the duals so large that they have lost their last digits.
    /// </summary>
    public void RecoverIfImmodest()
    {
        if (lp.Inverse.Norm(lp.Duals, lp.Scales) <= 1e4 * objectiveScale)
        {
            Array.Resize(ref modestDuals, lp.Duals.Length);
            lp.Duals.CopyTo(modestDuals, 0);
        }
        else
        {
            Recover();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Ending Iterate(double cutoff, int mostSteps, double tolerance, int mostStalls)
    {
        var enough = cutoff + (1e-11 * objectiveScale);
        var restarted = false;
        var stalls = 0;
        Refresh();
        for (var step = 0; step < mostSteps && objective < enough; step++)
        {
            solution.FindValues();
            var leaving = solution.ChooseLeaving(tolerance);
            if (leaving < 0 && (restarted || solution.IsAccurate()))
            {
                return Ending.Optimal;
            }

            if (leaving < 0)
            {
                Restart();
                restarted = true;
                continue;
            }

            var before = objective;
            Step(leaving, aim: cutoff + (1e-3 * objectiveScale));
            stalls = objective - before > 1e-14 * objectiveScale ? 0 : stalls + 1;
            if (stalls > mostStalls)
            {
                return Ending.Stalled;
            }
        }

        return Ending.Stopped;
    }

    /// <summary>Drops the basis and keeps the duals, which clears the errors that the inverse has gathered.</summary>
    private void Restart()
    {
        for (var p = 0; p < lp.Rows; p++)
        {
            MakeArtificial(p);
        }

        lp.Inverse.ResetToIdentity();
        Refresh();
    }

    /// <summary>Makes the basis dual feasible, whatever has been added or changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refresh()
    {
        Array.Resize(ref direction, lp.Inverse.Capacity);
        var duals = lp.Duals;
        for (var p = 0; p < lp.Rows; p++)
        {
            if (lp.Basis[p] is { } basic)
            {
                var drift = basic.ReducedCost(duals) - (basic.Set?.Key.ReducedCost(duals) ?? 0);
                lp.Inverse.AddScaled(duals, lp.Inverse[p], -drift);
            }
        }

        solution.Reset();
        objective = lp.Constant - lp.Inverse.Dot(duals, lp.RightSides);
        foreach (var set in lp.Sets)
        {
            objective += ChooseKey(set, duals);
            set.Key.AddTo(solution.Residual, -1);
        }

        foreach (var column in lp.Bounded)
        {
            if (column.Position == Column.NotBasic)
            {
                var reducedCost = column.ReducedCost(duals);
                if (Math.Abs(reducedCost) * (column.Upper - column.Lower) > 1e-14 * objectiveScale)
                {
                    column.AtUpper = reducedCost < 0;
                }

                objective += reducedCost * column.BoundValue;
                column.AddTo(solution.Residual, -column.BoundValue);
            }
        }
    }

    /// <summary>Makes the member with the least reduced cost the key, and returns that cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ChooseKey(ShareSet set, double[] duals)
    {
        var best = set.Key;
        var least = best.ReducedCost(duals);
        var noise = Optimality * (Math.Abs(least) + Math.Abs(best.Cost) + (objectiveScale / lp.Sets.Count));
        foreach (var member in set.Members)
        {
            var reducedCost = member.ReducedCost(duals);
            if (reducedCost < least - noise && member.Position == Column.NotBasic)
            {
                best = member;
                least = reducedCost;
            }
        }

        if (best != set.Key)
        {
            set.Key = best;
            foreach (var member in set.Members)
            {
                if (member.Position != Column.NotBasic)
                {
                    MakeArtificial(member.Position);
                }
            }
        }

        return least;
    }

    private void Step(int position, double aim)
    {
        Steps++;
        var excess = solution.Excess(position);
        if (lp.Basis[position] is { Set: null } bounded)
        {
            bounded.AtUpper = excess > 0;
            bounded.AddTo(solution.Residual, -bounded.BoundValue);
        }

        MakeArtificial(position);
        lp.Inverse[position].CopyTo(direction, 0);
        lp.Inverse.Scale(direction, -Math.Sign(excess));
        var (entering, rise) = longStep.Take(direction, Math.Abs(excess), aim - objective, solution.Residual);
        objective += rise;
        if (entering is null)
        {
            return;
        }

        if (entering.Set is { } set)
        {
            set.Basics++;
        }
        else
        {
            entering.AddTo(solution.Residual, entering.BoundValue);
        }

        lp.Inverse.Pivot(position, entering);
        lp.Basis[position] = entering;
        entering.Position = position;
    }

    private void MakeArtificial(int position)
    {
        if (lp.Basis[position] is { } column)
        {
            column.Position = Column.NotBasic;
            column.Set?.Basics -= 1;
            lp.Basis[position] = null;
        }
    }
}
