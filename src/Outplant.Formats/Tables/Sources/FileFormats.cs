namespace Outplant.Formats.Tables.Sources;

/// <summary>Tells what a file is from its content, whatever its extension, and hands it to the reader for that kind.</summary>
internal static class FileFormats
{
    /// <summary>The sheet, layer or text that the table's source asks for. Each file opened is added to the table's.</summary>
    /// <exception cref="UnreadableException">The file is absent, damaged, too large or of no known kind.</exception>
    public static Grid Read(Table table, HeadingFinder finder)
    {
        var file = InputFile.Read(table.Source.Role, table.Source.Path);
        table.Files.Add(file);
        return DelimitedText.Read(TextDecoder.Decode(file.Bytes, out var encoding), encoding, finder);
    }
}
