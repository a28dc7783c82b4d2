using System.Diagnostics;

namespace Outplant.Benchmarks;

/// <summary>Times code in this process, and whole processes.</summary>
internal static class Measure
{
    public static double Once(Action action)
    {
        var started = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(started).TotalSeconds;
    }

    /// <summary>
    /// The median seconds of a second's worth of runs, after a second of warming up. A slow action runs once.
    /// </summary>
    public static double Warm(Action action)
    {
        var first = Once(action);
        if (first > 5)
        {
            return first;
        }

        Repeat(action, leastRuns: 1);
        return Median(Repeat(action, leastRuns: 3));
    }

    /// <summary>
    /// The median wall time and greatest peak memory of whole runs of a program. Memory comes from GNU time.
    /// </summary>
    public static (double Seconds, double Megabytes) Process(
        string program,
        IEnumerable<string> arguments,
        int runs = 1
    )
    {
        var log = Path.GetTempFileName();
        var times = new List<double>();
        var peak = 0.0;
        for (var run = 0; run < runs; run++)
        {
            times.Add(Once(() => Run("/usr/bin/time", ["-f", "%M", "-o", log, program, .. arguments])));
            peak = Math.Max(peak, double.Parse(File.ReadAllText(log)) / 1024);
        }

        File.Delete(log);
        return (Median(times), peak);
    }

    /// <summary>The median seconds of each command line. They run in turn, so a busy moment slows each alike.</summary>
    public static double[] InTurn(int rounds, params string[][] lines)
    {
        var times = Array.ConvertAll(lines, _ => new List<double>());
        for (var round = 0; round < rounds; round++)
        {
            foreach (var (k, line) in lines.Index())
            {
                times[k].Add(Once(() => Run(line[0], line[1..])));
            }
        }

        return Array.ConvertAll(times, Median);
    }

    /// <summary>Runs a program to its end and returns its standard output.</summary>
    public static string Run(string program, IEnumerable<string> arguments)
    {
        using var process = System.Diagnostics.Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException(
                $"{program} {string.Join(' ', arguments)} failed: {output}{error.Result}"
            );
    }

    private static List<double> Repeat(Action action, int leastRuns)
    {
        var times = new List<double>();
        for (var total = 0.0; total < 1 || times.Count < leastRuns; total += times[^1])
        {
            times.Add(Once(action));
        }

        return times;
    }

    public static double Median(List<double> values) => values.Order().ElementAt(values.Count / 2);
}
