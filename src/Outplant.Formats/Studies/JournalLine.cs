using System.Buffers;
using System.Text.Json;
using Outplant.Studies;

namespace Outplant.Formats.Studies;

/// <summary>One run as a line of a journal. Every number is read back to the last bit.</summary>
internal static class JournalLine
{
    [ThreadStatic]
    private static ArrayBufferWriter<byte>? buffer;

    /// <summary>With its line end. The bytes last until this thread's next call.</summary>
    public static ReadOnlySpan<byte> Of(RunKey key, StudyRun run)
    {
        buffer ??= new();
        buffer.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteNumber("part", key.Part);
            json.WriteNumber("job", key.Job);
            json.WriteNumber("step", key.Step);
            RunRow.Write(json, run);
            SavedNotes.Write(json, run.Note);
            json.WriteEndObject();
        }

        buffer.Write("\n"u8);
        return buffer.WrittenSpan;
    }

    /// <summary>Null where the line is not a whole run, as a crash may leave the last.</summary>
    public static (RunKey Key, StudyRun Run)? Read(string line, StudyKind kind, Func<string, string> share)
    {
        try
        {
            using var document = JsonDocument.Parse(line);
            var row = document.RootElement;
            int Place(string name) => row.GetProperty(name).GetInt32();
            var key = new RunKey(Place("part"), Place("job"), Place("step"));
            return (key, RunRow.Read(row, share) with { Note = SavedNotes.Read(row, kind) });
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            return null;
        }
    }

    /// <summary>Whether reading a journal's line or header failed because the text is not what was written.</summary>
    public static bool IsDamage(Exception fault) =>
        fault
            is JsonException
                or KeyNotFoundException
                or InvalidOperationException
                or FormatException
                or ArgumentException
                or IndexOutOfRangeException
                or ScenarioException;
}
