using Outplant.Formats;
using Outplant.Keys;
using Outplant.Questions;
using Outplant.Uncertainty;

namespace Outplant.Tests.ScenarioFiles;

/// <summary>Cells that are changed by name, and scales.</summary>
public sealed class NamedCellTests : IDisposable
{
    private const string Facilities =
        "id,name,lat,lon,capital_per_m2,max_area_m2\nP,Cairns,-16.92,145.78,40000,9000\nSt. Ives,,-19.25,146.83,,\n";

    private readonly InputFolder folder = new();

    public NamedCellTests() => folder.Write("facilities.csv", Facilities);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("[facilities.rows.\"St. Ives\"]\nmax_area_m2 = \"1 ha\"")]
    [InlineData("[facilities.rows]\n\"St. Ives\".max_area_m2 = 10_000")]
    [InlineData("[facilities.rows]\n\"st. ives\" = { max_area_m2 = 1e4 }")]
    public void A_scenario_file_may_change_a_cell(string toml)
    {
        folder.Write("scenario.toml", InputFolder.Toml + toml);

        Assert.Equal([9000, 10_000], folder.Read().Valid().Facilities.Select(facility => facility.MaxAreaM2));
    }

    [Theory]
    [InlineData("Cafe\u0301 Bay", "C")]
    [InlineData("cafe bay", "C")]
    [InlineData("SÃO", "A")]
    [InlineData("sao", "B")]
    public void A_row_is_found_however_its_accents_are_stored(string typed, string id)
    {
        const string Table = "id,name,lat,lon\nA,São,-17,146\nB,Sao,-17,146\nC,Café Bay,-17,146\n";
        var scenario = folder.Facilities(Table, $"facilities.rows.{typed}.max_area_m2=5").Valid();

        Assert.Equal(id, Assert.Single(scenario.Facilities, facility => facility.MaxAreaM2 == 5).Id);
        Assert.Equal(id, NamedRows.Facilities(scenario).Find(typed, out _));
    }

    [Fact]
    public void A_cell_of_any_table_is_set_or_emptied_by_id_or_name()
    {
        var scenario = folder
            .Read(
                $"vehicles.file={folder.Write("v.csv", "id,capacity\nboat,9")}",
                $"species.file={folder.Write("s.csv", "id,c\nfir,9")}",
                "facilities.rows.Cairns.max_area_m2=",
                "facilities.rows.\"St. Ives\".status=Closed",
                "sites.rows.B.latitude=-18",
                "vehicles.rows.boat.ports=P",
                "species.rows.fir.release_months=Apr-May"
            )
            .Valid();

        Assert.Null(scenario.Facilities[0].MaxAreaM2);
        Assert.Equal(FacilityStatus.Excluded, scenario.Facilities[1].Status);
        Assert.Equal(new GeoPoint(-18, 146.15), scenario.Sites[1].Location);
        Assert.Equal(["P"], scenario.Vehicles[0].Ports);
        Assert.Equal([4, 5], scenario.Species[0].ReleaseMonths!);
    }

    [Theory]
    [InlineData("facilities.rows.Q.max_area_m2=5", "no facility has the id \"Q\". Choose from \"P\"")]
    [InlineData("facilities.rows.P.max_area=5", "Did you mean max_area_m2?")]
    [InlineData("facilities.rows.P=5", "Write facilities.rows.ID.COLUMN")]
    [InlineData("facilities.rows.P.id=Q", "cannot be changed")]
    [InlineData("facilities.P.max_area_m2=5", "facilities.rows.P.max_area_m2")]
    [InlineData("facilities.rows.P.max_area_m2=-5", "--set: facilities.rows.P.max_area_m2: must be 0 or more")]
    [InlineData("species.rows.fir.c=5", "there is no table of species")]
    [InlineData("scale.facilities.capitl_per_m2=2", "Did you mean scale.facilities.capital_per_m2?")]
    [InlineData("scale.facilities.available_from=2", "names no amount")]
    [InlineData("scale.transport.vehicle_capacity=0", "must be above 0")]
    [InlineData(
        "uncertainty.facilities.rows.Q.max_area_m2={ distribution = \"discrete\", values = [1] }",
        "no facility has"
    )]
    public void A_name_that_fits_nothing_is_one_error(string key, string message) => folder.Read(key).Fails(message);

    [Fact]
    public void A_scale_multiplies_the_key_and_every_own_value_after_cells_are_set()
    {
        var scenario = folder
            .Read("scale.facilities.capital_per_m2=1.5", "facilities.rows.P.capital_per_m2=20000")
            .Valid();

        Assert.Equal(67_500, scenario.FacilityRules.CapitalPerM2);
        Assert.Equal([30_000, null], scenario.Facilities.Select(facility => facility.CapitalPerM2));
        folder.Read("scale.facilities.upkeep_per_m2_year=2").Warns("has no effect");
    }

    [Fact]
    public void In_code_a_scale_replaces_the_one_before_and_changes_the_answer()
    {
        const string Scale = "scale.transport.cost_per_km";
        var scenario = folder
            .Read("growth_time.max_years=0.1")
            .Valid()
            .With("facilities.rows.St. Ives.status", "excluded");

        var doubled = scenario.With(Scale, 4).With(Scale, "200%");

        Assert.Equal(2.0, ScenarioKeys.Get(Scale).Get!(doubled));
        Assert.Equal(2 * Planner.Solve(scenario).Cost.Transport, Planner.Solve(doubled).Cost.Transport, 1e-6);
        Assert.Contains(
            "Choose from",
            Assert.Throws<ScenarioException>(() => scenario.With("sites.rows.Z.demand", 1)).Message
        );
    }

    [Fact]
    public void The_scale_of_demand_reaches_it_wherever_it_comes_from()
    {
        const string Sites =
            "id,lat,lon,demand,area_m2,density_per_m2\nA,-16,146,10,,\nB,-17,146,,20,\nC,-18,146,,10,3";
        string[] keys = [.. InputFolder.ByArea, "scale.sites.demand=2"];

        Assert.Equal([20, 40, 60], new Demands(folder.Sites(Sites, keys).Valid()).Greatest);
        var tabled = folder.Read([.. keys, $"demand.file={folder.Write("d.csv", "site,demand\nB,7")}"]);
        Assert.Equal([0, 14, 0], new Demands(tabled.Valid()).Greatest);
    }

    [Fact]
    public void Draws_of_a_key_a_cell_and_their_scale_multiply()
    {
        static string Always(string key, string value) =>
            $"uncertainty.{key}={{ distribution = \"discrete\", values = [{value}] }}";
        var scenario = folder
            .Read(
                "scale.transport.cost_per_km=5",
                Always("transport.cost_per_km", "\"$1 per 100 m\""),
                Always("scale.transport.cost_per_km", "2"),
                Always("facilities.rows.P.capital_per_m2", "100"),
                Always("scale.facilities.capital_per_m2", "3")
            )
            .Valid();

        var drawn = new Draws(scenario, 1).At(0);

        Assert.Equal(20, drawn.Transport.CostPerKm, 1e-9);
        Assert.Equal((135_000, 300), (drawn.FacilityRules.CapitalPerM2, drawn.Facilities[0].CapitalPerM2));
    }

    [Fact]
    public void A_drawn_density_or_shared_demand_keeps_the_scale_of_demand_when_saved_too()
    {
        const string Sites = "id,lat,lon,area_m2\nA,-16,146,10\nB,-17,146,";
        const string Range = "={ distribution = \"discrete\", values = [3] }";
        string[] keys =
        [
            "sites.demand=1",
            "uncertainty.sites.demand" + Range,
            "uncertainty.sites.density_per_m2" + Range,
        ];
        var file = folder.Sites(Sites, [.. InputFolder.ByArea, .. keys, "scale.sites.demand=2"]).File!;

        foreach (var scenario in (Scenario[])[file.Scenario, ScenarioFile.Read(file.Save(folder["saved"])).Scenario])
        {
            Assert.Equal([60, 6], new Demands(new Draws(scenario, 1).At(0)).Greatest);
        }
    }

    [Fact]
    public void A_saved_folder_has_the_cells_in_its_tables_and_scales_once()
    {
        var file = folder.Read("scale.facilities.capital_per_m2=2", "facilities.rows.P.max_area_m2=5000").File!;

        foreach (var edited in (Scenario?[])[null, file.Scenario with { Name = "Edited" }])
        {
            var saved = ScenarioFile.Read(file.Save(folder["saved"], edited)).Scenario;
            Assert.Equal(file.Scenario.Facilities, saved.Facilities);
            Assert.Equal(file.Scenario.FacilityRules, saved.FacilityRules);
        }
    }

    [Fact]
    public void Cells_and_scales_are_written_as_they_are_read()
    {
        string[] keys = ["scale.sites.demand=2", "facilities.rows.St. Ives.ports=P", "facilities.rows.P.max_area_m2="];
        var before = folder.Read(keys);

        folder.Write("scenario.toml", TomlText.Document(before.Values));

        Assert.Equal(TomlText.Value(before.Values), TomlText.Value(folder.Read().Values));
    }
}
