namespace Outplant.Studies;

/// <summary>A run's place in a study.</summary>
/// <param name="Part">0 for the study itself, then its parts from 1.</param>
/// <param name="Job">The job's number, or <see cref="Opening"/>.</param>
/// <param name="Step">How many runs the job made before this one.</param>
internal readonly record struct RunKey(int Part, int Job, int Step)
{
    public const int Opening = -1;
}

/// <summary>Where finished runs are kept, so that they need not be solved again. Many threads use it at once.</summary>
internal interface IRunStore
{
    StudyRun? Find(RunKey key);

    void Save(RunKey key, StudyRun run);
}
