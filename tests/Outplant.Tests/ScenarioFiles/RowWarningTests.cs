namespace Outplant.Tests.ScenarioFiles;

/// <summary>A warning about a row is of the row as it is planned, after any cell that is changed by name.</summary>
public sealed class RowWarningTests : IDisposable
{
    private const string Existing = "id,lat,lon,status\nA,-16.9,145.8,Existing";

    private readonly InputFolder folder = new();

    [Theory]
    [InlineData("facilities", Existing, "A.existing_area_m2=2000", "priced as new")]
    [InlineData("facilities", Existing, "A.status=excluded", "priced as new")]
    [InlineData("facilities", "id,lat,lon\nA,16.9,145.8\nB,-17,145.8", "A.latitude=-16.9", "a sign looks lost")]
    [InlineData("sites", "id,lat,lon,demand,survival_factor\nA,-17,146,9,80", "A.survival_factor=0.8", "10 or more")]
    [InlineData("species", "id,share\noak,3\nash,", "ash.share=1", "counts as 1")]
    public void A_cell_that_mends_a_row_ends_its_warning(string role, string table, string cell, string warning)
    {
        var file = $"{role}.file={folder.Write("rows.csv", table)}";
        folder.Read(file).Warns(warning);

        var mended = folder.Read(file, $"{role}.rows.{cell}");
        mended.Valid();
        Assert.DoesNotContain(mended.Warnings, one => one.Message.Contains(warning, StringComparison.Ordinal));
    }

    [Fact]
    public void A_cell_that_loses_a_sign_gets_the_warning() =>
        folder
            .Facilities("id,lat,lon\nA,-16.9,145.8\nB,-17,145.8", "facilities.rows.A.latitude=16.9")
            .Warns("a sign looks lost");

    public void Dispose() => folder.Dispose();
}
