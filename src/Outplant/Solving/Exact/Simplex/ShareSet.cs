using System.Runtime.CompilerServices;

namespace Outplant.Solving.Exact.Simplex;

/// <summary>
/// Columns whose values are shares of 1: a generalised upper bound. It takes no row of the basis, because its key
/// column holds whatever share the others leave.
/// </summary>
/// <param name="capacity">About how many members it will have; at least 1.</param>
internal sealed class ShareSet(int capacity)
{
    private Column[] members = new Column[capacity];
    private int count;

    public ReadOnlySpan<Column> Members => new(members, 0, count);

    public Column Key { get; set; } = null!;

    /// <summary>How many members besides the key are basic.</summary>
    public int Basics { get; set; }

    /// <summary>The key's value while there are other basic members.</summary>
    public double KeyShare { get; set; }

    /// <summary>The least reduced cost of any member, as of the last <see cref="LinearProgramme.Bound"/>.</summary>
    public double LeastReducedCost { get; set; }

    public void Add(Column member)
    {
        if (count == members.Length)
        {
            Array.Resize(ref members, 2 * count);
        }

        members[count++] = member;
        Key ??= member;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Column? Find(int tag)
    {
        foreach (var member in Members)
        {
            if (member.Tag == tag)
            {
                return member;
            }
        }

        return null;
    }
}
