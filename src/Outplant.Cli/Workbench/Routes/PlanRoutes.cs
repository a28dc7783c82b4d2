using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Outplant.Formats.Reports;
using Outplant.Formats.Results;

namespace Outplant.Cli.Workbench;

/// <summary>A draft's best plan, as JSON, a report or a workbook.</summary>
internal sealed class PlanRoutes(DraftPlans plans, Jobs jobs)
{
    private const string Xlsx = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /// <summary>The last few reports that were made to be shown, by their ids.</summary>
    private readonly Recent<string, Reply> shown = new(4);

    private readonly PlanChanges changes = new();

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapPost("/plan", context => jobs.Answer(context, Json));
        api.MapPost("/plan/report.html", context => jobs.Answer(context, (draft, job) => Report(InFull(draft, job))));
        api.MapPost("/plan/plan.xlsx", context => jobs.Answer(context, (draft, job) => Workbook(InFull(draft, job))));
        api.MapPost("/reports", context => jobs.Answer(context, KeepReport));
        api.MapGet("/reports/{id}", ShowReport);
    }

    private static Reply Report(PlanDocument document) =>
        Reply.Report(ReportPage.Html(document.ToJson(indented: false), document.Scenario));

    private static Draft WithoutSettings(Draft draft) =>
        draft.Settings.Count == 0
            ? draft
            : throw new ScenarioException("settings", "are for a study or a question. A plan has none.");

    private static Reply Workbook(PlanDocument document)
    {
        if (!document.Plan.Exists)
        {
            var message = $"There is no plan to put in a workbook. {document.Plan.Reason}";
            throw new ScenarioException([new() { Message = message }]);
        }

        return Reply.File(Xlsx, "plan.xlsx", stream => PlanFiles.WriteWorkbook(stream, document));
    }

    private Reply Json(Draft draft, Job job)
    {
        var document = plans.Solve(WithoutSettings(draft), job);
        return draft.Since is null ? Reply.Json(document.WriteFields) : changes.Of(document, draft.Since);
    }

    private PlanDocument InFull(Draft draft, Job job) => plans.InFull(WithoutSettings(draft), job);

    /// <summary>A browser can print only what has an address.</summary>
    private Reply KeepReport(Draft draft, Job job)
    {
        var id = Guid.NewGuid().ToString("N");
        shown.Put(id, Report(InFull(draft, job)) with { FileName = null });
        return Reply.Json(json => json.WriteString("id", id));
    }

    private Task ShowReport(HttpContext context)
    {
        var report = shown.Find((string)context.Request.RouteValues["id"]!)
            ?? throw new Refusal(StatusCodes.Status404NotFound, "That report is no longer kept. Ask for it again.");

        // A report holds a policy of its own, by which only its own script runs. The page's would forbid that too.
        context.Response.Headers.ContentSecurityPolicy = "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
        return report.Send(context.Response);
    }
}
