using System.Runtime.InteropServices;
using Outplant.Benchmarks;
using Outplant.Benchmarks.Races;

if (args is [SolverProcess.Argument])
{
    SolverProcess.Serve();
    return 0;
}

var all = typeof(IBenchmark)
    .Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
    .Select(type => (IBenchmark)Activator.CreateInstance(type)!)
    .OrderBy(benchmark => benchmark.Name)
    .ToList();
var chosen = all.FindAll(benchmark => args.Contains("all") || args.Contains(benchmark.Name));
if (chosen.Count == 0 || args.Except(all.Select(benchmark => benchmark.Name).Append("all")).Any())
{
    Console.Error.WriteLine(
        $"Name the benchmarks to run: all, {string.Join(", ", all.Select(benchmark => benchmark.Name))}."
    );
    return 2;
}

var platform = $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}";
Console.WriteLine($"{platform}, {Environment.ProcessorCount} cores");
foreach (var benchmark in chosen)
{
    Console.WriteLine($"\n## {benchmark.Name}");
    try
    {
        benchmark.Run();
    }
    catch (FileNotFoundException absent)
    {
        Console.WriteLine($"skipped: {absent.Message}");
    }
}

Report.WrongAnswers.ForEach(wrong => Console.Error.WriteLine($"error: {wrong}"));
return Report.WrongAnswers.Count == 0 ? 0 : 1;
