using System.Globalization;

namespace Outplant;

/// <summary>Numbers and lists as messages show them, the same in every locale.</summary>
internal static class Show
{
    /// <summary>Thousands separated, with about four significant figures below 1,000.</summary>
    public static string Number(double value) =>
        value.ToString(Math.Abs(value) >= 999.95 ? "N0" : "G4", CultureInfo.InvariantCulture);

    /// <summary>Every digit, as it would be typed into a scenario.</summary>
    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public static string Percent(double share) => Number(share * 100) + "%";

    /// <summary>"1 site", "2 sites".</summary>
    public static string Count(double count, string one, string? many = null) =>
        $"{Number(count)} {(Number(count) == "1" ? one : many ?? one + "s")}";

    /// <summary>"A, B and C", or "A, B and 12 more" past the most.</summary>
    public static string List(IEnumerable<string> items, int most = 5, string last = "and")
    {
        var all = items.ToList();
        if (all.Count > most)
        {
            all = [.. all.Take(most), Number(all.Count - most) + " more"];
        }

        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {last} {all[^1]}";
    }

    /// <summary>A name with its id, where they differ.</summary>
    public static string Label(string id, string? name) =>
        string.IsNullOrEmpty(name) || name == id ? id
        : name.Contains($"({id})", StringComparison.Ordinal) ? name
        : $"{name} ({id})";
}
