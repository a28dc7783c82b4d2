namespace Outplant.Solving.Exact.Limited;

/// <summary>
/// With few candidates and rows, solving the shipping of every open set is quicker than one Lagrangian ascent.
/// </summary>
internal static class FewSets
{
    private const int MostFree = 3;

    /// <summary>Of all the sets together.</summary>
    private const int MostRows = 400;

    public static bool Are(SitingNode node, UnitTables tables) =>
        node.Choices.Count(Choice.Free) is var free and <= MostFree && tables.Model.Rows.Length << free <= MostRows;

    /// <summary>
    /// The node's open sets, all open first. Each is looked at only when it is asked for, and is dropped if it cannot
    /// beat the best solution by then.
    /// </summary>
    public static IEnumerable<SitingNode> Of(SitingNode node, UnitTables tables, SitingRules rules, Findings findings)
    {
        var free = Enumerable.Range(0, node.Choices.Length).Where(j => node.Choices[j] == Choice.Free).ToArray();
        for (var closed = 0; closed < 1 << free.Length; closed++)
        {
            Choice[] choices = [.. node.Choices];
            foreach (var (k, j) in free.Index())
            {
                choices[j] = (closed & (1 << k)) == 0 ? Choice.Open : Choice.Closed;
            }

            var enough = findings.Incumbent.Enough;
            var room = tables.Capacities.Where((_, j) => choices[j] == Choice.Open).Sum();
            if (node.Bound >= enough || room < tables.UnitsNeeded(enough))
            {
                findings.Drop(Math.Max(node.Bound, enough));
            }
            else if (rules.Propagate(choices))
            {
                yield return new(choices, node.Start.Copy(), node.Bound) { Depth = node.Depth + 1 };
            }
        }
    }
}
