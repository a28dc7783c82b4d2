using System.Collections.Concurrent;

namespace Outplant.Cli.Workbench;

/// <summary>
/// Threads that last as long as the server. On the pool's threads, long solves would leave none to read requests with;
/// and a new thread for each request would leave an entry behind in the runtime's pool of arrays.
/// </summary>
internal sealed class Workers : IDisposable
{
    private readonly BlockingCollection<Task> queue = [];

    public Workers(int count)
    {
        for (var k = 0; k < count; k++)
        {
            new Thread(Work) { IsBackground = true }.Start();
        }
    }

    public Task<Reply> Run(Func<Reply> work, CancellationToken cancellation)
    {
        var task = new Task<Reply>(work, TaskCreationOptions.RunContinuationsAsynchronously);
        queue.Add(task, cancellation);
        return task;
    }

    /// <summary>Each thread ends once its work in hand has.</summary>
    public void Dispose() => queue.CompleteAdding();

    private void Work()
    {
        foreach (var task in queue.GetConsumingEnumerable())
        {
            task.RunSynchronously(TaskScheduler.Default);
        }
    }
}
