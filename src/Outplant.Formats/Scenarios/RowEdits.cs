using System.Runtime.CompilerServices;
using Outplant.Keys;

namespace Outplant.Formats;

/// <summary>Changes to a scenario's rows, not to its files. Each is a warning, so that no result hides it.</summary>
/// <param name="Statuses">By a facility's id.</param>
/// <param name="Added">Candidates that the file does not have.</param>
/// <param name="SitesOff">The ids of the sites to leave out.</param>
internal sealed record RowEdits(
    IReadOnlyDictionary<string, FacilityStatus> Statuses,
    IReadOnlyList<Facility> Added,
    IReadOnlySet<string> SitesOff
)
{
    /// <summary>What else every result must say of how the scenario was made.</summary>
    public IReadOnlyList<InputIssue> Cautions { get; init; } = [];

    public Scenario OnFacilities(Scenario scenario, List<InputIssue> errors, List<InputIssue> warnings)
    {
        warnings.InsertRange(0, Cautions);
        if (scenario.Facilities.Count == 0 || Statuses.Count + Added.Count == 0)
        {
            return scenario;
        }

        if (Added.Count > 0 && scenario.Transport.Distances is DistanceTable)
        {
            errors.Add(
                InputIssue.At(
                    "transport.distances",
                    $"is a table, which has no distances for the added {Names(Added)}. "
                        + "Remove what was added, or use great_circle or sea."
                )
            );
        }

        Facility[] all = [.. scenario.Facilities, .. Added];
        var changed = Array.ConvertAll(all, facility =>
            facility with
            {
                Status = Statuses.GetValueOrDefault(facility.Id, facility.Status),
            }
        );
        var notes = changed
            .Where((facility, j) => facility.Status != all[j].Status)
            .GroupBy(facility => facility.Status)
            .Select(same => $"{Names(same)} made {Word(same.Key)}")
            .Concat(Added.Count > 0 ? [$"{Names(Added)} added"] : [])
            .ToList();
        if (notes.Count > 0)
        {
            warnings.Add(Note("facilities", $"is changed in the workbench: {string.Join("; ", notes)}."));
        }

        WarnOfUnknown(
            Statuses.Keys.Except(all.Select(facility => facility.Id)),
            "facilities",
            "given a status",
            warnings
        );
        return scenario with { Facilities = changed };
    }

    public Scenario OnSites(Scenario scenario, TableCache cache, List<InputIssue> warnings)
    {
        if (scenario.Sites.Count == 0 || SitesOff.Count == 0)
        {
            return scenario;
        }

        var kept = StillOn(scenario.Sites, site => site.Id, cache);
        var demand = StillOn(scenario.Demand, row => row.Site, cache);
        if (demand.Length == 0 && scenario.Demand.Count > 0 && kept.Length > 0)
        {
            // With no table at all, the sites' own demand would come back into play.
            demand = [new() { Site = kept[0].Id, Amount = 0 }];
        }

        var off = scenario.Sites.Where(site => SitesOff.Contains(site.Id)).ToList();
        if (off.Count > 0)
        {
            warnings.Add(
                Note(
                    "sites",
                    $"is changed in the workbench: {Show.List(off.Select(site => site.Name ?? site.Id))} switched off."
                )
            );
        }

        WarnOfUnknown(SitesOff.Except(off.Select(site => site.Id)), "sites", "switched off", warnings);
        return scenario with { Sites = kept, Demand = demand };
    }

    /// <summary>Cached, since clusters and distances are used again only for the very same lists.</summary>
    private TRow[] StillOn<TRow>(IReadOnlyList<TRow> rows, Func<TRow, string> siteOf, TableCache cache)
    {
        var lists = cache.Get($"off {typeof(TRow).Name} {TomlText.Value(SitesOff)}", () =>
            new ConditionalWeakTable<IReadOnlyList<TRow>, TRow[]>()
        );
        return lists.GetValue(rows, all => [.. all.Where(row => !SitesOff.Contains(siteOf(row)))]);
    }

    private static string Word(FacilityStatus status) =>
        status == FacilityStatus.Candidate ? "optional" : StatusWords.Names[(int)status];

    private static string Names(IEnumerable<Facility> facilities) =>
        Show.List(facilities.Select(facility => facility.Name ?? facility.Id));

    private static InputIssue Note(string table, string message) => new() { Table = table, Message = message };

    private static void WarnOfUnknown(IEnumerable<string> ids, string table, string edit, List<InputIssue> warnings)
    {
        if (Show.List(ids.Select(Tables.Table.Quote), last: "or") is { Length: > 0 } unknown)
        {
            warnings.Add(Note(table, $"has no id {unknown}, which cannot then be {edit}."));
        }
    }
}
