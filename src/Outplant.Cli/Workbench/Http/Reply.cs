using System.IO.Compression;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Outplant.Formats.Results;

namespace Outplant.Cli.Workbench;

/// <summary>The body of an answer, made in full before any of it is sent.</summary>
/// <param name="Type">Its media type.</param>
/// <param name="Body">Its bytes.</param>
/// <param name="FileName">Where it is a file to save.</param>
internal sealed record Reply(string Type, ReadOnlyMemory<byte> Body, string? FileName = null)
{
    public static Reply Text(string type, string text) => new(type + "; charset=utf-8", Encoding.UTF8.GetBytes(text));

    public static Reply Json(string json) => Text("application/json", json);

    public static Reply Json(Action<Utf8JsonWriter> writeFields) =>
        new(
            "application/json; charset=utf-8",
            ResultJson.Bytes(json => json.WriteDocument(writeFields), indented: false)
        );

    public static Reply Report(string html) => Text("text/html", html) with { FileName = PlanFiles.Report };

    public static Reply File(string type, string name, Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return new(type, stream.ToArray(), name);
    }

    public static Reply Zip(string name, IEnumerable<(string Name, byte[] Bytes)> files) =>
        File("application/zip", name, stream =>
        {
            using var zip = new ZipArchive(stream, ZipArchiveMode.Create);
            foreach (var file in files)
            {
                using var entry = zip.CreateEntry(file.Name).Open();
                entry.Write(file.Bytes);
            }
        });

    /// <summary>A zip of all that a writer of <c>--out</c> puts in a folder.</summary>
    /// <param name="name">The zip's.</param>
    /// <param name="scratch">Where that folder may be made.</param>
    /// <param name="write">Takes the folder's path.</param>
    public static Reply ZipOfFolder(string name, string scratch, Action<string> write)
    {
        var folder = Directory.CreateDirectory(Path.Combine(scratch, Path.GetRandomFileName()));
        (string, byte[]) Entry(FileInfo file) =>
            (
                Path.GetRelativePath(folder.FullName, file.FullName).Replace(Path.DirectorySeparatorChar, '/'),
                System.IO.File.ReadAllBytes(file.FullName)
            );
        try
        {
            write(folder.FullName);
            var files = folder.EnumerateFiles("*", SearchOption.AllDirectories);
            return Zip(name, files.Where(file => !file.Name.StartsWith('.')).Select(Entry));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    public async Task Send(HttpResponse response)
    {
        response.ContentType = Type;
        response.ContentLength = Body.Length;
        response.Headers.ContentDisposition = FileName is null ? null : $"attachment; filename=\"{FileName}\"";
        await response.Body.WriteAsync(Body);
    }
}
