using Outplant.Formats;
using Outplant.Mip;
using Outplant.Questions;
using Outplant.Solving;

namespace Outplant.Tests.Questions;

public class AlternativesTests
{
    private static readonly SolveOptions Auto = new() { Fallback = new MipEngine() };

    [Fact]
    public void Every_list_matches_brute_force()
    {
        var ranked = 0;
        for (var seed = 0; seed < 120; seed++)
        {
            var scenario = RandomScenarios.Structured(seed, mostSites: 4, mostFacilities: 4);
            ranked += Check(scenario, 1 + (seed % 9), Auto, EverySet.ByBruteForce).Ranking.Places.Count;
        }

        Assert.True(ranked > 100, $"Only {ranked} places were ranked.");
    }

    [Fact]
    public void The_MIP_engine_alone_gives_the_same_lists()
    {
        var found = Check(
            Scenarios.Coast with
            {
                GrowthTimes = GrowthTimes.Only(0.2),
            },
            4,
            Auto with
            {
                FallbackOnly = true,
            },
            EverySet.ByBruteForce
        );
        Assert.Equal(("mip", 4), (found.Plan.Engine, found.Ranking.Places.Count));
    }

    [Fact]
    public void Under_a_budget_and_every_other_limit_sets_rank_by_survivors()
    {
        var scenario = ScenarioFile.Read(Fixtures.Limits).Scenario with { GrowthTimes = GrowthTimes.Only(0.4) };
        var found = Check(scenario, 10, Auto, only =>
            new PlanSummary(only, Planner.Solve(only, Auto with { SkipDiagnosis = true })) is { Plan.Exists: true } set
                ? set.Standing
                : null
        );
        Assert.True(found.Ranking.Places[^1].Best.LostSurvivors(new(scenario, found.Plan)) > 0);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(0.03)]
    public void A_gap_never_lets_a_wrong_place_be_called_proven(double gap)
    {
        var unproven = 0;
        var provenDespiteGap = 0;
        for (var seed = 0; seed < 60; seed++)
        {
            var scenario = RandomScenarios.Core(seed, mostSites: 4, mostFacilities: 4);
            var found = Alternatives.Of(Problem.Prepare(scenario), 4, new() { Gap = gap });
            var truth = EverySet.Of(scenario, EverySet.ByBruteForce).FindAll(set => set.Allowed);
            foreach (var place in found.Ranking.Places.Where(place => place.Proven))
            {
                var expected = truth[place.Rank - 1].Standing;
                var own = truth.Single(set => set.Ids.SequenceEqual(place.Best.Facilities)).Standing;
                Assert.Equal(expected.Cost, own.Cost, expected.Cost * 1e-7);
                if (place.Best.Proven)
                {
                    Same(expected, place.Best);
                }

                provenDespiteGap += place.Best.Proven && found.Plan.Status == PlanStatus.Optimal ? 0 : 1;
            }

            Assert.All(found.Ranking.Places, place =>
                Assert.True(place.Best.Plan.Cost.Total >= found.Plan.Cost.Total * (1 - 1e-9))
            );
            Assert.True(
                !found.Plan.Exists
                    || found.Plan.Cost.Total * (1 - found.Plan.Gap) <= truth[0].Standing.Cost * (1 + 1e-9)
            );
            unproven += found.Ranking.Proven ? 0 : 1;
        }

        Assert.InRange(unproven, 1, 59);
        Assert.NotEqual(0, provenDespiteGap);
    }

    [Fact]
    public void Stopping_keeps_what_was_found_and_claims_no_order()
    {
        using var stop = new CancellationTokenSource();
        void StopAtRanking(string phase)
        {
            if (phase.StartsWith("ranking", StringComparison.Ordinal))
            {
                stop.Cancel();
            }
        }

        var found = Alternatives.Of(Problem.Prepare(Scenarios.Coast), 6, Auto, StopAtRanking, stop.Token);
        Assert.Equal(PlanStatus.Optimal, found.Plan.Status);
        Assert.False(found.Ranking.Proven);
        Assert.True(found.Ranking.Places[0].Proven);
        Assert.Contains(found.ByCount, row => row.Best.Plan.Status == PlanStatus.Stopped);
    }

