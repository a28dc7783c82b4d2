using Outplant.Mip.Linear;

namespace Outplant.Mip.Families;

/// <summary>An open facility ships at least once a batch, empty if need be.</summary>
internal static class Batches
{
    public const string EmptyTrips = "empty_trips";

    public static void Add(StageModel model)
    {
        var (problem, batches) = (model.Problem, model.Stage.Batches);

        // A lane's shortest trip is its best in both cost and carbon, so no empty trip need go anywhere else.
        foreach (var lane in model.Lanes)
        {
            if (Enumerable.Range(0, problem.Clusters.Length).Where(lane.Reaches).OrderBy(i => lane.TripKm[i]).FirstOrDefault(-1) is var nearest and >= 0)
            {
                var label = new Label(EmptyTrips, lane, problem.Clusters[nearest]);
                model.Carriages.Add(new(model.CountsTrips ? model.Linear.Whole(label, batches) : model.Linear.Real(label, batches), lane, nearest, 0, 1));
            }
        }

        foreach (var sent in model.Carriages.GroupBy(carriage => carriage.Lane.Candidate))
        {
            var trips = sent.Aggregate(new Sum(), (sum, carriage) => sum.Add(carriage.Column, carriage.Trips));
            model.Linear.Require(new("batches", problem.Candidates[sent.Key]), trips.Add(model.Open[sent.Key], -batches), Sense.AtLeast, 0);
        }
    }
}
