using System.CommandLine;

namespace Outplant.Cli.Commands;

internal static class FitCommand
{
    public static Command Create(Terminal terminal) => new("fit");
}
