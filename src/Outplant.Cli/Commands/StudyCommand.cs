using System.CommandLine;

namespace Outplant.Cli.Commands;

internal static class StudyCommand
{
    public static Command Create(Terminal terminal) => new("study");
}
