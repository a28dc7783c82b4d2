using Outplant.Solving.Exact.Simplex;

namespace Outplant.Solving.Exact.Limited;

/// <summary>
/// The columns of a <see cref="ShippingRelaxation"/> that count trips: from a candidate, to a cluster, and on one lane
/// to one cluster. A count is the loads carried and the spare parts of their trips, which is less than one on a route.
/// Empty trips are left out of every count, or a branch could go on adding them where they cost little.
/// <para>
/// Every tally of a trip rises with its length. So of a lane's clusters that are not counted, only the nearest needs a
/// column of spare trips: it stands for them all. Once there are cuts it does not, and
/// <see cref="LanePricer"/> adds others.
/// </para>
/// </summary>
internal sealed class TripCounts
{
    private const int None = -1;

    private readonly SupplyModel model;
    private readonly ShippingRelaxation relaxation;
    private readonly int[] candidateRows;
    private readonly int[] clusterRows;
    private readonly bool[] keepsBatches;
    private readonly Dictionary<Count, Column> columns = [];
    private readonly Stack<(Column Column, double Lower, double Upper)> confined = [];

    public TripCounts(SupplyModel model, ShippingRelaxation relaxation)
    {
        this.model = model;
        this.relaxation = relaxation;
        candidateRows = new int[model.Candidates.Length];
        keepsBatches = new bool[model.Candidates.Length];
        clusterRows = new int[model.Clusters];
        Array.Fill(candidateRows, None);
        Array.Fill(clusterRows, None);
    }

    /// <summary>In the order in which they were added.</summary>
    public OrderedDictionary<(int Lane, int Cluster), Column> SpareTrips { get; } = [];

    private LinearProgramme Lp => relaxation.Lp;

    /// <summary>How many bounds are in force.</summary>
    public int Confinements => confined.Count;

    /// <summary>Narrows a count's bounds. False where that leaves no room between them.</summary>
    public bool Confine(Count count, double lower, double upper)
    {
        var column = ColumnOf(count);
        confined.Push((column, column.Lower, column.Upper));
        column.Lower = Math.Max(column.Lower, lower);
        column.Upper = Math.Min(column.Upper, upper);
        return column.Lower <= column.Upper;
    }

    /// <summary>Undoes the latest bounds, until so many are left.</summary>
    public void Release(int left = 0)
    {
        while (confined.Count > left)
        {
            var (column, lower, upper) = confined.Pop();
            column.Lower = lower;
            column.Upper = upper;
        }
    }

    /// <summary>
    /// Whether both sides of a branch at this value would be narrower than the count's bounds are now.
    /// </summary>
    public bool CanSplit(Count count, double value) =>
        !columns.TryGetValue(count, out var column) || (value > column.Lower && value < column.Upper);

    /// <summary>The count's column, which is added if it is new.</summary>
    public Column ColumnOf(Count count)
    {
        if (!columns.TryGetValue(count, out var column))
        {
            column = count.Kind switch
            {
                CountKind.AllModules => CountAll([.. relaxation.Modules.Values]),
                CountKind.Modules => relaxation.Modules[count.From],
                CountKind.AllTrips => CountAll(CountFromEach()),
                CountKind.TripsFrom => CountFrom(count.From),
                CountKind.TripsTo => CountTo(count.To),
                _ => CountOn(count.From, count.To),
            };
            columns.Add(count, column);
        }

        return column;
    }

    /// <summary>Holds a candidate to its batches, with empty trips if need be.</summary>
    public void KeepBatches(int candidate)
    {
        if (keepsBatches[candidate])
        {
            return;
        }

        keepsBatches[candidate] = true;
        var batches = model.Candidates[candidate].Batches;
        var loaded = ColumnOf(new(CountKind.TripsFrom, candidate));
        var row = Lp.AddRow(batches, scale: batches);
        Lp.AddTerm(loaded, row, 1);
        relaxation.AddCharged(tally => tally.OfTrip(model.ShortestKm(candidate)), batches, new Term(row, 1));
        Lp.AddBounded(0, [new(row, -1)], 0, WidestUpper(loaded));
    }

    public double SpareOn(int lane, int cluster) =>
        SpareTrips.TryGetValue((lane, cluster), out var spare) ? Lp.ValueOf(spare) : 0;

    public bool CountsFrom(int candidate) => candidateRows[candidate] != None;

    public double DualFrom(int candidate) => CountsFrom(candidate) ? Lp.Duals[candidateRows[candidate]] : 0;

    public double DualTo(int cluster) => CountsTo(cluster) ? Lp.Duals[clusterRows[cluster]] : 0;

    /// <summary>Writes a new column's terms for so many trips, and returns how many there are.</summary>
    public int WriteTerms(Span<Term> terms, int candidate, int cluster, double trips)
    {
        var count = 0;
        if (CountsFrom(candidate))
        {
            terms[count++] = new(candidateRows[candidate], trips);
        }

        if (CountsTo(cluster))
        {
            terms[count++] = new(clusterRows[cluster], trips);
        }

        return count;
    }

