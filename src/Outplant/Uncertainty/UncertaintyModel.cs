namespace Outplant.Uncertainty;

/// <summary>Ranges for the values of a scenario that are not known.</summary>
internal sealed record UncertaintyModel;
