using System.Globalization;

namespace Outplant.Solving;

/// <summary>
/// The values worth offering for a limit, as numbered notches that rise as it loosens: whole numbers, or numbers of
/// four figures.
/// </summary>
/// <param name="Rises">Whether a greater value is looser.</param>
/// <param name="Whole">Whether it is a count.</param>
internal sealed record Notches(bool Rises, bool Whole = false)
{
    private const int PerDecade = 9000;
    private const int LeastExponent = -9;
    private const int Decades = 24;

    /// <summary>The greatest value that the limit can take, where it rises.</summary>
    public double? Most { get; init; }

    /// <summary>Whether it is a calendar year, which is written with no separator.</summary>
    public bool IsYear { get; init; }

    /// <summary>The metric unit of a limit that people may be told in another: "km" or "m²".</summary>
    public string? Unit { get; init; }

    /// <summary>A first step from a value that fails: one, or a few tenths of it.</summary>
    public long Stride => Whole ? 1 : 512;

    public long Loosest => Rises ? NotchAt(Most ?? (Whole ? 1_000_000 : double.MaxValue)) : 0;

    public double ValueAt(long notch)
    {
        var step = Math.Abs(notch);
        if (Whole)
        {
            return step;
        }

        // Through text, so that the value is exactly the decimal that a user would type.
        var (figures, exponent) = (1000 + (step % PerDecade), LeastExponent - 3 + (step / PerDecade));
        return double.Parse(FormattableString.Invariant($"{figures}e{exponent}"), CultureInfo.InvariantCulture);
    }

    /// <summary>The loosest notch that is no looser than the value.</summary>
    public long NotchAt(double value)
    {
        if (Whole)
        {
            return (long)(Rises ? value : -value);
        }

        var exponent = Math.Floor(Math.Log10(Math.Max(value, ValueAt(0))));
        var figures = value / Math.Pow(10, exponent - 3);
        var step = Math.Clamp(((exponent - LeastExponent) * PerDecade) + figures - 1000, 0, Decades * PerDecade);
        return (long)Math.Floor((Rises ? step : -step) + 1e-7);
    }

    public string Text(double value) => IsYear ? Show.Exact(value) : Show.Number(value);
}
