using System.Runtime.CompilerServices;

namespace Outplant.Solving.Exact.Fleets;

/// <summary>
/// One cluster's prices and limits on trips, as the items of a <see cref="PatternPricer"/>'s knapsack.
/// </summary>
internal sealed class Offers(FleetModel model)
{
    private readonly double[] capacities = [.. Enumerable.Range(0, model.Lanes.Length).Select(model.CapacityOf)];
    private readonly PartLoad[] partLoads = new PartLoad[model.Lanes.Length];
    private readonly Item[] items = new Item[
        (2 * model.Lanes.Length) + model.Destinations.Select(one => one.Tiers.Length).DefaultIfEmpty().Max()
    ];

    /// <summary>By lane: the trips that are paid for anyway. All but the last of them are full.</summary>
    private readonly double[] prepaid = new double[model.Lanes.Length];
    private Destination destination = null!;
    private int itemCount;
    private int partLoadCount;

    public double[] TripPrices { get; } = new double[model.Lanes.Length];

    public double[] UnitPrices { get; } = new double[model.Lanes.Length];

    /// <summary>The cheapest a unit first.</summary>
    public ReadOnlySpan<Item> Items => items.AsSpan(0, itemCount);

    public ReadOnlySpan<PartLoad> PartLoads => partLoads.AsSpan(0, partLoadCount);

    /// <summary>What every pattern pays: for the prepaid trips, their full loads, and planting every tier.</summary>
    public double Paid { get; private set; }

    /// <summary>The units that the items must make up.</summary>
    public double Left { get; private set; }

    /// <summary>So few units that they are rounding, and need no trip.</summary>
    public double Dust { get; private set; }

    /// <summary>The size of the terms of a cheap pattern's price.</summary>
    public double Size { get; private set; }

