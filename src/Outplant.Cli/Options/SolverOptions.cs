using System.CommandLine;
using System.Globalization;
using Outplant.Keys;
using Outplant.Mip;

namespace Outplant.Cli;

/// <summary><c>--engine</c>, <c>--time-limit</c> and <c>--gap</c>, the same for every command that solves.</summary>
internal static class SolverOptions
{
    public static Command WithSolver(
        this Command command,
        string timeLimitHelp = "Stop after this long with the best plan so far and its proven gap."
    )
    {
        command.Add(
            new Option<string>("--engine")
            {
                Description =
                    "auto takes the exact engine, and the MIP engine for what that cannot prove. "
                    + "mip takes the MIP engine alone.",
            }.AcceptOnlyFromAmong("auto", "mip")
        );
        command.Add(new Option<string>("--time-limit") { Description = timeLimitHelp, HelpName = "seconds" });
        command.Add(
            new Option<string>("--gap")
            {
                Description =
                    "Stop once a plan is proven within this share of the best: 0.001 is 0.1%. "
                    + "The default is solver.gap or, without that, a proof.",
                HelpName = "relative",
            }
        );
        return command;
    }

    /// <exception cref="ScenarioException">A limit is not a number in its range.</exception>
    public static SolveOptions SolveOptions(this ParseResult parsed)
    {
        var options = new SolveOptions
        {
            Fallback = new MipEngine(),
            FallbackOnly = parsed.GetValue<string>("--engine") == "mip",
            TimeLimit = parsed.Number("--time-limit", new(0, 1e9), Dimension.Seconds) is { } seconds
                ? TimeSpan.FromSeconds(seconds)
                : null,
        };

        // A gap that is never set is taken from the scenario.
        var gap = parsed.Number("--gap", NumberRange.Share, Dimension.Fraction);
        return gap is null ? options : options with { Gap = gap.Value };
    }

    /// <summary>
    /// The number given to an option of text, if any. With a dimension it may have a unit, as a scenario's key may.
    /// </summary>
    /// <exception cref="ScenarioException">It is not a number in the range.</exception>
    public static double? Number(this ParseResult parsed, string option, NumberRange range, Dimension? dimension = null)
    {
        if (parsed.GetValue<string>(option) is not { } text)
        {
            return null;
        }

        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            number = WithUnit(option, text, dimension);
        }

        return range.Fault(number) is { } fault ? throw new ScenarioException(option, fault) : number;
    }

    private static double WithUnit(string option, string text, Dimension? dimension)
    {
        if (dimension is null)
        {
            throw new ScenarioException(option, $"must be a number, with a decimal point and no unit, not \"{text}\".");
        }

        return UnitText.Read(text, dimension, out var fault)
            ?? throw new ScenarioException(option, fault ?? $"must be a number, not \"{text}\".");
    }
}
