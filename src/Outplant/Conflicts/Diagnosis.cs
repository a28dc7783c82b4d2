using Outplant.Solving;

namespace Outplant.Conflicts;

/// <summary>
/// Says why a scenario has no plan: a smallest set of its limits that conflict, and the nearest values that work.
/// </summary>
internal sealed class Diagnosis
{
    private const int Solves = 2000;
    private const int BriefSolves = 24;

    /// <summary>Where settling one conflict leaves another, how many to tell.</summary>
    private const int MostConflicts = 4;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly List<string?> sentences = [];
    private readonly Prober prober;
    private readonly bool offersRemedies;

    private Diagnosis(Problem problem, SolveOptions options, Deadline deadline)
    {
        offersRemedies = options is { SkipDiagnosis: false, BriefDiagnosis: false };
        var patient = deadline.Remaining < Patience ? deadline : new(Patience, deadline.Cancellation);
        prober = offersRemedies
            ? new(problem, options.Fallback, Solves, patient)
            : new(problem, null, options.SkipDiagnosis ? 0 : BriefSolves, deadline);
    }

    /// <param name="problem">Proven to have no plan.</param>
    /// <param name="options">Its fallback, and how much to find out.</param>
    /// <param name="deadline">When to stop with what is known.</param>
    public static string Of(Problem problem, SolveOptions options, Deadline deadline)
    {
        var diagnosis = new Diagnosis(problem, options, deadline);
        diagnosis.Explain(problem, told: 0);
        return string.Join(' ', diagnosis.sentences.OfType<string>());
    }

    private static string Statement(List<string> asks, bool first) =>
        (first ? "No plan can " : "Even then, no plan can ")
        + asks switch
        {
            [var one] => $"{one}.",
            [var one, var other] => $"both {one} and {other}.",
            _ => $"do all of these: {string.Join("; ", asks)}.",
        };

    private void Explain(Problem problem, int told)
    {
        var scenario = problem.Scenario;
        var unanswered = prober.Unanswered;
        var limits = scenario.Limits();
        var conflict = limits.Count == 0 ? limits : ConflictSearch.Smallest(scenario, limits, prober);
        if (conflict.Count == 0)
        {
            var unlimited = Problem.Prepare(scenario.Without(limits), problem);
            sentences.Add(Evidence.Of(unlimited, []) ?? "No facility can meet the demand, even with no limits.");
            return;
        }

        var rules = conflict.Select(limit => limit.Rule).Distinct().ToList();
        var terms = new Terms(scenario);
        var asks = rules.ConvertAll(rule => rule.Asks(conflict.FindAll(limit => limit.Rule == rule), terms));
        sentences.Add(Statement(asks, first: told == 0));
        sentences.Add(Evidence.Of(problem, rules));
        if (prober.Unanswered > unanswered && conflict.Count > 1)
        {
            sentences.Add("Fewer of these limits may already conflict.");
        }

        if (told == 0 && scenario.AnnualBudget is null)
        {
            sentences.Add(EarlyYears.Of(problem, offersRemedies ? prober : null));
        }

        if (offersRemedies && !OfferRemedies(scenario, limits, rules))
        {
            OfferFirstStep(problem, limits, conflict, told);
        }
    }

    /// <summary>Says whether any one change gives a plan.</summary>
    private bool OfferRemedies(Scenario scenario, List<Limit> limits, List<Rule> rules)
    {
        var unanswered = prober.Unanswered;
        var remedies = rules
            .Select(rule => Remedy.Nearest(scenario, limits.FindAll(limit => limit.Rule == rule), prober))
            .OfType<Remedy>()
            .ToList();
        if (remedies.Count == 0)
        {
            return false;
        }

        sentences.Add(
            remedies is [var only]
                ? $"To get a plan, {only}."
                : $"Any one of these gives a plan: {string.Join("; ", remedies)}."
        );
        sentences.Add(prober.Unanswered > unanswered ? "A smaller change may do too." : null);
        return true;
    }

    /// <summary>
    /// The change to the conflict's first rule that gives a plan with as few other limits lifted as can be.
    /// </summary>
    private void OfferFirstStep(Problem problem, List<Limit> limits, List<Limit> conflict, int told)
    {
        var scenario = problem.Scenario;
        var own = conflict.FindAll(limit => limit.Rule == conflict[0].Rule);
        var others = ConflictSearch.Shrink([.. limits.Except(conflict)], lifted =>
            prober.HasPlan(scenario.Without([.. own, .. lifted])) == true
        );
        if (Remedy.Nearest(scenario.Without(others), own, prober) is not { } first)
        {
            sentences.Add("The search for a value that works was cut short.");
            return;
        }

        sentences.Add($"To settle that, {first}.");
        var next = first.Apply(scenario);
        var hasPlan = prober.HasPlan(next);
        if (hasPlan == false && told + 1 < MostConflicts)
        {
            Explain(Problem.Prepare(next, problem), told + 1);
        }
        else if (hasPlan != true)
        {
            sentences.Add(hasPlan is null ? "Other limits may conflict too." : "Other limits conflict too.");
        }
    }
}
