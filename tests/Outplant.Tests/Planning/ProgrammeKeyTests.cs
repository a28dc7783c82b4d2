using Outplant.Keys;

namespace Outplant.Tests.Planning;

/// <summary>
/// Each key and column of running costs, species, seasons and years reaches the plan from a scenario's files: there is
/// a plan without it and with it, and they differ in cost. Other tests work the costs by hand.
/// </summary>
public sealed class ProgrammeKeyTests : IDisposable
{
    private const string Days = "transport.km_per_day=100 transport.cost_per_day=5000";
    private const string Years = "horizon.first_year=2030 horizon.last_year=2032";
    private const string Ramp = $"{Years} horizon.demand_factors=[[2030,0.1],[2032,1]]";
    private const string Species = "species.file=species.csv";
    private const string BothOpen = "facilities.fixed_capital=0 facilities.rows.P.max_units_per_year=3e7";

    private readonly InputFolder folder = new();

    public ProgrammeKeyTests()
    {
        folder.Write("species.csv", "id,p_max\nfast,0.1\nslow,0.05\n");
        folder.Write("demand.csv", "site,demand\nC,100000\n");
    }

    /// <summary>A change, and the settings that it needs, with spaces between them.</summary>
    public static TheoryData<string, string> Changes { get; } =
        new()
        {
            { "sites.planting_per_unit=0.1", "" },
            { "sites.demand_counts=planted", "" },
            { "facilities.fixed_cost_per_year=1e6", "" },
            { "facilities.upkeep_per_m2_year=500", "" },
            { "facilities.cost_per_unit_started=0.1", "" },
            { "facilities.loss_per_year=0.5", "" },
            { "facilities.max_share=0.5", "" },
            { "transport.cost_per_trip=5000", "" },
            { "transport.cost_per_day=5000", "transport.km_per_day=100" },
            { "transport.km_per_day=50", Days },
            { "transport.units_per_day=1e5", Days },
            { "transport.max_days_per_year=200", Days },
            { "season.start_months=Nov", "" },
            { "season.release_months=Mar", "" },
            { "season.survival_by_month=[1,1,1,1,1,1,0.5,0.5,0.5,0.5,0.5,0.5]", "" },
            { "horizon.first_year=2031", Ramp },
            { "horizon.last_year=2033", Ramp },
            { "horizon.demand_factors=[[2030,0.1],[2032,1]]", Years },
            { "horizon.then=stop", Years },
            { "horizon.early_delivery=true", $"{Ramp} horizon.then=stop" },
            { "finance.max_capital_per_year=6e7", $"{Years} horizon.demand_factors=[[2031,0.1],[2032,1]]" },
            { "demand.file=demand.csv", "" },
            { Species, "" },
            { "species.rows.slow.share=3", Species },
            { "species.rows.slow.space_factor=2", Species },
            { "species.rows.slow.load_factor=2", Species },
            { "species.rows.slow.cost_per_unit_started=0.1", Species },
            { "species.rows.slow.planting_per_unit=0.1", Species },
            { "species.rows.slow.loss_per_year=0.5", Species },
            { "species.rows.slow.release_months=Mar", Species },
            { "facilities.rows.P.species=fast", Species },
            { "facilities.rows.P.max_units_per_year=1e7", "" },
            { "facilities.rows.P.available_from=2032", Years },
            { "facilities.rows.T.option_of=plot", $"{BothOpen} facilities.rows.P.option_of=plot" },
        };

    [Theory]
    [MemberData(nameof(Changes))]
    public void It_changes_the_cost(string change, string needs)
    {
        var settings = needs.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var without = CostWith(settings);
        var with = CostWith([.. settings.Where(setting => KeyOf(setting) != KeyOf(change)), change]);

        Assert.True(Math.Abs((with / without) - 1) > 1e-3, $"It costs {without} without, and {with} with.");
    }

    [Fact]
    public void No_key_of_a_season_or_horizon_is_left_out()
    {
        var tried = Changes.Select(row => KeyOf(row.Data.Item1)).ToHashSet();
        var keys = ScenarioKeys.All.Where(key => key.Table is "season" or "horizon").Select(key => key.Name).ToList();

        Assert.NotEmpty(keys);
        Assert.All(keys, key => Assert.Contains(key, tried));
    }

    public void Dispose() => folder.Dispose();

    private static string KeyOf(string setting) => setting.Split('=')[0];

    private double CostWith(string[] settings)
    {
        // A path that is given apart from the scenario file is not looked for beside it.
        string InFolder(string setting) =>
            KeyOf(setting).EndsWith(".file", StringComparison.Ordinal)
                ? $"{KeyOf(setting)}={folder[setting.Split('=')[1]]}"
                : setting;

        var scenario = folder.Read([.. settings.Select(InFolder)]).Valid();
        var plan = Planner.Solve(scenario, Worked.Auto with { Gap = 2e-4 });
        Assert.True(plan.Exists, plan.Reason);
        return plan.Cost.Total;
    }
}
