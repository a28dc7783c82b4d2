using System.Text;

namespace Outplant.Formats.Tables;

/// <summary>What the words of a heading say of a coordinate: which it is, and on which side it lies.</summary>
internal static class CoordinateHeadings
{
    private const int MostWords = 6;

    private static readonly string[] Latitudes = Heading.WordsOf(
        "lat latitude latitud lintang breite breitengrad breedte breedtegraad noorderbreedte zuiderbreedte"
    );
    private static readonly string[] Longitudes = Heading.WordsOf(
        "lon long lng longitude longitud bujur länge laenge längengrad laengengrad lengte lengtegraad oosterlengte "
            + "westerlengte"
    );

    /// <summary>These are whole headings, since as words they have other meanings.</summary>
    private static readonly string[] Northings = Heading.WordsOf("ls lu nb zb norte hochwert coordenaday coordy utmn");
    private static readonly string[] Eastings = Heading.WordsOf(
        "bt bb ol wl este leste rechtswert coordenadax coordx utme"
    );

    /// <summary>These make it a part of a coordinate, a bound on one, or a length.</summary>
    private static readonly string[] Others = Heading.WordsOf(
        "m km cm ft s min mins minute minutes minutos minuten menit sec secs seconds seg segundos secondes sekunden "
            + "seconden detik max range error accuracy dir direction ref hem hemisphere term"
    );

    /// <summary>Which coordinate a heading such as "Zone Lat" or "Lintang Selatan" may be, or null.</summary>
    public static Axis? Resembling(string text)
    {
        var words = WordsOf(text);
        var whole = string.Concat(words);
        if (Northings.Contains(whole) || Eastings.Contains(whole))
        {
            return Northings.Contains(whole) ? Axis.Latitude : Axis.Longitude;
        }

        var rest = words.Where(word => word != "s" || SideOf(text, Axis.Latitude) is null).ToArray();
        return words.Length > MostWords || Array.Exists(rest, Others.Contains) ? null : Mentioned(text);
    }

    /// <summary>The one coordinate that its words name, or null.</summary>
    public static Axis? Mentioned(string text) => InOrder(text) is [var only] ? only : null;

    /// <summary>Which coordinate comes first under a heading that names both, as "lon, lat" or "(x y)" do.</summary>
    public static Axis? FirstOfPair(string text)
    {
        var whole = Heading.Squash(text);
        if (Array.Exists(["lonlat", "longlat", "lnglat", "xy"], whole.Contains))
        {
            return Axis.Longitude;
        }

        if (Array.Exists(["latlon", "latlng", "yx"], whole.Contains))
        {
            return Axis.Latitude;
        }

        return InOrder(text) is [var first, _] ? first : null;
    }

    /// <summary>
    /// The side of a heading such as "Latitude (°S)" or "Longitud Oeste"; null if it names none, or both.
    /// </summary>
    public static char? SideOf(string text, Axis axis)
    {
        // "West is negative" explains the signs, and "d m s" ends in seconds.
        var words = WordsOf(text);
        var hasSeconds = $" {string.Join(' ', words)} ".Contains(" m s ", StringComparison.Ordinal);
        if (hasSeconds || Array.Exists(words, word => word.StartsWith("negati", StringComparison.Ordinal)))
        {
            return null;
        }

        // A letter that is also a word, as the Portuguese "e" and "o" are, counts last or after a degree sign.
        bool Counts(string word) =>
            word.Length > 1
            || word is "n" or "s" or "w"
            || word == words[^1]
            || text.Contains($"°{word}", StringComparison.OrdinalIgnoreCase);
        bool IsSide(string word) => Compass.SideOf(word) is { } side && Compass.AxisOf(side) == axis;
        char? named = null;
        for (var w = 0; w < words.Length; w++)
        {
            if (!IsSide(words[w]))
            {
                continue;
            }

            var side = Counts(words[w]) ? Compass.SideOf(words[w]) : named;
            var isChoice = w > 0 && IsSide(words[w - 1]);
            if (isChoice || (named is not null && side != named))
            {
                return null;
            }

            named = side;
        }

        return named;
    }

    private static Axis[] InOrder(string text)
    {
        var words = WordsOf(text);
        return (Array.FindIndex(words, Latitudes.Contains), Array.FindIndex(words, Longitudes.Contains)) switch
        {
            (< 0, < 0) => [],
            (_, < 0) => [Axis.Latitude],
            (< 0, _) => [Axis.Longitude],
            var (north, east) => north < east ? [Axis.Latitude, Axis.Longitude] : [Axis.Longitude, Axis.Latitude],
        };
    }

    /// <summary>A capital after a small letter starts a word too, as in decimalLatitude.</summary>
    private static string[] WordsOf(string text)
    {
        var spaced = new StringBuilder();
        for (var at = 0; at < text.Length; at++)
        {
            var startsWord = at > 0 && char.IsUpper(text[at]) && char.IsLower(text[at - 1]);
            spaced.Append(startsWord ? " " : "").Append(text[at]);
        }

        return Heading.WordsOf(spaced.ToString());
    }
}
