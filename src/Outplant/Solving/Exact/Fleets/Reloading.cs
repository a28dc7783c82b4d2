namespace Outplant.Solving.Exact.Fleets;

/// <summary>
/// Whole trips that carry just what a blend sends from each candidate to each cluster, and so keep the limits on floor
/// and units. Full loads stay where they are. What is left goes on the cheapest vehicle that has trips to spare.
/// </summary>
internal static class Reloading
{
    private const double Noise = 1e-6;

    /// <summary>By destination, then lane.</summary>
    public static double[][] Trips(FleetModel model, Blend blend)
    {
        var problem = model.Crop.Problem;
        var spare = Array.ConvertAll(problem.Vehicles, type => type.MaxTripsPerYear ?? double.PositiveInfinity);
        var trips = new double[blend.Blends.Length][];
        var left = new double[trips.Length][];
        for (var i = 0; i < trips.Length; i++)
        {
            trips[i] = blend.TripsTo(i);
            left[i] = new double[model.Candidates];
            var units = blend.Blends[i].Length > 1 ? blend.UnitsTo(i) : null;
            for (var l = 0; l < model.Lanes.Length; l++)
            {
                if (units is not null)
                {
                    trips[i][l] = Math.Floor((units[l] / model.CapacityOf(l)) + Noise);
                    left[i][model.Lanes[l].Candidate] += units[l] - (trips[i][l] * model.CapacityOf(l));
                }

                trips[i][l] = Math.Round(trips[i][l]);
                spare[model.Lanes[l].Vehicle.Index] -= trips[i][l];
            }
        }

        for (var i = 0; i < trips.Length; i++)
        {
            for (var j = 0; j < model.Candidates; j++)
            {
                if (left[i][j] > 0 && Cheapest(model, model.Destinations[i], j, left[i][j], spare) is var (lane, more))
                {
                    trips[i][lane] += more;
                    spare[model.Lanes[lane].Vehicle.Index] -= more;
                }
            }
        }

        return trips;
    }

    private static (int Lane, double Trips)? Cheapest(
        FleetModel model,
        Destination to,
        int candidate,
        double units,
        double[] spare
    )
    {
        (int, double)? best = null;
        var least = double.PositiveInfinity;
        foreach (var (l, lane) in model.Lanes.Index())
        {
            var trips = Math.Ceiling((units / model.CapacityOf(l)) - Noise);
            var price = trips * lane.TripPrice(to.Cluster);
            if (lane.Candidate == candidate && trips <= spare[lane.Vehicle.Index] && price < least)
            {
                (best, least) = ((l, trips), price);
            }
        }

        return best;
    }
}
