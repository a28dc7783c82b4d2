using System.Runtime.CompilerServices;

namespace Outplant.Solving.Exact.Fleets;

/// <summary>
/// A node's relaxation, in which each cluster takes a blend of its patterns (Dantzig and Wolfe's decomposition). Rows
/// join the master problem when they are broken, and patterns when they are cheaper at its prices. The bound is the
/// Lagrangian one at those prices, worked out afresh from the model, so no error of the simplex can make it false.
/// </summary>
internal sealed class ColumnGeneration(FleetModel model, PatternPricer pricer)
{
    private const int MostRounds = 300;

    /// <summary>Of each cluster's patterns, how many a node hands down besides those that it uses.</summary>
    private const int Inherited = 8;

    /// <summary>What rounding may add to a sum, as a share of the sum of its terms' sizes.</summary>
    private const double RoundingError = 1e-14;

    private readonly MasterProblem master = new(model);
    private readonly LaneRate[] rates = new LaneRate[model.Lanes.Length];
    private readonly double[] reducedCosts = new double[model.Variables.Count];
    private (double Worth, double Cost) planting;
    private long checks;

    /// <summary>A count of steps that is roughly in proportion to the time taken, but repeats exactly.</summary>
    public long Work => master.Work + (2 * pricer.Work) + checks;

    /// <summary>The node with its bound and, unless that reaches the cutoff, its blend.</summary>
    /// <param name="node">With its parent's bound, rows and patterns.</param>
    /// <param name="cutoff">It is finite.</param>
    /// <param name="accuracy">A blend is good enough once its objective is within this share of the bound.</param>
    /// <param name="deadline">Once it has passed, any blend is.</param>
    public FleetNode Solve(FleetNode node, double cutoff, double accuracy, Deadline deadline)
    {
        master.Load(node);
        var bound = Math.Max(node.Bound, Replenish(node));

        // The pricer's bound may fall a little short of the master's, which must pass the cutoff by as much.
        var aim = cutoff + (model.Destinations.Length * pricer.Tolerance);
        var restarted = false;
        Blend? found = null;
        for (var round = 0; round < MostRounds && bound < cutoff; round++)
        {
            if (Array.Exists(master.Patterns, static patterns => patterns.Count == 0))
            {
                break;
            }

            var blend = master.Solve(aim);
            if (blend is not null && AddBrokenRows(node, blend))
            {
                continue;
            }

            found = blend ?? found;
            bound = Math.Max(bound, Price(node, out var added));
            var isNear = blend is not null && Goal.Gap(model.Objective.Of(blend), bound) <= accuracy;
            if (blend is not null && (!added || isNear || deadline.Passed))
            {
                break;
            }

            if (!added && bound < cutoff)
            {
                if (restarted)
                {
                    break;
                }

                master.Restart();
                aim += 0.01 * model.Scale;
                restarted = true;
            }
        }

        return found is null || bound >= cutoff
            ? node with
            {
                Bound = bound,
                Blend = null,
            }
            : Solved(node, bound, found);
    }

