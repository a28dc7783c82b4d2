namespace Outplant;

/// <summary>Sites that share trips.</summary>
public sealed class Cluster
{
    internal Cluster(string id, IReadOnlyList<Site> sites, double[] siteDemands, GeoPoint? centre)
    {
        (Id, Sites, SiteDemands, Centre) = (id, sites, siteDemands, centre);
        foreach (var demand in siteDemands)
        {
            Demand += demand;
        }
    }

    /// <summary>A number from 1, or the user's own group name.</summary>
    public string Id { get; }

    /// <summary>Its sites; in the order visited, where tours are priced.</summary>
    public IReadOnlyList<Site> Sites { get; }

    /// <summary>Survivors needed a year.</summary>
    public double Demand { get; }

    /// <summary>The unweighted centroid of its sites, where they all have positions.</summary>
    public GeoPoint? Centre { get; }

    /// <summary>The demand of each of <see cref="Sites"/>.</summary>
    internal double[] SiteDemands { get; }
}
