using Outplant.Keys;

namespace Outplant.Tests.Checking;

public class UnitTextTests
{
    private const double Mile = 1.609344;
    private const double SquareFoot = 0.09290304;
    private const double Acre = 4046.8564224;

    [Theory]
    [InlineData("growth_time.min_years", "6 months", 0.5)]
    [InlineData("growth_time.min_years", "10 weeks", 70 / 365.25)]
    [InlineData("growth_time.min_years", "18 meses", 1.5)]
    [InlineData("growth_time.min_years", "2 ans", 2)]
    [InlineData("growth_time.min_years", "90d", 90 / 365.25)]
    [InlineData("survival.t0", "-3 months", -0.25)]
    [InlineData("survival.c", "2 per month", 24)]
    [InlineData("survival.p_max", "12.5 %", 0.125)]
    [InlineData("survival.p_max", "5 per cent", 0.05)]
    [InlineData("survival.p_max", "30 per 1000", 0.03)]
    [InlineData("finance.interest_rate", "5%", 0.05)]
    [InlineData("finance.interest_rate", "5% p.a.", 0.05)]
    [InlineData("finance.interest_rate", "1% per month", 0.12682503013196977)]
    [InlineData("facilities.loss_per_year", "2% a month", 0.2152832762652)]
    [InlineData("transport.cost_per_km", "$3.50 per mile", 3.5 / Mile)]
    [InlineData("transport.cost_per_km", "185 per nautical mile", 185 / 1.852)]
    [InlineData("transport.cost_per_km", "US$6/nm", 6 / 1.852)]
    [InlineData("transport.cost_per_km", "$2 a mile", 2 / Mile)]
    [InlineData("transport.cost_per_km", "45 € pro 100 km", 0.45)]
    [InlineData("transport.cost_per_km", "67 cents per mile", 0.67 / Mile)]
    [InlineData("transport.cost_per_km", "3 per km per boat", 3)]
    [InlineData("transport.cost_per_day", "$7,000 per week", 1000)]
    [InlineData("transport.cost_per_day", "$150 per hour for 8 hours", 1200)]
    [InlineData("transport.cost_per_day", "$150/h, 8 h a day", 1200)]
    [InlineData("transport.km_per_day", "12 knots for 8 hours", 96 * 1.852)]
    [InlineData("transport.km_per_day", "50 mph x 6 hours per day", 300 * Mile)]
    [InlineData("transport.km_per_day", "120 nm", 120 * 1.852)]
    [InlineData("transport.max_days_per_year", "4 weeks", 28)]
    [InlineData("transport.max_days_per_year", "10 days a month", 120)]
    [InlineData("transport.vehicle_capacity", "300 corals per trip", 300)]
    [InlineData("transport.vehicle_capacity", "432k", 432_000)]
    [InlineData("transport.km_per_extra_stop", "500 m", 0.5)]
    [InlineData("transport.detour_factor", "1.3x", 1.3)]
    [InlineData("sites.ring_width_m", "100 ft", 30.48)]
    [InlineData("sites.density_per_m2", "200 per acre", 200 / Acre)]
    [InlineData("sites.density_per_m2", "200 trees an acre", 200 / Acre)]
    [InlineData("sites.density_per_m2", "300 TPA", 300 / Acre)]
    [InlineData("sites.density_per_m2", "1,100 stems/ha", 0.11)]
    [InlineData("sites.density_per_m2", "1100 ha⁻¹ yr⁻¹", 0.11)]
    [InlineData("sites.density_per_m2", "5 per 100 m²", 0.05)]
    [InlineData("sites.planting_per_unit", "$0.35 each", 0.35)]
    [InlineData("sites.planting_per_unit", "R$ 900 por mil mudas", 0.9)]
    [InlineData("facilities.enclosure_area_m2", "40 sq ft", 40 * SquareFoot)]
    [InlineData("facilities.enclosure_area_m2", "40 sq. ft. per tank", 40 * SquareFoot)]
    [InlineData("facilities.enclosure_area_m2", "40 ft^2", 40 * SquareFoot)]
    [InlineData("facilities.min_area_m2", "0.5 ha", 5000)]
    [InlineData("facilities.capital_per_m2", "$40 per square foot", 40 / SquareFoot)]
    [InlineData("facilities.capital_per_m2", "$45k", 45_000)]
    [InlineData("facilities.capital_per_m2", "250 k$/ha", 25)]
    [InlineData("facilities.upkeep_per_m2_year", "$2/sq ft/month", 24 / SquareFoot)]
    [InlineData("facilities.operating_per_unit_year", "420 per 1000", 0.42)]
    [InlineData("facilities.operating_per_unit_year", "$420 per 1,000 seedlings", 0.42)]
    [InlineData("facilities.operating_per_unit_year", "420 per thousand", 0.42)]
    [InlineData("facilities.operating_per_unit_year", "420/1000", 0.42)]
    [InlineData("facilities.operating_per_unit_year", "$35 per thousand trees per month", 0.42)]
    [InlineData("facilities.operating_per_unit_year", "3 per unit-month", 36)]
    [InlineData("facilities.fixed_cost_per_year", "8k monthly", 96_000)]
    [InlineData("facilities.fixed_cost_per_year", "Rp 50 juta per bulan", 6e8)]
    [InlineData("facilities.fixed_capital", "$1.2 million", 1.2e6)]
    [InlineData("facilities.fixed_capital", "AUD 10M", 1e7)]
    [InlineData("facilities.fixed_capital", "£2.5bn", 2.5e9)]
    [InlineData("facilities.fixed_capital", "450 TEUR", 450_000)]
    [InlineData("facilities.fixed_capital", "450 mil pesos", 450_000)]
    [InlineData("facilities.fixed_capital", "1,500,000", 1.5e6)]
    [InlineData("facilities.fixed_capital", "10,000", 1e4)]
    [InlineData("facilities.fixed_capital", "1 500 000 €", 1.5e6)]
    [InlineData("carbon.kg_per_km", "900 g CO₂e per mile", 0.9 / Mile)]
    [InlineData("carbon.kg_per_m2_built", "0.3 tCO2e/m2", 300)]
    [InlineData("carbon.price_per_tonne", "$50 per short ton", 50 / 0.90718474)]
    [InlineData("carbon.max_tonnes_per_year", "40,000 kg", 40)]
    [InlineData("solver.time_limit_seconds", "2 min", 120)]
    [InlineData("solver.gap", "0.01%", 1e-4)]
    [InlineData("vehicles.rows.any.max_trips_per_year", "1 per week", 52)]
    [InlineData("scale.facilities.capital_per_m2", "130%", 1.3)]
    public void A_value_is_converted_from_its_own_unit(string key, string text, double expected)
    {
        var value = ScenarioKeys.Get(key).Convert(text, out var fault);

        Assert.Null(fault);
        Assert.Equal(expected, (double)value!, Math.Abs(expected) * 1e-12);
    }

