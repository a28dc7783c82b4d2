using System.CommandLine;

namespace Outplant.Cli.Commands;

internal static class SolveCommand
{
    public static Command Create(Terminal terminal) => new("solve");
}
