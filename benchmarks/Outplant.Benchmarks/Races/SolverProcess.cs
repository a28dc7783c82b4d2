using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Serialization;
using Outplant.Mip.Linear;
using Outplant.Mip.Solvers;
using Outplant.Solving;

namespace Outplant.Benchmarks.Races;

/// <summary>What a back end had when it ended or was stopped.</summary>
/// <param name="Found">The objective of its best solution; infinite where it has none.</param>
/// <param name="Bound">Its bound on the objective.</param>
/// <param name="Reached">Whether it reached the gap within its cap.</param>
/// <param name="Seconds">Of solving alone.</param>
internal sealed record Attempt(double Found, double Bound, bool Reached, double Seconds);

/// <summary>
/// Runs an OR-Tools back end in a process of its own. Some overrun their time limit by minutes and cannot be
/// interrupted, and would slow whatever is timed next. The child is this program again: it reads the model, says when
/// the solver has loaded it, and then times only the solving.
/// </summary>
internal static class SolverProcess
{
    /// <summary>The argument that makes this program the child.</summary>
    public const string Argument = "--solver-process";

    private const string Loaded = "loaded";
    private const string Answer = "answer ";

    private static readonly JsonSerializerOptions Json = new()
    {
        IncludeFields = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    /// <param name="backend">The solver.</param>
    /// <param name="model">What to make least.</param>
    /// <param name="size">The objective's typical size.</param>
    /// <param name="gap">The relative gap at which it may stop.</param>
    /// <param name="capSeconds">It is killed if it has not answered a moment after this.</param>
    public static Attempt Solve(Backend backend, LinearModel model, double size, double gap, double capSeconds)
    {
        var program = Path.Combine(AppContext.BaseDirectory, typeof(SolverProcess).Assembly.GetName().Name!);
        var start = new ProcessStartInfo(program, [Argument])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using var child = Process.Start(start)!;
        try
        {
            var job = new Job(backend, PlainModel.Of(model), size / 1e6, gap, capSeconds);
            JsonSerializer.Serialize(child.StandardInput.BaseStream, job, Json);
            child.StandardInput.Close();
            ReadAfter(Loaded, child, backend);
            var answer = Task.Run(() => ReadAfter(Answer, child, backend));
            return answer.Wait(TimeSpan.FromSeconds(capSeconds) + Watchdog.Grace)
                ? JsonSerializer.Deserialize<Attempt>(answer.Result, Json)!
                : new(double.PositiveInfinity, double.NegativeInfinity, Reached: false, capSeconds);
        }
        finally
        {
            child.Kill();
            child.WaitForExit();
        }
    }

    /// <summary>The child's side.</summary>
    public static void Serve()
    {
        var job = JsonSerializer.Deserialize<Job>(Console.OpenStandardInput(), Json)!;
        var model = job.Model.ToModel();
        WarmUp(job);
        using var solver = new NativeSolver(job.Backend, model, job.ObjectiveUnit);
        Console.WriteLine(Loaded);
        var claim = Claim.Stopped;
        var seconds = Measure.Once(() => claim = solver.Solve(job.NewEffort()));
        var found = claim.Values is { } values ? model.Objective.At(values) : double.PositiveInfinity;
        var reached = claim is { Finished: true, Values: not null } && seconds < job.CapSeconds;
        Console.WriteLine(Answer + JsonSerializer.Serialize(new Attempt(found, claim.Bound, reached, seconds), Json));
    }

    /// <summary>Our own times are of warm runs, so the back end is not charged for its first use either.</summary>
    private static void WarmUp(Job job)
    {
        var model = new LinearModel();
        model.Objective.Add(model.Whole(default, upper: 2), 1);
        model.Require(default, model.Objective, Sense.AtLeast, limit: 1);
        using var solver = new NativeSolver(job.Backend, model, objectiveUnit: 1);
        solver.Solve(new(Deadline.None));
    }

    /// <summary>The rest of the next line that starts so. A solver may print lines of its own.</summary>
    private static string ReadAfter(string prefix, Process child, Backend backend)
    {
        while (child.StandardOutput.ReadLine() is { } line)
        {
            if (line.StartsWith(prefix, StringComparison.Ordinal))
            {
                return line[prefix.Length..];
            }
        }

        throw new InvalidOperationException($"The process of {backend} ended without an answer.");
    }

    private sealed record Job(Backend Backend, PlainModel Model, double ObjectiveUnit, double Gap, double CapSeconds)
    {
        public Effort NewEffort() => new(new(TimeSpan.FromSeconds(CapSeconds), CancellationToken.None), Gap);
    }

    /// <summary>A model without its labels, which refer to the whole problem.</summary>
    private sealed record PlainModel(
        (double Upper, bool Whole, double Unit)[] Columns,
        ((int, double)[] Terms, Sense Sense, double Limit, double Unit)[] Rows,
        IReadOnlyDictionary<int, double> Objective
    )
    {
        public static PlainModel Of(LinearModel model) =>
            new(
                [.. model.Columns.Select(column => (column.Upper, column.Whole, column.Unit))],
                [.. model.Rows.Select(row => (row.Terms, row.Sense, row.Limit, row.Unit))],
                model.Objective.Terms
            );

        public LinearModel ToModel()
        {
            var model = new LinearModel();
            model.Columns.AddRange(Columns.Select(one => new Column(default, one.Upper, one.Whole, one.Unit)));
            model.Rows.AddRange(Rows.Select(row => new Row(default, row.Terms, row.Sense, row.Limit, row.Unit)));
            foreach (var (column, coefficient) in Objective)
            {
                model.Objective.Add(column, coefficient);
            }

            return model;
        }
    }
}
