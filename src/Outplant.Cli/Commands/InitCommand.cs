using System.CommandLine;

namespace Outplant.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Terminal terminal) => new("init");
}
