using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Outplant.Solving.Exact.Fleets;

/// <summary>What a form counts for each trip, km and unit on a lane; or how many of each there are.</summary>
internal readonly struct LaneRate
{
    private readonly Vector256<double> parts;

    public LaneRate(double trip = 0, double km = 0, double unit = 0) => parts = Vector256.Create(trip, km, unit, 0);

    private LaneRate(Vector256<double> parts) => this.parts = parts;

    public double Trip => parts[0];

    public double Km => parts[1];

    public double Unit => parts[2];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(LaneRate[] rates, LaneRate[] amounts)
    {
        var sum = Vector256<double>.Zero;
        for (var l = 0; l < rates.Length; l++)
        {
            sum += rates[l].parts * amounts[l].parts;
        }

        return Vector256.Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneRate Plus(LaneRate other, double times) => new(parts + (other.parts * times));
}
