using System.CommandLine;
using Outplant.Cli.Commands;

namespace Outplant.Cli;

/// <summary>The command line: which commands there are, and how a failure becomes a message and an exit code.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Plans restoration at scale: which facilities to build, how large, how long to grow, and who supplies which site.")
        {
            InitCommand.Create(terminal),
            CheckCommand.Create(terminal),
            SolveCommand.Create(terminal),
            ServeCommand.Create(terminal),
            StudyCommand.Create(terminal),
            FitCommand.Create(terminal),
            ExportCommand.Create(terminal),
        };
        try
        {
            var parsed = root.Parse(args);
            var code = parsed.Invoke(new() { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
            return parsed.Errors.Count > 0 ? ExitCode.BadInput : code;
        }
        catch (ScenarioException bad)
        {
            terminal.Error.WriteLine(bad.Message);
            return ExitCode.BadInput;
        }
    }
}