    private FleetNode Solved(FleetNode node, double bound, Blend blend)
    {
        SetRates();
        var patterns = new Pattern[model.Destinations.Length][];
        for (var i = 0; i < patterns.Length; i++)
        {
            patterns[i] = [.. master.Patterns[i]];
            var keep = Inherited + blend.Blends[i].Length;
            if (patterns[i].Length > keep)
            {
                SetPrices(i);
                Array.Sort(Array.ConvertAll(patterns[i], PriceOf), patterns[i]);
                patterns[i] = patterns[i][..keep];
            }
        }

        return node with
        {
            Bound = bound,
            Blend = blend,
            Rows = [.. master.Rows.FindAll(priced => priced.Dual * priced.Row.Scale > 1e-13 * model.Scale)],
            Patterns = patterns,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool AddBrokenRows(FleetNode node, Blend blend)
    {
        var before = master.Rows.Count;
        foreach (var row in node.Branches)
        {
            AddIfBroken(row, blend);
        }

        foreach (var row in model.Rows)
        {
            if (!row.IsIdle(node.Variables))
            {
                AddIfBroken(row, blend);
            }
        }

        return master.Rows.Count > before;
    }

    private void AddIfBroken(Row row, Blend blend)
    {
        checks += row.Form.Destination is null ? blend.Blends.Length / 4 : 1;
        if (row.Excess(blend) <= MasterProblem.Tolerance)
        {
            return;
        }

        foreach (var priced in master.Rows)
        {
            if (ReferenceEquals(priced.Row, row))
            {
                return;
            }
        }

        master.Add(row);
    }

    /// <summary>
    /// Gives each cluster that has lost a pattern its cheapest, at the parent's prices. It returns a bound only where
    /// some cluster has no pattern at all, and that is infinite.
    /// </summary>
    private double Replenish(FleetNode node)
    {
        SetRates();
        for (var i = 0; i < model.Destinations.Length; i++)
        {
            var count = master.Patterns[i].Count;
            if ((count == 0 || count < node.Patterns[i].Length) && double.IsPositiveInfinity(Price(node, i, out _)))
            {
                return double.PositiveInfinity;
            }
        }

        return double.NegativeInfinity;
    }

    /// <summary>
    /// The Lagrangian bound at the master's prices. Each cluster's cheapest pattern is added if it is new.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Price(FleetNode node, out bool added)
    {
        added = false;
        SetRates();
        var bound = 0.0;
        var size = 0.0;
        foreach (var (row, dual) in master.Rows)
        {
            bound -= dual * row.Most;
            size += dual * (Math.Abs(row.Most) + row.Scale);
        }

        for (var v = 0; v < reducedCosts.Length; v++)
        {
            var least = reducedCosts[v] * (reducedCosts[v] < 0 ? node.Variables[v].Upper : node.Variables[v].Lower);
            bound += least;
            size += Math.Abs(least);
        }

        for (var i = 0; i < model.Destinations.Length; i++)
        {
            var least = Price(node, i, out var isNew);
            if (double.IsPositiveInfinity(least))
            {
                return least;
            }

            added |= isNew;
            bound += least;
            size += pricer.Size + Math.Abs(least);
        }

        return double.IsFinite(bound) ? bound - (RoundingError * size) : double.NegativeInfinity;
    }

    /// <summary>One cluster's part of the bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Price(FleetNode node, int destination, out bool added)
    {
        SetPrices(destination);
        var known = double.PositiveInfinity;
        foreach (var pattern in master.Patterns[destination])
        {
            known = double.MinNative(known, PriceOf(pattern));
        }

        var least = pricer.Solve(
            model.Destinations[destination],
            node.Trips[destination],
            node.Variables,
            planting,
            known
        );

        // The pricer's own sum leaves out dust, so the pattern is priced again as the others are.
        var worthAdding = known - (4e-12 * (pricer.Size + Math.Abs(least)));
        var cheapest = pricer.Price < worthAdding ? pricer.Best() : null;
        added = cheapest is not null && PriceOf(cheapest) < worthAdding;
        if (added)
        {
            master.Add(destination, cheapest!);
        }

        return least;
    }

    /// <summary>Sums the objective and the priced rows, less the shipping of rows that are for one cluster.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetRates()
    {
        model.Objective.Lanes!.CopyTo(rates, 0);
        master.Costs.CopyTo(reducedCosts, 0);
        planting = (model.Objective.PerWorth, model.Objective.PerPlantingCost);
        foreach (var (row, dual) in master.Rows)
        {
            var form = row.Form;
            var price = row.Sign * dual;
            planting.Worth += price * form.PerWorth;
            planting.Cost += price * form.PerPlantingCost;
            foreach (var (variable, rate) in form.Variables)
            {
                reducedCosts[variable] += price * rate;
            }

            for (var l = 0; l < rates.Length && form is { Lanes: not null, Destination: null }; l++)
            {
                rates[l] = rates[l].Plus(form.Lanes[l], price);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetPrices(int destination)
    {
        var (km, trips, units) = (model.Destinations[destination].TripKm, pricer.TripPrices, pricer.UnitPrices);
        for (var l = 0; l < rates.Length; l++)
        {
            trips[l] = rates[l].Trip + (rates[l].Km * km[l]);
            units[l] = rates[l].Unit;
        }

        foreach (var (row, dual) in master.Rows)
        {
            for (var l = 0; l < rates.Length && row.Form.Destination == destination; l++)
            {
                pricer.TripPrices[l] += row.Sign * dual * row.Form.Lanes![l].Trip;
                pricer.UnitPrices[l] += row.Sign * dual * row.Form.Lanes[l].Unit;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PriceOf(Pattern pattern)
    {
        var price = (planting.Worth * pattern.Worth) + (planting.Cost * pattern.PlantingCost);
        foreach (var (lane, trips, _, units) in pattern.Sailings)
        {
            price += (trips * pricer.TripPrices[lane]) + (units * pricer.UnitPrices[lane]);
        }

        return price;
    }
}
