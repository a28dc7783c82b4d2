using Outplant.Formats;
using Outplant.Keys;

namespace Outplant.Tests.ScenarioFiles;

/// <summary>Species, demand by species and year, seasons and the horizon, as files give them.</summary>
public sealed class ProgrammeInputTests : IDisposable
{
    private const string TwoSpecies = "id,name,share\npine,Pinus nigra,3\nfir,Abies alba,1\n";
    private static readonly string[] Years = ["horizon.first_year=2030", "horizon.last_year=2031"];

    private readonly InputFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("site,species,demand\nA,pine,5\nLong Reef,Abies alba,7", "A pine  5|B fir  7")]
    [InlineData("site,demand\nA,5", "A   5")]
    [InlineData("site,species,demand\nRe\u0301cif Nord,Abies alba.,5", "A fir  5")]
    [InlineData("Reef,Year,Species,Demand (thousands)\nA,2030,PINE,5\nA,2031,,7", "A pine 2030 5000|A  2031 7000")]
    [InlineData("site,pine,Abies alba,Total\nA,5,7,12\nB,,1,1", "A pine  5|A fir  7|B fir  1")]
    [InlineData("Plot,2030,Target 2031 (thousands)\nA,5,7", "A  2030 5|A  2031 7000")]
    [InlineData("site,X2030,FY2031/32\nA,5,7", "A  2030 5|A  2031 7")]
    [InlineData("site,species,Demand (2030),Demand (2031)\nA,fir,5,7", "A fir 2030 5|A fir 2031 7")]
    [InlineData("site,year,pine,fir\nA,2031,5,7", "A pine 2031 5|A fir 2031 7")]
    [InlineData("site,pine 2030,fir_2031\nA,5,7", "A pine 2030 5|A fir 2031 7")]
    [InlineData("Sitio;Especie;Año;Cantidad\nA;pine;2030;1,5", "A pine 2030 1.5")]
    public void Demand_is_read_long_or_wide(string table, string rows) =>
        Assert.Equal(rows.Split('|'), Rows(Demand(table, Years).Valid()));

    [Theory]
    [InlineData(
        "site,demand\nA,5\nLong Reaf,1",
        ":3: site: \"Long Reaf\" is not the id or name of one site. Did you mean \"Long Reef\"?"
    )]
    [InlineData("site,species,demand\nA,oak,5", ":2: species: \"oak\" is not the id or name of one species")]
    [InlineData("site,demand\nA,5\nB,-1", ":3: demand: must be 0 or more")]
    [InlineData("site,year,demand\nA,2030.5,5", ":2: year: must be a whole number")]
    [InlineData("site,year,demand\nA,2040,5", "no demand falls from 2030 to 2031")]
    [InlineData("site,demand\nA,0", "nothing to plan")]
    [InlineData("site,demand\nA,", "gives no demand")]
    [InlineData("site,oak,elm\nA,1,2", "demand: there is no such column")]
    [InlineData("site,species,pine\nA,fir,2", "in two columns")]
    [InlineData("site,2030,Target 2030\nA,1,2", "in two columns")]
    [InlineData("site,pine (per ha)\nA,2", "per ha, but")]
    public void Demand_that_cannot_be_used_is_one_error(string table, string message) =>
        Demand(table, Years).Fails(message);

    [Fact]
    public void Markdown_fences_round_a_table_are_not_species()
    {
        var scenario = folder.Read([Species($"```csv\n{TwoSpecies}```\n")]).Valid();

        Assert.Equal(["pine", "fir"], scenario.Species.Select(species => species.Id));
    }

    [Fact]
    public void Demand_for_a_site_that_is_not_in_the_scenario_is_refused()
    {
        var scenario = Demand("site,demand\nA,5\nB,7").Valid();
        var withoutB = scenario with { Sites = [.. scenario.Sites.Where(site => site.Id != "B")] };

        var refusal = Assert.Throws<ScenarioException>(() => Planner.Solve(withoutB));
        Assert.Contains("\"B\" is not the id of a site", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_site_that_is_switched_off_takes_its_demand_with_it()
    {
        var edits = new RowEdits(new Dictionary<string, FacilityStatus>(), [], new HashSet<string> { "B" });
        Scenario Off(string table) => edits.OnSites(Demand(table).Valid(), new(), []);

        Assert.Equal(5, Planner.Solve(Off("site,demand\nA,5\nB,7")).Demand, 9);
        var refusal = Assert.Throws<ScenarioException>(() => Planner.Solve(Off("site,demand\nB,7")));
        Assert.Contains("nothing to plan", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("site,pine,firr\nA,5,7", "the numbers under \"firr\" are not read")]
    [InlineData("site,demand,2030\nA,5,7", "the numbers under \"demand\" are not read")]
    [InlineData("site,demand\nA,5\nA,7", "come again on line 3. They are added up")]
    [InlineData("site,2030,2035\nA,5,7", "the demand for 2035: has no effect")]
    [InlineData("site,demand\nA,5", "the sites' demand column: has no effect")]
    public void Demand_that_goes_unused_is_reported(string table, string warning) =>
        Demand(table, Years).Warns(warning);

    [Fact]
    public void Demand_by_year_or_species_needs_a_horizon_or_species()
    {
        Demand("site,2030,2034\nA,5,7").Fails("first_year = 2030 and last_year = 2034");
        Demand("site,species,demand\nA,pine,5", "species.file=").Fails("there is no species.file");
    }

    [Fact]
    public void The_name_of_a_species_is_never_taken_for_a_unit()
    {
        var demand = $"demand.file={folder.Write("demand.csv", "site,M,Demand (K),Acropora (per se)\nA,5,7,9")}";

        var reading = folder.Read(Species("id,name\nM,\nK,\nacr,Acropora (per se)"), demand);

        Assert.Equal(["A M  5", "A K  7", "A acr  9"], Rows(reading.Valid()));
    }

    [Fact]
    public void Sites_that_are_filtered_out_take_their_demand_with_them() =>
        Assert.Equal(["A   5"], Rows(Demand("site,demand\nA,5\nB,7", "sites.where.id=A").Valid()));

    [Theory]
    [InlineData("id,lat,lon,species,demand\nA,-16,146,pine,5\nB,-17,146,fir,1\nA,-16.0,146,Abies alba,7")]
    [InlineData("name,lat,lon,Species,demand\nA,-16,146,pine,5\nA,-16,146,fir,7\nB,-17,146,fir,1")]
    [InlineData("id,lat,lon,species,demand\nA,-16,146,pine,5\nA,,,fir,7\nB,-17,146,fir,1")]
    public void A_site_may_have_a_row_for_each_species(string table)
    {
        var scenario = folder.Sites(table, Species(TwoSpecies)).Valid();

        Assert.Equal([("A", -16), ("B", -17)], scenario.Sites.Select(site => (site.Id, site.Location!.Value.Latitude)));
        Assert.Equal(["A pine  5", "A fir  7", "B fir  1"], Rows(scenario));
    }

    [Fact]
    public void Each_species_at_a_site_may_have_its_own_area_and_density()
    {
        var reading = folder.Sites(
            "id,lat,lon,species,area_ha,Planting density (per ha)\nA,-16,146,pine,2,500\nA,-16,146,fir,1,",
            [Species(TwoSpecies), .. InputFolder.ByArea]
        );

        Assert.Equal(["A pine  1000", "A fir  10000"], Rows(reading.Valid()));
        Assert.DoesNotContain(reading.Warnings, warning => warning.Field == "sites.demand_from_area");
        folder
            .Read([Species(TwoSpecies), .. InputFolder.ByArea, "scale.sites.density_per_m2=2"])
            .Warns("Use scale.sites.demand");
    }

    [Theory]
    [InlineData("A,-16,146,pine,5\nA,-17,146,fir,7", ":3: lat: is \"-17\", but \"-16\" for the same site on line 2")]
    [InlineData("A,-16,146,pine,5\nA,-16,146,oak,7", ":3: species: \"oak\" is not")]
    [InlineData("A,-16,146,pine,5\nA,-16,146,fir,", ":3: demand: the row has no demand")]
    [InlineData("A,-16,146,pine,5\nA,-16,146,fir,-7", ":3: demand: must be 0 or more")]
    [InlineData("A,-16,146,pine,5\nA,-16,146,fir,7\nB,,,fir,7", ":4: lat")]
    public void An_error_in_a_row_for_a_species_has_that_rows_line(string rows, string message) =>
        folder.Sites($"id,lat,lon,species,demand\n{rows}", Species(TwoSpecies)).Fails(message);

    [Fact]
    public void A_sites_own_density_takes_the_place_of_the_key()
    {
        var scenario = folder
            .Sites("id,lat,lon,area_ha,density_per_m2\nA,-16,146,1,0.25\nB,-17,146,1,", InputFolder.ByArea)
            .Valid();

        Assert.Equal([2500, 10_000], new Demands(scenario).Greatest);
    }

    [Fact]
    public void A_species_has_its_own_curve_times_and_months()
    {
        var species = folder
            .Read(
                Species(
                    "Species,points,max_years,Spawning months,release_months\n"
                        + "A. palmata,1 month:5%; 1:0.35,6 months,Nov-Dec,Oct to Jan"
                )
            )
            .Valid()
            .Species[0];

        Assert.Equal(("A. palmata", SurvivalForm.Table, 0.5), (species.Id, species.Form, species.MaxYears));
        Assert.Equal([new(1 / 12.0, 0.05), new(1, 0.35)], species.Points!);
        Assert.Equal([11, 12], species.StartMonths!);
        Assert.Equal([10, 11, 12, 1], species.ReleaseMonths!);
    }

    [Theory]
    [InlineData("id,c\na,1\na,2", ":3: id: \"a\" is used twice")]
    [InlineData("id,min_years\na,\nb,2", ":3: max_years: 0.3 is below its min_years, 2")]
    [InlineData("id,form\na,table", "survival.points: is missing")]
    [InlineData("id,loss_per_year\na,1", ":2: loss_per_year: must be at least 0 and below 1")]
    [InlineData("id,release_months\na,12-Nov", ":2: release_months: \"12-Nov\" looks like a date")]
    [InlineData("id,points\na,1:0.3; 0.5:0.1", ":2: points: the times must rise")]
    [InlineData("id,share\na,0\nb,0", "every share is 0")]
    public void A_species_that_cannot_be_used_is_one_error(string table, string message) =>
        folder.Read(Species(table)).Fails(message);

    [Fact]
    public void A_key_that_every_row_has_may_be_left_out_but_not_one_that_a_row_needs()
    {
        string[] none = ["survival.form=", "survival.c=", "survival.p_max="];

        Assert.Empty(folder.Read([Species("id,form,c,p_max\na,linear,1,0.5\nb,logistic,9,0.3"), .. none]).Warnings);
        folder
            .Read(Species("id,c\na,1\nb,"), "survival.c=")
            .Fails(":3: c: is empty, and the scenario has no survival.c");
        folder
            .Facilities("id,lat,lon,fixed_capital\nP,-17,146,5\nT,-18,146,", "facilities.fixed_capital=")
            .Fails("is missing");
    }

    [Fact]
    public void A_facility_lists_its_species_by_id_or_name()
    {
        const string Table = "id,lat,lon,species\nP,-17,146,Abies alba; pine\nT,-18,146,";

        var facilities = folder.Facilities(Table + "all", Species(TwoSpecies)).Valid().Facilities;
        Assert.Equal(["fir pine", ""], facilities.Select(facility => string.Join(' ', facility.Species)));
        folder.Facilities(Table + "oak", Species(TwoSpecies)).Fails(":3: species: \"oak\" is not the id of a species");
        folder.Facilities(Table).Warns("species column: has no effect");
    }

    [Theory]
    [InlineData("horizon.first_year=2030", "horizon.last_year: is missing")]
    [InlineData("horizon.then=stop", "horizon.first_year: is missing")]
    [InlineData("horizon={ first_year = 2030, last_year = 2029 }", "is before horizon.first_year")]
    [InlineData("horizon={ first_year = 1, last_year = 2029 }", "the limit is 100")]
    [InlineData("horizon={ first_year = 2030, last_year = 2031, early_delivery = true }", "horizon.then = \"stop\"")]
    [InlineData("horizon={ first_year = 2030, last_year = 2031, demand_factors = [[2030, 0]] }", "0 in every year")]
    [InlineData("horizon.demand_factors=[[2031, 1], [2030, 1]]", "the years must rise")]
    [InlineData("horizon.demand_factors=[2030, 1]", "a list of [year, factor] pairs")]
    [InlineData("season.start_months=[]", "lists no month")]
    [InlineData("season.release_months=[0]", "is not a month")]
    [InlineData("season.survival_by_month=[1, 1]", "Give twelve")]
    [InlineData("facilities.max_share=70", "for 70% write 0.7")]
    public void A_calendar_that_cannot_be_planned_is_one_error(string key, string message) =>
        folder.Read(key).Fails(message);

    [Fact]
    public void A_scenario_built_in_code_has_the_same_checks()
    {
        var scenario = Scenarios.Coast with
        {
            Species =
            [
                new()
                {
                    Id = "a",
                    SpaceFactor = 0,
                    ReleaseMonths = [13],
                },
            ],
            Demand =
            [
                new()
                {
                    Site = Scenarios.Coast.Sites[0].Id,
                    Amount = double.NaN,
                    Species = "b",
                    Year = 2030,
                },
            ],
            Season = new() { SurvivalByMonth = [1] },
        };

        Assert.Equal(
            ["season.survival_by_month", "space_factor", "release_months", "demand", "species", "horizon.first_year"],
            Assert.Throws<ScenarioException>(() => Planner.Solve(scenario)).Errors.Select(error => error.Field)
        );
    }

    [Fact]
    public void A_saved_folder_holds_every_key_and_cell()
    {
        var scenario = ScenarioFile.Read(folder.Scenario).Scenario with
        {
            Species = [new() { Id = "=fir, silver" }, new() { Id = "7" }],
            Vehicles = [new() { Id = "boat" }],
            Demand =
            [
                new()
                {
                    Site = "A",
                    Amount = 0.1,
                    Species = "7",
                    Year = 2030,
                },
                new() { Site = "B", Amount = 9 },
            ],
        };
        foreach (var table in RowTables.All)
        {
            foreach (var column in table.Columns.Where(column => !column.IsPlace && column.Name != "inland"))
            {
                scenario = table.Change(scenario, column, (row, cell) => row == 0 ? Sample(column.Value) : cell);
            }
        }

        foreach (
            var key in ScenarioKeys.All.Where(key => key.HidesDefault || key.Table is "season" or "horizon" or "solver")
        )
        {
            scenario = key.Apply(scenario, Sample(key));
        }

        // Areas are read only where some site has no demand of its own.
        scenario = scenario.With("sites.rows.B.demand", null);

        var saved = ScenarioFile.Read(ScenarioFile.Read(folder.Scenario).Save(folder["saved"], scenario)).Scenario;

        Assert.Equal(Everything(scenario), Everything(saved));
        Assert.Equal(scenario.Demand, saved.Demand);
    }

    [Fact]
    public void A_saved_table_of_species_gives_every_share()
    {
        var saved = folder.Read(Species(TwoSpecies)).File!.Save(folder["saved"]);

        Assert.Empty(ScenarioFile.Read(saved).Warnings);
    }

    [Fact]
    public void Check_shows_what_units_species_and_years_come_to()
    {
        var demand = $"demand.file={folder.Write("demand.csv", "site,species,2030,2031\nA,pine,100,300\nB,fir,,50")}";
        string[] keys =
        [
            Species(TwoSpecies),
            demand,
            "season.release_months=Oct-Mar",
            "sites.planting_per_unit=$420 per 1000",
            .. Years,
        ];

        var run = CommandRun.Of(["check", folder.Scenario, .. keys.SelectMany(key => new[] { "--set", key })]);

        string[] parts =
        [
            "\"$420 per 1000\", which is 0.42 money/unit",
            "demand of 2031",
            "Demand is 100 in 2030 and 350 in 2031; then the programme goes on.",
            "Abies alba (fir): 25 survivors a year on average",
            "released in October to March",
        ];
        Assert.All(parts, part => Assert.Contains(part, run.Out, StringComparison.Ordinal));
    }

    [Fact]
    public void A_placeholder_is_one_until_it_is_given_or_has_no_effect()
    {
        const string Listed = "placeholders=[\"facilities.fixed_capital\", \"transport.cost_per_km\", \"survival.c\"]";

        var reading = folder.Facilities("id,lat,lon,fixed_capital\nP,-17,146,5", Listed, "survival.c=9");

        Assert.Equal(["transport.cost_per_km"], reading.Valid().Placeholders);
        Assert.Empty(reading.Warnings);
    }

    private static object Sample(ScenarioKey key) =>
        key.Kind switch
        {
            KeyKind.Number => 0.3125,
            KeyKind.Integer => 2030.0,
            KeyKind.Flag => true,
            KeyKind.Choice => key.Name == "status" ? "required" : key.Choices[^1],
            KeyKind.Points => new SurvivalPoint[] { new(0.1, 1e-7), new(1, 0.5) },
            KeyKind.Months => (int[])[12, 1],
            KeyKind.Monthly => Enumerable.Repeat(0.5, 12).ToArray(),
            KeyKind.Ramp => new double[][] { [2030, 0.5] },
            KeyKind.Names => (string[])[key.Name == "species" ? "=fir, silver" : "T"],
            _ => "text",
        };

    private static IEnumerable<string> Everything(Scenario scenario) =>
        ScenarioKeys
            .All.Select(key => $"{key.Name} {TomlText.Value(key.Get!(scenario))}")
            .Concat(
                from table in RowTables.All
                from row in Enumerable.Range(0, table.Count(scenario))
                from column in table.Columns
                select $"{table.IdAt(scenario, row)} {column.Name} {TomlText.Value(table.Cell(scenario, row, column))}"
            );

    private static IEnumerable<string> Rows(Scenario scenario) =>
        scenario.Demand.Select(row => $"{row.Site} {row.Species} {row.Year} {Show.Exact(row.Amount)}");

    private string Species(string table) => $"species.file={folder.Write("species.csv", table)}";

    private ScenarioReading Demand(string table, params string[] keys) =>
        folder.Read([Species(TwoSpecies), $"demand.file={folder.Write("demand.csv", table)}", .. keys]);
}