    [Theory]
    [InlineData("facilities.operating_per_unit_year", "420 per 1000", 0.42)]
    [InlineData("finance.interest_rate", "7%", 0.07)]
    [InlineData("growth_time.step_years", "3 months", 0.25)]
    public void A_round_conversion_is_exact(string key, string text, double expected) =>
        Assert.Equal(expected, ScenarioKeys.Get(key).Convert(text, out _));

    [Theory]
    [InlineData("transport.cost_per_km", "$90 per hour", "is per hour, but money for a distance is wanted")]
    [InlineData("transport.cost_per_km", "3 miles", "is in miles, but money for a distance is wanted")]
    [InlineData("transport.cost_per_km", "5 per 1000", "is per 1,000, but")]
    [InlineData("transport.cost_per_km", "5 per league", "\"league\", which is not a known unit")]
    [InlineData("transport.cost_per_km", "5 per km per mile", "both per km and per mile")]
    [InlineData("transport.cost_per_km", "5 per 0 km", "none of something")]
    [InlineData("facilities.fixed_capital", "3 miles", "an amount of money is wanted")]
    [InlineData("facilities.fixed_capital", "$5000 per year", "is per year, but")]
    [InlineData("facilities.fixed_capital", "5 mil", "a thousand in Spanish")]
    [InlineData("facilities.fixed_capital", "1,250", "could be 1250 or 1.25")]
    [InlineData("facilities.fixed_capital", "45.000 €", "could be 45000 or 45")]
    [InlineData("facilities.fixed_capital", "3,5 million", "decimal point")]
    [InlineData("facilities.operating_per_unit_year", "$420 per M", "a thousand to a forester")]
    [InlineData("facilities.operating_per_unit_year", "$5 per nursery", "is per nursery, but")]
    [InlineData("facilities.enclosure_area_m2", "40 ft", "an area is wanted")]
    [InlineData("facilities.enclosure_area_m2", "$40", "is in money, but")]
    [InlineData("facilities.enclosure_units", "5%", "a number of units is wanted")]
    [InlineData("growth_time.min_years", "6m", "a length of time is wanted")]
    [InlineData("transport.km_per_day", "12 knots", "12 knots for 8 hours")]
    [InlineData("transport.max_days_per_year", "300 hours", "working day")]
    [InlineData("carbon.price_per_tonne", "$50 per ton", "short ton")]
    [InlineData("finance.interest_rate", "150%", "must be from 0 to 1")]
    [InlineData("horizon.first_year", "2030 years", "a year of the calendar is wanted")]
    public void A_unit_of_another_dimension_or_two_meanings_is_refused(string key, string text, string message)
    {
        ScenarioKeys.Get(key).Convert(text, out var fault);

        Assert.Contains(message, fault, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("5-10")]
    [InlineData("5 to 10")]
    [InlineData("about 5")]
    [InlineData("5?")]
    [InlineData("5+")]
    [InlineData("<5")]
    [InlineData("(5)")]
    [InlineData("5 per")]
    [InlineData("$5 per")]
    [InlineData("5 approx")]
    [InlineData("1.2.3")]
    [InlineData("0x10")]
    [InlineData("$")]
    [InlineData("$5-")]
    [InlineData("1 year 6 months")]
    [InlineData("2026-11-12")]
    public void What_is_not_one_plain_amount_is_no_number_of_any_dimension(string text) =>
        Assert.All(ScenarioKeys.All.Where(key => key.IsNumeric), key =>
        {
            key.Convert(text, out var fault);
            Assert.True(fault is not null, key.Name);
        });

    [Fact]
    public void Every_number_has_a_dimension_whose_example_and_shown_units_it_reads()
    {
        var columns = RowTables.All.SelectMany(table => table.Columns).Where(column => !column.IsPlace);
        foreach (var key in ScenarioKeys.All.Concat(columns.Select(column => column.Value)).Where(key => key.IsNumeric))
        {
            var dimension = Assert.IsType<Dimension>(key.Dimension);
            Assert.NotNull(UnitText.Read(dimension.Example, dimension, out _));
        }
    }

    [Fact]
    public void No_text_makes_the_parser_throw_or_give_a_number_that_is_out_of_range()
    {
        var pieces = (
            "5 0 1,000 .5 1e9 $ € / per ( ) % m M k km h hours " + "day each a ² ⁻¹ - mil trees ft sq knots x '000 10^3"
        ).Split(' ');
        var keys = ScenarioKeys.All.Where(key => key.IsNumeric).DistinctBy(key => key.Dimension).ToList();
        var random = new Random(1);
        for (var trial = 0; trial < 5000; trial++)
        {
            var text = "2" + string.Join(trial % 2 == 0 ? " " : "", random.GetItems(pieces, random.Next(1, 6)));
            var key = keys[trial % keys.Count];
            var value = key.Convert(text, out var fault);
            Assert.True(fault is not null || key.Range.Holds((double)value!), text);
            UnitParser.OfHeading(UnitTokens.Of(text[1..]), key.Dimension!, isForeign: false);
        }
    }

    [Theory]
    [InlineData("100,200,300", "100|200|300")]
    [InlineData("$1,200,$2,400", "$1,200|$2,400")]
    [InlineData("420 per 1,000, 500 per 1,000", "420 per 1,000|500 per 1,000")]
    [InlineData("3 months,6 months", "3 months|6 months")]
    [InlineData("100 per acre,200 per acre", "100 per acre|200 per acre")]
    [InlineData("1,000; 2,000", "1,000|2,000")]
    public void A_list_is_not_split_at_the_commas_of_an_amount(string text, string values) =>
        Assert.Equal(values.Split('|'), UnitText.SplitList(text));

    [Theory]
    [InlineData("11;12", "11 12")]
    [InlineData("Nov-Dec", "11 12")]
    [InlineData("Oct to Mar", "10 11 12 1 2 3")]
    [InlineData("March–May, Sept", "3 4 5 9")]
    [InlineData("11-2", "11 12 1 2")]
    [InlineData("May and June", "5 6")]
    [InlineData("Nov/Dec", "11 12")]
    [InlineData("de mayo a julio", "5 6 7")]
    [InlineData("Okt. bis Dez.", "10 11 12")]
    [InlineData("juin à août", "6 7 8")]
    [InlineData("maart t/m mei", "3 4 5")]
    [InlineData("4.0", "4")]
    [InlineData("all year", "1 2 3 4 5 6 7 8 9 10 11 12")]
    public void Months_are_read_as_people_list_them(string text, string months) =>
        Assert.Equal(months, string.Join(' ', Scenarios.Coast.With("season.start_months", text).Season.StartMonths!));

    [Theory]
    [InlineData("12-Nov", "looks like a date")]
    [InlineData("2026-11-12", "looks like a date")]
    [InlineData("11/12/26", "looks like a date")]
    [InlineData("13", "is not a month")]
    [InlineData("jui", "is not a month")]
    [InlineData("spring", "each hemisphere")]
    [InlineData("Oct to", "a list of months")]
    public void Text_that_is_no_list_of_months_is_refused(string text, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<ScenarioException>(() => Scenarios.Coast.With("season.start_months", text)).Message
        );
}
