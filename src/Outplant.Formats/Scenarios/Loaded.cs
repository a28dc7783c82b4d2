using Outplant.Formats.Tables;

namespace Outplant.Formats;

/// <summary>What was made of a table, with the table, which knows its lines, errors and warnings.</summary>
internal sealed record Loaded<T>(Table Table, T Value);
