namespace Outplant.Studies;

/// <summary>A named value in a study's results.</summary>
/// <param name="Name">As JSON and CSV have it.</param>
/// <param name="Value">A double, string, bool or null; outside a run's parameters, also an array of strings.</param>
internal readonly record struct Field(string Name, object? Value);
