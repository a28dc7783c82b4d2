using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Outplant.Formats.Reports;
using Outplant.Formats.Results;
using Outplant.Keys;
using Outplant.Questions;

namespace Outplant.Cli.Workbench;

/// <summary>
/// <c>evaluate</c>, <c>alternatives</c> and <c>compare</c>: as JSON, a report, or a zip of all that <c>--out</c>
/// writes.
/// </summary>
internal sealed class QuestionRoutes(
    ScenarioShelf shelf,
    DraftPlans plans,
    Uploads uploads,
    Jobs jobs,
    ServerOptions options,
    string scratch
)
{
    /// <summary>
    /// The last few answers, so that a download is of what was shown, even where that was stopped early.
    /// </summary>
    private readonly Recent<(OpenScenario, string, string), Answer> recent = new(8);

    public void Map(IEndpointRouteBuilder api)
    {
        Map(api, Question.Evaluate, Evaluate);
        Map(api, Question.Alternatives, Rank);
        Map(api, Question.Compare, Compare);
    }

    private void Map(IEndpointRouteBuilder api, Question question, Func<Draft, Job, Answer> ask)
    {
        (OpenScenario, string, string) Key(Draft draft) =>
            (shelf.Open(draft.Scenario), question.Name, draft.Signature());
        Answer Afresh(Draft draft, Job job)
        {
            var answer = ask(draft, job);
            job.ThrowIfDropped();
            return recent.Put(Key(draft), answer);
        }

        Answer Last(Draft draft, Job job) => recent.Find(Key(draft)) ?? Afresh(draft, job);
        Reply Json(Draft draft, Job job) => Reply.Json(Afresh(draft, job).Json);
        Reply Report(Draft draft, Job job)
        {
            var answer = Last(draft, job);
            return Reply.Report(ReportPage.Html(answer.Json, answer.Mapped));
        }

        Reply Zip(Draft draft, Job job) => Reply.ZipOfFolder($"{question.Name}.zip", scratch, Last(draft, job).Write);

        api.MapPost($"/{question.Name}", context => jobs.Answer(context, Json));
        api.MapPost($"/{question.Name}/report.html", context => jobs.Answer(context, Report));
        api.MapPost($"/{question.Name}/{question.Name}.zip", context => jobs.Answer(context, Zip));
    }

    private Answer Evaluate(Draft draft, Job job)
    {
        var settings = Question.Evaluate.SettingsIn(draft);
        var scenario = shelf.Open(draft.Scenario);
        var file = scenario.FileOf(draft);
        IEnumerable<string> Texts(ScenarioKey setting) => settings[setting.Name].Cast<string>();
        var choice = new ChoiceReader(file.Scenario)
            .Open(Texts(Question.Open), Question.Open.Name)
            .GrowthTimes(Texts(Question.GrowthTime), Question.GrowthTime.Name)
            .Schedule(Texts(Question.Build), Question.Build.Name)
            .Finish(Question.Open.Name);
        var problem = scenario.Prepare(file, draft);
        job.Progress = new("Planning your network, then the best");
        var evaluation = Evaluation.Of(problem, choice, draft.SolveOptions(options.Solve), job.Cancellation);
        var document = EvaluationPart.Document(evaluation, file);
        return new(document.ToJson(indented: false), document.Scenario, folder =>
            PlanFiles.Write(PlanFiles.Claim(folder, file), document)
        );
    }

    private Answer Rank(Draft draft, Job job)
    {
        var settings = Question.Alternatives.SettingsIn(draft);
        var count = (double)(settings[Question.Count.Name].LastOrDefault() ?? Question.Count.Default!);
        var scenario = shelf.Open(draft.Scenario);
        var file = scenario.FileOf(draft);
        var alternatives = Alternatives.Of(
            scenario.Prepare(file, draft),
            (int)count,
            draft.SolveOptions(options.Solve),
            phase => job.Progress = new(phase),
            job.Cancellation
        );
        var document = new AlternativesDocument(alternatives, file);
        return new(document.ToJson(indented: false), file.Scenario, folder =>
            QuestionFiles.ForAlternatives(folder, file).Write(document)
        );
    }

    private Answer Compare(Draft draft, Job job)
    {
        var settings = Question.Compare.SettingsIn(draft);
        var other = OtherPlan(draft, job);
        var own = plans.Recall(draft with { Settings = [], Against = null, AgainstPlan = null }, job);
        var document = new ComparisonDocument(
            new((string?)settings[Question.LabelA.Name].LastOrDefault() ?? other.Text("name")!, other),
            new((string?)settings[Question.LabelB.Name].LastOrDefault() ?? own.Scenario.Name, own.ToElement())
        );
        return new(document.ToJson(indented: false), own.Scenario, folder =>
            QuestionFiles.ForComparison(folder, []).Write(document, own.Scenario)
        );
    }

    private JsonElement OtherPlan(Draft draft, Job job)
    {
        if ((draft.Against is null) == (draft.AgainstPlan is null))
        {
            throw new ScenarioException("against", "or against_plan, and only one of them, must give the other plan.");
        }

        if (draft.Against is { } other)
        {
            return plans.Recall(other, job).ToElement();
        }

        var path = uploads.PathOf(draft.AgainstPlan!)
            ?? throw new ScenarioException("against_plan", "names no upload. Upload the plan.json first.");
        return SavedPlan.Read(path);
    }

    /// <param name="Json">The document.</param>
    /// <param name="Mapped">The scenario whose land its report shows.</param>
    /// <param name="Write">Writes all its files to a folder.</param>
    private sealed record Answer(string Json, Scenario Mapped, Action<string> Write);
}
