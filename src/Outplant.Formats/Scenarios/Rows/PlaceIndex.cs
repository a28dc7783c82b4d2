namespace Outplant.Formats.Rows;

/// <summary>Finds the place that another table means: by its id, or else by a name or loosely written id that only one place has.</summary>
internal sealed class PlaceIndex(IReadOnlyList<(string Id, string? Name)> places)
{
    private readonly HashSet<string> ids = [.. places.Select(place => place.Id)];

    public IReadOnlyCollection<string> Ids => ids;

    private Dictionary<string, string?> Loose => field ??= IndexLoosely();

    public string? Find(string text) => ids.TryGetValue(text, out var id) ? id : Loose.GetValueOrDefault(text);

    private Dictionary<string, string?> IndexLoosely()
    {
        var loose = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);
        foreach (var (id, name) in places)
        {
            foreach (var alias in (string[])[id, name ?? id])
            {
                loose[alias] = loose.GetValueOrDefault(alias, id) == id ? id : null;
            }
        }

        return loose;
    }
}
