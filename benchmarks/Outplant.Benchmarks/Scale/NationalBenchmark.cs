using System.Text.Json;
using Outplant.Formats;

namespace Outplant.Benchmarks.Scale;

/// <summary>How the whole process's time and memory grow with a made-up national programme.</summary>
internal sealed class NationalBenchmark : IBenchmark
{
    public string Name => "national";

    public void Run()
    {
        var example = ScenarioFile.Read("examples/great-barrier-reef/scenario.toml");
        foreach (var (sites, candidates) in new[] { (2_000, 50), (2_000, 500), (5_000, 500), (10_000, 500), (20_000, 500) })
        {
            var name = $"{sites:N0} sites × {candidates}";
            var path = example.Save(Workspace.Scratch("national"), MadeUpScenarios.National(example.Scenario, sites, candidates, seed: 101));
            string[] solve = ["solve", path, "--json", "--time-limit", "60"];
            var plan = JsonSerializer.Deserialize<JsonElement>(Measure.Run(Workspace.InstalledCommand, solve));
            var (seconds, megabytes) = Measure.Process(Workspace.InstalledCommand, solve, runs: 3);
            Report.AtMost($"{name}: {plan.GetProperty("status")}, {plan.GetProperty("facilities").GetArrayLength()} open, gap", 100 * plan.GetProperty("gap").GetDouble(), 0.1, "%");
            Report.AtMost("  time", seconds, 60, "s");
            Report.AtMost("  memory", megabytes, 2048, "MB");
        }
    }
}
