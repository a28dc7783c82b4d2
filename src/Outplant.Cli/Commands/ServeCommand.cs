using System.CommandLine;

namespace Outplant.Cli.Commands;

internal static class ServeCommand
{
    public static Command Create(Terminal terminal) => new("serve");
}
