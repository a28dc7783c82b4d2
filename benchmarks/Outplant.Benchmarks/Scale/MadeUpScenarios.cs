using Outplant.Tests;

namespace Outplant.Benchmarks.Scale;

/// <summary>Seeded, made-up inputs for the scale benchmarks.</summary>
internal static class MadeUpScenarios
{
    /// <summary>Rough points down the Queensland coast, from Cape York to Bundaberg.</summary>
    private static readonly GeoPoint[] Coast =
    [
        new(-10.7, 142.5),
        new(-12.6, 143.4),
        new(-14.3, 143.8),
        new(-14.2, 144.5),
        new(-15.0, 145.3),
        new(-16.9, 145.8),
        new(-18.5, 146.3),
        new(-19.3, 146.8),
        new(-20.3, 148.7),
        new(-21.1, 149.2),
        new(-22.3, 149.7),
        new(-22.5, 150.7),
        new(-23.8, 151.3),
        new(-24.8, 152.4),
    ];

    /// <summary>The scenario's own sites, unclustered, with candidates spread along the Queensland coast.</summary>
    public static Scenario AlongTheCoast(Scenario reefs, int candidates) =>
        reefs with
        {
            Transport = reefs.Transport with { Clustering = Clustering.None },
            Facilities =
            [
                .. Enumerable
                    .Range(0, candidates)
                    .Select(j =>
                    {
                        var along = (j + 0.5) / candidates * (Coast.Length - 1);
                        var (from, to, share) = (Coast[(int)along], Coast[(int)along + 1], along % 1);
                        return new Facility
                        {
                            Id = $"c{j}",
                            Location = new(
                                double.Lerp(from.Latitude, to.Latitude, share),
                                double.Lerp(from.Longitude, to.Longitude, share)
                            ),
                        };
                    }),
            ],
        };

    /// <summary>
    /// The scenario's values on unclustered sites and candidates scattered over a country 15° square, with costs that
    /// differ by candidate.
    /// </summary>
    public static Scenario National(Scenario values, int sites, int candidates, int seed)
    {
        var random = new Random(seed);
        GeoPoint Place() => new(-10 - (15 * random.NextDouble()), 135 + (15 * random.NextDouble()));
        double Near(double value, double spread) => value * (1 + (spread * ((2 * random.NextDouble()) - 1)));
        return values with
        {
            Transport = values.Transport with { Clustering = Clustering.None },
            Sites =
            [
                .. Enumerable
                    .Range(0, sites)
                    .Select(s => new Site
                    {
                        Id = $"s{s}",
                        Location = Place(),
                        Demand = 200 * Math.Pow(500, random.NextDouble()),
                    }),
            ],
            Facilities =
            [
                .. Enumerable
                    .Range(0, candidates)
                    .Select(j => new Facility
                    {
                        Id = $"c{j}",
                        Location = Place(),
                        FixedCapital = Near(values.FacilityRules.FixedCapital, 0.5),
                        OperatingPerUnitYear = Near(values.FacilityRules.OperatingPerUnitYear, 0.05),
                    }),
            ],
        };
    }

    /// <summary>Bilde and Krarup's B family: uniform costs with no geometry.</summary>
    public static Scenario LikeB(int seed)
    {
        var random = new Random(seed);
        return Plain(100, Draw(50, () => random.Next(1000, 10_001)), (_, _) => random.Next(0, 1001));
    }

    /// <summary>
    /// Kratica's MO family: a candidate that is cheap to serve from is dear to open, so that very many sets are nearly
    /// the best.
    /// </summary>
    public static Scenario LikeMO(int seed)
    {
        var random = new Random(seed);
        var costs = Draw(100, () => random.Next(1, 6))
            .Select(demand => Draw(100, () => demand * (2 + (8 * random.NextDouble()))))
            .ToArray();
        var sums = Enumerable.Range(0, 100).Select(j => costs.Sum(row => row[j])).ToArray();
        return Plain(
            100,
            [.. sums.Select(sum => 300 - (250 * (sum - sums.Min()) / (sums.Max() - sums.Min())))],
            (s, j) => costs[s][j]
        );
    }

    /// <summary>
    /// Beasley's capa family: weighted, slightly noisy distances in a square, with few candidates worth opening.
    /// </summary>
    public static Scenario LikeCapa(int seed)
    {
        var random = new Random(seed);
        var (x, y, demand) = (
            Draw(1100, random.NextDouble),
            Draw(1100, random.NextDouble),
            Draw(1000, () => random.Next(1, 101))
        );
        return Plain(1000, Draw(100, () => random.Next(1_400_000, 2_200_000)), (s, j) =>
            demand[s] * 1000 * double.Hypot(x[s] - x[1000 + j], y[s] - y[1000 + j]) * (1 + (0.25 * random.NextDouble()))
        );
    }

    private static double[] Draw(int count, Func<double> next) => [.. Enumerable.Range(0, count).Select(_ => next())];

    /// <summary>Plain facility location as a scenario: one load a site, and a km costs 1.</summary>
    public static Scenario Plain(int sites, double[] fixedCosts, Func<int, int, double> cost)
    {
        var candidates = fixedCosts.Select((capital, j) => new Facility { Id = $"f{j}", FixedCapital = capital });
        var km = Enumerable.Range(0, sites).Select(s => fixedCosts.Select((_, j) => cost(s, j)).ToArray());
        var scenario = Scenarios.ByHand(Draw(sites, () => 1), [.. candidates], [.. km]);
        return scenario with { Transport = scenario.Transport with { VehicleCapacity = 1 } };
    }
}
