using System.Numerics;
using Outplant.Solving.Exact;

namespace Outplant.Solving.Programme;

/// <summary>Raises the relaxation's bound by moving its multipliers along a running mean of subgradients.</summary>
internal sealed class Ascent
{
    private const double LatestWeight = 0.3;
    private const double LeastOpennessWeight = 0.05;
    private const double FirstPace = 0.3;
    private const double SpeedUp = 1.15;
    private const double SlowDown = 0.7;
    private const int StepsBeforeSlowing = 6;

    /// <summary>
    /// It gives up once its pace is below the least, and its patience closes less than this share of the gap.
    /// </summary>
    private const double LeastProgress = 0.2;

    private const double LeastPace = 0.1;

    /// <summary>Steps aim beyond what is enough by this share of what siting can change.</summary>
    private const double Overshoot = 0.003;

    /// <summary>
    /// And at first no further above the bound than this share of it, since what is enough is far too high while the
    /// best solution is poor. The reach widens, up to the most, while steps at full pace still succeed.
    /// </summary>
    private const double FirstReach = 0.005;

    private const double MostReach = 0.05;
    private const double Widen = 1.5;

    /// <summary>
    /// A direction whose square length is below this share of the stake is rounding: the top is reached.
    /// </summary>
    private const double Negligible = 1e-16;

    /// <summary>
    /// Multipliers this many times the bound that they give would lose its last digits to cancellation.
    /// </summary>
    private const double MostCancelling = 1e4;

    private readonly Dual dual;
    private readonly RowPrices rowPrices;
    private readonly double[] sizes;
    private readonly double[] least;
    private readonly double[] trial;
    private readonly double[] direction;
    private readonly double[] step;
    private readonly double stake;

    /// <param name="dual">What to raise.</param>
    /// <param name="prices">Typical multipliers, which are tightened.</param>
    /// <param name="choices">What the scenario decides.</param>
    public Ascent(Dual dual, double[] prices, Choice[] choices)
    {
        this.dual = dual;
        rowPrices = new(dual);
        if (dual.Setting.Tariffs.Caps.Length > 0)
        {
            rowPrices.Tighten(prices, choices);
            dual.Evaluate(prices, choices);
        }

        (sizes, stake) = StepSizes.For(dual, prices);
        least = new double[sizes.Length];
        least.AsSpan(0, dual.Layout.RowCount).Fill(double.NegativeInfinity);
        trial = new double[sizes.Length];
        direction = new double[sizes.Length];
        step = new double[sizes.Length];
        Openness = new double[choices.Length];
    }

    /// <summary>
    /// By candidate, then year: how often it ran lately, which approaches its value in the linear programme.
    /// </summary>
    public double[] Openness { get; }

    /// <summary>How many times the relaxation has been evaluated.</summary>
    public long Evaluations { get; private set; }

    /// <summary>
    /// Improves the multipliers in place and returns their bound, leaving the relaxation evaluated at them.
    /// </summary>
    /// <param name="prices">Where to start.</param>
    /// <param name="choices">By candidate, then year.</param>
    /// <param name="enough">The bound that would end the matter.</param>
    /// <param name="patience">
    /// It stops when this many steps have closed little of the gap that is left. With 0 it takes no step.
    /// </param>
    /// <param name="deadline">Checked now and then.</param>
    public double Run(double[] prices, Choice[] choices, double enough, int patience, Deadline deadline)
    {
        if (!rowPrices.Tighten(prices, choices))
        {
            return double.PositiveInfinity;
        }

        var best = Evaluate(prices, choices, 1);
        if (best >= enough || patience == 0)
        {
            return best;
        }

        prices.CopyTo(trial, 0);
        var (value, checkpoint, pace) = (best, best, FirstPace);
        var stalled = 0;
        var reach = FirstReach;
        for (var count = 1; best < enough; count++)
        {
            var norm = Deflect(count == 1 ? 1 : LatestWeight);
            if (!(norm > Negligible * stake))
            {
                break;
            }

            var aim = Aim(best, enough, reach);
            Move(pace * (aim - value) / norm);
            value = Evaluate(trial, choices, count + 1);
            if (!IsSound(value))
            {
                break;
            }

            if (value > best)
            {
                best = value;
                trial.CopyTo(prices, 0);
                reach = pace * SpeedUp > 1 ? Math.Min(reach * Widen, MostReach) : reach;
                pace = Math.Min(pace * SpeedUp, 1);
                stalled = 0;
            }
            else if (++stalled >= StepsBeforeSlowing)
            {
                pace *= SlowDown;
                stalled = 0;
            }

            if (count % patience == 0)
            {
                var isSlow = best - checkpoint < LeastProgress * (Math.Min(enough, aim) - checkpoint);
                if ((isSlow && pace < LeastPace) || deadline.Passed || count >= 100 * patience)
                {
                    break;
                }

                checkpoint = best;
            }
        }

        rowPrices.Tighten(prices, choices);
        return dual.Evaluate(prices, choices);
    }

    /// <summary>A little beyond what is enough, so that it is reached, but never far beyond what is known.</summary>
    private double Aim(double best, double enough, double reach) =>
        Math.Min(enough + (Overshoot * stake), best + (reach * Math.Max(stake, Math.Abs(best))));

    private double Evaluate(double[] prices, Choice[] choices, int count)
    {
        Evaluations++;
        var value = dual.Evaluate(prices, choices);
        var (weight, years) = (Math.Max(1.0 / count, LeastOpennessWeight), dual.Setting.Years);
        for (var j = 0; j < dual.Spans.Length; j++)
        {
            for (var year = 0; year < years; year++)
            {
                ref var openness = ref Openness[(j * years) + year];
                openness += weight * ((dual.Spans[j].Has(year) ? 1 : 0) - openness);
            }
        }

        return value;
    }

    /// <summary>
    /// Blends the latest subgradient into the direction, less what points out of range, and returns its square length.
    /// </summary>
    private double Deflect(double weight)
    {
        var (norm, zero) = (Vector<double>.Zero, Vector<double>.Zero);
        var subgradient = dual.Subgradient;
        for (var at = 0; at < trial.Length; at += Vector<double>.Count)
        {
            var blend = (weight * Simd.Load(subgradient, at)) + ((1 - weight) * Simd.Load(direction, at));
            var isInside = Vector.GreaterThan(Simd.Load(trial, at), Simd.Load(least, at));
            var allowed = Vector.ConditionalSelect(isInside, blend, Vector.MaxNative(blend, zero));
            Simd.Store(allowed, direction, at);
            Simd.Store(allowed * Simd.Load(sizes, at), step, at);
            norm += allowed * Simd.Load(step, at);
        }

        return Vector.Sum(norm);
    }

    /// <summary>Whether the trial's multipliers are small enough for this bound from them to be trusted.</summary>
    private bool IsSound(double value)
    {
        var (squares, zero) = (Vector<double>.Zero, Vector<double>.Zero);
        for (var at = 0; at < trial.Length; at += Vector<double>.Count)
        {
            var (price, size) = (Simd.Load(trial, at), Simd.Load(sizes, at));
            squares += Vector.ConditionalSelect(Vector.GreaterThan(size, zero), price * price / size, zero);
        }

        return Math.Sqrt(Vector.Sum(squares) * stake) <= MostCancelling * Math.Max(Math.Abs(value), stake);
    }

    private void Move(double length)
    {
        for (var at = 0; at < trial.Length; at += Vector<double>.Count)
        {
            var moved = Simd.Load(trial, at) + (length * Simd.Load(step, at));
            Simd.Store(Vector.MaxNative(moved, Simd.Load(least, at)), trial, at);
        }
    }
}
