namespace Outplant.Solving.Programme;

/// <summary>
/// How far each multiplier moves for a unit of its subgradient: a typical price of its kind over a typical amount.
/// Without this a price per m² and a price per trip could not take one step together.
/// </summary>
internal static class StepSizes
{
    // Against a row's, for the same amount. Time is nearly flat in these over ramps, seasons and floor limits.
    private const double FacilityStep = 1.2;
    private const double WeightStep = 4;
    private const double BatchStep = 0.1;
    private const double CapStep = 0.5;

    /// <summary>
    /// Candidates are taken to differ by this share of their price of growing, even where they seem not to.
    /// </summary>
    private const double GrowingSpread = 0.05;

    /// <summary>The sizes, and the part of the bound that siting can change, roughly.</summary>
    public static (double[] Sizes, double Stake) For(Dual dual, double[] prices)
    {
        var (setting, layout) = (dual.Setting, dual.Layout);
        dual.Update(prices);
        var sizes = new double[layout.Length];
        var stakes = new double[setting.Years];
        var spreads = Enumerable.Range(0, setting.Years).Select(year => Spread(dual, year)).ToArray();
        var usual = spreads.Max() > 0 ? spreads.Max() : 1;
        for (var year = 0; year < setting.Years; year++)
        {
            var spread = Math.Max(spreads[year], usual / 100);
            for (var row = 0; row < setting.Rows; row++)
            {
                var room = dual.Loads.Room[year][row];
                var least = row < setting.Species ? 0 : setting.Problem.Vehicles[0].Capacity / 10;
                for (var i = 0; i < room.Length; i++)
                {
                    sizes[layout.Row(year, row) + i] = room[i] > 0 ? spread / Math.Max(room[i], least) : 0;
                }

                stakes[year] += spread * dual.Loads.Totals[year][row];
            }
        }

        foreach (var candidate in setting.Problem.Candidates)
        {
            SizeFacility(dual, candidate, stakes, sizes);
        }

        SizeLimits(dual, stakes, sizes);
        return (sizes, stakes.Sum());
    }

    /// <summary>
    /// By how much the price of a unit of room differs from one candidate to the next, with their fixed prices.
    /// </summary>
    private static double Spread(Dual dual, int year)
    {
        var (setting, tariffs) = (dual.Setting, dual.Setting.Tariffs);
        var room = dual.Loads.Totals[year].Sum();
        if (room == 0 || setting.Candidates == 0)
        {
            return 0;
        }

        var trips = setting
            .Problem.Lanes.Where(lane => setting.NearestKm[lane.Index] < Setting.Barred)
            .Select(lane =>
                (tariffs.Lane[year][lane.Index].Km * setting.Km[lane.Index].Average() / Math.Sqrt(setting.Candidates))
                * dual.Loads.TripsPerRoom[year][0][lane.Vehicle.Index].Average()
            );
        var fixedPrice = Enumerable
            .Range(0, setting.Candidates)
            .Average(j => tariffs.Facility[year][j].Running + (tariffs.Opening[j][0] / setting.Years));
        return trips.DefaultIfEmpty().Average()
            + (fixedPrice / room)
            + (GrowingSpread * dual.Growing.MeanPrice[year].Average(Math.Abs));
    }

    private static void SizeFacility(Dual dual, Candidate candidate, double[] stakes, double[] sizes)
    {
        var (setting, layout, j) = (dual.Setting, dual.Layout, candidate.Index);
        var crops = dual.Crops.All;
        var units = dual.Loads.Units;
        var areas = dual
            .Crops.FloorRows.Select(moments => moments.Max(moment => dual.Growing.Rents.Need(j, moment, units)))
            .ToArray();

        // A facility has about this part of the whole.
        var part = 1 / Math.Sqrt(setting.Candidates);
        double Size(double stake, double amount) => amount > 0 ? FacilityStep * stake / (part * amount * amount) : 0;
        var (greatest, stake) = (areas.Max(), stakes.Max());

        for (var year = 0; year < setting.Years; year++)
        {
            var own = Math.Max(stakes[year], stake / 10);
            var area = Math.Max(areas[year], greatest / 10);
            sizes[layout.Slack(j, year)] = Size(own, area) * (area / Math.Max(area, candidate.ExistingAreaM2 / part));
            sizes[layout.Room(j, year)] = Size(
                own,
                Math.Max(area, double.IsFinite(candidate.MaxAreaM2) ? candidate.RoomM2 : 0)
            );
            sizes[layout.Units(j, year)] = Size(stakes[year], units[year].Sum());
            sizes[layout.Share(j, year)] = sizes[layout.Units(j, year)];
            var rent = Math.Max(dual.Growing.Rents.Rent[j][year], own / area / 10);
            var weights = sizes.AsSpan(layout.Weights(j, year), layout.Moments);
            weights.Fill(greatest > 0 ? WeightStep * Size(own, area) / (rent * rent) : 0);
            weights[0] *= greatest > 0 ? area / Math.Max(area, candidate.MinAreaM2 / part) : 0;
            foreach (var crop in crops)
            {
                var trips = Math.Max(Trips(dual, year, setting.GroupOf[crop.Species]), crop.Batches);
                sizes[layout.Batch(j, year, crop.Species)] = BatchStep * stakes[year] / (trips * crop.Batches);
            }
        }
    }

    private static double Trips(Dual dual, int year, int group)
    {
        var (problem, totals) = (dual.Setting.Problem, dual.Loads.Totals[year]);
        var room = problem.Groups[group].Sum(k => totals[k]) + totals[dual.Setting.AirRow(group)];
        return room / problem.LargestLoad;
    }

    private static void SizeLimits(Dual dual, double[] stakes, double[] sizes)
    {
        var (setting, layout, stake) = (dual.Setting, dual.Layout, stakes.Sum());
        for (var year = 0; year < setting.Years; year++)
        {
            var size = FacilityStep * Math.Max(stakes[year], stakes.Max() / 10) / Math.Max(setting.Candidates, 1);
            sizes[layout.Most(year)] = setting.Problem.MaxOpen < setting.Candidates ? size / setting.Candidates : 0;
            sizes[layout.Fewest(year)] = setting.FewestRunning[year] > 0 ? size / Math.Max(setting.Candidates, 1) : 0;
        }

        sizes
            .AsSpan(layout.Option(0), setting.Problem.Options.Length)
            .Fill(FacilityStep * stake / Math.Max(setting.Candidates, 1));
        foreach (var (c, cap) in setting.Tariffs.Caps.Index())
        {
            var share = cap.Weights.Count(weight => weight > 0) / (double)setting.Years;
            var amount = Math.Max(cap.Most, Math.Abs(dual.Subgradient[layout.Caps + c] + cap.Most) / 4);
            sizes[layout.Caps + c] = amount > 0 ? CapStep * stake * share / (amount * amount) : 0;
        }
    }
}
