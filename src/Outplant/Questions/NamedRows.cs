using Outplant.Keys;

namespace Outplant.Questions;

/// <summary>Finds the facility or species that a user means by an id or a name.</summary>
/// <param name="one">"facility".</param>
/// <param name="many">"facilities".</param>
/// <param name="rows">In the scenario's order.</param>
internal sealed class NamedRows(string one, string many, IReadOnlyList<(string Id, string? Name)> rows)
{
    public string Choices => $"Choose from {Show.List(rows.Select(row => Show.Label(row.Id, row.Name)), most: 10)}.";

    public static NamedRows Facilities(Scenario scenario) =>
        new("facility", "facilities", [.. scenario.Facilities.Select(facility => (facility.Id, facility.Name))]);

    public static NamedRows Species(Scenario scenario) =>
        new("species", "species", [.. scenario.Species.Select(species => (species.Id, species.Name))]);

    public bool Has(string name) => Named(name).Count > 0;

    /// <summary>The id that the name means; null, with a fault, where it means none or several.</summary>
    public string? Find(string name, out string? fault)
    {
        var ids = Named(name);
        fault = ids.Count switch
        {
            1 => null,
            0 => $"there is no {one} \"{name}\". {Hint(name)}",
            _ => $"\"{name}\" names {ids.Count} {many}. Give an id: {Show.List(ids, last: "or")}.",
        };
        return fault is null ? ids[0] : null;
    }

    private List<string> Named(string name) =>
        rows.Any(row => row.Id == name)
            ? [name]
            : Spelling.Called(name, rows, row => [row.Id, row.Name]).ConvertAll(row => row.Id);

    private string Hint(string name)
    {
        var near = Spelling.Nearest(name, rows.SelectMany(row => new[] { row.Id, row.Name }).OfType<string>());
        return near is not null && Spelling.Edits(name, near) <= name.Length / 3 ? $"Did you mean {near}?" : Choices;
    }
}
