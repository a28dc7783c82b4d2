namespace Outplant.Cli.Workbench;

/// <summary>When a slow search may next send the best plan that it has so far.</summary>
internal sealed class InterimPace
{
    /// <summary>The search goes on for this many times as long as a plan took to send, before the next.</summary>
    private const int SearchPerInterim = 5;

    /// <summary>The first plan that is proven within this gap is sent at once, however recent the last.</summary>
    private const double GoodGap = 0.01;

    /// <summary>A page that is redrawn more often than this cannot be read.</summary>
    private static readonly TimeSpan Between = TimeSpan.FromMilliseconds(700);

    /// <summary>A good plan often follows the first closely, and would have to wait while that was drawn.</summary>
    private static readonly TimeSpan RoughWait = TimeSpan.FromMilliseconds(150);

    private TimeSpan? next;
    private bool hasSentGood;

    /// <summary>Asked only while a plan is waiting.</summary>
    /// <param name="now">Since the request.</param>
    /// <param name="gap">Of that plan, if it is known.</param>
    public bool IsDue(TimeSpan now, double? gap) =>
        now >= (next ??= now + RoughWait) || (!hasSentGood && gap <= GoodGap);

    public void Sent(TimeSpan started, TimeSpan ended, double? gap)
    {
        next = started + Between + (SearchPerInterim * (ended - started));
        hasSentGood |= gap <= GoodGap;
    }
}
