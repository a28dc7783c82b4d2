using System.Text;

namespace Outplant.Formats;

/// <summary>Writes scenario keys as TOML.</summary>
internal static class TomlText
{
    /// <summary>A scenario file with these keys, in the usual order.</summary>
    public static string Document(IReadOnlyDictionary<string, object> values)
    {
        var (text, table) = (new StringBuilder(), "");
        var keys = FileKeys.Every.Where(key => values.ContainsKey(key.Name)).ToList();
        foreach (var key in keys.Where(key => key.Name != "uncertainty"))
        {
            if (key.Table != table)
            {
                text.Append("\n[").Append(table = key.Table).Append("]\n");
            }

            text.Append(Pair(key.Name[(table.Length > 0 ? table.Length + 1 : 0)..], values[key.Name])).Append('\n');
        }

        if (values.GetValueOrDefault("uncertainty") is IReadOnlyDictionary<string, object> ranges)
        {
            text.Append("\n[uncertainty]\n").AppendJoin("", ranges.Select(range => Pair(range.Key, range.Value) + "\n"));
        }

        return text.ToString();
    }

    public static string Pair(string name, object value) =>
        $"{(name.Length > 0 && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-') ? name : Value(name))} = {Value(value)}";

    public static string Value(object? value) => value switch
    {
        bool flag => flag ? "true" : "false",
        double number => Show.Exact(number).Replace("Infinity", "inf", StringComparison.Ordinal).ToLowerInvariant(),
        SurvivalPoint point => $"[{Value(point.Years)}, {Value(point.Survival)}]",
        IReadOnlyDictionary<string, object> table => table.Count == 0 ? "{}" : $"{{ {string.Join(", ", table.Select(pair => Pair(pair.Key, pair.Value)))} }}",
        string text => $"\"{string.Concat(text.Select(Escape))}\"",
        System.Collections.IEnumerable list => $"[{string.Join(", ", list.Cast<object>().Select(Value))}]",
        _ => "",
    };

    private static string Escape(char letter) =>
        letter is '"' or '\\' ? $"\\{letter}" : char.IsControl(letter) || letter is '\u2028' or '\u2029' ? FormattableString.Invariant($"\\u{(int)letter:X4}") : letter.ToString();
}
