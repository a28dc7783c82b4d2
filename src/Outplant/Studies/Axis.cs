using System.Text.Json.Nodes;
using Outplant.Keys;

namespace Outplant.Studies;

/// <summary>A scenario key and the values that a study gives it.</summary>
/// <param name="Key">What varies.</param>
/// <param name="Texts">Each value as typed.</param>
/// <param name="Values">Each value as results show it: a number, a truth value or else its text.</param>
internal sealed record Axis(ScenarioKey Key, string[] Texts, object[] Values)
{
    public int Count => Values.Length;

    public StudyColumn Column => new(Key.Name, !Key.IsNumeric ? ColumnKind.Text : Key.Unit == ScenarioKey.Money ? ColumnKind.Money : ColumnKind.Number);

    /// <exception cref="ScenarioException">A value does not suit the key, or is given twice. It names <paramref name="field"/>.</exception>
    public static Axis Parse(ScenarioKey key, string text, string field)
    {
        var texts = ValueList.Parse(text, field, key.IsNumeric);
        var (values, seen) = (new object[texts.Length], new HashSet<object>());
        for (var k = 0; k < texts.Length; k++)
        {
            string? fault = null;
            values[k] = key.IsNumeric || key.Kind is KeyKind.Flag or KeyKind.Choice ? key.Convert(texts[k].Trim('"'), out fault)! : texts[k];
            if ((fault ?? (seen.Add(values[k]) ? null : $"has {texts[k]} twice. Keep one.")) is { } message)
            {
                throw new ScenarioException(field, message);
            }
        }

        return new(key, texts, values);
    }

    public Field At(int index) => new(Key.Name, Values[index]);

    public JsonArray ValuesJson() => [.. Values.Select(value => value switch { double number => number, bool flag => flag, _ => (JsonNode)(string)value })];
}
