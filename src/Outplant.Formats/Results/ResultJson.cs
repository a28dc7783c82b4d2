using System.Buffers;
using System.Collections;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Outplant.Formats.Results;

/// <summary>
/// Writes the JSON of every result. What is absent or not finite is null, never NaN, and the bytes are the same on
/// every system.
/// </summary>
internal static class ResultJson
{
    /// <summary>The version of every document's layout.</summary>
    public const int Format = 1;

    public static string Version { get; } = typeof(ResultJson).Assembly.GetName().Version!.ToString(3);

    /// <summary>
    /// Names stay readable: only what JSON requires, and control characters, are escaped. A page that embeds it must
    /// escape "&lt;".
    /// </summary>
    public static JsonWriterOptions Options(bool indented = true) =>
        new()
        {
            Indented = indented,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };

    /// <summary>One object: its <c>format</c>, then these fields.</summary>
    public static string Document(Action<Utf8JsonWriter> writeFields, bool indented = true) =>
        Text(json => json.WriteDocument(writeFields), indented);

    /// <summary>A document as a value inside another.</summary>
    public static void WriteDocument(this Utf8JsonWriter json, Action<Utf8JsonWriter> writeFields)
    {
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        writeFields(json);
        json.WriteEndObject();
    }

    public static string Text(Action<Utf8JsonWriter> write, bool indented) =>
        Encoding.UTF8.GetString(Bytes(write, indented).Span);

    public static ReadOnlyMemory<byte> Bytes(Action<Utf8JsonWriter> write, bool indented)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, Options(indented)))
        {
            write(json);
        }

        return buffer.WrittenMemory;
    }

    public static void Number(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            // Adding zero turns -0 into 0.
            json.WriteNumber(name, number + 0.0);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    public static void Strings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (var value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }

    /// <summary>An array with an object for each item.</summary>
    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>Any cell of a table or value of a scenario key.</summary>
    public static void Value(this Utf8JsonWriter json, string name, object? value)
    {
        json.WritePropertyName(name);
        json.Value(value);
    }

    public static void Value(this Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case null:
            case double number when !double.IsFinite(number):
                json.WriteNullValue();
                break;
            case double number when Math.Abs(number) < 1e15 && number == (long)number:
                // The same text, many times sooner.
                json.WriteNumberValue((long)number);
                break;
            case double number:
                json.WriteNumberValue(number);
                break;
            case int or long:
                json.WriteNumberValue(Convert.ToInt64(value, null));
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case string text:
                json.WriteStringValue(text);
                break;
            case JsonElement element:
                element.WriteTo(json);
                break;
            case SurvivalPoint point:
                json.WriteRawValue(
                    $"[{Show.Exact(point.Years)},{Show.Exact(point.Survival)}]",
                    skipInputValidation: true
                );
                break;
            case IReadOnlyList<GeoPoint> path:
                json.WriteRawValue(Coordinates(path), skipInputValidation: true);
                break;
            case CostBreakdown cost:
                json.WriteStartObject();
                json.Number("total", cost.Total);
                foreach (var part in CostPart.All)
                {
                    json.Number(part.Name, part.Of(cost));
                }

                json.WriteEndObject();
                break;
            case MonthSet months:
                json.Value(months.Months);
                break;
            case ResultTable table:
                table.WriteRows(json);
                break;
            case IReadOnlyDictionary<string, object> map:
                json.WriteStartObject();
                foreach (var (key, item) in map)
                {
                    json.Value(key, item);
                }

                json.WriteEndObject();
                break;
            case IEnumerable items:
                json.WriteStartArray();
                foreach (var item in items)
                {
                    json.Value(item);
                }

                json.WriteEndArray();
                break;
            default:
                throw new ArgumentException($"A {value.GetType().Name} has no form in JSON.", nameof(value));
        }
    }

    /// <summary>From −180 to 180, as GeoJSON requires, whatever the input used.</summary>
    public static double Longitude(GeoPoint point) =>
        point.Longitude > 180 ? Math.Round(point.Longitude - 360, 10) : point.Longitude;

    /// <summary>[longitude, latitude] pairs to about a metre, on one line however the document is indented.</summary>
    private static string Coordinates(IReadOnlyList<GeoPoint> path)
    {
        var text = new StringBuilder("[");
        foreach (var point in path)
        {
            text.Append(text.Length > 1 ? ",[" : "[")
                .Append(Show.Exact(Math.Round(Longitude(point), 5) + 0.0))
                .Append(',')
                .Append(Show.Exact(Math.Round(point.Latitude, 5) + 0.0))
                .Append(']');
        }

        return text.Append(']').ToString();
    }
}
