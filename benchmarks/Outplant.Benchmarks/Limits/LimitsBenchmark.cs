using System.Globalization;
using Outplant.Benchmarks.Races;
using Outplant.Mip;
using Outplant.Solving;

namespace Outplant.Benchmarks.Limits;

/// <summary>
/// Problems whose limits bind, from prepared problem to audited plan, beside the general solvers. OUTPLANT_PROBLEMS
/// picks some by name, with commas between, and leaves out their memory, which needs a published build. OUTPLANT_CAP is
/// the most seconds that a general solver gets, and 0 leaves them out.
/// </summary>
internal sealed class LimitsBenchmark : IBenchmark
{
    private const double TargetRatio = 30;

    public string Name => "limits";

    public void Run()
    {
        var names = Environment.GetEnvironmentVariable("OUTPLANT_PROBLEMS")?.Split(',');
        var cap = double.Parse(
            Environment.GetEnvironmentVariable("OUTPLANT_CAP") ?? "12",
            CultureInfo.InvariantCulture
        );
        foreach (var unknown in names?.Except(HardProblem.All.Select(problem => problem.Name)) ?? [])
        {
            Report.Wrong($"OUTPLANT_PROBLEMS names {unknown}, which is not one of the problems");
        }

        foreach (var hard in HardProblem.All.Where(problem => names?.Contains(problem.Name) ?? true))
        {
            Run(names is null ? hard : hard with { MostMegabytes = null }, cap);
        }
    }

    private static void Run(HardProblem hard, double cap)
    {
        var problem = Problem.Prepare(hard.Load());
        var options = new SolveOptions
        {
            Fallback = new MipEngine(),
            Gap = hard.Gap,
            TimeLimit = TimeSpan.FromSeconds(Math.Max(2 * hard.Seconds, 10)),
        };
        Plan plan = null!;
        var cpu = double.PositiveInfinity;
        var seconds = Measure.Warm(() =>
        {
            var before = Environment.CpuUsage.TotalTime;
            plan = Planner.Solve(problem, options);
            cpu = Math.Min(cpu, (Environment.CpuUsage.TotalTime - before).TotalSeconds);
        });
        var reached = plan.Exists && plan.Gap <= Math.Max(hard.Gap * (1 + 1e-9), Plan.OptimalGap);
        var state = plan.Status == PlanStatus.Feasible ? $"gap {Show.Percent(plan.Gap)}" : $"{plan.Status}";
        Report.AtMost(
            $"{hard.Name}: {plan.Engine}, {state}",
            reached ? seconds : double.PositiveInfinity,
            hard.Seconds,
            "s"
        );
        Report.Time("  least CPU time", cpu);
        if (hard.Published is var (optimum, tolerance) && plan.Status == PlanStatus.Optimal)
        {
            Report.Agrees(
                $"{hard.Name}: the published optimum and the exact engine",
                plan.Cost.Total,
                optimum,
                tolerance
            );
        }

        var early = Planner.Solve(problem, options with { Gap = 0, TimeLimit = TimeSpan.FromSeconds(1) });
        Report.AtMost("  proven gap when stopped after 1 s", early.Exists ? 100 * early.Gap : 100, 1, "%");
        if (hard.MostMegabytes is { } most)
        {
            var gap = hard.Gap.ToString(CultureInfo.InvariantCulture);
            var (_, megabytes) = Measure.Process(Workspace.InstalledCommand, ["solve", hard.Path!, "--gap", gap]);
            Report.AtMost("  memory of the whole process", megabytes, most, "MB");
        }

        if (hard.IsRaced && reached && cap > 0)
        {
            Race(hard, problem, plan, seconds, cap);
        }
    }

    private static void Race(HardProblem hard, Problem problem, Plan plan, double ours, double cap)
    {
        // Time beyond what would meet the target tells nothing more, so each gets little more than that.
        var allowed = Math.Min(Math.Max(1.2 * TargetRatio * ours, 2), cap);
        var (fastest, finished) = GapRace.Fastest(hard.Name, problem, plan, hard.Gap, allowed);
        var what = finished ? "  the fastest of them ÷ exact" : "  none finished: the cap ÷ exact";
        if (finished || fastest >= TargetRatio * ours)
        {
            Report.AtLeast(what, fastest / ours, TargetRatio);
        }
        else
        {
            var verdict = $"NOT SHOWN; that needs OUTPLANT_CAP={Math.Ceiling(1.2 * TargetRatio * ours)}";
            Report.Figure(what, $"{Show.Number(fastest / ours)} × (target ≥ {TargetRatio}: {verdict})");
        }
    }
}
