using Outplant.Formats.Tables;
using Outplant.Uncertainty;

namespace Outplant.Formats.Uncertainty;

/// <summary>A table of survival trials, with a row a batch or a row an individual, and the curves fitted to it.</summary>
/// <param name="Table">It holds every error and warning.</param>
/// <param name="Fit">Null where the table has errors.</param>
internal sealed record TrialsFile(Table Table, SurvivalFit? Fit)
{
    private const double MostYears = 1000;
    private const double MostUnits = 1e12;

    public static readonly Column Time = new("growth_time", "time", "age", "age at release", "age at outplanting", "age at deployment", "time in facility", "time in nursery", "nursery time", "grow out time", "time grown", "duration")
    {
        Units = Units.Time,
        Required = true,
        LastResort = heading => new Heading(heading).UnitIn(Units.Time) is not null && !IsSinceRelease(heading),
    };

    private static readonly Column Deployed = new("deployed", "number deployed", "n deployed", "released", "number released", "outplanted", "number outplanted", "planted", "number planted", "stocked", "initial", "n", "total");

    private static readonly Column Survived = new("survived", "surviving", "survivors", "number surviving", "number survived", "n survived", "n surviving", "alive", "number alive", "n alive", "live")
    {
        Required = true,
        LastResort = heading => Heading.Squash(heading) is "survival" or "status" or "outcome" or "fate",
    };

    private static readonly Column Group = new("batch", "batch id", "cohort", "tank", "tray", "replicate") { IsText = true };

    /// <summary>Bad input does not throw: it is in the table's errors.</summary>
    public static TrialsFile Read(TableSource source)
    {
        var table = TableReader.Read(source with { Role = "trials" }, [Time, Deployed, Survived, Group]);
        if (table.Errors.Count > 0)
        {
            return new(table, null);
        }

        if (table.Headings[table[Time].Index].Text is var heading && IsSinceRelease(heading))
        {
            table.Warnings.Add(table.Issue($"looks like time since release. {Trials.MeaningOfTime}", field: heading));
        }

        var trials = new Trials(table.Has(Deployed) ? ReadBatches(table) : ReadIndividuals(table));
        if (table.Errors.Count == 0 && trials.Fault is { } fault)
        {
            table.Errors.Add(table.Issue(fault));
        }

        return new(table, table.Errors.Count == 0 ? new(trials) : null);
    }

    private static bool IsSinceRelease(string heading) => Heading.Squash(heading) is var text && Array.Exists(["since", "after", "post"], word => text.Contains(word, StringComparison.Ordinal));

    private static List<Batch> ReadBatches(Table table)
    {
        var (batches, uncounted) = (new List<(string? Group, Batch Batch)>(), new List<int>());
        for (var row = 0; row < table.Count; row++)
        {
            var (years, deployed) = (Years(table, row), Count(table, row, Deployed));
            if (table.Text(row, Survived) is null || deployed == 0)
            {
                uncounted.Add(row);
            }
            else if (Count(table, row, Survived) is var survived && survived > deployed)
            {
                table.Fail(row, Survived, $"{Show.Number(survived.Value)} is more than the {Show.Number(deployed.Value)} deployed. Correct it, or check that the two columns are not swapped.");
            }
            else if ((years, deployed, survived) is ({ } time, { } units, { } alive))
            {
                batches.Add((table.Text(row, Group), new(time, units, alive)));
            }
        }

        LeaveOut(table, uncounted);

        // Rows of one unit each are individuals, though they have a column that says so.
        return batches.TrueForAll(row => row.Batch.Deployed == 1) ? Merge(batches) : batches.ConvertAll(row => row.Batch);
    }

    private static List<Batch> ReadIndividuals(Table table)
    {
        var (individuals, uncounted) = (new List<(string? Group, Batch Batch)>(), new List<int>());
        for (var row = 0; row < table.Count; row++)
        {
            var text = table.Text(row, Survived)?.ToUpperInvariant();
            if (text is [>= '0' and <= '9', ..] && table.Number(row, Survived) is not (null or 0 or 1))
            {
                table.Errors.Add(ColumnMatcher.Missing(table, Deployed.Name, otherwise: $", or give a row an individual with 0 or 1 under survived ({table.Places([table.Line(row)])} has {Table.Quote(text)})"));
                return [];
            }

            var alive = text switch { "ALIVE" or "LIVE" or "SURVIVED" => true, "DEAD" or "DIED" => false, _ => table.Flag(row, Survived) };
            if (text is null)
            {
                uncounted.Add(row);
            }
            else if (Years(table, row) is { } years && alive is { } lives)
            {
                individuals.Add((table.Text(row, Group), new(years, 1, lives ? 1 : 0)));
            }
        }

        LeaveOut(table, uncounted);
        return Merge(individuals);
    }

    private static List<Batch> Merge(List<(string? Group, Batch Batch)> individuals) =>
        [.. individuals.GroupBy(row => (row.Group, row.Batch.Years)).Select(alike => new Batch(alike.Key.Years, alike.Count(), alike.Sum(row => row.Batch.Survived)))];

    private static void LeaveOut(Table table, List<int> rows)
    {
        if (rows.Count > 0)
        {
            table.Skipped.AddRange(rows.Select(row => new SkippedRow(table.Line(row), "nothing was deployed or counted")));
            table.Warnings.Add(table.Issue($"nothing was deployed or counted on {table.Places(rows.ConvertAll(table.Line))}, so the fit leaves {(rows.Count == 1 ? "it" : "them")} out. Write 0 where none survived."));
        }
    }

    private static double? Years(Table table, int row) =>
        Checked(table, row, Time, years => years is 0 or (>= 1e-6 and <= MostYears), $"the time in the facility, from 0 to {Show.Number(MostYears)} years");

    private static double? Count(Table table, int row, Column column) =>
        Checked(table, row, column, count => count is >= 0 and <= MostUnits && count == Math.Floor(count), "a whole number of units, 0 or more, and not a share or percentage");

    private static double? Checked(Table table, int row, Column column, Func<double, bool> holds, string wanted)
    {
        if (table.Number(row, column) is { } number && holds(number))
        {
            return number;
        }

        table.Fail(row, column, table.Text(row, column) is { } text ? $"must be {wanted}; it is {Table.Quote(text)}." : $"is empty. Give {wanted}.");
        return null;
    }
}
