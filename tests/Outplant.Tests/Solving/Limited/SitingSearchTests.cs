using Outplant.Solving;
using Outplant.Solving.Exact;
using Outplant.Solving.Exact.Limited;

namespace Outplant.Tests.Solving.Limited;

/// <summary>Made-up tables that are large enough to need a tree.</summary>
public class SitingSearchTests
{
    private const double Gap = Goal.Tie;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Any_number_of_threads_takes_the_same_path_to_the_same_solution(bool limited)
    {
        var mostNodes = 0L;
        for (var seed = 1; mostNodes <= 60; seed++)
        {
            // Rounds have several tasks only once there have been a few of them, so it goes on until a tree is large.
            Assert.InRange(seed, 1, 20);
            var model = limited ? MadeUp(seed, 100, 70, roomRatio: 3) : MadeUp(seed, 130, 130, roomRatio: null);
            var (one, four) = (Solved(model, threads: 1), Solved(model, threads: 4));
            mostNodes = Math.Max(mostNodes, one.Nodes);

            Assert.Equal((one.Nodes, one.Work, one.Bound), (four.Nodes, four.Work, four.Bound));
            Assert.Equal(one.Incumbent.Best!.Hauls, four.Incumbent.Best!.Hauls);
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData(2.0)]
    [InlineData(4.0)]
    public void It_finds_the_best_of_all_open_sets(double? roomRatio)
    {
        foreach (var seed in Enumerable.Range(0, 6))
        {
            var model = MadeUp(seed, 14, 9, roomRatio);
            var best = Enumerable.Range(1, (1 << 9) - 1).Min(mask => ScoreOf(model, mask));
            var search = Solved(model, threads: 1);

            Assert.Equal(best, search.Incumbent.Score, tolerance: 1e-9 * best);
            Assert.InRange(search.Bound, best * (1 - 1e-9), best * (1 + 1e-13));
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Its_bound_holds_and_rises_whenever_it_is_stopped(bool limited)
    {
        var model = limited ? MadeUp(5, 80, 50, roomRatio: 4) : MadeUp(5, 90, 90, roomRatio: null);
        var search = new SitingSearch(model, double.PositiveInfinity, Gap);
        var bounds = new List<double>();
        while (search.CanGoOn)
        {
            search.Run(search.Work, Deadline.None);
            bounds.Add(search.Bound);
        }

        Assert.True(bounds.Count > 2);
        Assert.Equal(bounds.Order(), bounds);
        Assert.InRange(bounds[^1], search.Incumbent.Score * (1 - 1e-9), search.Incumbent.Score);
    }

    [Fact]
    public void A_short_first_slice_ends_at_a_fair_plan_and_the_search_goes_on_to_the_same_optimum()
    {
        var paused = 0;
        foreach (var seed in Enumerable.Range(0, 8))
        {
            var model = MadeUp(seed, 60, 30, roomRatio: 2);
            var best = Solved(model, threads: 1).Incumbent.Score;
            var search = new SitingSearch(model, double.PositiveInfinity, Gap);

            search.Run(0, Deadline.None);
            if (search.IsPaused)
            {
                paused++;
                Assert.InRange(Goal.Gap(search.Incumbent.Score, search.Bound), 0, 0.005);
            }

            search.Run(long.MaxValue, Deadline.None);
            Assert.Equal(best, search.Incumbent.Score, tolerance: 1e-9 * best);
        }

        Assert.NotEqual(0, paused);
    }

    [Fact]
    public void A_cutoff_just_either_side_of_the_optimum_finds_it_or_proves_the_cutoff()
    {
        var model = MadeUp(1, 40, 25, roomRatio: 3);
        var best = Solved(model, threads: 1).Incumbent.Score;
        var above = Solved(model, threads: 1, cutoff: best * (1 + 1e-9));
        var below = Solved(model, threads: 1, cutoff: best * (1 - 1e-9));

        Assert.Equal(best, above.Incumbent.Score, tolerance: 1e-12 * best);
        Assert.InRange(below.Bound, best * (1 - 1e-9), best * (1 + 1e-13));
    }

    [Fact]
    public void The_cover_is_the_cheapest_that_holds_the_units()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            var capacities = Enumerable.Range(0, 10).Select(_ => trial % 3 == 0 ? 7.0 : random.Next(1, 30)).ToArray();
            var costs = Array.ConvertAll(capacities, units => units + (6 * random.NextDouble()) - 3);
            var needed = capacities.Sum() * random.NextDouble();
            double Sum(double[] values, int mask) => values.Where((_, j) => (mask >> j & 1) == 1).Sum();
            var best = Enumerable
                .Range(0, 1 << 10)
                .Where(mask => Sum(capacities, mask) >= needed)
                .Min(mask => Sum(costs, mask));
            var cover = new CoverKnapsack(capacities);

            Assert.Equal(best, cover.Solve(costs, new Choice[10], needed), tolerance: 1e-9);
            Assert.Equal(best, costs.Where((_, j) => cover.Chosen[j]).Sum(), tolerance: 1e-9);
        }
    }

    private static SitingSearch Solved(SupplyModel model, int threads, double cutoff = double.PositiveInfinity)
    {
        var search = new SitingSearch(model, cutoff, Gap) { Threads = threads };
        search.Run(long.MaxValue, Deadline.None);
        return search;
    }

    private static double ScoreOf(SupplyModel model, int mask)
    {
        var open = Enumerable.Range(0, model.Candidates.Length).Select(j => (mask >> j & 1) == 1).ToArray();
        var start = new Multipliers(0, open.Length, 0);
        var incumbent = new Incumbent(model.Ceiling(), Gap, 0);
        new TripSearch(model, open, start, model.Ceiling()).Run(incumbent, long.MaxValue, Deadline.None);
        return incumbent.Score;
    }

    /// <summary>With a ratio of room to demand, sites lie in a square. With none, costs have no geometry.</summary>
    private static SupplyModel MadeUp(int seed, int sites, int candidates, double? roomRatio)
    {
        var random = new Random(seed);
        double[] Draw(int count, int least, int most) =>
            [.. Enumerable.Range(0, count).Select(_ => (double)random.Next(least, most + 1))];
        var (x, y) = (Draw(sites + candidates, 0, 1000), Draw(sites + candidates, 0, 1000));
        var demands = roomRatio is null ? Draw(sites, 1, 1) : Draw(sites, 5, 35);
        var sizes = Draw(candidates, 10, 160);
        var cost = new Tally(candidates, candidates) { PerKm = 1 };
        var suppliers = new Supplier[candidates];
        var lanes = new SupplyLane[candidates];
        for (var j = 0; j < candidates; j++)
        {
            var room = Math.Ceiling((roomRatio ?? 1e6) * demands.Sum() * sizes[j] / sizes.Sum());
            var km = roomRatio is null
                ? Draw(sites, 1000, 2000)
                : [.. demands.Select((_, i) => double.Hypot(x[i] - x[sites + j], y[i] - y[sites + j]) / 100)];
            cost.PerOpen[j] = roomRatio is null ? random.Next(100, 201) : random.Next(100, 111) * Math.Sqrt(sizes[j]);
            suppliers[j] = new(Choice.Free, Math.Min(room, demands.Sum()), Batches: 1);
            lanes[j] = new(j, km, Array.IndexOf(km, km.Min()));
        }

        return new()
        {
            Rows = [.. demands.Select((units, i) => new LoadRow(i, units, units))],
            LoadUnits = 1,
            Candidates = suppliers,
            Lanes = lanes,
            Objective = cost,
            Limits = [],
        };
    }
}
