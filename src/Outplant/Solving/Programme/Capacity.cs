using Outplant.Solving.Exact;

namespace Outplant.Solving.Programme;

/// <summary>
/// Tells when the candidates that may still run are plainly too small. The relaxation's bound would rise without end
/// there, but so slowly that its steps give up first.
/// </summary>
/// <remarks>
/// Each species is weighed by the least floor that a unit takes at a fullest moment of the year of its release. Any
/// moment gives a true limit on the weight that a candidate ships in a year.
/// </remarks>
internal sealed class Capacity
{
    private const double Margin = 1 + 1e-6;

    private readonly Setting setting;
    private readonly int yearsAhead;

    /// <summary>By year: the weight of the stock that is due.</summary>
    private readonly double[] due;

    /// <summary>By candidate: the most weight that it can ship in a year.</summary>
    private readonly double[] most;

    private readonly int[] largestFirst;

    public Capacity(Dual dual)
    {
        setting = dual.Setting;
        var (crops, candidates) = (dual.Crops.All, setting.Problem.Candidates);
        var years = Enumerable.Range(0, setting.Years).ToArray();
        var fullest = Array.ConvertAll(years, year => FullestShares(dual, year));
        var shares = Array.ConvertAll(crops, crop => fullest.Min(inYear => inYear[crop.Species]));
        var leastM2 = Array.ConvertAll(crops, crop => candidates.Select(crop.HeldAreaM2).DefaultIfEmpty().Min());
        double Weight(Crop crop) => shares[crop.Species] * leastM2[crop.Species];

        yearsAhead = crops.Min(crop => crop.YearsAhead);
        due = Array.ConvertAll(years, year => crops.Sum(crop => Weight(crop) * crop.UnitsIn(year).Sum()));
        most = Array.ConvertAll(candidates, at =>
            Math.Min(
                at.RoomM2 / crops.Min(crop => crop.HeldAreaM2(at) / leastM2[crop.Species]),
                at.MaxUnitsPerYear * crops.Max(Weight)
            )
        );
        largestFirst = [.. Enumerable.Range(0, most.Length).OrderByDescending(j => most[j])];
    }

    /// <param name="choices">By candidate, then year.</param>
    public bool FallsShort(Choice[] choices)
    {
        var spare = 0.0;
        for (var year = 0; year < setting.Years && !setting.Goal.Rationed; year++)
        {
            spare = setting.Problem.Timeline.DeliversEarly ? spare : 0;
            var first = Math.Max(year - yearsAhead, 0);
            var places = setting.Problem.MaxOpen;
            foreach (var j in largestFirst)
            {
                var held = choices.AsSpan((j * setting.Years) + first, year - first + 1);
                if (places > 0 && !held.Contains(Choice.Closed))
                {
                    spare += most[j] * Margin;
                    places--;
                }
            }

            spare -= due[year];
            if (spare < 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>By species: how much of the year's own release is held, at the moment when most floor is.</summary>
    private static double[] FullestShares(Dual dual, int year)
    {
        double[] Shares(FloorRow moment) =>
            Array.ConvertAll(dual.Crops.All, crop =>
                moment.Held.Where(held => held.Year == year && held.Species == crop.Species).Sum(held => held.Share)
            );
        double Floor(double[] shares) =>
            dual.Crops.All.Sum(crop =>
                shares[crop.Species] * crop.Grower.Species.SpaceFactor * dual.Loads.Units[year][crop.Species]
            );
        return dual.Crops.FloorRows[year].Select(Shares).MaxBy(Floor)!;
    }
}
