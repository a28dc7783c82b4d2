namespace Outplant.Cli.Workbench;

/// <summary>The last few values that were put in it, for any thread.</summary>
internal sealed class Recent<TKey, TValue>(int most)
    where TKey : notnull
    where TValue : class
{
    private readonly OrderedDictionary<TKey, TValue> entries = [];

    public TValue? Find(TKey key)
    {
        lock (entries)
        {
            return entries.GetValueOrDefault(key);
        }
    }

    public TValue Put(TKey key, TValue value)
    {
        lock (entries)
        {
            entries.Remove(key);
            entries.Add(key, value);
            if (entries.Count > most)
            {
                entries.RemoveAt(0);
            }
        }

        return value;
    }
}
