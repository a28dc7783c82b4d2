using System.CommandLine;

namespace Outplant.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal) => new("check");
}
