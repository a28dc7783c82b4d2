using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;

namespace Outplant.Cli.Workbench;

/// <summary>Does each request's work on a thread of its own, a few at a time.</summary>
internal sealed class Jobs(ServerOptions options) : IDisposable
{
    private readonly ConcurrencyLimiter solves = new(
        new() { PermitLimit = options.MaxRunning, QueueLimit = options.MaxWaiting }
    );
    private readonly ConcurrencyLimiter studies = new(
        new() { PermitLimit = options.MaxStudies, QueueLimit = Math.Min(options.MaxStudies, options.MaxWaiting) }
    );
    private readonly Workers workers = new(options.MaxRunning + options.MaxStudies);
    private readonly Dictionary<string, CancellationTokenSource> stoppable = [];
    private readonly CancellationTokenSource ending = new();

    public Task Answer(HttpContext context, Func<Draft, Job, Reply> work) => Answer(context, solves, work);

    /// <summary>Studies wait apart, so that a slider still answers while they run.</summary>
    public Task AnswerStudy(HttpContext context, Func<Draft, Job, Reply> work) => Answer(context, studies, work);

    /// <summary>Ends a job early. Its own request then gets the best that it has.</summary>
    public Task Stop(HttpContext context)
    {
        lock (stoppable)
        {
            if (!stoppable.TryGetValue((string)context.Request.RouteValues["id"]!, out var job))
            {
                throw new Refusal(StatusCodes.Status404NotFound, "There is no such job. It may have ended.");
            }

            job.Cancel();
        }

        context.Response.StatusCode = StatusCodes.Status204NoContent;
        return Task.CompletedTask;
    }

    public void Dispose()
    {
        ending.Cancel();
        solves.Dispose();
        studies.Dispose();
        workers.Dispose();
    }

    private async Task<Reply> Run(ConcurrencyLimiter limiter, Job job, Func<Reply> work)
    {
        using var turn = await limiter.AcquireAsync(1, job.Cancellation);
        if (!turn.IsAcquired)
        {
            throw new Refusal(
                StatusCodes.Status429TooManyRequests,
                "The workbench has too much work in hand. Try again when some has ended."
            );
        }

        job.Progress = new("Preparing");
        return await workers.Run(work, job.Cancellation);
    }

    /// <summary>A route that ends in a file's name gives the file, whatever is asked for.</summary>
    private static bool WantsProgress(HttpRequest request) =>
        request.Headers.Accept.ToString().Contains(ProgressLines.MediaType, StringComparison.OrdinalIgnoreCase)
        && !Path.HasExtension(request.Path.Value);

    private async Task Answer(HttpContext context, ConcurrencyLimiter limiter, Func<Draft, Job, Reply> work)
    {
        var draft = await Draft.Read(context.Request);
        using var cancel = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, ending.Token);
        var job = new Job(cancel.Token, context.RequestAborted);
        var reply = Run(limiter, job, () => work(draft, job));
        if (!WantsProgress(context.Request))
        {
            await (await reply).Send(context.Response);
            return;
        }

        var id = context.TraceIdentifier.Replace(':', '-');
        lock (stoppable)
        {
            stoppable[id] = cancel;
        }

        try
        {
            await new ProgressLines(context.Response, id, job, options).Send(reply);
        }
        finally
        {
            lock (stoppable)
            {
                stoppable.Remove(id);
            }

            // Where the lines ended early, nobody is left to hear of the work.
            await cancel.CancelAsync();
        }
    }
}
