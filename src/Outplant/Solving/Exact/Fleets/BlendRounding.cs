namespace Outplant.Solving.Exact.Fleets;

/// <summary>How a blend's trips are made whole.</summary>
internal enum TripChoice
{
    /// <summary>Those of a blend that is whole already.</summary>
    AsTheyAre,

    /// <summary>By <see cref="Reloading"/>.</summary>
    Reloaded,

    /// <summary>Each cluster takes those of its main pattern.</summary>
    Heaviest,

    /// <summary>It keeps every cap, but only where sites may go short.</summary>
    Down,
}

/// <summary>
/// From a blend to a solution: its whole numbers are rounded and fixed, and its units are then solved for.
/// </summary>
internal static class BlendRounding
{
    private const double Noise = 1e-6;

    /// <summary>The node in which every whole number is fixed. Openings and modules are rounded up.</summary>
    /// <param name="model">What is searched.</param>
    /// <param name="node">It has a blend.</param>
    /// <param name="choice">For the trips.</param>
    public static FleetNode Fixed(FleetModel model, FleetNode node, TripChoice choice)
    {
        var blend = node.Blend!;
        Variable[] variables = [.. model.Variables];
        for (var v = 0; v < variables.Length; v++)
        {
            if (variables[v].IsWhole)
            {
                var value = Math.Max(Math.Ceiling(blend.Values[v] - Noise), 0);
                variables[v] = new(value, value, IsWhole: true);
            }
        }

        var byDestination = choice == TripChoice.Reloaded ? Reloading.Trips(model, blend) : null;
        var limits = new TripLimits[blend.Blends.Length];
        for (var i = 0; i < limits.Length; i++)
        {
            var trips = byDestination?[i] ?? Trips(blend, i, choice);
            for (var lane = 0; lane < trips.Length; lane++)
            {
                trips[lane] = variables[model.Lanes[lane].Candidate].Upper > 0 ? Math.Max(trips[lane], 0) : 0;
            }

            limits[i] = new(trips, trips);
        }

        return new(variables, limits, [])
        {
            Rows = Array.FindAll(node.Rows, priced => !node.Branches.Contains(priced.Row)),
            Patterns = node.Patterns,
        };
    }

    /// <summary>
    /// The solution of a blend whose whole numbers are fixed, less any trips that it turns out not to need.
    /// </summary>
    public static Solution Realise(FleetModel model, Blend blend)
    {
        var crop = model.Crop;
        var open = Array.ConvertAll(blend.Values[..model.Candidates], value => value > 0.5);
        var delivered = model.Rationed ? new double[crop.Problem.Scenario.Sites.Count] : null;
        var flows = new List<Flow>();
        foreach (var (i, destination) in model.Destinations.Index())
        {
            var units = UnitsByLane(model, blend.UnitsTo(i), destination);
            for (var l = 0; l < units.Length; l++)
            {
                var trips = blend.Blends[i][0].Pattern.TripsOn(l);
                if (trips > 0)
                {
                    flows.Add(new Flow(model.Lanes[l], destination.Cluster, units[l], trips).Fitted(crop.Alone));
                }
            }

            if (delivered is not null)
            {
                Deliver(crop, destination, blend.Blends[i], units.Sum(), delivered);
            }
        }

        foreach (var (variable, lane, cluster) in model.EmptyTrips)
        {
            if (open[lane.Candidate] && blend.Values[variable] > 0)
            {
                AddEmpty(flows, new(lane, cluster, 0, blend.Values[variable]));
            }
        }

        flows = Batching.Complete(crop.Alone, open, Batching.WithoutSpareTrips(crop.Alone, open, flows));
        return Solution.Steady(crop.Alone, open, flows, delivered is null ? null : [delivered]);
    }

    private static double[] Trips(Blend blend, int destination, TripChoice choice)
    {
        var trips = blend.TripsTo(destination);
        var main = blend.Blends[destination].MaxBy(static part => part.Share).Pattern;
        for (var lane = 0; lane < trips.Length; lane++)
        {
            trips[lane] = choice switch
            {
                TripChoice.Heaviest => main.TripsOn(lane),
                TripChoice.Down => Math.Floor(trips[lane] + Noise),
                _ => Math.Round(trips[lane]),
            };
        }

        return trips;
    }

    private static double[] UnitsByLane(FleetModel model, double[] units, Destination destination)
    {
        units = Array.ConvertAll(units, carried => carried > 1e-13 * destination.Units ? carried : 0);
        var scale = model.Rationed ? 1 : destination.Units / units.Sum();
        return Array.ConvertAll(units, carried => carried * scale);
    }

    /// <summary>Shares what was shipped among the tiers as the blend does, and within a tier by demand.</summary>
    private static void Deliver(Crop crop, Destination to, PatternShare[] blend, double shipped, double[] delivered)
    {
        var demand = crop.Problem.DemandOf(0, 0).BySite;
        var planted = to.Tiers.Select((_, k) => blend.Sum(part => part.Share * part.Pattern.Planted[k])).ToArray();
        foreach (var (k, tier) in to.Tiers.Index())
        {
            var share = planted[k] > 1e-13 * tier.Units ? planted[k] / tier.Units * (shipped / planted.Sum()) : 0;
            foreach (var site in tier.Sites)
            {
                delivered[site] = share > 1 - 1e-11 ? demand[site] : share * demand[site];
            }
        }
    }

    private static void AddEmpty(List<Flow> flows, Flow empty)
    {
        var same = flows.FindIndex(flow => flow.Lane == empty.Lane && flow.Cluster == empty.Cluster);
        if (same < 0)
        {
            flows.Add(empty);
        }
        else
        {
            flows[same] = flows[same] with { Trips = flows[same].Trips + empty.Trips };
        }
    }
}
