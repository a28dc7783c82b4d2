namespace Outplant.Solving.Exact.Fleets;

/// <summary>
/// Parts a node whose openings are nearly whole into the solutions that have just those openings, and all the others.
/// The others are as a rule far worse. With them set aside, the search for whole trips has no lanes of closed
/// candidates to price, and none of the many rows that keep them closed.
/// </summary>
/// <param name="model">What is searched.</param>
/// <param name="solve">Gives a node its bound and blend.</param>
internal sealed class OpeningSplit(FleetModel model, Func<FleetNode, FleetNode> solve)
{
    /// <summary>Openings are nearly whole if in all they are no further from it than this.</summary>
    public const double Near = 0.3;

    /// <summary>A candidate has changed if it is further from its opening than before by this much.</summary>
    private const double Changed = 0.1;

    /// <summary>How far the blend's openings are from whole, in all.</summary>
    public double Distance(Blend blend)
    {
        var sum = 0.0;
        foreach (var value in blend.Values.AsSpan(0, model.Candidates))
        {
            sum += Math.Abs(value - Math.Round(value));
        }

        return sum;
    }

    /// <summary>
    /// Candidates that can change at little cost are left undecided, or the search for trips would be repeated for
    /// each. Null where that leaves none to decide.
    /// </summary>
    /// <param name="node">It has a blend.</param>
    /// <param name="farWorse">The others are set aside only if their bound is this or more.</param>
    /// <returns>The first part with the node's own bound and blend, and the second solved.</returns>
    public (FleetNode Same, FleetNode Others)? Of(FleetNode node, double farWorse)
    {
        var values = node.Blend!.Values;
        var whole = Array.ConvertAll(values[..model.Candidates], Math.Round);
        var free = Enumerable.Range(0, model.Candidates).Where(j => !node.Variables[j].IsFixed).ToList();
        while (free.Count > 0)
        {
            var agreement = new LinearForm { Variables = [.. free.Select(j => (j, (2 * whole[j]) - 1))] };
            var others = solve(node.With(model.RowOf(agreement, 1, free.Sum(j => whole[j]) - 1, 1)));
            if (others.Bound >= farWorse)
            {
                Variable[] variables = [.. node.Variables];
                free.ForEach(j => variables[j] = new(whole[j], whole[j], IsWhole: true));
                return (node with { Variables = variables }, others);
            }

            var moved = others.Blend?.Values ?? values;
            if (free.RemoveAll(j => Math.Abs(moved[j] - whole[j]) > Math.Abs(values[j] - whole[j]) + Changed) == 0)
            {
                break;
            }
        }

        return null;
    }
}
