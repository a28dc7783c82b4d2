namespace Outplant.Studies;

/// <summary>How far a study has got with one of its phases.</summary>
internal readonly record struct StudyProgress(string Phase, long Done, long Total);

/// <summary>How a study is run. Only <see cref="Solve"/> may change its results.</summary>
internal sealed record StudyOptions
{
    /// <summary>For each run: the time limit is a run's, not the study's.</summary>
    public SolveOptions Solve { get; init; } = new();

    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Called often, and from any thread.</summary>
    public Action<StudyProgress>? Progress { get; init; }

    /// <summary>Ends the study with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
