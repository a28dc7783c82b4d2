using System.Text;
using PuppeteerSharp.Media;

namespace Outplant.Tests.Workbench;

/// <summary>Two newcomers, each from an empty page to the PDF for a funder. Their figures are made up.</summary>
public sealed class NewcomerTests : IDisposable
{
    private const string Burns = """
        Fire|Latitude|Longitude|Acres
        Beachie Creek|44.79|-122.25|1,200
        Archie Creek|43.39|-122.85|2,600
        Bootleg|42.65|-121.20|2,200
        """;

    private const string Nurseries = """
        Nursery|Latitude|Longitude|Status|Build cost ($)|Existing floor (sq ft)|Max floor (sq ft)
        Elkton|43.637|-123.568|Existing||6,000|8,000
        Klamath Falls|42.225|-121.782|Proposed|$400,000||80,000
        """;

    private readonly Served served = new(options => options with { ScenarioPath = null });

    public void Dispose() => served.Dispose();

    /// <summary>The steps of docs/tutorial.md.</summary>
    [Fact]
    public async Task A_coral_manager_with_two_spreadsheets_chooses_only_the_demand_column()
    {
        await using var browser = await Browser.Open(served.Address);
        var page = browser.Page;
        await page.Button("Coral gardening").ClickAsync();
        await page.Field("Sites file").SetInputFilesAsync(Paths.InProject("docs/tutorial/reef_sites.csv"));
        await page.Field("Facilities file").SetInputFilesAsync(Paths.InProject("docs/tutorial/nurseries.csv"));
        await page.Sees("[data-table=facilities] .file", "4 rows");
        Assert.Equal("fixed_cost_per_year", await ReadAs(page, "Annual operating cost ($)"));
        Assert.Equal("max_units_per_year", await ReadAs(page, "Capacity (corals)"));
        Assert.Equal(["Which is “Demand”?"], await page.Locator(".card .column strong").AllTextContentsAsync());

        await page.Field("Demand column of the sites").SelectOptionAsync("Outplants per year");
        await page.Locator(".about").Field("Currency").FillAsync("USD");
        await page.Type("Heading 7 of the facilities", "Capacity (corals per year)");
        await page.Field("Add a column to the facilities").SelectOptionAsync("existing_area_m2");
        await page.Type("Existing floor (m²), line 2 of the facilities", "2000");
        await page.Settled();
        Assert.Empty(await browser.AccessibilityFaults());

        await page.Button("See the plan").ClickAsync();
        await page.Sees(".notice.caution", "This plan hangs on survival points");
        await page.Sees(".live .status", "placeholder");
        await page.Type("Operating cost", "$0.25 per month");
        await page.Sees(".panel [data-key='facilities.operating_per_unit_year'] .unit", "= 3 USD/coral/year");
        await page.KeepTheRest();
        await page.Settled();
        await page.Sees(".live .status", "Proven");
        Assert.Equal("Use Tavernier, and open Marathon.", await page.Lead());

        await page.Tab("Questions");
        await page.Field("Open Marathon").CheckAsync(false);
        await page.Field("Open Key Largo").CheckAsync();
        await page.Button("Run").ClickAsync();
        await page.Sees(".result .key-figures", "Against the best plan");
        await page.Role("radio", "Next-best networks").CheckAsync();
        await page.Button("Run").ClickAsync();
        await page.Sees(".kept", "2. Next-best networks");
        await page.ReloadAsync();
        await page.Button("Dismiss 2. Next-best networks").ClickAsync();
        await page.Sees(".result .key-figures", "Against the best plan");

        await page.Settled();
        var report = await Printed(page);
        Assert.All(["Use Tavernier, and open Marathon.", "corals", "Carysfort Reef", "Key Largo"], words =>
            Assert.Contains(words, report, StringComparison.Ordinal)
        );
        Assert.DoesNotMatch("placeholder|Take note|e3b0c442", report);
        Assert.Empty(browser.Errors);
    }

    [Fact]
    public async Task A_forester_with_no_file_plans_a_backlog_in_acres_and_miles()
    {
        await using var browser = await Browser.Open(served.Address);
        var page = browser.Page;
        await page.Button("Trees").ClickAsync();
        await page.Locator(".about").Field("Units").SelectOptionAsync("us");
        await page.Locator(".about").Field("Currency").FillAsync("USD");
        await page.Field("Area (acres), line 2 of the sites").WaitForAsync();
        await page.Paste("Name, line 2 of the sites", Burns);
        await page.Field("Name column of the sites").SelectOptionAsync("Fire");
        await page.Paste("Name, line 2 of the facilities", Nurseries);
        await page.Locator("[data-table=sites]").Field("Planting density").FillAsync("200");

        // A bare number is in the unit of its label: 200 an acre, on 6,000 acres.
        await page.Sees(".live .key-figures", "1.2M");
        await page.Sees(".live .key-figures", "1 year70% survive");

        await page.Button("set a deadline under Seasons and years").ClickAsync();
        var calendar = page.Locator(".calendar");
        await calendar.Button("Release months: March").ClickAsync();
        await page.Role("radio", "Once, by a deadline").CheckAsync();
        await calendar.Field("First year").FillAsync("2031");
        await calendar.Field("Last year").FillAsync("2033");
        await page.Button("Go on to the plan").ClickAsync();
        await page.Sees(".live .key-figures", "Spending over 3 years");
        await page.Settled();
        await page.Sees(".live .key-figures", "Survivors in all1.2M");
        await page.Sees(".panel", "Capital per sq ft");
        await page.Sees(".panel", "releasing one seedling");

        var report = await Printed(page);
        Assert.All(["seedlings", "sq ft", "mile", "Archie Creek", "March", "A draft"], words =>
            Assert.Contains(words, report, StringComparison.Ordinal)
        );
        Assert.DoesNotMatch("Proven optimal|m²| km", report);
        Assert.Empty(browser.Errors);
    }

    private static Task<string> ReadAs(Page page, string heading) =>
        page.Field($"What {heading} of the facilities is read as").InputValueAsync();

    /// <summary>The text of the report that the page prints, once that has made a PDF of a few pages.</summary>
    private static async Task<string> Printed(Page page)
    {
        await using var report = await Browser.Open(await page.Print());
        var pdf = await report.Page.Driver.PdfDataAsync(new() { Format = PaperFormat.A4 });
        Assert.InRange(Encoding.Latin1.GetString(pdf).Split("/Type /Page\n").Length - 1, 2, 10);
        Assert.Empty(report.Errors);
        return await report.Page.Locator("main").TextContentAsync();
    }
}
