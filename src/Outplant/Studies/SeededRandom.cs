namespace Outplant.Studies;

/// <summary>
/// SplitMix64 (Steele, Lea and Flood, 2014), with a stream for each seed and run. It is written out here because
/// <see cref="Random"/> may change between versions of .NET, and a study's draws must not.
/// </summary>
internal sealed class SeededRandom(long seed, long run)
{
    private const ulong Increment = 0x9E3779B97F4A7C15;

    private ulong state = Mix(Mix((ulong)seed + Increment) + (ulong)run);

    /// <summary>Uniform, and strictly between 0 and 1.</summary>
    public double NextDouble() => ((Next() >> 12) + 0.5) / (1UL << 52);

    /// <summary>From 0 up to, but not including, the count. Its bias is below count / 2⁶⁴.</summary>
    public int Below(int count) => (int)Math.BigMul(Next(), (ulong)count, out _);

    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    private ulong Next() => Mix(state += Increment);
}
