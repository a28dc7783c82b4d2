using System.Text.Json;
using Outplant.Formats;
using Outplant.Formats.Uncertainty;

namespace Outplant.Tests.Uncertainty;

/// <summary>Made-up trials of two species, by growth time and by size at release.</summary>
public sealed class SpeciesTrialsTests : IDisposable
{
    private const string Headings = "species,months,deployed,survived\n";
    private const string Oak = "Oak,1,400,40\nOak,2,400,110\nOak,3,400,170\nOak,6,400,230\nOak,12,400,240\n";
    private const string Ash = "ash,1,400,10\nASH,2,400,30\nash,3,400,52\nash,6,400,70\nash,12,400,82\n";

    private static readonly string[] NoCurve = ["survival.form=", "survival.c=", "survival.p_max="];

    private readonly InputFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Fit_gives_each_species_the_curve_of_its_own_rows()
    {
        var path = folder.Write("trials.csv", $"{Headings}{Oak}{Ash}Elm,1,9,3\n");
        var run = CommandRun.Of("fit", path, "--json", "--out", folder["out"]);
        var alone = CommandRun.Of("fit", folder.Write("ash.csv", Headings + Ash), "--json").Json;

        Schemas.Check("fit", run.Json);
        var species = run.Json.GetProperty("species").EnumerateArray().ToList();
        Assert.Equal(["Oak", "ash"], species.Select(one => one.GetProperty("id").GetString()));
        Assert.True(JsonElement.DeepEquals(alone.GetProperty("forms"), species[1].GetProperty("forms")));
        Assert.Contains("\"Elm\" gets no curve: it has 1 growth time", run.Error, StringComparison.Ordinal);

        // The table that it writes is a table of species.
        var written = folder.Read([.. NoCurve, $"species.file={folder["out/species-best.csv"]}"]).Valid();
        Assert.Equal(CurveOf(Ash), written.Species[1].CurveIn(written));
    }

    [Fact]
    public void A_scenario_gives_each_species_its_own_fit_and_keeps_its_trials_to_draw_from()
    {
        var reading = Read("id,name\nO,Oak\nAsh,");
        var scenario = reading.Valid();

        Assert.Empty(reading.Warnings);
        Assert.Equal([CurveOf(Oak), CurveOf(Ash)], scenario.Species.Select(species => species.CurveIn(scenario)));
        Assert.Equal([790, 244], scenario.Species.Select(species => scenario.Uncertainty!.TrialsOf(species)!.Survived));
    }

    [Fact]
    public void A_value_that_is_given_takes_the_place_of_the_fitted_one_and_says_so()
    {
        var reading = Read("id,form,c,p_max\nOak,,,0.5\nAsh,linear,2,0.3");
        var scenario = reading.Valid();

        Assert.Equal(CurveOf(Oak) with { PMax = 0.5 }, scenario.Species[0].CurveIn(scenario));
        Assert.Equal(
            new()
            {
                Form = SurvivalForm.Linear,
                C = 2,
                PMax = 0.3,
            },
            scenario.Species[1].CurveIn(scenario)
        );
        reading.Warns("the p_max of Oak takes the place of");
        reading.Warns("Ash has a curve of its own in its row");
    }

    [Fact]
    public void A_species_with_no_trials_and_trials_of_no_species_are_both_named()
    {
        var reading = Read("id\nOak\nElm");

        Assert.Equal(CurveOf(Oak + Ash), reading.Valid().Species[1].CurveIn(reading.Scenario));
        reading.Warns("Elm has no trials, so it takes the curve of all the trials together");
        reading.Warns("no species has the id or name \"ash\"");
    }

    [Fact]
    public void With_no_table_of_species_one_curve_is_fitted_to_all()
    {
        var reading = Read(species: null);

        Assert.Equal(CurveOf(Oak + Ash), reading.Valid().Survival);
        reading.Warns("species: has 2 different values", "species.file");
    }

