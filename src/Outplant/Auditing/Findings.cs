namespace Outplant.Auditing;

/// <summary>
/// The faults that an audit has found. A check builds its message only when it fails, since studies audit every run.
/// </summary>
internal sealed class Findings
{
    /// <summary>Room for the rounding of long sums, and for the 1e-9 by which whole things are rounded up.</summary>
    public const double Tolerance = 4e-9;

    public List<string> Faults { get; } = [];

    public void Require(bool holds, string fault, string? subject = null)
    {
        if (!holds)
        {
            Faults.Add(subject is null ? fault : $"{subject}: {fault}");
        }
    }

    /// <summary>
    /// What the plan states must be what the scenario gives, to within rounding of it or of <paramref name="scale"/>.
    /// </summary>
    public void Equal(double stated, double found, string what, string? subject = null, double scale = 0)
    {
        // Most amounts agree to the last digit, and this much is small enough to be inlined.
        if (stated - found != 0)
        {
            Near(stated, found, what, subject, scale);
        }
    }

    /// <summary>A null limit is no limit.</summary>
    public void AtMost(double amount, double? limit, string what, string? subject = null)
    {
        if (limit is { } most && !(amount <= most + (Tolerance * Math.Abs(most))))
        {
            Above(amount, most, what, subject);
        }
    }

    private void Near(double stated, double found, string what, string? subject, double scale)
    {
        var allowed = Tolerance * Math.Max(Math.Abs(found), scale);
        if (!(Math.Abs(stated - found) <= allowed) || double.IsInfinity(found))
        {
            Require(false, $"{what} is given as {Show.Exact(stated)} but is {Show.Exact(found)}", subject);
        }
    }

    private void Above(double amount, double most, string what, string? subject) =>
        Require(false, $"{what}: {Show.Exact(amount)} is above {Show.Exact(most)}", subject);
}
