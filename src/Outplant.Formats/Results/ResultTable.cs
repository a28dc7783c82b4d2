using System.Text.Json;

namespace Outplant.Formats.Results;

/// <summary>A column of a <see cref="ResultTable"/>.</summary>
/// <param name="Name">In JSON, CSV and GeoJSON.</param>
/// <param name="Header">For people, with its unit.</param>
/// <param name="Value">An item's cell: text, a number, a truth value, a list of ids or null.</param>
/// <param name="Applies">False leaves the column out.</param>
internal sealed record ResultColumn<T>(string Name, string Header, Func<T, object?> Value, bool Applies = true);

/// <summary>One table of a result, declared once for every format that it is written in.</summary>
/// <param name="Name">Its field in JSON, and its file's name.</param>
/// <param name="Names">Of the columns.</param>
/// <param name="Headers">Of the columns, for people.</param>
/// <param name="Rows">Worked out each time that they are read.</param>
internal sealed record ResultTable(string Name, string[] Names, string[] Headers, IEnumerable<object?[]> Rows)
{
    /// <summary>Its form for a workbook, where its units stand in its rows and not in its headers.</summary>
    public ResultTable? ForPeople { get; init; }

    public static ResultTable Of<T>(string name, IEnumerable<T> items, params ResultColumn<T>[] columns)
    {
        var kept = Array.FindAll(columns, column => column.Applies);
        object?[] Row(T item)
        {
            var cells = new object?[kept.Length];
            for (var c = 0; c < cells.Length; c++)
            {
                cells[c] = kept[c].Value(item);
            }

            return cells;
        }

        return new(
            name,
            Array.ConvertAll(kept, column => column.Name),
            Array.ConvertAll(kept, column => column.Header),
            items.Select(Row)
        );
    }

    /// <summary>A list, or any piece of JSON, in one cell of a spreadsheet. Ids may hold spaces and commas.</summary>
    public static object? Flat(object? cell) =>
        cell switch
        {
            IEnumerable<string> ids => string.Join(';', ids),
            MonthSet months => string.Join(';', months.Months),
            JsonElement { ValueKind: JsonValueKind.Number } number => number.GetDouble(),
            JsonElement { ValueKind: JsonValueKind.String } text => text.GetString(),
            JsonElement other => ResultJson.Text(other.WriteTo, indented: false),
            _ => cell,
        };

    public void WriteJson(Utf8JsonWriter json) => json.Value(Name, this);

    /// <summary>As an array with an object for each.</summary>
    public void WriteRows(Utf8JsonWriter json)
    {
        json.WriteStartArray();
        foreach (var row in Rows)
        {
            json.WriteStartObject();
            WriteFields(json, row);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>A table of one row, as an object.</summary>
    public void WriteOnlyRow(Utf8JsonWriter json)
    {
        json.WriteStartObject(Name);
        WriteFields(json, Rows.Single());
        json.WriteEndObject();
    }

    public void WriteFields(Utf8JsonWriter json, object?[] row)
    {
        for (var c = 0; c < row.Length; c++)
        {
            json.Value(Names[c], row[c]);
        }
    }

    public void WriteCsv(string path) => CsvTable.Write(path, Names, Rows.Select(row => row.Select(Flat)));
}
