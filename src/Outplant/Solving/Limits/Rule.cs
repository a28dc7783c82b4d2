namespace Outplant.Solving;

/// <summary>One constraint of one scenario: a key, or one row's cell in a column.</summary>
/// <param name="Rule">Its kind.</param>
/// <param name="Value">As the scenario gives it; 0 for a rule that has no number.</param>
/// <param name="Row">In the table of facilities, vehicles or species.</param>
/// <param name="Owner">What people call that row.</param>
internal sealed record Limit(Rule Rule, double Value, int Row = 0, string Owner = "");

/// <summary>
/// A kind of constraint, declared once: how to find it in a scenario, how an engine checks it, how to loosen it, and
/// how to speak of it.
/// </summary>
internal sealed record Rule
{
    /// <summary>The key or column.</summary>
    public required string Name { get; init; }

    /// <summary>A scenario's limits of this kind.</summary>
    public required Func<Rule, Scenario, IReadOnlyList<Limit>> Find { get; init; }

    /// <summary>The scenario with these rows' limits loosened to a value, or lifted where that is null.</summary>
    public required Func<Scenario, HashSet<int>, double?, Scenario> Change { get; init; }

    /// <summary>What the limits ask, to follow "no plan can".</summary>
    public required Func<List<Limit>, Terms, string> Asks { get; init; }

    /// <summary>How to lift the limits of these owners, where "remove" would not say it.</summary>
    public Func<string, string>? HowToLift { get; init; }

    /// <summary>The values that it can be loosened through; null where it can only be lifted.</summary>
    public Notches? Notches { get; init; }

    /// <summary>For a key that caps one total of the whole plan. The least of it is the least cap that works.</summary>
    public Quantity? Total { get; init; }

    /// <summary>For a cap on a measure of each vehicle, in each year: the measure, given the vehicle's index.</summary>
    public Func<int, Measure>? ByVehicle { get; init; }

    /// <summary>With <see cref="ByVehicle"/>: whether the limit holds for the vehicle with this index.</summary>
    public Func<Limit, Scenario, int, bool> Binds { get; init; } = (limit, _, vehicle) => limit.Row == vehicle;

    /// <summary>For any other limit that a relaxation may drop: whether a solution keeps all of this kind.</summary>
    public Func<Solution, bool>? IsKept { get; init; }

    /// <summary>Whether it makes the cost of floor other than proportional to the floor used.</summary>
    public bool BendsFloor { get; init; }

    /// <summary>Whether a table of loads, which knows only distances, prices and counts, can miss it.</summary>
    public bool IsRelaxed => Total is not null || ByVehicle is not null || IsKept is not null || BendsFloor;
}
