namespace Outplant.Keys;

/// <summary>One of a scenario's tables whose rows have ids, seen without regard to the type of its rows.</summary>
/// <param name="name">As in a key: "facilities".</param>
/// <param name="noun">One row: "facility".</param>
internal abstract class RowTable(string name, string noun)
{
    public string Name => name;

    public string Noun => noun;

    /// <summary>All but the id.</summary>
    public abstract IReadOnlyList<RowColumn> Columns { get; }

    public RowColumn? Find(string column) => Columns.FirstOrDefault(other => other.Name == column);

    public abstract int Count(Scenario scenario);

    public abstract string IdAt(Scenario scenario, int row);

    /// <summary>Null where the cell is empty.</summary>
    public abstract object? Cell(Scenario scenario, int row, RowColumn column);

    /// <summary>The scenario with cells of one column changed.</summary>
    /// <param name="scenario">As it stands.</param>
    /// <param name="column">One of this table's.</param>
    /// <param name="change">From a row's index and its cell to its new cell.</param>
    public abstract Scenario Change(Scenario scenario, RowColumn column, Func<int, object?, object?> change);

    /// <summary>The row with this id; failing that, the only one whose name or id is spelt much like it.</summary>
    public int? RowOf(Scenario scenario, string id)
    {
        var rows = Enumerable.Range(0, Count(scenario));
        foreach (var row in rows)
        {
            if (IdAt(scenario, row) == id)
            {
                return row;
            }
        }

        var names = Find("name");
        string? NameAt(int row) => names is null ? null : (string?)Cell(scenario, row, names);
        var alike = Spelling.Called(id, rows, row => [IdAt(scenario, row), NameAt(row)]);
        return alike.Count == 1 ? alike[0] : null;
    }
}

/// <summary>One of a scenario's tables whose rows have ids.</summary>
internal sealed class RowTable<TRow>(string name, string noun, RowColumn<TRow>[] columns) : RowTable(name, noun)
{
    public required Func<Scenario, IReadOnlyList<TRow>> Rows { get; init; }

    public required Func<Scenario, TRow[], Scenario> WithRows { get; init; }

    public required Func<TRow, string> IdOf { get; init; }

    public override IReadOnlyList<RowColumn<TRow>> Columns => columns;

    /// <summary>The columns whose type alone does not make a cell sound: numbers and months.</summary>
    public RowColumn<TRow>[] Limited =>
        field ??= Array.FindAll(columns, column => column.Number is not null || column.Value.Kind == KeyKind.Months);

    public override int Count(Scenario scenario) => Rows(scenario).Count;

    public override string IdAt(Scenario scenario, int row) => IdOf(Rows(scenario)[row]);

    public override object? Cell(Scenario scenario, int row, RowColumn column) =>
        ((RowColumn<TRow>)column).Get(Rows(scenario)[row]);

    public override Scenario Change(Scenario scenario, RowColumn column, Func<int, object?, object?> change)
    {
        var typed = (RowColumn<TRow>)column;
        var rows = Rows(scenario).ToArray();
        var changed = false;
        for (var row = 0; row < rows.Length; row++)
        {
            var before = typed.Get(rows[row]);
            var after = change(row, before) ?? column.Value.Default;
            if (!Equals(before, after))
            {
                rows[row] = typed.Set(rows[row], after);
                changed = true;
            }
        }

        // Clusters and distances are used again only for the very same lists.
        return changed ? WithRows(scenario, rows) : scenario;
    }
}
