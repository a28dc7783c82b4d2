using Outplant.Formats.Tables;
using Outplant.Keys;

namespace Outplant.Formats.Rows;

/// <summary>Reads the table of species.</summary>
internal static class SpeciesRows
{
    private static readonly RowReader<Species> Reader = new(
        RowTables.Species,
        new("form", "survival form", "curve"),
        new("p_max", "max survival", "maximum survival") { Hints = ["survival"] },
        new("p_min", "min survival", "minimum survival"),
        new("points", "survival points"),
        new("min_years") { Means = ["min growth|#facility time", "min age|time|#time"], Hints = ["growth"] },
        new("max_years") { Means = ["max growth|#facility time", "max age|time|#time"], Hints = ["growth"] },
        new("step_years") { Means = ["step"] },
        new("share") { Means = ["share", "share demand"] },
        new("space_factor") { Hints = ["space"] },
        new("load_factor") { Hints = ["load"] },
        new("cost_per_unit_started") { Means = ["seed|stock|start cost"], Hints = ["seed"] },
        new("planting_per_unit") { Means = ["planting", "planting cost"] },
        new("loss_per_year") { Means = ["loss", "loss rate"], Hints = ["loss"] },
        new("start_months") { Means = ["start|spawning|sowing #time|time|season|window", "spawning|sowing"] },
        new("release_months") { Means = ["release|planting #time|time|season|window"] }
    );

    public static IReadOnlyList<Column> Columns { get; } = [RowNames.Id, RowNames.Name, .. Reader.Columns];

    public static Column Share => Reader["share"];

    public static Loaded<Species[]> Read(TableSource source)
    {
        var table = TableReader.Read(source, Columns);
        TakeSpeciesAsLabel(table);
        var ids = RowNames.Ids(table);
        var species = ids.Select((id, row) => new Species { Id = id, Name = table.Text(row, RowNames.Name) }).ToArray();
        Reader.Fill(table, species);

        // Points are a curve of the table form, unless the row says that it has another.
        static Species WithForm(Species one) =>
            one is { Form: null, Points: not null, C: null } ? one with { Form = SurvivalForm.Table } : one;
        return new(table, Array.ConvertAll(species, WithForm));
    }

    /// <summary>In this table "Species" and its kin head the ids; or the names, where there are ids besides.</summary>
    private static void TakeSpeciesAsLabel(Table table)
    {
        Offer(heading => heading.Rank(DemandLayout.SpeciesColumn) is not null, RowNames.Id, RowNames.Name);
        Offer(heading => Heading.Squash(heading.Text) is "commonname" or "nombrecomun" or "nomcommun", RowNames.Name);

        void Offer(Predicate<Heading> isLabel, params Column[] columns)
        {
            var index = Array.FindIndex(table.Headings, isLabel);
            var free = Array.Find(columns, column =>
                !table.Has(column) && table.Source.Columns?.ContainsKey(column.Name) != true
            );
            if (index >= 0 && free is not null && !table.Bindings.Exists(binding => binding.Index == index))
            {
                table[free].Index = index;
            }
        }
    }
}
