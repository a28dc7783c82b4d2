using System.Security.Cryptography;
using System.Text;

namespace Outplant.Formats.Reports;

/// <summary>Any result document as one HTML file that needs nothing else. The script in <c>web/</c> draws it.</summary>
internal static class ReportPage
{
    /// <param name="path">The file to write.</param>
    /// <param name="json">The result document.</param>
    /// <param name="mapped">Where the document holds a plan, the scenario whose coast its map shows.</param>
    public static void Write(string path, string json, Scenario? mapped = null) => AtomicFile.Write(path, Html(json, mapped));

    public static string Html(string json, Scenario? mapped = null)
    {
        var script = WebBundle.Read("report.js");

        // The policy lets the browser itself guarantee that only our script runs and that nothing is fetched.
        var hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        return $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-{hash}'; style-src 'unsafe-inline'; img-src data:">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Outplant report</title>
            <link rel="icon" href="data:,">
            <style>{WebBundle.Read("report.css")}</style>
            </head>
            <body>
            <main class="report"><noscript>This report draws itself with JavaScript, which a preview may not run. Save the file and open it in a web browser.</noscript></main>
            {Data("result", json)}
            {Data("keys", KeyLabels.Json)}
            {Data("land", (mapped is null ? null : Coastline.MapJson(mapped)) ?? "null")}
            <script>{script}</script>
            </body>
            </html>

            """;
    }

    /// <summary>In JSON a "&lt;" can stand only inside a string, so escaping each one keeps the value and leaves no way to end the element.</summary>
    private static string Data(string id, string json) =>
        $"""<script type="application/json" id="{id}">{json.Replace("<", "\\u003c", StringComparison.Ordinal)}</script>""";
}
