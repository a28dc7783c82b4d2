using Outplant.Formats.Tables;
using Outplant.Keys;

namespace Outplant.Formats.Rows;

/// <summary>Reads the table of sites.</summary>
internal static class SiteRows
{
    private static readonly RowReader<Site> Reader = new(
        RowTables.Sites,
        new("demand", "survivors needed", "target survivors")
        {
            Means = ["demand"],
            Hints = ["demand", "needed", "survivors", "target", "outplants"],
        },
        new("density_per_m2", "planting density per m2")
        {
            Means = ["planting|target density", "#stock needed"],
            LastResort = heading => Heading.Squash(heading).StartsWith("densityper", StringComparison.Ordinal),
            Hints = ["density", "tpa"],
            IsSpare = EveryRowHasDemand,
        },
        new("survival_factor") { Means = ["survival factor|multiplier"] },
        new("planting_per_unit") { Means = ["planting", "planting cost"] },
        new("area", "surface area", "size area")
        {
            Standard = ["area_km2", "area_ha", "area_m2"],
            Units = Units.Area,
            MayBeWords = true,
            GivenByShape = shape => shape.AreaM2 is not null,
            LastResort = NamesAnArea,
            IsSpare = EveryRowHasDemand,
        },
        new("priority") { MayBeWords = true },
        new("cluster", "cluster id", "cluster name")
    );

    public static IReadOnlyList<Column> Columns { get; } = [.. FacilityRows.PortColumns, .. Reader.Columns];

    /// <summary>The columns in which the rows of one site may differ, where it has a row for each species.</summary>
    public static IReadOnlyList<Column> DemandColumns { get; } = [Demand, Area, Reader["density_per_m2"]];

    private static Column Demand => Reader["demand"];

    private static Column Area => Reader["area_m2"];

    public static Loaded<Site[]> Read(TableSource source)
    {
        var table = TableReader.Read(source, Columns);
        return new(table, Read(table));
    }

    /// <summary>A site for each row of a table with <see cref="Columns"/>.</summary>
    public static Site[] Read(Table table)
    {
        var positions = RowPositions.Of(table);
        var ids = RowNames.Ids(table);
        var sites = new Site[table.Count];
        for (var row = 0; row < sites.Length; row++)
        {
            sites[row] = new()
            {
                Id = ids[row],
                Name = table.Text(row, RowNames.Name),
                Location = positions[row],
                AreaM2 = ShapeArea(table, row),
            };
        }

        Reader.Fill(table, sites);
        WarnOfAreas(table);
        return sites;
    }

    /// <summary>What one row says of its demand: the amount, or an area and its density.</summary>
    public static Site DemandIn(Table table, int row) =>
        new()
        {
            Id = "",
            Demand = table.Number(row, Demand),
            AreaM2 = table.Number(row, Area) ?? ShapeArea(table, row),
            DensityPerM2 = table.Number(row, Reader["density_per_m2"]),
        };

    private static double? ShapeArea(Table table, int row) =>
        table[Area] is { Index: < 0, Note: not null } ? table.Rows[row].Shape?.AreaM2 : null;

    private static bool EveryRowHasDemand(Table table)
    {
        var index = table[Demand].Index;
        return index >= 0 && table.Rows.TrueForAll(row => !NumberText.IsBlank(row[index]));
    }

    /// <summary>"Hectares", or "Restoration area (ha)"; but not "Cost per area ($/ha)".</summary>
    private static bool NamesAnArea(string text)
    {
        var heading = new Heading(text);
        if (heading.UnitIn(Units.Area) is not { } unit || text.Contains('/', StringComparison.Ordinal))
        {
            return false;
        }

        var saysArea = heading.Sense.Words.Overlaps(["area", "size"]);
        return !heading.Words.Contains("per") && (saysArea || unit.Spellings.Contains(Heading.Squash(text)));
    }

    private static void WarnOfAreas(Table table)
    {
        if (table.Count == 0 || table.Has(Area) || table[Area].InDoubt)
        {
            return;
        }

        if (table.Source.Unit is not null)
        {
            table.Warnings.Add(
                InputIssue.At(table.Source.KeyName("unit"), "has no effect, because no area column is read.")
            );
        }

        var own = Array.Find(table.Headings, heading => heading.Rank(Area) < 2);
        if (own is not null && table.Rows.Exists(row => row.Shape?.AreaM2 is not null))
        {
            table.Warnings.Add(
                table.Issue(
                    "is not read: areas come from the polygons. To use it in their place, set "
                        + $"{table.Source.KeyName("columns")} = {{ area = {Table.Quote(own.Text)} }}.",
                    field: own.Text
                )
            );
        }
    }
}
