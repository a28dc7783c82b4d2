using System.CommandLine;

namespace Outplant.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create(Terminal terminal) => new("export");
}
