namespace Outplant.Geography.Sea;

/// <summary>
/// Roughly what can be seen from a point, within a wedge of bearings. It never hides what is in sight, but may admit
/// what is not: its job is to spare nearly all calls of <see cref="Shore.IsClear"/>.
/// </summary>
internal sealed class View
{
    /// <summary>Farther than any chord.</summary>
    private const double Endless = 3;

    private readonly UnitVector eye;
    private readonly UnitVector ahead;
    private readonly UnitVector left;
    private readonly double cosHalfAngle;

    /// <summary>Runs of bearings in order, each with the chord beyond which land hides all of it.</summary>
    private readonly List<(double From, double To, double Depth)> runs;

    private readonly double leastDot;

    /// <summary>Looks outward, nearest coast first, closing the bearings that each stretch hides until none is open.</summary>
    /// <param name="shore">The land.</param>
    /// <param name="eye">Where from.</param>
    /// <param name="ahead">The middle of the wedge.</param>
    /// <param name="halfAngle">Half its width in radians: π looks all round.</param>
    /// <param name="vertices">Gains every vertex that may be in sight.</param>
    public View(Shore shore, UnitVector eye, UnitVector ahead, double halfAngle, List<int> vertices)
    {
        (this.eye, this.ahead, left, cosHalfAngle) = (eye, ahead, eye.Cross(ahead), halfAngle < Math.PI ? Math.Cos(halfAngle) : -2);
        runs = [];
        List<(double From, double To)> open = [(-halfAngle, halfAngle)];
        var pending = new PriorityQueue<(Shore.Ball? Ball, double From, double To), double>(32);
        pending.Enqueue((shore.Root, -Math.PI, Math.PI), 0);
        var depth = 0.0;
        while (open.Count > 0 && pending.TryDequeue(out var next, out depth))
        {
            if (next.Ball is null)
            {
                for (var turn = -Math.Tau; turn <= Math.Tau; turn += Math.Tau)
                {
                    Close(open, next.From + turn, next.To + turn, depth);
                }
            }
            else if (!IsOpen(open, next.From, next.To))
            {
                continue;
            }
            else if (next.Ball.Left is null)
            {
                var (from, to, far) = Stretch(shore.Points, next.Ball, open, vertices);
                pending.Enqueue((null, from, to), far);
            }
            else
            {
                foreach (var ball in (ReadOnlySpan<Shore.Ball>)[next.Ball.Left, next.Ball.Right!])
                {
                    if (Bearings(ball) is var (from, to) && IsOpen(open, from, to))
                    {
                        pending.Enqueue((ball, from, to), eye.ChordTo(ball.Centre) - ball.Radius);
                    }
                }
            }
        }

        leastDot = open.Count > 0 ? -2 : 1 - (depth * depth / 2) - 1e-12;
        Close(open, -Math.PI, Math.PI, Endless);
        runs.Sort((a, b) => a.From.CompareTo(b.From));
    }

    public bool MaySee(UnitVector point)
    {
        if (eye.Dot(point) < leastDot)
        {
            return false;
        }

        var (x, y) = (ahead.Dot(point), left.Dot(point));
        if (x < cosHalfAngle * Math.Sqrt((x * x) + (y * y)))
        {
            return false;
        }

        var (bearing, low, high) = (Math.Atan2(y, x), 0, runs.Count - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = runs[middle].To < bearing ? (middle + 1, high) : (low, middle);
        }

        return eye.ChordTo(point) <= runs[low].Depth;
    }

    /// <summary>Whether any of the bearings is open. They may run past ±π.</summary>
    private static bool IsOpen(List<(double From, double To)> open, double from, double to)
    {
        if (to - Math.Tau >= open[0].From || from + Math.Tau <= open[^1].To)
        {
            return true;
        }

        var first = FirstEndingAfter(open, from);
        return first < open.Count && open[first].From <= to;
    }

    private static int FirstEndingAfter(List<(double From, double To)> open, double bearing)
    {
        var (low, high) = (0, open.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = open[middle].To <= bearing ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private void Close(List<(double From, double To)> open, double from, double to, double depth)
    {
        for (var k = FirstEndingAfter(open, from); k < open.Count && open[k].From < to;)
        {
            var run = open[k];
            runs.Add((Math.Max(run.From, from), Math.Min(run.To, to), depth));
            open.RemoveAt(k);
            if (run.From < from)
            {
                open.Insert(k++, (run.From, from));
            }

            if (run.To > to)
            {
                open.Insert(k++, (to, run.To));
            }
        }
    }

    private (double From, double To) Bearings(Shore.Ball ball)
    {
        var (x, y) = (ahead.Dot(ball.Centre), left.Dot(ball.Centre));
        var tangentSquared = (x * x) + (y * y) - (ball.Radius * ball.Radius);
        if (tangentSquared <= 0)
        {
            return (-Math.PI, Math.PI);
        }

        // An angle is less than its tangent, which is cheaper.
        var (bearing, spread) = (Math.Atan2(y, x), Math.Min(ball.Radius / Math.Sqrt(tangentSquared), Math.PI / 2));
        return (bearing - spread, bearing + spread);
    }

    /// <summary>A stretch of coast is unbroken, so beyond its farthest point it hides every bearing that it sweeps.</summary>
    private (double From, double To, double Far) Stretch(UnitVector[] points, Shore.Ball leaf, List<(double From, double To)> open, List<int> vertices)
    {
        double from = double.PositiveInfinity, to = double.NegativeInfinity, far = 0, before = 0;
        for (var k = leaf.First; k <= leaf.End; k++)
        {
            var bearing = Math.Atan2(left.Dot(points[k]), ahead.Dot(points[k]));
            if (k < leaf.End && IsOpen(open, bearing - 1e-6, bearing + 1e-6))
            {
                vertices.Add(k);
            }

            before = bearing + (Math.Tau * Math.Round((before - bearing) / Math.Tau));
            (from, to, far) = (Math.Min(from, before), Math.Max(to, before), Math.Max(far, eye.ChordTo(points[k])));
        }

        // On the far side of the Earth an edge's middle can lie beyond its ends.
        return (from, to, far + (far > 1.4 ? leaf.Radius : 1e-8));
    }
}
