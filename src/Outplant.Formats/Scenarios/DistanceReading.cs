using Outplant.Formats.Rows;
using Outplant.Formats.Tables;
using Outplant.Geography;

namespace Outplant.Formats;

/// <summary>Reads where a scenario's distances come from: straight lines, the sea, or the user's own table.</summary>
internal sealed class DistanceReading(KeyReading keys, TableLoader loader)
{
    /// <param name="scenario">With its sites, facilities and ports.</param>
    public Distances Read(Scenario scenario)
    {
        var kind = keys.Values.GetValueOrDefault(TableRole.Distances.FileKey);
        if (kind is not "sea" && keys.Values.ContainsKey(TableRole.Land.FileKey))
        {
            keys.Warnings.Add(
                InputIssue.At(TableRole.Land.FileKey, "has no effect, because transport.distances is not \"sea\".")
            );
        }

        return kind switch
        {
            null or "great_circle" => Distances.GreatCircle,
            "sea" => Sea(),
            _ => Tabled(scenario),
        };
    }

    private Distances Sea() =>
        keys.Values.ContainsKey(TableRole.Land.FileKey)
            ? loader.Load(TableRole.Land, LandRows.Read)?.Value ?? Distances.GreatCircle
            : Coastline.Sea;

    private Distances Tabled(Scenario scenario)
    {
        // A cell that is changed by name may bring a facility to the shore.
        var inland = string.Concat(scenario.Facilities.Select(facility => facility.Inland ? '1' : '0'));
        var places = loader.SignatureOf(TableRole.Sites, TableRole.Facilities, TableRole.Ports, TableRole.Species);
        var dependsOn = places + inland + scenario.Units;
        return loader.Load(TableRole.Distances, source => ReadTable(source, scenario), dependsOn)?.Value
            ?? new DistanceTable([]);
    }

    private Loaded<Distances> ReadTable(TableSource source, Scenario scenario)
    {
        var ports = Network.PortsOf(scenario);
        var inDoubt = loader.IsUnread("sites") || loader.IsUnread("facilities") || loader.IsUnread("ports");
        var terms = new Terms(scenario);
        var loaded = DistanceRows.Read(
            source,
            new(inDoubt ? [] : [.. scenario.Sites.Select(site => (site.Id, site.Name))]),
            new(Array.ConvertAll(ports, port => (port.Id, port.Name))),
            filtered: loader.Tables.Exists(table => table.Source.Where is not null),
            terms
        );
        DistanceWarnings.Check(loaded, scenario.Sites, ports, terms);
        return loaded;
    }
}
