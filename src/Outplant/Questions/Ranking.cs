using Outplant.Solving;

namespace Outplant.Questions;

/// <summary>A set of facilities with its best plan, and whether its place is certain.</summary>
internal sealed record Ranked(int Rank, bool Proven, PlanSummary Best);

/// <summary>The sets of facilities that come after the best.</summary>
/// <param name="Places">From the second.</param>
/// <param name="Proven">Whether no set is missing or out of its place.</param>
internal sealed record Ranking(IReadOnlyList<Ranked> Places, bool Proven)
{
    /// <summary>
    /// Lawler's method (1972). Once the best set in a part is known, the rest of that part is split by the first free
    /// facility on which a set differs from it. A part is solved only when its bound comes to the head of the queue.
    /// </summary>
    /// <param name="variations">Solves the parts.</param>
    /// <param name="first">The best plan known.</param>
    /// <param name="whole">The search of the whole scenario.</param>
    /// <param name="flipped">
    /// By facility: the search with it the other way, which bounds each part that has it so.
    /// </param>
    /// <param name="count">How many sets.</param>
    /// <param name="deadline">For all the parts.</param>
    public static Ranking Of(
        Variations variations,
        PlanSummary first,
        PlanSummary whole,
        IReadOnlyDictionary<int, PlanSummary> flipped,
        int count,
        Deadline deadline
    )
    {
        var leader = variations.OpenIn(first);
        var queue = new PriorityQueue<Part, Standing>(Standing.BestFirst);

        // Of the parts that ended with no plan and no proof: no set in them can beat this.
        var floor = Standing.Worst;
        void Settle(Part part, Standing bound, PlanSummary result)
        {
            var own = result.Proven ? result.Standing : Standing.Worse(bound, result.Bound);
            if (result.Plan.Exists)
            {
                queue.Enqueue(part with { Best = result, Bound = own }, result.Standing);
            }
            else if (!result.Proven)
            {
                floor = Standing.Better(floor, own);
            }
        }

        void Split(Restriction restriction, PlanSummary best)
        {
            var open = variations.OpenIn(best);
            foreach (var j in restriction.Free)
            {
                var wider = open[j] == leader[j] ? flipped[j] : whole;
                if (wider.Plan.Status != PlanStatus.Infeasible)
                {
                    queue.Enqueue(
                        new(() => restriction.Fixing(k => k > j ? null : open[k] != (k == j)), wider),
                        Standing.Worse(best.Bound, wider.Bound)
                    );
                }
            }
        }

        Settle(new(() => variations.Own, whole), Standing.Unbounded, whole);
        var taken = new List<Part>();
        while (queue.TryPeek(out var part, out var bound))
        {
            // Where the last place has a gap, its part may still hide a better set.
            if (taken.Count > count && (part.Best is not null || !bound.Beats(taken[^1].Best!.Standing)))
            {
                break;
            }

            queue.Dequeue();
            var restriction = part.Restriction();
            if (part.Best is { } best)
            {
                Split(restriction, best);
                taken.Add(part);
            }
            else
            {
                var known =
                    part.Wider.Plan.Status == PlanStatus.Optimal && restriction.Admits(variations.OpenIn(part.Wider));
                Settle(part, bound, known ? part.Wider : variations.Solve([restriction], deadline.Share(0.3))[0]);
            }
        }

        var rest = queue.UnorderedItems.Select(item => item.Element.Bound ?? item.Priority);
        return Found(variations, taken, rest.Aggregate(floor, Standing.Better), count);
    }

    /// <summary>
    /// The best sets that any search has found: a ranking, however soon the time ran out. A place is certain if those
    /// above it are, and no set below it can beat it. So a gap smaller than the steps between sets does no harm.
    /// </summary>
    /// <param name="variations">Has every plan found.</param>
    /// <param name="taken">The parts that have been split, each of which now stands for its best set alone.</param>
    /// <param name="floor">No other set can beat it.</param>
    /// <param name="count">How many sets.</param>
    private static Ranking Found(Variations variations, List<Part> taken, Standing floor, int count)
    {
        var left = variations.Admitted.OrderByDescending(plan => plan.Proven).ToList();
        bool Place(PlanSummary set)
        {
            left.RemoveAll(plan => plan.Facilities.SequenceEqual(set.Facilities));
            taken.RemoveAll(part => part.Best!.Facilities.SequenceEqual(set.Facilities));
            return !floor.Beats(set.Standing) && !taken.Exists(part => part.Bound!.Value.Beats(set.Standing));
        }

        var places = new List<Ranked>();
        var isCertain = Place(variations.Best);
        while (places.Count < count && left.Count > 0)
        {
            var next = left.MinBy(plan => plan.Standing, Standing.BestFirst)!;
            isCertain &= Place(next);
            places.Add(new(places.Count + 2, isCertain, next));
        }

        return new(places, isCertain && (places.Count == count || floor == Standing.Worst));
    }

    /// <summary>Some of the sets of facilities.</summary>
    /// <param name="Restriction">Made on demand, since most parts never leave the queue.</param>
    /// <param name="Wider">A search that covered all of them.</param>
    /// <param name="Best">Once it is solved.</param>
    /// <param name="Bound">Once it is solved: no set in it can beat this.</param>
    private sealed record Part(
        Func<Restriction> Restriction,
        PlanSummary Wider,
        PlanSummary? Best = null,
        Standing? Bound = null
    );
}
