namespace Outplant.Auditing;

/// <summary>An engine made a plan that the auditor refuses. It is Outplant's fault, never the user's.</summary>
internal sealed class AuditException(IReadOnlyList<string> faults)
    : InvalidOperationException($"The auditor refused the plan: {string.Join("; ", faults.Take(10))}.")
{
    public IReadOnlyList<string> Faults { get; } = faults;
}
