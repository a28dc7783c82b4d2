using Outplant.Formats.Results;
using Outplant.Solving;

namespace Outplant.Cli.Commands;

/// <summary>
/// A small solve is nearly all loading and compiling code. So while the command line and the files are read, a second
/// core plans a tiny made-up scenario and throws the answer away, and the real one finds its code ready.
/// </summary>
internal static class WarmUp
{
    public static void StartFor(string[] args)
    {
        if (args is ["solve" or "evaluate" or "alternatives", _, ..] && Environment.ProcessorCount > 1)
        {
            var wantsJson = Array.IndexOf(args, "--json") >= 0;

            // On a task, a fault ends the rehearsal alone. If it matters, the real solve meets it and reports it.
            _ = Task.Factory.StartNew(() => Rehearse(wantsJson, TextWriter.Null), TaskCreationOptions.LongRunning);
        }
    }

    public static void Rehearse(bool asJson, TextWriter output)
    {
        var scenario = Tiny();
        var document = new PlanDocument(scenario, Planner.Solve(Problem.Prepare(scenario), new()));
        var terminal = new Terminal(output, output, ShowsProgress: false, CancellationToken.None);
        if (asJson)
        {
            terminal.Out.WriteLine(document.ToJson());
        }
        else
        {
            PlanScreen.Draw(terminal, document);
        }

        terminal.Warn(document.PlanWarnings);
    }

    private static Scenario Tiny()
    {
        var sites = new Site[12];
        for (var k = 0; k < sites.Length; k++)
        {
            sites[k] = new()
            {
                Id = $"s{k}",
                Location = new(-16 - (0.5 * k), 147 + (k % 3)),
                Demand = 400 + (90 * k),
            };
        }

        return new()
        {
            Sites = sites,
            Facilities = [new() { Id = "a", Location = new(-16, 146) }, new() { Id = "b", Location = new(-21, 146) }],
            FacilityRules = new()
            {
                FixedCapital = 100_000,
                CapitalPerM2 = 500,
                OperatingPerUnitYear = 2,
                EnclosureUnits = 200,
                EnclosureAreaM2 = 8,
            },
            Finance = new() { InterestRate = 0.05, AssetLifeYears = 25 },
            Transport = new()
            {
                CostPerKm = 10,
                VehicleCapacity = 12_000,
                KmPerExtraStop = 10,
            },
            Survival = new()
            {
                Form = SurvivalForm.Asymptotic,
                C = 5,
                PMax = 0.5,
            },
            GrowthTimes = new()
            {
                MinYears = 0.25,
                MaxYears = 1,
                StepYears = 0.25,
            },
        };
    }
}
