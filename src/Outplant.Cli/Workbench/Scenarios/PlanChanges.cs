using System.Collections;
using System.Text.Json;
using Outplant.Formats.Results;

namespace Outplant.Cli.Workbench;

/// <summary>
/// Answers with a plan less what the client has already. Nearly all of a large plan is its long tables, and a slider
/// changes only a few of their columns. So the last few answers' tables are kept, and a table with as many rows as
/// before is sent as an object that holds only the columns that differ.
/// </summary>
internal sealed class PlanChanges
{
    private readonly Recent<string, Dictionary<string, Cells>> sent = new(3);

    /// <param name="document">The plan.</param>
    /// <param name="since">The <c>answer</c> of the client's last plan. If that is not kept, all is sent.</param>
    public Reply Of(PlanDocument document, string since)
    {
        var before = sent.Find(since);
        var now = new Dictionary<string, Cells>();
        void Write(ResultTable table, Utf8JsonWriter json)
        {
            var cells = new Cells(table.Names, [.. table.Rows]);
            now[table.Name] = cells;
            if (before?.GetValueOrDefault(table.Name) is { } old && cells.HasShapeOf(old))
            {
                WriteChanges(json, table.Name, cells, old);
            }
            else
            {
                (table with { Rows = cells.Rows }).WriteJson(json);
            }
        }

        var id = Guid.NewGuid().ToString("N");
        var reply = Reply.Json(json =>
        {
            json.WriteString("answer", id);
            document.WriteFields(json, Write);
        });
        sent.Put(id, now);
        return reply;
    }

    private static void WriteChanges(Utf8JsonWriter json, string name, Cells cells, Cells old)
    {
        json.WriteStartObject(name);
        for (var column = 0; column < cells.Names.Length; column++)
        {
            if (cells.DiffersFrom(old, column))
            {
                json.Value(cells.Names[column], cells.Rows.Select(row => row[column]));
            }
        }

        json.WriteEndObject();
    }

    private sealed record Cells(string[] Names, List<object?[]> Rows)
    {
        public bool HasShapeOf(Cells other) => Rows.Count == other.Rows.Count && Names.SequenceEqual(other.Names);

        public bool DiffersFrom(Cells other, int column)
        {
            for (var row = 0; row < Rows.Count; row++)
            {
                if (!AreSame(Rows[row][column], other.Rows[row][column]))
                {
                    return true;
                }
            }

            return false;
        }

        private static bool AreSame(object? one, object? other) =>
            Equals(one, other)
            || (
                one is IEnumerable items and not string
                && other is IEnumerable others and not string
                && items.Cast<object>().SequenceEqual(others.Cast<object>())
            );
    }
}
