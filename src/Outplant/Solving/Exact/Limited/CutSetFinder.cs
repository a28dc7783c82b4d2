using System.Runtime.CompilerServices;

namespace Outplant.Solving.Exact.Limited;

/// <summary>
/// Looks for the <see cref="CutSet"/>s that a solved <see cref="ShippingRelaxation"/> breaks most. Only facilities
/// that are nearly full can be inside one. It ranks them by the price of their room, which falls toward the facilities
/// that have some to spare, and tries each run of that ranking. The clusters that a run serves start inside, and those
/// that it shares with others are moved out or in for as long as that widens the breach.
/// </summary>
internal sealed class CutSetFinder
{
    private const int MostCuts = 12;

    /// <summary>In loads. A fraction this near to whole, or a breach this small, is not worth a row.</summary>
    private const double Least = 1e-3;

    private readonly SupplyModel model;
    private readonly ShippingRelaxation relaxation;

    // By cluster.
    private readonly double[] wanted;
    private readonly List<Route>[] routes;

    /// <summary>The clusters served from both sides, whose routes alone can cross between them.</summary>
    private readonly List<int> shared = [];

    public CutSetFinder(SupplyModel model, ShippingRelaxation solved)
    {
        this.model = model;
        relaxation = solved;
        wanted = new double[model.Clusters];
        Array.ForEach(model.Rows, row => wanted[row.Cluster] += row.Units / model.LoadUnits);
        routes = Array.ConvertAll(wanted, _ => new List<Route>());
        foreach (var (lane, cluster, units, trips) in solved.Rounding.Hauls)
        {
            var spare = solved.Trips.SpareOn(lane, cluster);
            routes[cluster].Add(new(lane, model.Lanes[lane].Candidate, units / model.LoadUnits, trips + spare));
        }
    }

    /// <summary>A measure of the time spent, on the scale of the relaxation's.</summary>
    public long Work { get; private set; }

    public List<CutSet> Find()
    {
        var full = NearlyFull();
        var broken = new List<Sides>();
        for (var first = 0; first < full.Length; first++)
        {
            for (var last = first; last < full.Length; last++)
            {
                var inside = new bool[model.Candidates.Length];
                Array.ForEach(full[first..(last + 1)], j => inside[j] = true);
                var sides = ChooseClusters(inside);
                if (sides.Breach > Least)
                {
                    broken.Add(sides);
                }
            }
        }

        return [.. broken.OrderByDescending(sides => sides.Breach).Take(MostCuts).Select(CutOf)];
    }

    /// <summary>Those with room for less than one more load, the dearest room first.</summary>
    private int[] NearlyFull()
    {
        var room = Array.ConvertAll(model.Candidates, supplier => supplier.Capacity / model.LoadUnits);
        foreach (var route in routes.SelectMany(toCluster => toCluster))
        {
            room[route.Candidate] -= route.Loads;
        }

        var full = Enumerable.Range(0, room.Length).Where(j => relaxation.Open[j] && room[j] < 1);
        return [.. full.OrderByDescending(relaxation.UnitDual)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Sides ChooseClusters(bool[] inside)
    {
        var served = new bool[wanted.Length];
        var lacking = -Room(inside);
        shared.Clear();
        for (var cluster = 0; cluster < served.Length; cluster++)
        {
            var fromOutside = false;
            foreach (var route in routes[cluster])
            {
                served[cluster] |= inside[route.Candidate];
                fromOutside |= !inside[route.Candidate];
            }

            lacking += served[cluster] ? wanted[cluster] : 0;
            if (served[cluster] && fromOutside)
            {
                shared.Add(cluster);
            }
        }

        Work += served.Length / 4;
        var breach = Breach(inside, served, lacking);
        for (var improved = true; improved; )
        {
            improved = false;
            foreach (var cluster in shared)
            {
                var moved = lacking + (served[cluster] ? -wanted[cluster] : wanted[cluster]);
                served[cluster] = !served[cluster];
                var itsBreach = Breach(inside, served, moved);
                if (itsBreach > breach + 1e-9)
                {
                    breach = itsBreach;
                    lacking = moved;
                    improved = true;
                }
                else
                {
                    served[cluster] = !served[cluster];
                }
            }
        }

        return new(inside, served, breach);
    }

    /// <summary>
    /// How far the best inequality for these sides is broken, scaled so that small and large fractions compare.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Breach(bool[] inside, bool[] served, double lacking)
    {
        Work += 1 + (shared.Count / 4);
        var fraction = lacking - Math.Floor(lacking);
        if (fraction is < Least or > 1 - Least)
        {
            return double.NegativeInfinity;
        }

        var breach = fraction * Math.Ceiling(lacking);
        foreach (var cluster in shared)
        {
            foreach (var route in routes[cluster])
            {
                if (served[cluster] != inside[route.Candidate])
                {
                    breach -= served[cluster]
                        ? double.MinNative(route.Loads, fraction * route.Trips)
                        : double.MinNative(0, ((1 - fraction) * route.Trips) - route.Loads);
                }
            }
        }

        return breach / Math.Sqrt(fraction * (1 - fraction));
    }

    /// <summary>
    /// Each route takes its lesser term. One that is unused counts its trips, or a sliver on it would mend the breach.
    /// </summary>
    private CutSet CutOf(Sides sides)
    {
        var (inside, served, _) = sides;
        var demand = wanted.Where((_, cluster) => served[cluster]).Sum();
        var lacking = demand - Room(inside);
        var fraction = lacking - Math.Floor(lacking);
        var terms = new CutSet.Form[model.Lanes.Length][];
        foreach (var lane in relaxation.Lanes)
        {
            var comesIn = inside[model.Lanes[lane].Candidate] ? CutSet.Form.None : CutSet.Form.TripsIn;
            terms[lane] = Array.ConvertAll(served, isServed => isServed ? comesIn : CutSet.Form.None);
        }

        for (var cluster = 0; cluster < routes.Length; cluster++)
        {
            foreach (var (lane, j, loads, trips) in routes[cluster])
            {
                if (served[cluster] && !inside[j] && loads < (fraction * trips) - 1e-9)
                {
                    terms[lane][cluster] = CutSet.Form.LoadsIn;
                }
                else if (!served[cluster] && inside[j] && loads > ((1 - fraction) * trips) + 1e-9)
                {
                    terms[lane][cluster] = CutSet.Form.Out;
                }
            }
        }

        return new(terms, lacking, model.LoadUnits) { Size = 1 + ((demand + Room(inside)) / 10) };
    }

    private double Room(bool[] inside)
    {
        var units = 0.0;
        for (var j = 0; j < inside.Length; j++)
        {
            units += inside[j] ? model.Candidates[j].Capacity : 0;
        }

        return units / model.LoadUnits;
    }

    private readonly record struct Route(int Lane, int Candidate, double Loads, double Trips);

    private readonly record struct Sides(bool[] Facilities, bool[] Clusters, double Breach);
}
