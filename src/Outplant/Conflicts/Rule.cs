using Outplant.Solving;

namespace Outplant.Conflicts;

/// <summary>One constraint of one scenario: a key, or one row's cell in a column.</summary>
/// <param name="Rule">Its kind.</param>
/// <param name="Value">As the scenario gives it; 0 for a rule that has no number.</param>
/// <param name="Row">In the table of facilities or vehicles.</param>
/// <param name="Owner">What people call that row.</param>
internal sealed record Limit(Rule Rule, double Value, int Row = 0, string Owner = "");

/// <summary>A kind of constraint that can leave a scenario with no plan: how to find it, loosen it and speak of it.</summary>
internal sealed record Rule
{
    /// <summary>The key or column.</summary>
    public required string Name { get; init; }

    /// <summary>A scenario's limits of this kind.</summary>
    public required Func<Rule, Scenario, IEnumerable<Limit>> Find { get; init; }

    /// <summary>The scenario with these rows' limits loosened to a value, or lifted where that is null.</summary>
    public required Func<Scenario, HashSet<int>, double?, Scenario> Change { get; init; }

    /// <summary>What the limits ask, to follow "no plan can".</summary>
    public required Func<List<Limit>, string> Asks { get; init; }

    /// <summary>How to lift the limits of these owners, where "remove" would not say it.</summary>
    public Func<string, string>? HowToLift { get; init; }

    /// <summary>The values that it can be loosened through; null where it can only be lifted.</summary>
    public Dial? Dial { get; init; }

    /// <summary>For a cap on a total: the search whose best score is the least cap that works.</summary>
    public Quantity? Caps { get; init; }
}
