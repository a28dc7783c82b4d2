using Outplant.Solving.Exact;

namespace Outplant.Solving.Programme;

/// <summary>
/// What earlier sets of crops have taught of one node of the <see cref="DesignSearch"/>. Sets that are alike have the
/// same years in doubt, so each goes down the same tree and starts every node from where the last left it. These are
/// only hints: every bound is worked out afresh.
/// </summary>
internal sealed class Fork
{
    /// <summary>The multipliers with which the node was last bounded.</summary>
    public Start? Start { get; set; }

    /// <summary>How far above its set's own bound the node's rose, when it last rose as far as it could.</summary>
    public double Rise { get; set; } = double.PositiveInfinity;

    /// <summary>The year of a candidate that it was branched on, and the two nodes that this made.</summary>
    public (int At, Fork Open, Fork Closed)? Branches { get; set; }

    /// <summary>The first fork from here down whose year these choices have not decided already.</summary>
    public Fork Below(Choice[] choices)
    {
        var fork = this;
        while (fork.Branches is var (at, open, closed) && choices[at] != Choice.Free)
        {
            fork = choices[at] == Choice.Open ? open : closed;
        }

        return fork;
    }
}
