using System.Runtime.CompilerServices;
using Outplant.Geography;
using Outplant.Keys;

namespace Outplant.Planning;

/// <summary>What in a plan suggests that an input is wrong, though the plan is right for its inputs.</summary>
internal static class PlanPlausibility
{
    /// <summary>A slip of a thousand times lifts a part that should be a twentieth of the cost to this share.</summary>
    private const double NearlyAll = 0.98;

    /// <summary>How many times its priced length a real tour must be to matter.</summary>
    private const double FarLonger = 1.5;

    /// <summary>The least share that real tours must add to all the distance travelled.</summary>
    private const double LeastAdded = 0.05;

    private static readonly Part[] Parts =
    [
        new("Fixed capital", cost => cost.FixedCapital, "facilities.fixed_capital"),
        new(
            "The capital of floor",
            cost => cost.VariableCapital,
            "facilities.capital_per_m2",
            "facilities.enclosure_area_m2",
            "facilities.enclosure_units"
        ),
        new("Operating", cost => cost.Operating, "facilities.operating_per_unit_year"),
        new(
            "Transport",
            cost => cost.Transport,
            "transport.cost_per_km",
            "transport.cost_per_trip",
            "transport.cost_per_day",
            "transport.vehicle_capacity"
        ),
        new("The price of carbon", cost => cost.Carbon, "carbon.price_per_tonne"),
        new("Overhead", cost => cost.Overhead, "facilities.fixed_cost_per_year", "facilities.upkeep_per_m2_year"),
        new("Stock", cost => cost.Stock, "facilities.cost_per_unit_started", "species.cost_per_unit_started"),
        new("Planting", cost => cost.Planting, "sites.planting_per_unit", "species.planting_per_unit"),
    ];

    // The page solves again at every move of a slider, with the very same clusters.
    private static readonly ConditionalWeakTable<Cluster, List<Site>> Orders = [];

    /// <summary>Where one part of the cost is nearly everything, naming the values behind it; else null.</summary>
    public static string? OfCost(Scenario scenario, CostBreakdown cost)
    {
        var total = cost.Total;
        foreach (var part in Parts)
        {
            // A scenario that prices only one thing means to.
            var amount = part.Of(cost);
            if (amount >= NearlyAll * total && amount < total)
            {
                var share = Show.Percent(Math.Floor(amount / total * 1000) / 1000);
                var values = part.Sources.Select(source => ValueOf(scenario, source)).OfType<string>();
                return $"{part.Name} is {share} of the cost, so little else bears on the plan. "
                    + $"Check the size and unit of {Show.List(values)}.";
            }
        }

        return null;
    }

    /// <summary>
    /// Where trips are priced by a flat allowance for each stop, but going round a cluster's sites is far longer; else
    /// null. It works out tours, and so is for a plan that is shown, not for every run of a study.
    /// </summary>
    public static string? OfTours(Scenario scenario, Plan plan)
    {
        if (scenario.Transport.PricesTours || scenario.Transport.Distances is DistanceTable)
        {
            return null;
        }

        var clusters = plan.Clusters.ToDictionary(cluster => cluster.Id);
        var priced = 0.0;
        var added = 0.0;
        var worstKm = 0.0;
        Shipment? worst = null;
        foreach (var shipment in plan.Shipments)
        {
            priced += shipment.Trips * shipment.TripKm;
            var cluster = clusters[shipment.Cluster];
            if (cluster.Sites.Count == 1)
            {
                continue;
            }

            var km = scenario.Transport.DetourFactor * TourKm(cluster, PortOf(scenario, shipment));
            added += shipment.Trips * (km - shipment.TripKm);
            if (km >= FarLonger * shipment.TripKm && km - shipment.TripKm > worstKm - (worst?.TripKm ?? 0))
            {
                worst = shipment;
                worstKm = km;
            }
        }

        if (worst is null || added < LeastAdded * priced)
        {
            return null;
        }

        var sites = Show.List(clusters[worst.Cluster].Sites.Select(site => site.Name ?? site.Id), most: 3);
        var more = priced > 0 ? Show.Percent(Math.Round(added / priced, 2)) : "all that";
        var terms = new Terms(scenario);
        var stopKm = scenario.Transport.KmPerExtraStop;
        var stop = scenario.Units == UnitSystem.Metric ? Show.Number(stopKm) : terms.Number(stopKm, "km");
        return $"A trip to {sites} is priced at {terms.Number(worst.TripKm, "km", decimals: 0)}, with "
            + $"transport.km_per_extra_stop = {stop}, but going round "
            + $"them is {terms.Number(worstKm, "km", decimals: 0)}. Real tours would add {more} to the distance "
            + "travelled: set transport.clustering = \"compact\", or transport.tours = true.";
    }

    private static GeoPoint PortOf(Scenario scenario, Shipment shipment)
    {
        var id = shipment.Port ?? shipment.Facility;
        var location = scenario.Facilities.FirstOrDefault(facility => facility.Id == id)?.Location;
        return location ?? scenario.Ports.First(port => port.Id == id).Location!.Value;
    }

    /// <summary>In straight lines, which no route by sea is shorter than.</summary>
    private static double TourKm(Cluster cluster, GeoPoint port)
    {
        var sites = Orders.GetValue(cluster, own => TourOrder.Of([.. own.Sites], Distances.GreatCircle));
        var from = UnitVector.Of(port);
        var portKm = new double[sites.Count];
        for (var s = 0; s < portKm.Length; s++)
        {
            portKm[s] = from.KmTo(UnitVector.Of(sites[s].Location!.Value));
        }

        return new Tour(sites, Distances.GreatCircle).From(portKm).Km;
    }

    /// <summary>A key with its value, or any greater value of a row; null where all are 0.</summary>
    private static string? ValueOf(Scenario scenario, string source)
    {
        var key = ScenarioKeys.FindDeclared(source);
        var shared = key is null || OwnValues.OverrideAll(scenario, source) ? 0 : key.Get!(scenario) as double? ?? 0;
        var name = source;
        var value = shared;
        var declared = key;
        var own = key is null
            ? (RowTables.Species, RowTables.Species.Find(source.Split('.')[1])!)
            : RowTables.ColumnOf(source);
        if (own is var (table, column))
        {
            for (var row = 0; row < table.Count(scenario); row++)
            {
                if (table.Cell(scenario, row, column) is double cell && cell > value)
                {
                    name = $"the {column.Name} of {table.IdAt(scenario, row)}";
                    value = cell;
                    declared = column.Value;
                }
            }
        }

        if (value <= 0)
        {
            return null;
        }

        var (unit, factor) = new Terms(scenario).Of(declared!);
        return $"{name} ({Show.Number(value * factor)} {unit})";
    }

    /// <summary>A part of the cost, and the keys and species' columns that it comes from.</summary>
    private sealed record Part(string Name, Func<CostBreakdown, double> Of, params string[] Sources);
}
