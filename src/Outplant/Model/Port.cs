namespace Outplant;

/// <summary>A place where trips start. Every facility that is not inland is its own port.</summary>
public sealed record Port
{
    /// <summary>Tells the port from every other, and from every facility.</summary>
    public required string Id { get; init; }

    /// <summary>What people call it.</summary>
    public string? Name { get; init; }

    /// <summary>Where it lies.</summary>
    public GeoPoint? Location { get; init; }
}