    [Theory]
    [InlineData("days,Diameter\n,cm\n0,1\n100,2\n100,4\n200,7")]
    [InlineData("species,days,size\nOak,0,10 mm\nOak,100,3 cm\nOak,200,70 mm\nAsh,0,1 cm\nAsh,9,90 cm")]
    public void Sizes_at_release_become_the_times_at_which_stock_reaches_them(string sizes)
    {
        folder.Write(
            "by-size.csv",
            "species,Diameter at release (mm),planted,alive\nOak,20,9,1\nOak,30,9,4\nOak,60,9,7"
        );
        var scenario = folder
            .Read([
                .. NoCurve,
                $"survival.trials={folder["by-size.csv"]}",
                $"survival.sizes={folder.Write("sizes.csv", sizes)}",
            ])
            .Valid();

        Assert.Equal(
            [50, 100, 175],
            scenario.Uncertainty!.Trials!.Batches.Select(batch => Math.Round(batch.Years * 365.25, 9))
        );
    }

    [Theory]
    [InlineData("days", 10 / 365.25)]
    [InlineData("months", 10 / 12.0)]
    public void The_unit_given_for_the_ages_of_the_sizes_sets_the_times(string unit, double longestYears)
    {
        var trials = folder.Write("by-size.csv", "Height (cm),planted,alive\n2,90,10\n3,90,40\n4,90,60\n6,90,70");
        var sizes = folder.Write("sizes.csv", "age,Height (cm)\n0,1\n10,6");
        var scenario = folder
            .Read([.. NoCurve, $"survival.trials={trials}", $"survival.sizes={sizes}", $"survival.sizes_unit={unit}"])
            .Valid();
        var byFlag = CommandRun.Of("fit", trials, "--sizes", sizes, "--sizes-unit", unit, "--json").Json;

        Assert.Equal(longestYears, scenario.Uncertainty!.Trials!.Batches.Max(batch => batch.Years), 9);
        Assert.Equal(
            longestYears,
            byFlag
                .GetProperty("batches")
                .EnumerateArray()
                .Max(batch => batch.GetProperty("growth_time_years").GetDouble()),
            9
        );
    }

    [Theory]
    [InlineData("days,size_cm\n0,1\n100,5", 2, "\"60\" lies outside the 10 to 50 that sizes.csv covers")]
    [InlineData("days,Area (cm2)\n0,1\n100,9", 2, "is a length, but the sizes in sizes.csv are an area")]
    [InlineData("days,size_cm\n0,9\n100,1", 2, "do not rise with time")]
    [InlineData("age,size_cm\n0,1\n100,9", 2, "Set --sizes-unit to")]
    [InlineData("days,size_cm\n0,1\n50,4\n60,3\n100,9", 0, "their mean, 3.5, is taken for the middle")]
    [InlineData("days,Diameter (cm)\n0,1\n100,9", 0, "Check that they are the same measure")]
    public void Sizes_that_do_not_give_one_time_are_named(string sizes, int code, string message)
    {
        var trials = folder.Write("by-size.csv", "Height (mm),planted,alive\n20,9,1\n30,9,4\n60,9,7");
        var run = CommandRun.Of("fit", trials, "--sizes", folder.Write("sizes.csv", sizes));

        Assert.Equal(code, run.Code);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_saved_scenario_keeps_its_trials_and_sizes_and_gives_the_same_plan()
    {
        var example = Paths.InProject("examples/survival-trials");
        string[] keys =
        [
            .. NoCurve,
            $"survival.trials={example}/by-size.csv",
            $"survival.sizes={example}/growth.csv",
            $"species.file={folder.Write("species.csv", "id\nBranching\nMassive")}",
            "growth_time.min_years=0.3",
        ];
        var first = CommandRun.Of([
            "solve",
            folder.Scenario,
            "--json",
            "--out",
            folder["out"],
            .. keys.SelectMany(key => (string[])["--set", key]),
        ]);
        var again = CommandRun.Of("solve", folder["out/scenario/scenario.toml"], "--json");

        Assert.True(File.Exists(folder["out/scenario/sizes.csv"]), first.Error);
        Assert.True(JsonElement.DeepEquals(first.Json.GetProperty("species"), again.Json.GetProperty("species")));
    }

    private SurvivalCurve CurveOf(string rows) =>
        TrialsFile.Read(new(folder.Write("one.csv", Headings + rows))).Fit!.Best.Rounded;

    private ScenarioReading Read(string? species) =>
        folder.Read([
            .. NoCurve,
            $"survival.trials={folder.Write("trials.csv", Headings + Oak + Ash)}",
            $"species.file={(species is null ? "" : folder.Write("species.csv", species))}",
        ]);
}
