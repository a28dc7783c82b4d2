using System.Diagnostics;

namespace Outplant.Solving;

/// <summary>When a search must stop: at its time limit, or when cancelled.</summary>
internal sealed class Deadline(TimeSpan? limit, CancellationToken cancellation)
{
    private readonly long started = Stopwatch.GetTimestamp();

    public static Deadline None { get; } = new(null, CancellationToken.None);

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>Null where there is no time limit.</summary>
    public TimeSpan? Remaining => limit is null ? null : limit - Stopwatch.GetElapsedTime(started);

    public bool Passed => Cancellation.IsCancellationRequested || Remaining <= TimeSpan.Zero;

    /// <summary>An earlier deadline, that leaves the rest of the time for other work.</summary>
    public Deadline Share(double share) => limit is null ? this : new(Remaining * share, Cancellation);
}
