namespace Outplant;

/// <summary>
/// What every site of a checked scenario needs, by year and species, wherever the scenario states it.
/// </summary>
internal sealed class Demands
{
    private readonly Scenario source;
    private readonly double[][] amounts;

    /// <summary>
    /// By year, then site: all that names a species or a year. Summing shares back up would not be exact.
    /// </summary>
    private double[][]? named;

    public Demands(Scenario scenario)
    {
        source = scenario;
        SpeciesCount = scenario.AllSpecies.Count;
        YearCount = scenario.Horizon.Count;
        amounts = new double[YearCount * SpeciesCount][];
        for (var k = 0; k < amounts.Length; k++)
        {
            amounts[k] = new double[scenario.Sites.Count];
        }

        var yearly = scenario.Demand.Count > 0 ? ReadTable(scenario) : OwnDemands(scenario);
        ShareOut(scenario, yearly);
        Greatest = named is null && !scenario.Horizon.IsSet ? yearly : FindGreatest(scenario.Horizon, yearly);
    }

    public int SpeciesCount { get; }

    public int YearCount { get; }

    /// <summary>By site, in the scenario's order: its greatest demand in any year, of all species together.</summary>
    public double[] Greatest { get; }

    /// <summary>Of all sites and species: the mean over the years.</summary>
    public double MeanTotal => amounts.Sum(bySite => bySite.Sum()) / YearCount;

    /// <summary>By site, in the scenario's order. Years count from 0.</summary>
    public double[] Of(int year, int species) => amounts[(year * SpeciesCount) + species];

    /// <summary>One site's demand of all species: the mean over the years.</summary>
    public double MeanAt(int site)
    {
        var sum = 0.0;
        foreach (var bySite in amounts)
        {
            sum += bySite[site];
        }

        return sum / YearCount;
    }

    /// <summary>Whether the scenario plainly has these same demands.</summary>
    public bool Fits(Scenario scenario) =>
        ReferenceEquals(source.Sites, scenario.Sites)
        && ReferenceEquals(source.Demand, scenario.Demand)
        && ReferenceEquals(source.Species, scenario.Species)
        && source.AreaDemand == scenario.AreaDemand
        && source.Horizon == scenario.Horizon;

    private static double[] OwnDemands(Scenario scenario)
    {
        var own = new double[scenario.Sites.Count];
        for (var s = 0; s < own.Length; s++)
        {
            own[s] = scenario.AreaDemand.Of(scenario.Sites[s]);
        }

        return own;
    }

    private static double FactorIn(Horizon horizon, int year) =>
        horizon.IsSet ? horizon.FactorIn(horizon.FirstYear!.Value + year) : 1;

    private static double[] SharesOf(IReadOnlyList<Species> species)
    {
        var total = species.Count == 1 ? 0 : species.Sum(one => one.Share);
        var shares = new double[species.Count];
        for (var k = 0; k < shares.Length; k++)
        {
            shares[k] = total > 0 ? species[k].Share / total : 1.0 / shares.Length;
        }

        return shares;
    }

    /// <summary>Enters the rows that name a species or a year, and returns the rest by site.</summary>
    private double[] ReadTable(Scenario scenario)
    {
        var sites = scenario.Sites.Index().ToDictionary(site => site.Item.Id, site => site.Index);
        var species = scenario.AllSpecies.Index().ToDictionary(one => one.Item.Id, one => one.Index);
        var shares = SharesOf(scenario.AllSpecies);
        var yearly = new double[sites.Count];
        foreach (var row in scenario.Demand)
        {
            var site = sites[row.Site];
            if (row is { Species: null, Year: null })
            {
                yearly[site] += row.Amount;
                continue;
            }

            for (var year = 0; year < YearCount; year++)
            {
                if (row.Year is not null && row.Year != scenario.Horizon.FirstYear + year)
                {
                    continue;
                }

                var amount = row.Amount * (row.Year is null ? FactorIn(scenario.Horizon, year) : 1);
                named ??= [.. Enumerable.Range(0, YearCount).Select(_ => new double[sites.Count])];
                named[year][site] += amount;
                if (row.Species is not null)
                {
                    Of(year, species[row.Species])[site] += amount;
                    continue;
                }

                for (var k = 0; k < SpeciesCount; k++)
                {
                    Of(year, k)[site] += amount * shares[k];
                }
            }
        }

        return yearly;
    }

    private void ShareOut(Scenario scenario, double[] yearly)
    {
        var shares = SharesOf(scenario.AllSpecies);
        for (var year = 0; year < YearCount; year++)
        {
            for (var k = 0; k < SpeciesCount; k++)
            {
                var factor = FactorIn(scenario.Horizon, year) * shares[k];
                var bySite = Of(year, k);
                for (var s = 0; s < bySite.Length; s++)
                {
                    bySite[s] += factor * yearly[s];
                }
            }
        }
    }

    private double[] FindGreatest(Horizon horizon, double[] yearly)
    {
        var greatest = new double[yearly.Length];
        for (var year = 0; year < YearCount; year++)
        {
            var factor = FactorIn(horizon, year);
            for (var s = 0; s < greatest.Length; s++)
            {
                greatest[s] = Math.Max(greatest[s], (factor * yearly[s]) + (named?[year][s] ?? 0));
            }
        }

        return greatest;
    }
}
