using System.Text;
using Outplant.Formats.Tables;

namespace Outplant.Tests.Tables;

public sealed class DelimitedTextTests : IDisposable
{
    private const string Clean = InputFolder.CleanSites;
    private const string Heading = "id,name,latitude,longitude,demand\n";
    private const string Rows =
        "A,Récif Nord,-16.25,145.75,12000\nB,Long Reef,-16.755,146.15,3400.5\n"
        + "C,\"Twin, Patches\",-17.6,146.55,1250000\n";

    private readonly InputFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(
        "id;name;latitude;longitude;demand\nA;Récif Nord;-16,25;145,75;12.000\n"
            + "B;Long Reef;-16,755;146,15;3.400,5\nC;Twin, Patches;-17,6;146,55;1.250.000"
    )]
    [InlineData(
        "id\tname\tlatitude\tlongitude\tdemand\nA\tRécif Nord\t-16.25\t145.75\t12,000\n"
            + "B\tLong Reef\t-16.755\t146.15\t3,400.5\nC\tTwin, Patches\t-17.6\t146.55\t1,250,000\n"
    )]
    [InlineData(
        "sep=|\n"
            + "id|name|latitude|longitude|demand\nA|Récif Nord|-16.25|145.75|12 000\n"
            + "B|Long Reef|-16.755|146.15|3'400.5\nC|Twin, Patches|-17.6|146.55|12,50,000\n"
    )]
    [InlineData("sep=,\n" + Clean)]
    [InlineData(
        " id , name , latitude , longitude , demand \n A , Récif\u00A0Nord , -16.25 , 145.75 , 12000 \n"
            + " B , 'Long Reef' ,-16.755,146.15,3400.5\nC, \"Twin, Patches\" ,-17.6,146.55,1.25e6\n"
    )]
    [InlineData(
        "Reefs to restore; 2026\n# by the survey team\n\n"
            + Heading
            + "\n,,,,\n"
            + Rows
            + "NA,NA,NA,NA,NA\nTotal,,,,1265400.5\n"
    )]
    [InlineData(Heading + ",,deg,deg,units\n" + Rows + Heading + "---,---,---,---,---\n")]
    [InlineData(",,Position,,\nid,name,lat,lon,demand\n" + Rows)]
    [InlineData("id,name,Position,,demand\n,,lat,lon,\n" + Rows)]
    [InlineData(
        "\"\",\"id\",\"name\",\"lat\",\"lon\",\"demand\"\n"
            + "\"1\",\"A\",\"Récif Nord\",-16.25,145.75,12000\n"
            + "\"2\",\"B\",\"Long Reef\",-16.755,146.15,3400.5\n"
            + "\"3\",\"C\",\"Twin, Patches\",-17.6,146.55,1250000\n"
    )]
    [InlineData(Clean + ",,,,1265400.5\n")]
    [InlineData(Clean + "4,Total,,,1265400.5\n")]
    public void An_ordinary_file_reads_as_the_clean_one(string text)
    {
        var reading = folder.Sites(text);
        reading.HasCleanSites();
        Assert.Empty(reading.Warnings);
    }

    [Theory]
    [InlineData("months;size_mm\n0;2,5\n3;8,25\n")]
    [InlineData("months;size_mm\n0,5;2,5\n3,5;8,25\n")]
    public void Decimal_commas_do_not_pass_for_the_delimiter_under_unknown_headings(string text)
    {
        var table = TableReader.Read(new(folder.Write("narrow.csv", text)), [new Column("other")]);

        Assert.Equal(["months", "size_mm"], table.Headings.Select(heading => heading.Text));
    }

    [Theory]
    [InlineData("ID,Reef Name,Lat,LON,Demand")]
    [InlineData("Site ID,Site,LATITUDE,Long,Annual demand")]
    [InlineData("code,NAME,lat,lng,Demand (per year)")]
    [InlineData("id,name,decimalLatitude,decimalLongitude,survivors_needed")]
    [InlineData("id,name,Latitude (WGS84),Longitude (°E),\"Demand\n(2025/26)\"")]
    [InlineData("id,name,Y,X,demand")]
    public void Headings_may_have_their_usual_spellings(string heading) =>
        folder.Sites($"{heading}\n{Rows}").HasCleanSites();

    [Theory]
    [InlineData("\r\n")]
    [InlineData("\r")]
    [InlineData("\r\r\n")]
    public void Any_line_end_is_counted_as_one(string end)
    {
        folder.Sites(Clean.Replace("\n", end, StringComparison.Ordinal)).HasCleanSites();
        folder
            .Sites((Clean + "D,,-17,146,many").Replace("\n", end, StringComparison.Ordinal))
            .Fails("sites.csv:5: demand: \"many\" is not a number");
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1252, false)]
    public void Any_usual_encoding_is_read(int page, bool marked)
    {
        TextDecoder.RegisterCodePages();
        var encoding = Encoding.GetEncoding(page);
        var reading = folder.Sites([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]);
        reading.HasCleanSites();
        Assert.Equal(
            page == 1252,
            reading.Warnings.Any(warning => warning.Message.Contains("Windows-1252", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void One_legacy_letter_does_not_spoil_the_rest()
    {
        var reading = folder.Sites([
            .. Encoding.UTF8.GetBytes(Heading + "A,Île Bénédicte,-16,146,1\nB,Caf"),
            0xE9,
            .. ",-17,146,1"u8,
        ]);
        Assert.Equal(["Île Bénédicte", "Café"], reading.Valid().Sites.Select(site => site.Name));
    }

    [Theory]
    [InlineData("$1,200,000.50", 1200000.5)]
    [InlineData("1.200.000,50 €", 1200000.5)]
    [InlineData("AUD 950 000", 950000.0)]
    [InlineData("£2e6", 2e6)]
    [InlineData("$ -", 0.0)]
    [InlineData("NA", null)]
    [InlineData("n/a", null)]
    [InlineData("#N/A", null)]
    [InlineData("-", null)]
    [InlineData("null", null)]
    public void Money_may_have_a_sign_and_a_blank_takes_the_default(string cell, double? expected) =>
        Assert.Equal(
            expected,
            folder.Facilities($"id\tlat\tlon\tfixed_capital\nP\t-17\t146\t{cell}").Valid().Facilities[0].FixedCapital
        );

    [Fact]
    public void Two_currencies_in_a_column_are_refused() =>
        folder
            .Facilities("id,lat,lon,fixed_capital\nP,-17,146,USD 5\nT,-18,146,AUD 5")
            .Fails(":3: fixed_capital", "is in AUD, but line 2 is in USD");

    [Fact]
    public void A_number_that_could_be_either_names_the_key_that_settles_it()
    {
        const string Text = "id;lat;lon;demand\nA;-16;146;1.234\n";
        folder
            .Sites(Text)
            .Fails("sites.csv:2: demand", "1.234 if the decimal mark is a point, and 1234", "sites.decimal_mark");
        Assert.Equal(1234, folder.Sites(Text, "sites.decimal_mark=comma").Valid().Sites[0].Demand);
        Assert.Equal(1.234, folder.Sites(Text, "sites.decimal_mark=point").Valid().Sites[0].Demand);
    }

    [Theory]
    [InlineData("id;lat;lon;demand\nA;-16;146;1,5\nB;-17;146;2.5", ":3: demand", "decimal comma, which line 2 has")]
    [InlineData(Clean + "D,East Bank,-17,146,12,000", ":5:", "6 cells under 5 headings")]
    [InlineData("id\tlat\tlon\tdemand\n1\t7\t-16\t146\t5\n2\t8\t-17\t146\t5", ":1:", "row.names = FALSE")]
    [InlineData(Clean + "D,\"East Bank,-17,146,12\nE,West,-17,146,1", ":5:", "never closes")]
    [InlineData(Heading + "D,\"East Bank,-17,146,12\n" + Rows, ":2:", "swallows the lines below")]
    [InlineData(Clean + "D,,-17,146,NaN", ":5: demand", "not a number")]
    [InlineData(Clean + "D,,-17,146,Infinity", ":5: demand", "not a number")]
    [InlineData(Clean + "D,,-17,146,1e999", ":5: demand", "not a number")]
    [InlineData(Clean + "D,,-17,146,12%", ":5: demand", "survivors a year is wanted")]
    [InlineData(Clean + "D,,-17,146,-5", ":5: demand", "0 or more")]
    [InlineData(Clean + "D,,16-May,146,5", ":5: latitude", "is a date")]
    [InlineData(Clean + "A,,-17,146,5", ":5: id", "used twice")]
    [InlineData(Heading, ":1:", "headings but no rows")]
    [InlineData("", "sites.csv", "is empty")]
    public void A_file_that_cannot_be_trusted_is_refused_at_its_line(string text, string place, string cause) =>
        folder.Sites(text).Fails(place, cause);

    [Theory]
    [InlineData("id,lat,lon,demand,notes\nA,-16,146,12,000,\n", "more cells than headings on line 2")]
    [InlineData("id,lat,lon,demand,notes\nA,-16,146,12000,\nB,-17,146,12", "fewer cells than headings on line 3")]
    [InlineData(Clean + "#D,Old Reef,-17,146,5", "leaves out line 5, which looks like data")]
    [InlineData(Clean + "Mean,,-16.9,146.1,421800", "taken for a total row")]
    [InlineData(Clean + "Source: the survey of 2025", "taken for a note")]
    [InlineData("id,lat,lon,demand,notes\nA,-16,146,12,000\n", "split in two at its comma on line 2")]
    [InlineData("id,lat,lon,demand,\nA,-16,146,8,500\n", "split in two at its comma on line 2")]
    public void A_row_that_is_in_doubt_is_named(string text, string warning) => folder.Sites(text).Warns(warning);

    [Fact]
    public void A_place_may_be_called_SUM_or_NA() =>
        Assert.Equal(
            ["SUM", "NA", "Total Bay", "T"],
            folder
                .Facilities("id,lat,lon\nSUM,-16,146\nNA,-17,146\nTotal Bay,-18,146\nT,-19,146\nTotal north,,\n")
                .Valid()
                .Facilities.Select(facility => facility.Id)
        );
}
