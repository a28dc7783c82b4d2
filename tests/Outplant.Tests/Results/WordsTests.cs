using Outplant.Cli.Workbench;
using Outplant.Formats;
using Outplant.Formats.Results;
using Outplant.Keys;

namespace Outplant.Tests.Results;

public class WordsTests
{
    private static readonly Scenario Reefs = ScenarioFile.Read(Fixtures.Areas).Scenario;

    [Theory]
    [InlineData(1_203_000, "$", "$1.203 million")]
    [InlineData(1_203_000, "US$", "US$1.203 million")]
    [InlineData(999_999.7, "AUD", "AUD 1 million")]
    [InlineData(999_960_000, "AUD", "AUD 1 billion")]
    [InlineData(-950, "£", "-£950")]
    [InlineData(950, null, "950")]
    public void Money_is_worded_one_way(double amount, string? currency, string text) =>
        Assert.Equal(text, Words.Money(amount, currency));

    [Fact]
    public void What_rounds_to_one_is_singular() =>
        Assert.Equal(["1 year", "1 year"], new[] { 1.0000000000000002, 0.99999 }.Select(Words.Time));

    [Fact]
    public void Whole_months_that_make_an_awkward_fraction_are_told_as_months()
    {
        Assert.Equal(["5 months", "0.5 years (183 days)"], new[] { 5 / 12.0, 0.5 }.Select(Words.Time));
        Assert.Equal("6 months", Words.Duration(0.5, [5 / 12.0, 0.5]));
        Assert.Equal("0.4167 years", Words.Duration(5 / 12.0, [5 / 12.0, 0.3]));
    }

    [Fact]
    public void A_share_is_never_rounded_to_none_or_all() =>
        Assert.Equal(["0%", "under 0.1%", "over 99.9%", "100%"], new[] { 0, 1e-4, 0.9999, 1 }.Select(Words.Share));

    [Theory]
    [InlineData("corals", "coral")]
    [InlineData("colonies", "colony")]
    [InlineData("grasses", "grass")]
    [InlineData("seagrass", "seagrass")]
    [InlineData("trees", "tree")]
    [InlineData("spat", "spat")]
    public void Stock_has_a_singular(string many, string one) =>
        Assert.Equal(one, new Terms(Reefs with { Stock = many }).OneOfStock);

    [Theory]
    [InlineData("us")]
    [InlineData("nautical")]
    public void What_a_form_shows_is_read_back_as_the_same_amount(string units)
    {
        var form = new FormUnits(Reefs.With("units", units), preset: null);
        var columns = RowTables.All.SelectMany(table => table.Columns).Select(column => column.Value);
        Assert.All(ScenarioKeys.All.Concat(columns).Where(key => key.IsNumeric), key =>
        {
            var box = form.Of(key);
            Assert.Equal(2, box.Factor * UnitText.Read($"2 {box.Suffix}", key.Dimension, out _).Value, 1e-9);
        });
    }

    [Fact]
    public void Roads_are_never_told_in_nautical_miles()
    {
        var terms = new Terms(Reefs with { Units = UnitSystem.Nautical });
        Assert.Equal("100 nautical miles", terms.Amount(185.2, "km"));
        Assert.Equal(1.852, terms.Of(FileKeys.Find("transport.cost_per_km")).Factor, 1e-12);
        Assert.Equal(new SpokenUnit("AUD/km", 1), terms.Of(FileKeys.Find("transport.road_cost_per_km")));
    }
}
