using Outplant.Cli.Workbench;

namespace Outplant.Tests.Workbench;

public class InterimPaceTests
{
    [Fact]
    public void Only_the_first_good_plan_is_sent_without_a_wait()
    {
        static TimeSpan At(int ms) => TimeSpan.FromMilliseconds(ms);
        var pace = new InterimPace();
        Assert.False(pace.IsDue(At(50), 0.3));
        Assert.True(pace.IsDue(At(200), 0.3));

        pace.Sent(At(200), At(210), 0.3);
        Assert.False(pace.IsDue(At(250), 0.02));
        Assert.True(pace.IsDue(At(250), 0.009));

        pace.Sent(At(250), At(260), 0.009);
        Assert.False(pace.IsDue(At(999), 0.0001));
        Assert.True(pace.IsDue(At(1000), 0.0001));
    }
}
