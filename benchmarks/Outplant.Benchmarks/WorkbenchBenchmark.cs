using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;
using Outplant.Cli.Workbench;
using Outplant.Formats;
using Outplant.Tests;
using PuppeteerSharp;

namespace Outplant.Benchmarks;

/// <summary>The workbench on the real reefs: from a slider to the redrawn page, and many requests at once.</summary>
internal sealed class WorkbenchBenchmark : IBenchmark
{
    private const int Requests = 10_000;
    private const int Clients = 8;

    /// <summary>
    /// Moves each slider of the key values through its stops. A move ends once the frame that shows its plan has been
    /// painted.
    /// </summary>
    private const string Slide = """
        async (moves) => {
          const line = document.querySelector(".status-line");
          const sliders = [...document.querySelectorAll(".featured > .control [type=range]")];
          const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
          const answered = () => new Promise((done) => new MutationObserver((_, observer) => {
            if (line.dataset.state === "done") done(observer.disconnect());
          }).observe(line, { attributes: true }));
          const times = [];
          for (const slider of sliders) {
            const home = slider.valueAsNumber;
            for (let move = moves - 1; move >= 0; move--) {
              const started = performance.now();
              slider.valueAsNumber = home + move;
              slider.dispatchEvent(new Event("input"));
              await answered();
              await painted();
              times.push(performance.now() - started);
            }
          }
          return times;
        }
        """;

    /// <summary>
    /// Moves each slider one stop, and gives for each the milliseconds to the first painted plan, the gap of the last
    /// plan painted within a second, and that of the plan in sight after the time allowed. Its badge gives a gap.
    /// </summary>
    private const string SlideWithLimits = """
        async (allowedMs) => {
          const report = document.querySelector(".live");
          const line = document.querySelector(".status-line");
          const sleep = (ms) => new Promise((done) => setTimeout(done, ms));
          const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
          const badge = () => report.querySelector(".status");
          const gap = () => {
            const proof = /^Proven (optimal|within ([\d.]+)%)/.exec(badge().textContent);
            return proof ? Number(proof[2] ?? 0) / 100 : 1;
          };
          const moves = [];
          for (const slider of document.querySelectorAll(".featured > .control [type=range]")) {
            const started = performance.now();
            const paints = [];
            let shown = badge();
            const observer = new MutationObserver(async () => {
              if (badge() === shown) return;
              shown = badge();
              const proven = gap();
              await painted();
              paints.push({ ms: performance.now() - started, proven });
            });
            observer.observe(report, { childList: true });
            slider.valueAsNumber += 1;
            slider.dispatchEvent(new Event("input"));
            const isAwaited = () => line.dataset.state !== "done" && performance.now() < started + allowedMs;
            while (paints.length === 0 || isAwaited()) await sleep(50);
            await painted();
            observer.disconnect();
            moves.push([paints[0].ms, paints.findLast((paint) => paint.ms <= 1000)?.proven ?? 1, gap()]);
          }
          return moves;
        }
        """;

    public string Name => "workbench";

    public void Run()
    {
        var small = Workspace.Data("gbr/case-50.toml");
        var all = Workspace.Data("gbr/case-all.toml");
        WithServer(small, (address, _) => Sliders("case-50", address, targetMs: 50));
        WithServer(all, (address, _) => Sliders("case-all", address, targetMs: 250));
        foreach (var name in (string[])["tight-50", "coast-capped", "coast-modules", "coast-budget"])
        {
            WithServer(Workspace.Data($"gbr/hard/{name}.toml"), (address, _) => SlidersWithLimits(name, address));
        }

        var scenario = ScenarioFile.Read(small).Scenario;
        double[] costs =
        [
            .. Enumerable
                .Range(0, 100)
                .Select(k => Planner.Solve(scenario.With("transport.cost_per_km", 10 * (k + 1))).Cost.Total),
        ];
        WithServer(small, async (address, server) =>
        {
            await Load(address, costs, Requests / 2);
            var before = WorkingSet(server);
            var clock = Stopwatch.StartNew();
            var faults = await Load(address, costs, Requests);
            Report.Time("10,000 requests for a plan of case-50, from 8 clients", clock.Elapsed.TotalSeconds);
            Report.AtMost("errors and wrong answers among them", faults, 0, "requests");
            if (faults > 0)
            {
                Report.Wrong($"the workbench failed or disagreed with the library in {faults} requests");
            }

            Report.Figure("the server's memory before and after them", $"{before:F0} MB, {WorkingSet(server):F0} MB");
        });

        // A process's memory rises and falls with its collector. What is still held after a full collection does not.
        using var inside = WorkbenchServer.Start(new() { ScenarioPath = small, Port = 0 });
        double HeldAfter(int requests)
        {
            Load(inside.Address, costs, requests).Wait();
            return GC.GetTotalMemory(forceFullCollection: true) / 1e6;
        }

        var held = HeldAfter(Requests / 10);
        Report.AtMost("growth of the live heap over 10,000 requests", HeldAfter(Requests) - held, 1, "MB");
    }

