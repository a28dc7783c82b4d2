using System.Text;

namespace Outplant.Cli;

/// <summary>Where a command writes, and how it learns of Ctrl+C. Tests give it buffers.</summary>
/// <param name="Out">Results: with --json, one JSON document and nothing else.</param>
/// <param name="Error">Errors, warnings and progress.</param>
/// <param name="ShowsProgress">Whether a person is watching <paramref name="Error"/>, rather than a pipe.</param>
/// <param name="Cancellation">Set by the first Ctrl+C.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool ShowsProgress, CancellationToken Cancellation)
{
    /// <summary>Shows a file or address in the user's browser, and says whether it could.</summary>
    public Func<string, bool> Browse { get; init; } = _ => false;

    /// <summary>The columns that results are fitted to. A pipe has no limit.</summary>
    public int Width { get; init; } = int.MaxValue;

    public static Terminal OfProcess()
    {
        var interrupt = Interrupts.Listen();

        // JSON must be UTF-8 whatever the locale or code page.
        Console.OutputEncoding = new UTF8Encoding(false);

        // The console's own writer hands the system 256 characters at a time, and a plan can have millions.
        var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), bufferSize: 16_384);
        output.AutoFlush = true;
        Console.SetOut(output);
        var columns = Console.IsOutputRedirected ? 0 : Console.WindowWidth;
        return new(Console.Out, Console.Error, !Console.IsErrorRedirected, interrupt)
        {
            Browse = Desktop.Open,
            Width = columns > 0 ? columns : int.MaxValue,
        };
    }

    /// <summary>A line of results. Users' text in it stays text.</summary>
    public void Say(string line = "") => Out.WriteLine(SafeText.Of(line));

    /// <summary>Sentences, each starting a line and wrapped between words.</summary>
    public void Say(IEnumerable<string> lines)
    {
        var wrapped = lines.SelectMany(line => Cells.Wrap(SafeText.Of(line), Width));
        Out.Write(string.Concat(wrapped.Select(line => line + Out.NewLine)));
    }

    public void Say(TextTable table) => Out.Write(table.ToString(Width));

    /// <summary>Each table that has rows, after an empty line.</summary>
    public void SayApart(params TextTable?[] tables)
    {
        foreach (var table in tables)
        {
            if (table is { IsEmpty: false })
            {
                Say();
                Say(table);
            }
        }
    }

    /// <summary>A line that is not a result, such as where files were written.</summary>
    public void Note(string line)
    {
        var wrapped = Cells.Wrap(SafeText.Of(line), ShowsProgress ? Width : int.MaxValue);
        Error.WriteLine(string.Join(Error.NewLine, wrapped));
    }

    public void Warn(string line) => Note("warning: " + line);

    public void Warn(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Warn(line);
        }
    }

    public void Fail(string line) => Note("error: " + line);
}
