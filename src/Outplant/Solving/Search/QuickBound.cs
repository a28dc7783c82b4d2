using System.Numerics;

namespace Outplant.Solving;

/// <summary>
/// A lower bound on the price of one crop in one steady year that takes one pass over the clusters: the cheapest of
/// everything.
/// </summary>
internal sealed class QuickBound
{
    private readonly Problem problem;
    private readonly double largestLoad;
    private readonly double fixedPrice;
    private readonly double leastCarryingPrice = double.PositiveInfinity;
    private readonly double leastTripPrice = double.PositiveInfinity;
    private readonly int fewestOpen;

    /// <summary>One of each run of candidates that grow stock alike, and how many there are.</summary>
    private readonly List<Alike> growers = [];

    /// <summary>
    /// By cluster: the least that carrying a unit there costs in a full vehicle. Only a fleet needs it.
    /// </summary>
    private readonly double[]? leastPricePerUnit;

    public QuickBound(Problem problem)
    {
        this.problem = problem;
        var optional = new List<double>(problem.Candidates.Length);
        foreach (var candidate in problem.Candidates)
        {
            if (growers.Count == 0 || !GrowAlike(growers[^1].Candidate, candidate))
            {
                growers.Add(new(candidate));
            }

            growers[^1].Count++;
            if (candidate.Required)
            {
                fewestOpen++;
                fixedPrice += candidate.FixedPrice;
            }
            else
            {
                optional.Add(candidate.FixedPrice);
            }
        }

        optional.Sort();
        for (var k = 0; fewestOpen < Math.Max(problem.MinOpen, 1); k++, fewestOpen++)
        {
            fixedPrice += k < optional.Count ? optional[k] : double.PositiveInfinity;
        }

        foreach (var lane in problem.Lanes)
        {
            largestLoad = Math.Max(largestLoad, lane.Vehicle.Capacity);
            leastCarryingPrice = Math.Min(leastCarryingPrice, lane.Prices.Unit + lane.Prices.Room);
        }

        foreach (var price in problem.LeastTripPrice)
        {
            leastTripPrice = Math.Min(leastTripPrice, price);
            fixedPrice += double.IsFinite(price) ? 0 : price;
        }

        if (problem.Vehicles.Length > 1 && double.IsFinite(fixedPrice))
        {
            leastPricePerUnit = LeastPricesPerUnit(problem);
        }
    }

    /// <summary>Infinite where the crop plainly has no solution.</summary>
    public double Of(Crop crop)
    {
        if (!double.IsFinite(fixedPrice) || fewestOpen > problem.MaxOpen)
        {
            return double.PositiveInfinity;
        }

        // A site's survival is capped at 1, so these are the true units or fewer.
        var demand = problem.DemandOf(0, 0);
        var perDemand = crop.UnitsPerDemand;
        var (trips, transport) = Shipping(demand.Adjusted, perDemand);
        if (trips > Problem.MaxTrips)
        {
            return double.PositiveInfinity;
        }

        if (leastPricePerUnit is null)
        {
            transport += Math.Max((fewestOpen * crop.Batches) - trips, 0) * leastTripPrice;
        }

        var planting = problem.Objective.Measure.Planting * demand.TotalAdjustedPlanting * perDemand;
        return fixedPrice + transport + planting + Production(crop, demand.TotalAdjusted * perDemand);
    }

    /// <summary>The fewest loads, and the price of each at its cheapest.</summary>
    private (double Trips, double Price) Shipping(double[] adjusted, double perDemand)
    {
        var prices = problem.LeastTripPrice;
        var perLoad = perDemand / largestLoad * (1 - 1e-14);
        var (allLoads, allPrices) = (Vector<double>.Zero, Vector<double>.Zero);
        var i = 0;
        for (; leastPricePerUnit is null && i + Vector<double>.Count <= adjusted.Length; i += Vector<double>.Count)
        {
            var parts = (new Vector<double>(adjusted, i) * perLoad) - new Vector<double>(Whole.Tolerance);
            var loads = Vector.MaxNative(Vector.Ceiling(parts), Vector<double>.One);
            allLoads += loads;
            allPrices += loads * new Vector<double>(prices, i);
        }

        var (trips, price) = (Vector.Sum(allLoads), Vector.Sum(allPrices));
        for (; i < adjusted.Length; i++)
        {
            var loads = double.MaxNative(Math.Ceiling((adjusted[i] * perLoad) - Whole.Tolerance), 1);
            trips += loads;
            price += double.MaxNative(loads * prices[i], adjusted[i] * perDemand * (leastPricePerUnit?[i] ?? 0));
        }

        return (trips, price);
    }

    private static bool GrowAlike(Candidate one, Candidate other) =>
        one.Hazard == other.Hazard
        && one.AreaPerUnitM2 == other.AreaPerUnitM2
        && one.Prices.Holding == other.Prices.Holding
        && one.Prices.Starting == other.Prices.Starting
        && one.Prices.Keeping == other.Prices.Keeping
        && one.FloorPrice == other.FloorPrice
        && one.MaxAreaM2 == other.MaxAreaM2
        && one.MaxUnitsPerYear == other.MaxUnitsPerYear
        && one.ExistingAreaM2 == other.ExistingAreaM2;

    private static double[] LeastPricesPerUnit(Problem problem) =>
        [
            .. Enumerable
                .Range(0, problem.Clusters.Length)
                .Select(i => problem.Lanes.Min(lane => lane.TripPrice(i) / lane.Vehicle.Capacity)),
        ];

    /// <summary>
    /// The better of two bounds: all floor is paid for less a credit for what exists, or what exists is used first.
    /// </summary>
    private double Production(Crop crop, double units)
    {
        double held = double.PositiveInfinity,
            floor = double.PositiveInfinity,
            both = double.PositiveInfinity,
            room = 0,
            credit = 0,
            housed = 0;
        var peakShare = crop.PeakShare;
        foreach (var alike in growers)
        {
            var candidate = alike.Candidate;
            var started = crop.StartedAt(candidate);
            var area = candidate.AreaPerUnitM2 * peakShare * started;
            var prices = candidate.Prices;
            var heldPrice = (started * ((prices.Holding * crop.Years) + prices.Starting)) + (prices.Keeping * area);
            var floorPrice = candidate.FloorPrice * area;
            held = double.MinNative(held, heldPrice);
            floor = double.MinNative(floor, floorPrice);
            both = double.MinNative(both, heldPrice + floorPrice);
            room += alike.Count * double.MinNative(candidate.MaxAreaM2 / area, candidate.MaxUnitsPerYear);
            if (candidate.ExistingAreaM2 > 0)
            {
                credit += alike.Count * candidate.FloorPrice * candidate.ExistingAreaM2;
                housed += alike.Count * candidate.ExistingAreaM2 / area;
            }
        }

        if (units > room * (1 + Solution.Slack))
        {
            return double.PositiveInfinity;
        }

        var existingFirst = (units * held) + (floor * Math.Max(units - housed, 0));
        return (units * leastCarryingPrice) + Math.Max((units * both) - credit, existingFirst);
    }

    private sealed class Alike(Candidate candidate)
    {
        public Candidate Candidate => candidate;

        public int Count { get; set; }
    }
}