    private bool CountsTo(int cluster) => clusterRows[cluster] != None;

    private Column[] CountFromEach() =>
        [
            .. Enumerable
                .Range(0, candidateRows.Length)
                .Where(j => relaxation.Open[j])
                .Select(j => ColumnOf(new(CountKind.TripsFrom, j))),
        ];

    private Column CountFrom(int candidate)
    {
        var loads = model.Rows.Sum(row => row.Loads);
        var countRow = Lp.AddRow(0, scale: Math.Max(loads / relaxation.Lanes.Length, 1));
        candidateRows[candidate] = countRow;
        var lanes = Array.FindAll(relaxation.Lanes, lane => model.Lanes[lane].Candidate == candidate);
        for (var row = 0; row < model.Rows.Length; row++)
        {
            foreach (var share in Lp.Sets[row].Members)
            {
                if (lanes.Contains(share.Tag))
                {
                    Lp.AddTerm(share, countRow, model.Rows[row].Loads);
                }
            }
        }

        Array.ForEach(lanes, AddNearestSpare);
        var most = Math.Ceiling(loads) + (lanes.Length * model.Clusters);
        return Lp.AddBounded(0, [new(countRow, -1)], 0, most);
    }

    private Column CountTo(int cluster)
    {
        ColumnOf(new(CountKind.AllTrips));
        var lanes = Array.FindAll(relaxation.Lanes, lane => double.IsFinite(model.Lanes[lane].TripKm[cluster]));
        var spares = Array.ConvertAll(lanes, lane => Spare(lane, cluster));
        var rows = RowsOf(cluster);
        var loads = rows.Sum(row => model.Rows[row].Loads);
        var countRow = Lp.AddRow(0, scale: loads + 1);
        clusterRows[cluster] = countRow;
        foreach (var row in rows)
        {
            foreach (var share in Lp.Sets[row].Members)
            {
                if (share.Tag != ShippingRelaxation.Short)
                {
                    Lp.AddTerm(share, countRow, model.Rows[row].Loads);
                }
            }
        }

        foreach (var spare in spares)
        {
            Lp.AddTerm(spare, countRow, 1);
            spare.Upper = 1;
        }

        Array.ForEach(lanes, AddNearestSpare);
        return Lp.AddBounded(0, [new(countRow, -1)], 0, Math.Ceiling(loads) + spares.Length);
    }

    private Column CountOn(int lane, int cluster)
    {
        ColumnOf(new(CountKind.TripsTo, To: cluster));
        var rows = RowsOf(cluster);
        var loads = rows.Sum(row => model.Rows[row].Loads);
        var countRow = Lp.AddRow(0, scale: loads + 1);
        foreach (var row in rows)
        {
            var share = Lp.Sets[row].Find(lane);
            Lp.AddTerm(share ?? relaxation.AddShare(row, lane), countRow, model.Rows[row].Loads);
        }

        var spare = Spare(lane, cluster);
        Lp.AddTerm(spare, countRow, 1);
        return Lp.AddBounded(0, [new(countRow, -1)], 0, Math.Ceiling(loads) + spare.Upper);
    }

    private Column CountAll(Column[] parts)
    {
        var row = Lp.AddRow(0, scale: 1 + parts.Sum(Lp.ValueOf));
        Array.ForEach(parts, part => Lp.AddTerm(part, row, 1));
        return Lp.AddBounded(0, [new(row, -1)], 0, parts.Sum(WidestUpper));
    }

    private double WidestUpper(Column column) =>
        confined.Where(old => old.Column == column).Select(old => old.Upper).Append(column.Upper).Max();

    private int[] RowsOf(int cluster) =>
        [.. Enumerable.Range(0, model.Rows.Length).Where(row => model.Rows[row].Cluster == cluster)];

    private void AddNearestSpare(int lane)
    {
        var tripKm = model.Lanes[lane].TripKm;
        var nearest = None;
        for (var cluster = 0; cluster < tripKm.Length; cluster++)
        {
            if (!CountsTo(cluster) && tripKm[cluster] < (nearest == None ? double.PositiveInfinity : tripKm[nearest]))
            {
                nearest = cluster;
            }
        }

        if (nearest != None)
        {
            Spare(lane, nearest);
        }
    }

    /// <summary>The route's column of spare trips, which is added if it is new.</summary>
    public Column Spare(int lane, int cluster)
    {
        if (!SpareTrips.TryGetValue((lane, cluster), out var spare))
        {
            var (candidate, tripKm, _) = model.Lanes[lane];
            var terms = new Term[1 + relaxation.Cuts.Count];
            terms[0] = new(candidateRows[candidate], 1);
            var count = 1 + relaxation.Cuts.WriteTerms(terms.AsSpan(1), new(lane, cluster, 0, 1));
            spare = relaxation.AddCharged(tally => tally.OfTrip(tripKm[cluster]), model.Clusters, terms[..count]);
            SpareTrips.Add((lane, cluster), spare);
        }

        return spare;
    }
}