    [Fact]
    public void Ranking_among_a_hundred_candidates_takes_few_searches()
    {
        var random = new Random(5);
        GeoPoint Place() => new(-12 - (10 * random.NextDouble()), 144 + (6 * random.NextDouble()));
        var scenario = Scenarios.Paper with
        {
            Sites =
            [
                .. Enumerable
                    .Range(0, 30)
                    .Select(s => new Site
                    {
                        Id = $"s{s}",
                        Location = Place(),
                        Demand = 400_000,
                    }),
            ],
            Facilities = [.. Enumerable.Range(0, 100).Select(j => new Facility { Id = $"f{j}", Location = Place() })],
            GrowthTimes = GrowthTimes.Only(0.2),
        };
        var variations = new Variations(Problem.Prepare(scenario), new());
        var whole = variations.Solve([variations.Own], Deadline.None)[0];
        var flips = variations.Solve(
            [.. variations.OpenIn(whole).Select((open, j) => variations.Own.Fixing(j, !open))],
            Deadline.None
        );
        var ranking = Ranking.Of(variations, whole, whole, flips.Index().ToDictionary(), 5, Deadline.None);

        Assert.True(ranking.Proven);
        Assert.Equal(flips.Min(flip => flip.Plan.Cost.Total), ranking.Places[0].Best.Plan.Cost.Total);
        Assert.InRange(variations.Searches, 101, 200);
    }

    private static Alternatives Check(
        Scenario scenario,
        int count,
        SolveOptions options,
        Func<Scenario, Standing?> price
    )
    {
        var (found, every) = (Alternatives.Of(Problem.Prepare(scenario), count, options), EverySet.Of(scenario, price));
        var (allowed, best) = (every.FindAll(set => set.Allowed), new PlanSummary(scenario, found.Plan));
        Standing First(IEnumerable<(string[] Ids, bool Allowed, Standing Standing)> sets) =>
            sets.Select(set => set.Standing).DefaultIfEmpty(Standing.Worst).First();

        Same(First(allowed), best);
        Assert.Equal(best.Plan.Exists, found.Ranking.Proven);
        Assert.Equal(Math.Clamp(allowed.Count - 1, 0, count), found.Ranking.Places.Count);
        Assert.Distinct(
            found
                .Ranking.Places.Select(place => place.Best)
                .Append(best)
                .Select(set => string.Join(' ', set.Facilities))
        );
        foreach (var place in found.Ranking.Places)
        {
            Same(allowed[place.Rank - 1].Standing, place.Best);
            Same(allowed.Single(set => set.Ids.SequenceEqual(place.Best.Facilities)).Standing, place.Best);
        }

        var required = scenario
            .Facilities.Where(facility => facility.Status == FacilityStatus.Required)
            .Select(facility => facility.Id)
            .ToList();
        Assert.Equal(best.Facilities, found.Losing.Select(flip => flip.Facility.Id));
        Assert.All(found.Losing, flip =>
            Same(
                First(
                    every.Where(set =>
                        !set.Ids.Contains(flip.Facility.Id)
                        && required.TrueForAll(id => id == flip.Facility.Id || set.Ids.Contains(id))
                    )
                ),
                flip.Best
            )
        );
        Assert.All(found.Forcing, flip =>
            Same(First(allowed.Where(set => set.Ids.Contains(flip.Facility.Id))), flip.Best)
        );
        Assert.All(found.ByCount, row => Same(First(allowed.Where(set => set.Ids.Length == row.Count)), row.Best));
        Assert.Empty(
            allowed.Select(set => set.Ids.Length).Where(size => size > 0).Except(found.ByCount.Select(row => row.Count))
        );
        Assert.Equal(
            best.Plan.Exists ? scenario.Facilities.Count(facility => facility.Status != FacilityStatus.Excluded) : 0,
            found.Losing.Count + found.Forcing.Count
        );
        return found;
    }

    private static void Same(Standing expected, PlanSummary actual)
    {
        Assert.Equal(expected != Standing.Worst, actual.Plan.Exists);
        if (actual.Plan.Exists)
        {
            Assert.Equal(expected.Survivors, actual.Standing.Survivors, expected.Survivors * 1e-7);
            Assert.Equal(expected.Cost, actual.Standing.Cost, expected.Cost * 1e-7);
        }
    }
}
