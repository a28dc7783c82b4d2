using Outplant.Formats;
using Outplant.Keys;

namespace Outplant.Tests.Tables;

public sealed class HeadingUnitTests : IDisposable
{
    private const double Mile = 1.609344;
    private const double SquareFoot = 0.09290304;
    private const double Acre = 4046.8564224;

    private readonly InputFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("facilities.operating_per_unit_year", "Operating cost ($ per 1000 seedlings)", 0.006)]
    [InlineData("facilities.operating_per_unit_year", "Operating cost ($ per 1,000)", 0.006)]
    [InlineData("facilities.operating_per_unit_year", "Opex per thousand plugs", 0.006)]
    [InlineData("facilities.operating_per_unit_year", "Opex $/1000", 0.006)]
    [InlineData("facilities.operating_per_unit_year", "opex_per_1000", 0.006)]
    [InlineData("facilities.operating_per_unit_year", "OpexPer1000Trees", 0.006)]
    [InlineData("facilities.operating_per_unit_year", "Opex ($/'000)", 0.006)]
    [InlineData("facilities.operating_per_unit_year", "Opex per 1k", 0.006)]
    [InlineData("facilities.operating_per_unit_year", "Opex....1000.seedlings.", 0.006)]
    [InlineData("facilities.operating_per_unit_year", "Opex (k$ per million per month)", 0.072)]
    [InlineData("facilities.operating_per_unit_year", "Opex ($/dozen)", 0.5)]
    [InlineData("facilities.operating_per_unit_year", "Opex per 1 000 plants", 0.006)]
    [InlineData("facilities.operating_per_unit_year", "Opex (thousand seedlings)", 0.006)]
    [InlineData("facilities.operating_per_unit_year", "Semi-annual opex per tree", 12)]
    [InlineData("facilities.fixed_capital", "Capex (tens of thousands)", 6e4)]
    [InlineData("vehicles.cost_per_km", "Fuel per n.m.", 6 / 1.852)]
    [InlineData("facilities.cost_per_unit_started", "Costo por millar", 0.006)]
    [InlineData("facilities.fixed_capital", "Capex ($ millions)", 6e6)]
    [InlineData("facilities.fixed_capital", "Capex (k$)", 6e3)]
    [InlineData("facilities.fixed_capital", "Capex $m", 6e6)]
    [InlineData("facilities.fixed_capital", "Capex (US$ '000s)", 6e3)]
    [InlineData("facilities.fixed_capital", "capex_kEUR", 6e3)]
    [InlineData("facilities.fixed_capital", "Capex (AUD, 2025/26 prices)", 6)]
    [InlineData("facilities.fixed_capital", "Plan C", 6)]
    [InlineData("facilities.fixed_capital", "Inversión (miles de pesos)", 6e3)]
    [InlineData("facilities.fixed_capital", "Investimento (R$ mil)", 6e3)]
    [InlineData("facilities.fixed_cost_per_year", "Monthly lease", 72)]
    [InlineData("facilities.capital_per_m2", "Glasshouse ($/ha)", 6e-4)]
    [InlineData("facilities.capital_per_m2", "Glasshouse ($ ft-2)", 6 / SquareFoot)]
    [InlineData("facilities.max_area_m2", "Land (thousand sq yd)", 5016.76416)]
    [InlineData("vehicles.cost_per_km", "Fuel ($/nm)", 6 / 1.852)]
    [InlineData("vehicles.cost_per_km", "Fuel per 100 miles", 0.06 / Mile)]
    [InlineData("vehicles.cost_per_day", "Charter (k$/week)", 6000 / 7.0)]
    [InlineData("vehicles.km_per_day", "Speed (knots, 10 h a day)", 60 * 1.852)]
    [InlineData("sites.demand", "Week 1 target", 6)]
    public void A_heading_that_the_user_names_is_converted(string column, string heading, double expected)
    {
        var reading = Read(column, heading, "6", named: true);

        Assert.Equal(expected, (double)Cell(reading, column)!, expected * 1e-12);
        Assert.DoesNotContain(reading.Warnings, warning =>
            warning.Message.Contains("heading", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("facilities.fixed_capital", "Build cost ($)", 6)]
    [InlineData("facilities.fixed_cost_per_year", "Annual operating cost ($)", 6)]
    [InlineData("facilities.fixed_cost_per_year", "Running costs (k€/month)", 72_000)]
    [InlineData("facilities.capital_per_m2", "Construction cost per sq ft", 6 / SquareFoot)]
    [InlineData("facilities.capital_per_m2", "Capital per m² (per sq ft)", 6 / SquareFoot)]
    [InlineData("facilities.operating_per_unit_year", "Operating cost ($/1000 trees/yr)", 0.006)]
    [InlineData("facilities.operating_per_unit_year", "operating_per_1000_year", 0.006)]
    [InlineData("facilities.max_units_per_year", "max_units_per_month", 72)]
    [InlineData("sites.density_per_m2", "density_per_ha", 6e-4)]
    [InlineData("facilities.loss_per_year", "Annual mortality (%)", 0.06)]
    [InlineData("facilities.max_units_per_year", "Capacity (million seedlings/yr)", 6e6)]
    [InlineData("facilities.max_area_m2", "Max area (acres)", 6 * Acre)]
    [InlineData("vehicles.cost_per_km", "Cost per mile", 6 / Mile)]
    [InlineData("vehicles.cost_per_trip", "Cost ($/trip)", 6)]
    [InlineData("vehicles.cost_per_day", "Day rate", 6)]
    [InlineData("vehicles.km_per_day", "Miles per day", 6 * Mile)]
    [InlineData("vehicles.units_per_day", "Corals per day", 6)]
    [InlineData("vehicles.max_trips_per_year", "Max trips per month", 72)]
    [InlineData("vehicles.range_km", "Range (nm)", 6 * 1.852)]
    [InlineData("sites.density_per_m2", "Planting density (trees/acre)", 6 / Acre)]
    [InlineData("sites.planting_per_unit", "Planting cost ($/1000)", 0.006)]
    [InlineData("species.min_years", "Min growth time (months)", 0.5)]
    [InlineData("species.p_max", "Max survival (%)", 0.06)]
    [InlineData("sites.demand", "Demanda (miles)", 6000)]
    [InlineData("sites.demand", "Kebutuhan bibit per tahun", 6)]
    [InlineData("sites.area_m2", "Luas (ha)", 6e4)]
    [InlineData("sites.area_m2", "Fläche in ha", 6e4)]
    [InlineData("sites.area_m2", "Oppervlakte (hectare)", 6e4)]
    [InlineData("sites.survival_factor", "Factor de supervivencia", 6)]
    [InlineData("sites.priority", "Priorité", 6)]
    [InlineData("sites.density_per_m2", "Densidade de plantio (mudas/ha)", 6e-4)]
    [InlineData("sites.density_per_m2", "Pflanzdichte (Stück/ha)", 6e-4)]
    [InlineData("facilities.fixed_capital", "Costo de construcción (millones)", 6e6)]
    [InlineData("facilities.fixed_capital", "Baukosten (Tsd. €)", 6e3)]
    [InlineData("facilities.fixed_capital", "Biaya pembangunan (juta Rp)", 6e6)]
    [InlineData("facilities.fixed_cost_per_year", "Jährliche Betriebskosten (T€)", 6e3)]
    [InlineData("facilities.fixed_cost_per_year", "Vaste kosten per maand", 72)]
    [InlineData("facilities.fixed_cost_per_year", "Coûts fixes annuels (k€)", 6e3)]
    [InlineData("facilities.capital_per_m2", "Custo de construção por m²", 6)]
    [InlineData("facilities.max_area_m2", "Superficie máxima (ha)", 6e4)]
    [InlineData("facilities.existing_area_m2", "Surface existante (m²)", 6)]
    [InlineData("vehicles.capacity", "Capacidad", 6)]
    [InlineData("vehicles.cost_per_km", "Coût par mille marin", 6 / 1.852)]
    [InlineData("vehicles.cost_per_km", "Kilometerkosten", 6)]
    [InlineData("vehicles.cost_per_day", "Biaya per hari", 6)]
    [InlineData("vehicles.range_km", "Reichweite (Seemeilen)", 6 * 1.852)]
    public void A_heading_that_is_clear_is_found_and_converted(string column, string heading, double expected)
    {
        var reading = Read(column, heading, "6");

        Assert.Equal(expected, Assert.IsType<double>(Cell(reading, column)), expected * 1e-12);
        Assert.DoesNotContain(reading.Warnings, warning =>
            warning.Message.Contains("heading", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Every_column_is_found_under_its_label_and_unit_in_any_system()
    {
        var terms = new Terms(Scenarios.Coast with { Currency = "USD", Units = UnitSystem.US });
        foreach (var table in RowTables.All)
        {
            foreach (var column in table.Columns.Where(column => column.IsScalable))
            {
                var shown = terms.Of(column.Value);
                var heading = $"{column.Value.Label} ({shown.Unit})";
                var number = column.Value.Kind == KeyKind.Integer ? 3 : 0.0625;
                var reading = Read($"{table.Name}.{column.Name}", heading, Show.Exact(number));

                Assert.True(table.Cell(reading.Scenario, 0, column) is double, heading);
                Assert.Equal(number / shown.Factor, (double)table.Cell(reading.Scenario, 0, column)!, 1e-12);
                Assert.DoesNotContain(reading.Warnings, warning =>
                    warning.Message.Contains("heading", StringComparison.Ordinal)
                );
            }
        }
    }

    [Theory]
    [InlineData("facilities.max_area_m2", "max_area_m2", "2 acres", 2 * Acre)]
    [InlineData("facilities.max_area_m2", "Max area (ha)", "40 sq ft", 40 * SquareFoot)]
    [InlineData("facilities.fixed_capital", "Fixed capital ($ million)", "$2", 2e6)]
    [InlineData("facilities.fixed_capital", "Fixed capital ($ million)", "450k", 450_000)]
    [InlineData("facilities.fixed_capital", "fixed_capital", "1,2 Mio. €", 1.2e6)]
    [InlineData("facilities.cost_per_unit_started", "cost_per_unit_started (cents)", "$2", 2)]
    [InlineData("facilities.cost_per_unit_started", "Seed cost per 1000", "$420 per 1000", 0.42)]
    [InlineData("facilities.operating_per_unit_year", "Operating cost per 1000 per year", "35 per month", 0.42)]
    [InlineData("facilities.loss_per_year", "Loss (% per year)", "20%", 0.2)]
    [InlineData("vehicles.cost_per_km", "cost_per_km", "$3.50 per mile", 3.5 / Mile)]
    [InlineData("sites.area_m2", "Area", "12 ha", 12e4)]
    [InlineData("species.max_years", "max_years", "6 months", 0.5)]
    public void A_cell_may_have_its_own_unit(string column, string heading, string cell, double expected) =>
        Assert.Equal(expected, (double)Cell(Read(column, heading, cell), column)!, expected * 1e-12);

    [Theory]
    [InlineData("vehicles.cost_per_km", "cost_per_km", "$90 per hour", "money for a distance is wanted")]
    [InlineData("vehicles.cost_per_km", "Cost per km ($/hour)", "6", "per hour, but cost_per_km is in money/km")]
    [InlineData("vehicles.km_per_day", "km_per_day", "12 knots", "the hours worked are not known")]
    [InlineData("facilities.cost_per_unit_started", "cost_per_unit_started ($/M)", "6", "a thousand to a forester")]
    [InlineData("facilities.fixed_capital", "Fixed capital ($/yr)", "6", "per yr, but")]
    [InlineData("facilities.fixed_capital", "Fixed capital (USD)", "€6", "is in EUR, but line 1 is in USD")]
    [InlineData("facilities.max_area_m2", "Max area (rai)", "6", "names no unit that is known")]
    [InlineData("facilities.max_area_m2", "Max area (m)", "6", "is in m, but")]
    public void A_wrong_or_doubtful_unit_is_an_error(string column, string heading, string cell, string message) =>
        Read(column, heading, cell).Fails(message);

    [Fact]
    public void A_lone_letter_that_scales_a_column_is_pointed_out() =>
        Read("sites.demand", "Option K", "6", named: true).Warns("multiplies its numbers by 1,000");

    [Fact]
    public void A_bare_thousand_over_a_price_could_scale_it_either_way() =>
        Read("facilities.cost_per_unit_started", "Price (1000)", "6", named: true).Fails("as in \"$ per 1000\"");

    [Theory]
    [InlineData("facilities.operating_per_unit_year", "Opex per flat", "\"flat\" in the heading is not understood")]
    [InlineData("facilities.fixed_capital", "Capex (phase two)", "\"phase\" and \"two\" in the heading")]
    [InlineData("sites.demand", "Demand (6 months)", "\"6 months\" in the heading is not understood")]
    [InlineData("vehicles.range_km", "Range (km, one way)", "\"one\" and \"way\"")]
    [InlineData("vehicles.cost_per_km", "Fuel ($/hour)", "per hour, but cost_per_km is in money/km")]
    [InlineData("facilities.operating_per_unit_year", "Annual operating cost ($)", "says only part of that")]
    public void What_is_not_understood_or_does_not_fit_is_never_dropped(string column, string heading, string warning)
    {
        var reading = Read(column, heading, "6", named: true);

        reading.Warns(heading, warning);
        Assert.Equal(6.0, Cell(reading, column));
    }

    [Theory]
    [InlineData("facilities", "Staff ($/yr)", "90000", "fixed_cost_per_year")]
    [InlineData("facilities", "Operating budget ($)", "180000", "fixed_cost_per_year")]
    [InlineData("facilities", "Operating cost ($ per 1000 seedlings)", "420", "operating_per_unit_year")]
    [InlineData("facilities", "Output (trees/yr)", "25000", "max_units_per_year")]
    [InlineData("vehicles", "$/mile", "6", "cost_per_km")]
    [InlineData("vehicles", "Speed (knots)", "12", "km_per_day")]
    [InlineData("sites", "Trees per acre", "300", "density_per_m2")]
    [InlineData("sites", "Planting cost ($)", "2", "planting_per_unit")]
    [InlineData("sites", "Planting cost per acre", "200", null)]
    [InlineData("facilities", "Capacity (sq ft)", "900", "max_area_m2")]
    [InlineData("facilities", "Land price ($/acre)", "9000", "capital_per_m2")]
    [InlineData("vehicles", "Fuel ($/nm)", "6", "cost_per_km")]
    [InlineData("vehicles", "Crew ($/day)", "600", "cost_per_day")]
    [InlineData("vehicles", "Fuel (L/hour)", "60", null)]
    [InlineData("sites", "Density (trees/ha)", "1100", "density_per_m2")]
    public void A_hint_offers_only_columns_of_the_headings_dimension(
        string table,
        string heading,
        string cell,
        string? column
    )
    {
        var warnings = Read($"{table}.name", heading, cell).Warnings.Where(warning => warning.Field == heading);

        var offered = RowTables
            .Find(table)!
            .Columns.Select(other => other.Name)
            .Where(name => warnings.Any(warning => warning.Message.Contains($" {name} ", StringComparison.Ordinal)));
        Assert.Equal(column is null ? [] : [column], offered);
    }

    [Fact]
    public void A_managers_own_table_of_nurseries_loads_as_it_is()
    {
        var reading = folder.Facilities(
            """
            Nursery,Lat,Long,Status,Build cost ($),Annual operating cost ($),Capacity (corals)
            Tavernier,-16.9,145.8,Existing,$0,"$180,000","25,000"
            Key Largo,-17.2,146.0,Proposed,"$450,000","$160,000","30,000"
            Marathon,-17.5,146.1,CLOSED,"$380,000","$150,000","30,000"
            """
        );

        Assert.Equal(
            [
                (FacilityStatus.Required, 0, 180_000),
                (FacilityStatus.Candidate, 450_000, 160_000),
                (FacilityStatus.Excluded, 380_000, 150_000),
            ],
            reading.Valid().Facilities.Select(one => (one.Status, one.FixedCapital!.Value, one.FixedCostPerYear!.Value))
        );
        Assert.Equal(25_000, reading.Scenario.Facilities[0].MaxUnitsPerYear);
        reading.Warns("Capacity (corals): is taken as the most that a facility ships in a year");
        reading.Warns("\"Existing\" keeps the facility open", "no existing_area_m2 on line 2");
        Assert.DoesNotContain(reading.Warnings, warning =>
            warning.Message.Contains("operating_per_unit_year", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("Estado", "Propuesto", FacilityStatus.Candidate)]
    [InlineData("Situação", "Em operação", FacilityStatus.Required)]
    [InlineData("Statut", "Fermé", FacilityStatus.Excluded)]
    [InlineData("Status", "stillgelegt", FacilityStatus.Excluded)]
    [InlineData("Estado", "Quintana Roo", FacilityStatus.Candidate)]
    public void A_status_is_read_in_other_languages_where_it_is_one(
        string heading,
        string cell,
        FacilityStatus status
    ) =>
        Assert.Equal(
            status,
            folder.Facilities($"id,lat,lon,{heading}\nP,-17,146,{cell}\nT,-18,146,").Valid().Facilities[0].Status
        );

    [Fact]
    public void Two_currencies_are_reported_wherever_they_are()
    {
        folder.Read("currency=AUD", "transport.cost_per_km=€3 per km").Warns("transport.cost_per_km: is in EUR");
        Assert.Empty(folder.Read("currency=AUD", "transport.cost_per_km=$3 per km").Warnings);
        folder
            .Facilities("id,lat,lon,Fixed capital (USD)\nP,-17,146,900000", "transport.cost_per_km=A$3")
            .Warns("Fixed capital (USD): is in USD, but transport.cost_per_km is in AUD");
    }

    private static object? Cell(ScenarioReading reading, string column)
    {
        var table = RowTables.Find(column.Split('.')[0])!;
        return table.Cell(reading.Valid(), 0, table.Find(column.Split('.')[1])!);
    }

    /// <summary>A scenario in which the column's table has one row, with this heading and cell.</summary>
    private ScenarioReading Read(string column, string heading, string cell, bool named = false)
    {
        var (table, name) = (column.Split('.')[0], column.Split('.')[1]);
        var (headings, cells) = table switch
        {
            "sites" when name is not ("demand" or "area_m2") => ("id,lat,lon,area_ha", "A,-17,146,1"),
            "sites" or "facilities" => ("id,lat,lon", "A,-17,146"),
            _ => ("id", "A"),
        };
        var path = folder.Write($"own-{table}.csv", $"{headings},\"{heading}\"\n{cells},\"{cell}\"\n");
        string[] naming = named ? [$"{table}.columns.{name}=\"{heading}\""] : [];
        return folder.Read([$"{table}.file={path}", "growth_time.max_years=1", .. InputFolder.ByArea, .. naming]);
    }
}
