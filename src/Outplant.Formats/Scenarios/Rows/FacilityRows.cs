using Outplant.Formats.Tables;
using Outplant.Keys;

namespace Outplant.Formats.Rows;

/// <summary>Reads the tables of facilities and of ports.</summary>
internal static class FacilityRows
{
    private static readonly RowReader<Facility> Reader = new(
        RowTables.Facilities,
        new("fixed_capital", "fixed capital cost")
        {
            Means = ["build cost", "fixed capital", "initial capital"],
            Hints = ["fixed", "capital", "build"],
        },
        new("capital_per_m2", "capital cost per m2", "capital per sqm")
        {
            Means = ["capital", "capital|build cost"],
            Hints = ["capital", "build"],
        },
        new(
            "operating_per_unit_year",
            "operating cost per unit year",
            "operating per unit per year",
            "operating cost per unit per year"
        )
        {
            Means = ["operating", "operating|holding cost"],
            Hints = ["operating"],
        },
        new("fixed_cost_per_year")
        {
            Means = ["operating|overhead|overheads", "fixed|operating|overhead cost", "fixed operating cost"],
            Hints = ["fixed", "operating", "overhead", "overheads", "staff", "salaries", "lease", "rent"],
        },
        new("upkeep_per_m2_year") { Means = ["upkeep", "upkeep cost"], Hints = ["upkeep"] },
        new("cost_per_unit_started") { Means = ["seed|stock|start cost"], Hints = ["seed"] },
        new("loss_per_year") { Means = ["loss", "loss rate"], Hints = ["loss"] },
        new("enclosure_units") { Hints = ["enclosure", "tank", "tray"] },
        new("enclosure_area_m2", "enclosure area")
        {
            Units = Units.Area,
            DefaultUnit = "m2",
            Means = ["#enclosure area"],
        },
        new("min_area_m2", "min area", "minimum area", "min floor area", "min floor")
        {
            Units = Units.Area,
            DefaultUnit = "m2",
            Means = ["min area"],
        },
        new("max_area_m2", "max area", "maximum area", "max floor area", "max floor")
        {
            Units = Units.Area,
            DefaultUnit = "m2",
            Means = ["max area"],
            Hints = ["capacity"],
        },
        new("existing_area_m2", "existing area", "existing floor", "existing floor area")
        {
            Units = Units.Area,
            DefaultUnit = "m2",
            Means = ["existing area"],
            Hints = ["floor"],
        },
        new("max_units_per_year")
        {
            Means = ["max production|#stock", "production capacity"],
            LastResort = IsCapacityInUnits,
            Hints = ["capacity", "production"],
        },
        new("species", "species allowed", "permitted species"),
        new("available_from", "first year") { Means = ["year available"], Hints = ["available", "opening"] },
        new("carbon_kg_per_m2_built", "kg per m2 built") { Means = ["carbon|emissions"] },
        new("carbon_kg_per_unit_year", "kg per unit year") { Means = ["carbon|emissions"] },
        new("inland", "is inland"),
        new("road_cost_per_km") { Means = ["road|truck|trucking cost"] }
    );

    public static IReadOnlyList<Column> PortColumns { get; } =
    [RowNames.Id, RowNames.Name, RowPositions.Latitude, RowPositions.Longitude, RowPositions.Both];

    public static IReadOnlyList<Column> Columns { get; } = [.. PortColumns, .. Reader.Columns];

    public static Column Status => Reader["status"];

    public static Loaded<Facility[]> Read(TableSource source)
    {
        var table = TableReader.Read(source, Columns);
        var positions = RowPositions.Of(table);
        var facilities = RowNames
            .Ids(table)
            .Select(
                (id, row) =>
                    new Facility
                    {
                        Id = id,
                        Name = table.Text(row, RowNames.Name),
                        Location = positions[row],
                    }
            )
            .ToArray();
        Reader.Fill(table, facilities);
        WarnOfCapacity(table);
        return new(table, facilities);
    }

    public static Loaded<Port[]> ReadPorts(TableSource source)
    {
        var table = TableReader.Read(source, PortColumns);
        var positions = RowPositions.Of(table);
        var ports = RowNames
            .Ids(table, "port ")
            .Select(
                (id, row) =>
                    new Port
                    {
                        Id = id,
                        Name = table.Text(row, RowNames.Name),
                        Location = positions[row],
                    }
            );
        return new(table, [.. ports]);
    }

    /// <summary>"Annual capacity", or "Capacity (corals)"; but not a bare "Capacity", which may be of floor.</summary>
    private static bool IsCapacityInUnits(string text)
    {
        var sense = new Heading(text).Sense;
        return sense.Says(
                [
                    ["capacity"],
                ],
                isNumeric: true
            ) && sense.As(Dimension.UnitsPerYear) is { Fits: true } and ({ Per.Count: 1 } or { Unit: not null });
    }

    /// <summary>A capacity that names no time may be what the facility holds at once.</summary>
    private static void WarnOfCapacity(Table table)
    {
        var binding = table[Reader["max_units_per_year"]];
        if (
            binding is not { Index: >= 0, Conversion.Per.Count: 0 }
            || table.Source.Columns?.ContainsKey(binding.Column.Name) == true
        )
        {
            return;
        }

        var heading = table.Headings[binding.Index];
        if (heading.Sense.Words.Contains("capacity"))
        {
            const string Caution =
                "is taken as the most that a facility ships in a year. If it is, add \"per year\" to the "
                + "heading; if it is what one holds at once, give its floor as max_area_m2 in its place.";
            table.Warnings.Add(table.Issue(Caution, table.HeadingLine, heading.Text));
        }
    }
}
