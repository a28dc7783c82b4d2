namespace Outplant.Tests.Workbench;

/// <summary>The page redraws only what changes, and must still end as a report that is drawn afresh.</summary>
public sealed class LivePlanTests
{
    /// <summary>Each open facility's colour and details, and the first rows of the long tables.</summary>
    private const string Drawn = """
        () => [
          ...[...document.querySelectorAll(".map-frame [data-id]")]
            .map((marker) => `${marker.dataset.id} ${marker.getAttribute("fill")} ${marker.ariaLabel}`),
          ...[...document.querySelectorAll("figure")]
            .filter((figure) => /^(Planting by site|Shipments)$/.test(figure.querySelector("h3")?.textContent))
            .map((figure) => figure.querySelector("tbody").textContent),
        ]
        """;

    [Fact]
    public async Task After_many_changes_each_facility_has_the_colour_and_each_table_the_rows_of_the_report()
    {
        using var served = new Served();
        await using var browser = await Browser.Open(served.Address);
        var page = browser.Page;
        await page.Settled();
        var first = await page.EvaluateAsync<string[]>(Drawn);
        await page.Locator(".map [data-id=C]").ClickAsync();
        await page.Button("Exclude").ClickAsync();
        await page.Settled();
        await page.Field("Transport cost slider").PressAsync("ArrowRight");
        await page.Settled();

        await using var report = await Browser.Open(await page.Print());
        await report.Painted();
        var printed = await report.Page.EvaluateAsync<string[]>(Drawn);
        await page.Sees("tbody", printed[^1]);

        Assert.Equal(printed, await page.EvaluateAsync<string[]>(Drawn));
        Assert.NotEqual(first, printed);
        Assert.InRange(printed[..^2].Select(marker => marker.Split(' ')[1]).Distinct().Count(), 4, 7);
        Assert.Empty(browser.Errors);
    }
}