    private static void WithServer(string scenario, Func<string, Process, Task> use)
    {
        using var server = Process.Start(
            new ProcessStartInfo(Workspace.InstalledCommand, ["serve", scenario, "--port", "0", "--no-open"])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,

                // It is killed, and so cannot clear its own temporary folder.
                Environment = { ["TMPDIR"] = Workspace.Scratch("workbench") },
            }
        )!;
        try
        {
            use(server.StandardOutput.ReadLine()!.Split(' ')[^1], server).GetAwaiter().GetResult();
        }
        finally
        {
            server.Kill();
            server.WaitForExit();
        }
    }

    /// <summary>The page, once it has drawn a plan and its coast.</summary>
    private static async Task<IPage> OpenPlan(IBrowser chromium, string address)
    {
        var page = await chromium.NewPageAsync();
        await page.GoToAsync(address);
        await page.WaitForExpressionAsync(
            "/OpenStreetMap/.test(document.querySelector('.live .map-credits')?.textContent)"
        );
        return page;
    }

    private static async Task SlidersWithLimits(string name, string address)
    {
        await using var chromium = await Chromium.Launch(1366, 768);
        var page = await OpenPlan(chromium, address);
        var moves = await page.EvaluateFunctionAsync<double[][]>(SlideWithLimits, 3000);
        var slowest = moves.Max(move => move[0]);
        Report.AtMost($"{name}: slider to first painted plan, slowest of {moves.Length} moves", slowest, 1000, "ms");
        Report.AtMost($"{name}: the widest proven gap in sight after 1 s", 100 * moves.Max(move => move[1]), 1, "%");
        Report.Figure($"{name}: and after 3 s", Show.Percent(moves.Max(move => move[2])));
    }

    private static async Task Sliders(string name, string address, double targetMs)
    {
        await using var chromium = await Chromium.Launch(1366, 768);
        var page = await OpenPlan(chromium, address);
        await page.EvaluateFunctionAsync(Slide, 5);
        var times = (await page.EvaluateFunctionAsync<double[]>(Slide, 25)).Order().ToArray();
        Report.Time($"{name}: slider to redrawn page, median of {times.Length} moves", times[times.Length / 2] / 1000);
        Report.AtMost($"{name}: 95% of them within", times[(int)Math.Ceiling(0.95 * times.Length) - 1], targetMs, "ms");
    }

    /// <summary>Returns how many answers were errors, or not the cost that the library finds.</summary>
    private static async Task<int> Load(string address, double[] costs, int requests)
    {
        async Task<int> Client(int first)
        {
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
            var faults = 0;
            for (var request = first; request < requests; request += Clients)
            {
                var k = request % costs.Length;
                using var response = await client.PostAsJsonAsync(
                    address + "api/v1/plan",
                    new { set = new Dictionary<string, int> { ["transport.cost_per_km"] = 10 * (k + 1) } }
                );
                using var plan = JsonDocument.Parse(await response.Content.ReadAsByteArrayAsync());
                var isRight =
                    response.IsSuccessStatusCode
                    && plan.RootElement.GetProperty("cost").GetProperty("total").GetDouble() == costs[k];
                faults += isRight ? 0 : 1;
            }

            return faults;
        }

        return (await Task.WhenAll(Enumerable.Range(0, Clients).Select(Client))).Sum();
    }

    private static double WorkingSet(Process process)
    {
        process.Refresh();
        return process.WorkingSet64 / 1e6;
    }
}
