using Outplant.Benchmarks.Races;
using Outplant.Formats;
using Outplant.Solving;

namespace Outplant.Benchmarks.Scale;

/// <summary>
/// Three published facility location problems, and made-up ones in the manner of each, to show that nothing is tuned to
/// the files.
/// </summary>
internal sealed class ClassicsBenchmark : IBenchmark
{
    public string Name => "classics";

    public void Run()
    {
        foreach (
            var (name, like) in new (string, Func<int, Scenario>)[]
            {
                ("B1.1", MadeUpScenarios.LikeB),
                ("MO1", MadeUpScenarios.LikeMO),
                ("capa", MadeUpScenarios.LikeCapa),
            }
        )
        {
            Race(name, ScenarioFile.Read(Workspace.Data($"benchmarks/{name}/scenario.toml")).Scenario);
            foreach (var seed in (int[])[101, 102])
            {
                Race($"made up like {name}, seed {seed}", like(seed));
            }
        }
    }

    private static void Race(string name, Scenario scenario) =>
        GeneralSolvers.Race(name, Problem.Prepare(scenario), capSeconds: 30, target: 20);
}
