using System.Collections.Concurrent;

namespace Outplant.Formats;

/// <summary>What has been read for one scenario file, shared by its variations on any thread.</summary>
internal sealed class TableCache
{
    // A sweep over a key of a table reads it once a value. Past this many the unused readings are let go.
    private const int Most = 64;

    private readonly ConcurrentDictionary<string, Entry> entries = new();
    private long clock;

    public T Get<T>(string signature, Func<T> make)
        where T : class
    {
        if (!entries.TryGetValue(signature, out var entry))
        {
            if (entries.Count >= Most)
            {
                entries.TryRemove(entries.MinBy(pair => pair.Value.Used));
            }

            entry = entries.GetOrAdd(signature, new Entry(new(make)));
        }

        entry.Used = Interlocked.Increment(ref clock);
        return (T)entry.Made.Value;
    }

    private sealed class Entry(Lazy<object> made)
    {
        public Lazy<object> Made => made;

        public long Used { get; set; } = long.MaxValue;
    }
}
