using System.Text;
using System.Text.Unicode;

namespace Outplant.Formats.Tables;

/// <summary>Turns a file's bytes into text, in whichever encoding a spreadsheet or editor saved them.</summary>
internal static class TextDecoder
{
    public const string Legacy = "Windows-1252";

    /// <exception cref="UnreadableException">The bytes are not text.</exception>
    public static string Decode(ReadOnlySpan<byte> bytes, out string encodingName)
    {
        (var encoding, var mark, encodingName) = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3, "UTF-8"),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4, "UTF-32"),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2, "UTF-16"),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2, "UTF-16"),
            [> 0, 0, > 0, 0, ..] => (Encoding.Unicode, 0, "UTF-16"),
            [0, > 0, 0, > 0, ..] => (Encoding.BigEndianUnicode, 0, "UTF-16"),
            _ => Utf8.IsValid(bytes) ? (Encoding.UTF8, 0, "UTF-8") : (CodePage(1252), 0, Legacy),
        };
        if (encodingName == "UTF-16" && bytes.Length % 2 == 1)
        {
            throw new UnreadableException("ends in the middle of a character, so it has been cut short. Save it again.");
        }

        // DOS programs end a file with Ctrl+Z, and a file saved twice can have two marks.
        var text = encoding.GetString(bytes[mark..]).TrimEnd('\x1A').TrimStart('\uFEFF');
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new UnreadableException("is not text, nor a workbook or GIS layer of a known kind. It may be damaged: save it again, as CSV for a table.")
            : text;
    }

    /// <summary>Lets libraries find the legacy encodings that old workbooks and shapefiles name.</summary>
    public static void RegisterCodePages() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;
}
