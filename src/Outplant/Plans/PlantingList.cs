using System.Collections;

namespace Outplant;

/// <summary>
/// A year's plantings, held in blocks. One array for a few thousand sites would be a large object, and collecting one
/// for each plan would take a fifth of a study's time.
/// </summary>
/// <param name="most">No more than this many will be added.</param>
internal sealed class PlantingList(int most = int.MaxValue) : IEnumerable<SitePlanting>
{
    private const int BlockSize = 1024;

    private readonly List<SitePlanting[]> blocks = [];
    private SitePlanting[] last = [];

    public int Length { get; private set; }

    public ref readonly SitePlanting this[int index] => ref blocks[index / BlockSize][index % BlockSize];

    public void Add(in SitePlanting planting)
    {
        var at = Length % BlockSize;
        if (at == 0)
        {
            last = GC.AllocateUninitializedArray<SitePlanting>(Math.Min(BlockSize, most - Length));
            blocks.Add(last);
        }

        last[at] = planting;
        Length++;
    }

    public IEnumerator<SitePlanting> GetEnumerator()
    {
        for (var index = 0; index < Length; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
