namespace Outplant.Auditing;

/// <summary>
/// Checks every constraint of a plan and reprices it from the scenario alone, replaying it year by year. It shares no
/// code with the engines: only the scenario's own survival curves, demands and point-to-point distances.
/// </summary>
internal static class Auditor
{
    /// <exception cref="AuditException">The plan breaks a constraint or is mispriced.</exception>
    public static void Verify(Scenario scenario, Plan plan)
    {
        var findings = Examine(scenario, plan);
        if (findings.Faults.Count > 0)
        {
            throw new AuditException(findings.Faults);
        }
    }

    /// <summary>Whether a plan that was made for a variation of this scenario is a plan of the scenario too.</summary>
    public static bool Accepts(Scenario scenario, Plan plan) => Examine(scenario, plan).Faults.Count == 0;

    private static Findings Examine(Scenario scenario, Plan plan)
    {
        var findings = new Findings();
        var fits = plan.Years.Count == scenario.Horizon.Count && plan.Species.Count == scenario.AllSpecies.Count;
        findings.Require(fits, "the years or the species are not the scenario's");
        if (fits)
        {
            Replay(scenario, plan, findings);
        }

        findings.Require(
            plan.Gap >= 0 && (plan.Status != PlanStatus.Optimal || plan.Gap <= Plan.OptimalGap),
            "the status does not match the gap"
        );
        return findings;
    }

    private static void Replay(Scenario scenario, Plan plan, Findings findings)
    {
        var crops = new CropAudit[plan.Species.Count];
        for (var k = 0; k < crops.Length; k++)
        {
            crops[k] = new(scenario, scenario.AllSpecies[k], plan.Species[k], findings);
        }

        var demands = new Demands(scenario);
        ClusterAudit.Check(scenario, plan, demands, findings);
        var routes = new Routes(scenario, plan, findings);
        var books = new Books[plan.Years.Count];
        for (var year = 0; year < books.Length; year++)
        {
            books[year] = new(scenario.Facilities.Count, plan.Clusters.Count, crops.Length);
            new ShippingAudit(scenario, routes, crops, books[year], findings).Check(plan.Years[year]);
        }

        PlantingAudit.Check(scenario, plan, demands, crops, books, findings);
        DesignAudit.Check(scenario, plan, routes, crops, books, findings);
        TotalsAudit.Check(scenario, plan, books, findings);
    }
}
