using System.Buffers;
using System.Diagnostics;
using System.Text;
using Microsoft.AspNetCore.Http;
using Outplant.Formats.Results;

namespace Outplant.Cli.Workbench;

/// <summary>
/// A job's answer as lines of JSON: its progress at each beat, now and then the best that it has so far, and last its
/// result or its problem.
/// </summary>
internal sealed class ProgressLines(HttpResponse response, string id, Job job, ServerOptions options)
{
    public const string MediaType = "application/x-ndjson";

    /// <summary>After the first beat, a plan does not wait for the next.</summary>
    private const int LooksPerBeat = 5;

    private static readonly TimeSpan Beat = TimeSpan.FromMilliseconds(200);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly InterimPace pace = new();

    public async Task Send(Task<Reply> reply)
    {
        response.ContentType = MediaType;
        try
        {
            for (var look = 0; await Outlasts(reply, look == 0 ? Beat : Beat / LooksPerBeat); look++)
            {
                if (look % LooksPerBeat == 0)
                {
                    Write("progress", Progress());
                }

                WriteAnyInterim();
                await response.BodyWriter.FlushAsync();
            }

            Write("result", await reply);
        }
        catch (Exception failure)
        {
            Write("problem", Reply.Json(Refusal.Of(failure, options).ToJson()));
        }
    }

    private static async Task<bool> Outlasts(Task work, TimeSpan wait) =>
        await Task.WhenAny(work, Task.Delay(wait)) != work;

    private void WriteAnyInterim()
    {
        var (started, gap) = (clock.Elapsed, job.Progress.Gap);
        if (job is { HasOffer: true, IsDropped: false } && pace.IsDue(started, gap) && job.TakeOffer() is { } make)
        {
            Write("interim", make());
            pace.Sent(started, clock.Elapsed, gap);
        }
    }

    private Reply Progress()
    {
        var progress = job.Progress;
        var text = ResultJson.Text(
            json =>
            {
                json.WriteStartObject();
                json.WriteString("job", id);
                json.WriteString("phase", progress.Phase);
                json.Number("seconds", Math.Round(clock.Elapsed.TotalSeconds, 1));
                json.Number("best_cost", progress.BestCost);
                json.Number("gap", progress.Gap);
                json.Number("done", progress.Done);
                json.Number("total", progress.Total);
                json.WriteEndObject();
            },
            indented: false
        );
        return Reply.Json(text);
    }

    /// <summary>In one piece, which a browser takes in one step.</summary>
    private void Write(string field, Reply value)
    {
        response.BodyWriter.Write(Encoding.UTF8.GetBytes($"{{\"{field}\":"));
        response.BodyWriter.Write(value.Body.Span);
        response.BodyWriter.Write("}\n"u8);
    }
}
