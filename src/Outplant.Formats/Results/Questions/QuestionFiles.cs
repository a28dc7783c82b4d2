using Outplant.Formats.Reports;

namespace Outplant.Formats.Results;

/// <summary>
/// Everything that <c>--out</c> writes for alternatives or a comparison. Make it before the work starts: it checks
/// that they can be written.
/// </summary>
internal sealed class QuestionFiles
{
    private readonly string name;
    private readonly OutputFolder folder;

    private QuestionFiles(string path, string name, string[] tables, string[] others, IEnumerable<string> inputs)
    {
        this.name = name;
        string[] files = [name + ".json", name + ".xlsx", PlanFiles.Report, .. tables.Select(table => table + ".csv")];
        folder = OutputFolder.Claim(path, [.. files, .. others], inputs);
    }

    /// <inheritdoc cref="OutputFolder.Claim"/>
    public static QuestionFiles ForAlternatives(string folder, ScenarioFile file) =>
        new(
            folder,
            "alternatives",
            AlternativesDocument.TableNames,
            [PlanFiles.Saved],
            file.Inputs.Select(input => input.Path)
        );

    /// <inheritdoc cref="OutputFolder.Claim"/>
    public static QuestionFiles ForComparison(string folder, IEnumerable<string> inputs) =>
        new(folder, "comparison", PlanDifferences.TableNames, [], inputs);

    /// <summary>Returns the report's path.</summary>
    public string Write(AlternativesDocument document)
    {
        var plan = document.Plan;
        var tables = document.Tables;
        PlanFiles.SaveScenario(folder, plan);
        var summary = Workbook.Summary(
            [
                ["Scenario", plan.Scenario.Name, null],
                ["Proven in order", document.Alternatives.Ranking.Proven, null],
            ],
            document.Findings,
            plan.Warnings
        );
        ResultTable[] answers = [document.Outcomes.BestRow(), .. tables];
        ResultTable[] sheets = [summary, .. answers.Select(new Terms(plan.Scenario).Speak), .. PlanFiles.Sources(plan)];
        return Write(document.ToJson, tables, sheets, plan.Scenario);
    }

    /// <summary>Returns the report's path.</summary>
    /// <param name="document">The comparison.</param>
    /// <param name="mapped">A side that has its own land or map, if there is one. A saved plan holds neither.</param>
    public string Write(ComparisonDocument document, Scenario? mapped)
    {
        var tables = document.Differences.Tables("A", "B");
        var summary = Workbook.Summary(
            document.Sides.Select(side => new object?[] { side.Letter, side.Side.Label, null }),
            document.Findings,
            document.Warnings
        );
        return Write(document.ToJson, tables, [summary, .. tables.Select(document.Differences.Terms.Speak)], mapped);
    }

    private string Write(Func<bool, string> toJson, ResultTable[] tables, ResultTable[] sheets, Scenario? mapped)
    {
        AtomicFile.Write(folder.PathFor(name + ".json"), toJson(true) + "\n");
        foreach (var table in tables.Where(table => table.Rows.Any()))
        {
            table.WriteCsv(folder.PathFor(table.Name + ".csv"));
        }

        AtomicFile.Write(folder.PathFor(name + ".xlsx"), stream => Workbook.Write(stream, sheets));
        var report = folder.PathFor(PlanFiles.Report);
        ReportPage.Write(report, toJson(false), mapped);
        folder.Finish();
        return report;
    }
}
