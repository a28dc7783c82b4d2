namespace Outplant.Geography;

/// <summary>A position as a direction from the Earth's centre, which knows no 180th meridian.</summary>
internal readonly record struct UnitVector(double X, double Y, double Z)
{
    public const double EarthRadiusKm = 6371.0088;

    public static UnitVector Of(GeoPoint point)
    {
        var (sinLatitude, cosLatitude) = Math.SinCos(double.DegreesToRadians(point.Latitude));
        var (sinLongitude, cosLongitude) = Math.SinCos(double.DegreesToRadians(point.Longitude));
        return new(cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude);
    }

    /// <summary>The unweighted centre of the points; the first of them where they cancel out.</summary>
    public static GeoPoint Centroid(IReadOnlyList<GeoPoint> points)
    {
        if (points.Count == 1)
        {
            return points[0];
        }

        double x = 0, y = 0, z = 0;
        foreach (var point in points)
        {
            var vector = Of(point);
            (x, y, z) = (x + vector.X, y + vector.Y, z + vector.Z);
        }

        return (x * x) + (y * y) + (z * z) < 1e-20 ? points[0] : new UnitVector(x, y, z).ToPoint();
    }

    public GeoPoint ToPoint() =>
        new(double.RadiansToDegrees(Math.Atan2(Z, Math.Sqrt((X * X) + (Y * Y)))), double.RadiansToDegrees(Math.Atan2(Y, X)));

    /// <summary>The great-circle distance, from the chord, which keeps its precision for near points.</summary>
    public double KmTo(UnitVector other)
    {
        var (x, y, z) = (X - other.X, Y - other.Y, Z - other.Z);
        return 2 * EarthRadiusKm * Math.Asin(Math.Min(Math.Sqrt((x * x) + (y * y) + (z * z)) / 2, 1));
    }
}
