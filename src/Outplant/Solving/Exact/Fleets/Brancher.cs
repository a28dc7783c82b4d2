namespace Outplant.Solving.Exact.Fleets;

/// <summary>
/// Chooses what to branch on, by reliability branching (Achterberg, Koch and Martin, 2005). A split is tried by solving
/// both its children until there is a record of how much it raises the bound; after that the record stands in.
/// </summary>
/// <param name="model">What is searched.</param>
/// <param name="solve">Gives a node its bound and blend.</param>
/// <param name="cutoff">It may fall with each trial.</param>
internal sealed class Brancher(FleetModel model, Func<FleetNode, FleetNode> solve, Func<double> cutoff)
{
    /// <summary>The trials after which a record stands in.</summary>
    private const int Reliable = 2;

    /// <summary>At one node.</summary>
    private const int MostTrials = 6;

    /// <summary>A trial ends if its first child gains under this share of the best split's lesser gain.</summary>
    private const double Hopeless = 0.3;

    private readonly Dictionary<Split, Record> records = [];

    /// <summary>The two children, solved, of the best of the splits.</summary>
    public (FleetNode Down, FleetNode Up) Branch(FleetNode node, List<Split> splits)
    {
        double Room() => Math.Max(cutoff() - node.Bound, 0);
        double Gain(FleetNode child) => Math.Min(child.Bound - node.Bound, Room());
        double Score((FleetNode Down, FleetNode Up) children) =>
            Product(Gain(children.Down), Gain(children.Up), Room());
        double Expected(Split split) =>
            records.TryGetValue(split.Key, out var record)
                ? Product(record.Mean(up: false), record.Mean(up: true), Room())
                : double.PositiveInfinity;

        (FleetNode Down, FleetNode Up)? best = null;
        var trials = 0;
        foreach (var split in splits.OrderByDescending(Expected))
        {
            var record = records.GetValueOrDefault(split.Key);
            if (best is { } known && record.Count >= Reliable && Expected(split) <= Score(known))
            {
                continue;
            }

            // The side that is likely to gain less goes first, since it says most about the split.
            var up = record.Count > 0 ? record.Up < record.Down : split.Value < Math.Round(split.Value);
            var toMatch = best is var (bestDown, bestUp) ? Math.Min(Gain(bestDown), Gain(bestUp)) : 0;
            var first = solve(split.Child(model, node, up));
            var second = Gain(first) < Hopeless * toMatch ? null : solve(split.Child(model, node, !up));
            var secondGain =
                second is not null ? Gain(second)
                : record.Count > 0 ? record.Mean(!up)
                : toMatch;
            records[split.Key] = up ? record.Plus(secondGain, Gain(first)) : record.Plus(Gain(first), secondGain);
            if (second is not null && (best is null || Score((first, second)) > Score(best.Value)))
            {
                best = up ? (second, first) : (first, second);
            }

            if (++trials == MostTrials || Math.Min(best!.Value.Down.Bound, best.Value.Up.Bound) >= cutoff())
            {
                break;
            }
        }

        return best!.Value;
    }

    private static double Product(double down, double up, double room) =>
        Math.Clamp(down, 1e-4 * Math.Min(room, up), room) * Math.Clamp(up, 1e-4 * Math.Min(room, down), room);

    /// <summary>How often a split was tried, and the sums of what its children gained.</summary>
    private readonly record struct Record(int Count, double Down, double Up)
    {
        public double Mean(bool up) => (up ? Up : Down) / Count;

        public Record Plus(double down, double up) => new(Count + 1, Down + down, Up + up);
    }
}