    /// <summary>False where the limits allow no pattern.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Gather(
        Destination to,
        TripLimits limits,
        Variable[] variables,
        (double Worth, double Cost) planting,
        double known
    )
    {
        destination = to;
        itemCount = 0;
        partLoadCount = 0;
        Paid = 0;
        Size = 0;
        Left = to.Units;
        var smallest = to.Units;
        for (var lane = 0; lane < capacities.Length; lane++)
        {
            var most = variables[model.Lanes[lane].Candidate].Upper == 0 ? 0 : limits.Most[lane];
            if (limits.Fewest[lane] > most)
            {
                return false;
            }

            // A trip whose price is below 0 is worth making even if it is empty.
            prepaid[lane] = double.MaxNative(limits.Fewest[lane], most > 0 && TripPrices[lane] < 0 ? 1 : 0);
            if (most > 0)
            {
                AddLane(lane, most - prepaid[lane]);
                smallest = double.MinNative(smallest, capacities[lane]);
            }
        }

        for (var k = 0; k < to.Tiers.Length; k++)
        {
            var tier = to.Tiers[k];
            var price = (planting.Worth * tier.Worth) + (planting.Cost * tier.PlantingCost);
            Pay(price * tier.Units);
            if (model.Rationed)
            {
                Insert(new(-price, tier.Units, 0, Item.LaneOfTier(k)));
            }
        }

        Dust = (0.9 * Whole.Tolerance * smallest) + (1e-15 * to.Units);
        Size += itemCount > 0 ? Math.Abs(items[0].PerUnit) * to.Units : 0;
        DropThoseThatCannotBeat(known - Paid);
        DropDearerLanes();
        FillBeforePartLoads();
        return Left >= -Dust;
    }

    /// <param name="counts">By lane: its full loads, beyond those that are prepaid.</param>
    /// <param name="last">The lane of the part load; below 0 where there is none.</param>
    /// <param name="rest">The units left for it and the fillers.</param>
    public Pattern PatternOf(double[] counts, int last, double rest)
    {
        var planted = Array.ConvertAll(destination.Tiers, static tier => tier.Units);
        Span<double> partUnits = stackalloc double[capacities.Length];
        foreach (var item in Items)
        {
            if (item.IsFiller && rest > 0 && (last < 0 || item.PerUnit < UnitPrices[last]))
            {
                var units = Math.Min(rest, item.Size);
                rest -= units;
                if (item.Lane >= 0)
                {
                    partUnits[item.Lane] = units;
                }
                else
                {
                    planted[Item.LaneOfTier(item.Lane)] -= units;
                }
            }
        }

        var sailings = new List<Sailing>(4);
        for (var lane = 0; lane < capacities.Length; lane++)
        {
            var trips = prepaid[lane] + counts[lane] + (lane == last ? 1 : 0);
            if (trips > 0)
            {
                var full = Math.Max(prepaid[lane] - 1, 0) + counts[lane];
                var units = (full * LoadOn(lane)) + (lane == last ? rest : partUnits[lane]);
                sailings.Add(new(lane, trips, trips * destination.TripKm[lane], units));
            }
        }

        return new(destination, [.. sailings], planted);
    }

    /// <summary>A vehicle larger than the cluster's need is no more use than one that just meets it.</summary>
    private double LoadOn(int lane) => destination.MostTrips[lane] == 1 ? destination.Units : capacities[lane];

    private void Pay(double price)
    {
        Paid += price;
        Size += Math.Abs(price);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddLane(int lane, double loads)
    {
        var load = LoadOn(lane);
        if (prepaid[lane] > 0)
        {
            var carried = (prepaid[lane] - 1) * load;
            Pay(prepaid[lane] * TripPrices[lane]);
            Pay(carried * UnitPrices[lane]);
            Left -= carried;
            Insert(new(UnitPrices[lane], load, 0, lane));
        }
        else
        {
            partLoads[partLoadCount++] = new(lane, load, loads, 0, TripPrices[lane]);
        }

        if (loads > 0)
        {
            Insert(new(UnitPrices[lane] + (TripPrices[lane] / load), load, loads, lane));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Insert(Item item)
    {
        var at = itemCount++;
        for (; at > 0 && items[at - 1].PerUnit > item.PerUnit; at--)
        {
            items[at] = items[at - 1];
        }

        items[at] = item;
    }

    /// <summary>
    /// A fractional fill sets the going price of a unit. Whatever costs more than that adds the difference to the
    /// fill's price, so few loads can be part of a pattern that beats a good one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DropThoseThatCannotBeat(double best)
    {
        var (left, room, going, used) = (Left, best, 0.0, 0);
        for (; used < itemCount && left > 0; used++)
        {
            ref var item = ref items[used];
            var units = double.MinNative(left, item.IsFiller ? item.Size : item.Loads * item.Size);
            going = item.PerUnit;
            room -= units * going;
            left -= units;
        }

        if (used == 0)
        {
            return;
        }

        room = double.MaxNative(room, 0) + (2 * Dust * Math.Abs(going));
        var kept = used;
        for (var k = used; k < itemCount; k++)
        {
            items[kept] = items[k];
            kept += items[k].IsFiller | (items[k].Size * (items[k].PerUnit - going) <= room) ? 1 : 0;
        }

        itemCount = kept;
        kept = 0;
        for (var k = 0; k < partLoadCount; k++)
        {
            var last = partLoads[kept] = partLoads[k];
            kept += last.Paid + (last.Size * double.MinNative(UnitPrices[last.Lane] - going, 0)) <= room ? 1 : 0;
        }

        partLoadCount = kept;
    }

    /// <summary>A lane takes no full load where a cheaper one of its size has trips enough for everything.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DropDearerLanes()
    {
        var kept = 0;
        for (var k = 0; k < itemCount; k++)
        {
            var isBeaten = false;
            for (var before = 0; before < kept && !isBeaten && !items[k].IsFiller; before++)
            {
                isBeaten = items[before].Size == items[k].Size && items[before].Loads * items[before].Size >= Left;
            }

            if (!isBeaten)
            {
                items[kept++] = items[k];
            }
        }

        itemCount = kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillBeforePartLoads()
    {
        foreach (var item in Items)
        {
            for (var k = 0; k < partLoadCount && item.IsFiller; k++)
            {
                ref var last = ref partLoads[k];
                if (item.PerUnit < UnitPrices[last.Lane])
                {
                    last.FilledFirst += item.Size;
                    last.Paid += item.Size * item.PerUnit;
                }
            }
        }
    }

    /// <summary>A lane's full loads, or a filler.</summary>
    /// <param name="PerUnit">Its price.</param>
    /// <param name="Size">The units in one load, or in all the filler.</param>
    /// <param name="Loads">The most of them; 0 for a filler.</param>
    /// <param name="Lane">Below 0 for a tier that goes short.</param>
    public readonly record struct Item(double PerUnit, double Size, double Loads, int Lane)
    {
        public bool IsFiller => Loads == 0;

        /// <summary>From a tier's index to the number that stands for it as a lane, and back.</summary>
        public static int LaneOfTier(int index) => -1 - index;
    }

    /// <summary>A trip that is less than full.</summary>
    /// <param name="Lane">Where.</param>
    /// <param name="Size">The most units on it.</param>
    /// <param name="Loads">The most trips on the lane, this one included.</param>
    /// <param name="FilledFirst">The units in the fillers that are cheaper than its units.</param>
    /// <param name="Paid">For the trip and those fillers.</param>
    public record struct PartLoad(int Lane, double Size, double Loads, double FilledFirst, double Paid);
}
