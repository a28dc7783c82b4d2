namespace Outplant.Auditing;

internal static class Auditor
{
    public static void Verify(Scenario scenario, Plan plan)
    {
    }
}
