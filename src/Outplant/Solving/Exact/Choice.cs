namespace Outplant.Solving.Exact;

/// <summary>What a node of the search has decided about a candidate.</summary>
internal enum Choice : byte
{
    Free,
    Open,
    Closed,
}
