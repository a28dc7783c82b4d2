namespace Outplant.Solving;

/// <summary>A type of vehicle with the scenario's values filled in. A scenario with no fleet has one, with no id.</summary>
internal sealed class VehicleType(Vehicle? vehicle, Scenario scenario)
{
    public string? Id { get; } = vehicle?.Id;

    public double Capacity { get; } = vehicle?.Capacity ?? scenario.Transport.VehicleCapacity;

    public double CostPerKm { get; } = vehicle?.CostPerKm ?? scenario.Transport.CostPerKm;

    public double CostPerTrip { get; } = vehicle?.CostPerTrip ?? 0;

    public double RangeKm { get; } = vehicle?.RangeKm ?? double.PositiveInfinity;

    public int? MaxTripsPerYear { get; } = vehicle?.MaxTripsPerYear;

    public double TonnesPerKm { get; } = (vehicle?.CarbonKgPerKm ?? scenario.Carbon.KgPerKm) / 1000;

    public bool WorksFrom(Port port) => vehicle is null || vehicle.Ports.Count == 0 || vehicle.Ports.Contains(port.Id);
}
