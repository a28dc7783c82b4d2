namespace Outplant.Cli.Workbench;

/// <summary>One request's work, as the thread that does it sees it.</summary>
/// <param name="cancellation">Set when the request is dropped, the job is stopped or the server ends.</param>
/// <param name="dropped">Set only when the request is dropped.</param>
internal sealed class Job(CancellationToken cancellation, CancellationToken dropped) : IProgress<SolveProgress>
{
    private Func<Reply>? interim;

    public CancellationToken Cancellation => cancellation;

    /// <summary>Whether nobody is waiting for the answer.</summary>
    public bool IsDropped => dropped.IsCancellationRequested;

    public bool HasOffer => Volatile.Read(ref interim) is not null;

    /// <summary>The latest news. Any thread may replace it.</summary>
    public JobProgress Progress { get; set; } = new("Waiting");

    public void ThrowIfDropped() => dropped.ThrowIfCancellationRequested();

    public void Report(SolveProgress value) =>
        Progress = new("Solving") { BestCost = value.BestCost, Gap = value.BestCost is null ? null : value.Gap };

    /// <summary>Offers the best answer so far in place of the last. It is made only if it is to be sent.</summary>
    public void Offer(Func<Reply> make) => Volatile.Write(ref interim, make);

    /// <summary>The latest offer, unless it has been taken.</summary>
    public Func<Reply>? TakeOffer() => Interlocked.Exchange(ref interim, null);
}

/// <summary>How far a job has got: a solve has a cost and a gap, and a study has a count.</summary>
internal sealed record JobProgress(string Phase)
{
    public double? BestCost { get; init; }

    public double? Gap { get; init; }

    public long? Done { get; init; }

    public long? Total { get; init; }
}
