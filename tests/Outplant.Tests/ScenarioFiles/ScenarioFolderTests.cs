using Outplant.Formats;

namespace Outplant.Tests.ScenarioFiles;

public class ScenarioFolderTests
{
    [Theory]
    [InlineData("data/gbr/case-50.toml")]
    [InlineData("data/benchmarks/cap41-uncapacitated/scenario.toml")]
    [InlineData("reference/sited/03/scenario.toml")]
    public void A_saved_scenario_solves_to_the_same_plan(string path)
    {
        using var folder = new TempFolder();
        var file = ScenarioFile.Read(Paths.Shared(path));
        var saved = ScenarioFile.Read(file.Save(folder.Path));
        Assert.Empty(file.Warnings);
        Assert.Equal(file.Scenario.Sites, saved.Scenario.Sites);
        Assert.Equal(file.Scenario.Facilities, saved.Scenario.Facilities);
        Assert.Equal(Planner.Solve(file.Scenario).Cost.Total, Planner.Solve(saved.Scenario).Cost.Total);
    }
}
