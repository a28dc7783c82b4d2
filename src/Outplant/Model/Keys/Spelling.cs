using System.Text;

namespace Outplant.Keys;

/// <summary>Compares names loosely, and finds what a mistyped one was meant to be.</summary>
internal static class Spelling
{
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöøùúûüýÿ²₂";
    private const string Unaccented = "aaaaaaceeeeiiiinoooooouuuuyy22";

    /// <summary>The known name nearest to the typed one. A right key under the wrong table is very near.</summary>
    public static string? Nearest(string typed, IEnumerable<string> known) =>
        known.MinBy(name => Math.Min(Edits(typed, name), Edits(Leaf(typed), Leaf(name)) + 1.5));

    /// <summary>The Levenshtein distance, in which case does not count.</summary>
    public static int Edits(string from, string to)
    {
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var diagonal = row[0]++;
            for (var k = 1; k <= to.Length; k++)
            {
                var swap = diagonal + (char.ToUpperInvariant(letter) == char.ToUpperInvariant(to[k - 1]) ? 0 : 1);
                diagonal = row[k];
                row[k] = Math.Min(swap, Math.Min(row[k], row[k - 1]) + 1);
            }
        }

        return row[^1];
    }

    /// <summary>
    /// The rows that have the typed name in any case or, if none has, but for accents. A Mac may store an accent apart
    /// from its letter, so two names that look the same can differ.
    /// </summary>
    public static List<T> Called<T>(string typed, IEnumerable<T> rows, Func<T, string?[]> namesOf)
    {
        List<T> Alike(Func<string, string> fold)
        {
            var wanted = fold(typed);
            bool IsWanted(string? name) =>
                name is not null && wanted.Equals(fold(name), StringComparison.OrdinalIgnoreCase);
            return [.. rows.Where(row => namesOf(row).Any(IsWanted))];
        }

        var alike = Alike(name => name);
        return alike.Count > 0 ? alike : Alike(WithoutAccents);
    }

    /// <summary>Plain lower-case letters and digits only, so that "Área (km²)" and "area_km2" are the same.</summary>
    public static string Squash(string text) => Squash(text, null);

    /// <summary>Each run of letters and digits, squashed.</summary>
    public static string[] Words(string text) => Squash(text, ' ').Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static string Squash(string text, char? gap)
    {
        var kept = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            var small = char.ToLowerInvariant(letter);
            var accent = char.IsAscii(small) ? -1 : Accented.IndexOf(small, StringComparison.Ordinal);
            if (accent >= 0)
            {
                kept.Append(Unaccented[accent]);
            }
            else if (small == 'ß')
            {
                kept.Append("ss");
            }
            else if (char.IsLetterOrDigit(small) && small != 'º')
            {
                kept.Append(small);
            }
            else if (small is not ('^' or (>= '\u0300' and <= '\u036F')))
            {
                // A caret and a combining accent are inside a word; all else parts words.
                kept.Append(gap);
            }
        }

        return kept.ToString();
    }

    private static string WithoutAccents(string text)
    {
        var kept = new StringBuilder(text.Length);
        foreach (var letter in text.Where(letter => letter is not (>= '\u0300' and <= '\u036F')))
        {
            var accent = Accented.IndexOf(char.ToLowerInvariant(letter), StringComparison.Ordinal);
            kept.Append(accent >= 0 ? Unaccented[accent] : letter);
        }

        return kept.ToString();
    }

    private static string Leaf(string name) => name[(name.LastIndexOf('.') + 1)..];
}
