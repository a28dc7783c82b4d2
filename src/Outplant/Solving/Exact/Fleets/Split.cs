namespace Outplant.Solving.Exact.Fleets;

/// <summary>
/// Something that must be whole, with its value in a blend: a variable, a total, or the trips on one route.
/// </summary>
/// <param name="Value">It is not whole.</param>
internal readonly record struct Split(double Value)
{
    private const double Tolerance = 1e-7;

    /// <summary>The same at every node.</summary>
    public Split Key => this with { Value = 0 };

    private int? Variable { get; init; }

    private LinearForm? Total { get; init; }

    private (int Destination, int Lane) Route { get; init; }

    /// <summary>
    /// What is not whole in the blend, the most promising first: the openings if any of them are not, or else the
    /// modules, or else the trips.
    /// </summary>
    public static List<Split> All(FleetModel model, Blend blend)
    {
        var splits = new List<Split>();
        AddTotals(splits, model.ModuleTotals, blend);
        var totals = splits.Count;
        for (var j = 0; j < model.Candidates; j++)
        {
            // However little a candidate is open, it may ship that share of a great amount.
            if (blend.Values[j] is > 1e-11 and < 1 - 1e-11)
            {
                splits.Add(new(blend.Values[j]) { Variable = j });
            }
        }

        if (splits.Count == totals)
        {
            AddVariables(splits, model.Modules, blend);
        }

        if (splits.Count > 0)
        {
            return splits;
        }

        AddVariables(splits, model.EmptyTrips.ConvertAll(static empty => empty.Variable), blend);
        if (Routes(blend) is { Count: > 0 } routes)
        {
            AddTotals(splits, model.LoadTotals, blend);
            splits.AddRange(routes);
            AddTotals(splits, model.TripTotals, blend);
        }

        return splits;
    }

    /// <summary>The part of the node in which the value is rounded up, or down.</summary>
    public FleetNode Child(FleetModel model, FleetNode node, bool up)
    {
        var limit = up ? Math.Ceiling(Value) : Math.Floor(Value);
        if (Variable is { } v)
        {
            Variable[] variables = [.. node.Variables];
            variables[v] = up ? variables[v] with { Lower = limit } : variables[v] with { Upper = limit };
            return node with { Variables = variables };
        }

        if (Total is not null)
        {
            var sign = up ? -1 : 1;
            return node.With(model.RowOf(Total, sign, sign * limit, Math.Max(limit, 1)));
        }

        var (i, lane) = Route;
        TripLimits[] trips = [.. node.Trips];
        double[] changed = [.. up ? trips[i].Fewest : trips[i].Most];
        changed[lane] = limit;
        trips[i] = up ? trips[i] with { Fewest = changed } : trips[i] with { Most = changed };
        return node with { Trips = trips };
    }

    private static bool IsPart(double value) => Math.Abs(value - Math.Round(value)) > Tolerance + (1e-13 * value);

    private static void AddVariables(List<Split> splits, List<int> variables, Blend blend)
    {
        foreach (var v in variables)
        {
            if (IsPart(blend.Values[v]))
            {
                splits.Add(new(blend.Values[v]) { Variable = v });
            }
        }
    }

    private static void AddTotals(List<Split> splits, List<LinearForm> totals, Blend blend)
    {
        foreach (var total in totals)
        {
            if (total.Of(blend) is var value && IsPart(value))
            {
                splits.Add(new(value) { Total = total });
            }
        }
    }

    private static List<Split> Routes(Blend blend)
    {
        var routes = new List<Split>();
        for (var i = 0; i < blend.Blends.Length; i++)
        {
            var trips = blend.Blends[i].Length > 1 ? blend.TripsTo(i) : [];
            for (var lane = 0; lane < trips.Length; lane++)
            {
                if (IsPart(trips[lane]))
                {
                    routes.Add(new(trips[lane]) { Route = (i, lane) });
                }
            }
        }

        return routes;
    }
}
