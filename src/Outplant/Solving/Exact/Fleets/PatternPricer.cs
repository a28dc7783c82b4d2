using System.Runtime.CompilerServices;

namespace Outplant.Solving.Exact.Fleets;

/// <summary>
/// The cheapest pattern for one cluster at any prices of trips, units and planting: a small knapsack.
/// <para>
/// The cluster's units are made up of full loads, of fillers that come in any amount, and of at most one part load.
/// A filler is a tier that goes short, or the room on a trip that is paid for anyway. Depth-first search counts the
/// full loads of each lane, the cheapest a unit first, and stops where a fractional fill could not beat the best.
/// </para>
/// </summary>
/// <param name="model">What is searched.</param>
/// <param name="tolerance">
/// Sizes that cost nearly the same a unit make the search long. It does not look for a pattern that is cheaper by only
/// this much, and its bound may be so much too low.
/// </param>
internal sealed class PatternPricer(FleetModel model, double tolerance = 0)
{
    /// <summary>Past this many steps it settles for the bound of a fractional fill.</summary>
    private const int MostSteps = 4000;

    private const int None = -1;

    private readonly Offers offers = new(model);

    /// <summary>By lane: its full loads.</summary>
    private readonly double[] counts = new double[model.Lanes.Length];
    private readonly double[] bestCounts = new double[model.Lanes.Length];
    private double best;
    private int bestLast;
    private double bestRest;
    private int steps;
    private double leastPruned;

    public double Tolerance => tolerance;

    /// <summary>By lane: set them before each search.</summary>
    public double[] TripPrices => offers.TripPrices;

    /// <inheritdoc cref="TripPrices"/>
    public double[] UnitPrices => offers.UnitPrices;

    /// <summary>Of the last pattern found; where there was none, the price that was known.</summary>
    public double Price => offers.Paid + best;

    /// <summary>The size of the terms in <see cref="Price"/>, from which its rounding follows.</summary>
    public double Size => offers.Size;

    /// <summary>Steps taken in all searches.</summary>
    public long Work { get; private set; }

    /// <summary>Searches, and returns a proven bound on the price of every pattern.</summary>
    /// <param name="destination">The cluster.</param>
    /// <param name="limits">On its trips.</param>
    /// <param name="variables">A candidate that is closed in them makes no trips.</param>
    /// <param name="planting">The prices of a weighted survivor and of money spent planting.</param>
    /// <param name="known">The price of a pattern in hand. Only a cheaper one is looked for.</param>
    public double Solve(
        Destination destination,
        TripLimits limits,
        Variable[] variables,
        (double Worth, double Cost) planting,
        double known = double.PositiveInfinity
    )
    {
        best = leastPruned = double.PositiveInfinity;
        steps = 0;
        if (!offers.Gather(destination, limits, variables, planting, known))
        {
            return double.PositiveInfinity;
        }

        best = known - offers.Paid;
        Array.Clear(counts);
        Search(0, offers.Left, 0);
        Work += steps + counts.Length;
        return offers.Paid + (steps > MostSteps ? Fill(0, offers.Left, out _) : Math.Min(best, leastPruned));
    }

    /// <summary>The last pattern found, if the search found one.</summary>
    public Pattern Best() => offers.PatternOf(bestCounts, bestLast, bestRest);

    /// <summary>The bound is convex in a count, so counts are tried outward from the fractional fill's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(int from, double left, double spent)
    {
        var items = offers.Items;
        var at = from;
        while (at < items.Length && !MayTakeFullLoads(items, at))
        {
            at++;
        }

        if (at == items.Length)
        {
            Finish(left, spent);
            return;
        }

        var item = items[at];
        var most = Math.Min(item.Loads, Math.Floor((left + offers.Dust) / item.Size));
        Fill(at, left, out var fractional);
        var start = Math.Min(Math.Floor((fractional + offers.Dust) / item.Size), most);
        var count = start;
        while (count >= 0 && Try(at, count, left, spent))
        {
            count--;
        }

        count = start + 1;
        while (count <= most && Try(at, count, left, spent))
        {
            count++;
        }

        counts[item.Lane] = 0;
    }

    /// <summary>
    /// Full loads go on a dearer lane of the same size only once the cheaper has at most one trip left.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayTakeFullLoads(ReadOnlySpan<Offers.Item> items, int at)
    {
        for (var k = 0; k < at && items[at].Loads > 0; k++)
        {
            if (items[k].Loads > 0 && items[k].Size == items[at].Size && counts[items[k].Lane] < items[k].Loads - 1)
            {
                return false;
            }
        }

        return items[at].Loads > 0;
    }

    /// <summary>Says whether counts further out could still be better.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Try(int at, double count, double left, double spent)
    {
        steps++;
        if (steps > MostSteps)
        {
            return false;
        }

        var item = offers.Items[at];
        counts[item.Lane] = count;
        var rest = left - (count * item.Size);
        var paid = spent + (count * item.Size * item.PerUnit);
        var bound = paid + Fill(at + 1, rest, out _);
        if (bound < best - (1e-15 * offers.Size) - tolerance)
        {
            Search(at + 1, rest, paid);
            return true;
        }

        leastPruned = double.MinNative(leastPruned, bound);

        // With all its trips full the lane has no part load, so the bound is not convex there.
        return count == item.Loads;
    }

    /// <summary>The price of a fractional fill, in which a lane whose count is decided has only a part load.</summary>
    /// <param name="decided">The items before this one have their counts.</param>
    /// <param name="left">The units to make up.</param>
    /// <param name="next">The units that the first undecided item takes.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Fill(int decided, double left, out double next)
    {
        var items = offers.Items;
        var price = 0.0;
        next = 0;
        for (var k = 0; k < items.Length && left > 0; k++)
        {
            var item = items[k];
            var loads =
                k < decided && item.Loads > 0 ? double.MinNative(item.Loads - counts[item.Lane], 1) : item.Loads;
            var units = double.MinNative(left, item.IsFiller ? item.Size : loads * item.Size);
            next = k == decided ? units : next;
            price += units * item.PerUnit;
            left -= units;
        }

        return left > offers.Dust ? double.PositiveInfinity : price;
    }

    /// <summary>Makes up the rest with fillers alone, or with a part load and the fillers that are cheaper.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Finish(double left, double spent)
    {
        var price = spent;
        var rest = left;
        foreach (var item in offers.Items)
        {
            if (item.IsFiller && rest > 0)
            {
                var units = double.MinNative(rest, item.Size);
                price += units * item.PerUnit;
                rest -= units;
            }
        }

        if (rest <= offers.Dust)
        {
            Keep(price, None, left);
        }

        foreach (var last in offers.PartLoads)
        {
            var units = left - last.FilledFirst;
            if (units > offers.Dust && units <= last.Size + offers.Dust && counts[last.Lane] < last.Loads)
            {
                Keep(spent + last.Paid + (units * UnitPrices[last.Lane]), last.Lane, left);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Keep(double price, int last, double rest)
    {
        if (price < best)
        {
            best = price;
            bestLast = last;
            bestRest = rest;
            counts.CopyTo(bestCounts, 0);
        }
    }
}
