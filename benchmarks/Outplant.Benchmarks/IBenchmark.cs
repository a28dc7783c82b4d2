namespace Outplant.Benchmarks;

/// <summary>One group of measurements with their targets. Every class that implements it is found and listed.</summary>
internal interface IBenchmark
{
    /// <summary>What to type to run it.</summary>
    string Name { get; }

    /// <summary>Measures, and prints through <see cref="Report"/>.</summary>
    void Run();
}
