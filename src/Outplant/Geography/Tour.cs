namespace Outplant.Geography;

/// <summary>
/// Sites in the order of a closed tour, which a trip from any port joins at the leg where that adds least.
/// </summary>
internal sealed class Tour
{
    /// <summary>From each site to the next.</summary>
    private readonly double[] legKm;
    private readonly double cycleKm;

    public Tour(IReadOnlyList<Site> sites, Distances distances)
    {
        legKm = new double[sites.Count];
        for (var s = 0; s < legKm.Length && legKm.Length > 1; s++)
        {
            legKm[s] = distances.Km(sites[s], sites[(s + 1) % sites.Count]);
            cycleKm += legKm[s];
        }
    }

    /// <summary>
    /// The whole trip from a port, given its distance to each site, and the index of the site called at last.
    /// </summary>
    public (double Km, int Last) From(ReadOnlySpan<double> portKm)
    {
        var least = double.PositiveInfinity;
        var last = 0;
        for (var s = 0; s < legKm.Length && double.IsFinite(cycleKm); s++)
        {
            var added = portKm[s] + portKm[(s + 1) % legKm.Length] - legKm[s];
            if (added < least)
            {
                least = added;
                last = s;
            }
        }

        return (cycleKm + least, last);
    }
}
