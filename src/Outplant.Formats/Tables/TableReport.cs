namespace Outplant.Formats.Tables;

/// <summary>Which of a file's columns became what.</summary>
/// <param name="Name">The column's name in a <c>columns</c> key.</param>
/// <param name="Heading">The file's heading for it; null where the file has none.</param>
/// <param name="Detail">Its unit, or where its values came from instead.</param>
internal sealed record ColumnUse(string Name, string? Heading, string? Detail)
{
    /// <summary>The headings that could each be it, where the user must choose.</summary>
    public IReadOnlyList<string> Candidates { get; init; } = [];
}

/// <summary>A row that was left out.</summary>
internal readonly record struct SkippedRow(int Line, string Reason);

/// <summary>How a table was read, as far as it could be: what <c>outplant check</c> and the workbench show.</summary>
internal sealed record TableReport(string Role, string Path)
{
    /// <summary>Such as "comma-separated text, UTF-8"; null where the file could not be opened.</summary>
    public string? Format { get; init; }

    /// <summary>The sheet or layer that was read.</summary>
    public string? Part { get; init; }

    /// <summary>Every sheet or layer of the file.</summary>
    public IReadOnlyList<string> Parts { get; init; } = [];

    public IReadOnlyList<string> Headings { get; init; } = [];

    /// <summary>Every column that the table may have, found or not.</summary>
    public IReadOnlyList<ColumnUse> Columns { get; init; } = [];

    /// <summary>The headings that nothing was read from.</summary>
    public IReadOnlyList<string> Ignored { get; init; } = [];

    /// <summary>The first few rows, a cell a heading.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Sample { get; init; } = [];

    public int Rows { get; init; }

    public IReadOnlyList<SkippedRow> Skipped { get; init; } = [];
}
