using Outplant.Benchmarks.Races;
using Outplant.Formats;
using Outplant.Solving;

namespace Outplant.Benchmarks.Scale;

/// <summary>Every real reef on its own, with 200 made-up candidates, over the whole growth-time grid.</summary>
internal sealed class CoastBenchmark : IBenchmark
{
    public string Name => "coast";

    public void Run()
    {
        var scenario = MadeUpScenarios.AlongTheCoast(
            ScenarioFile.Read(Workspace.Data("gbr/case-all.toml")).Scenario,
            200
        );
        GeneralSolvers.Race("3,806 reefs × 200 candidates", Problem.Prepare(scenario), capSeconds: 60, target: 100);
    }
}
