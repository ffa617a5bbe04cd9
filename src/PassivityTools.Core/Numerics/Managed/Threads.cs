using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>
/// Spreads independent pieces of a kernel over the cores. A factorization posts thousands of short jobs, and waking a thread for
/// each, as Parallel.For does, costs more than it gains. So helpers from the thread pool stay awake for a moment after each job.
/// The caller takes every piece that no helper has, and the cut never depends on timing, so results are reproducible.
/// </summary>
internal static class Threads
{
    /// <summary>The multiply-adds of a product that repay one more thread.</summary>
    private const double WorkPerThread = 3e6;

    private static readonly int Cores = Math.Min(Environment.ProcessorCount, 16);

    private static readonly TimeSpan Linger = TimeSpan.FromMilliseconds(1);

    private static volatile Job? _posted;
    private static int _helpers;

    [ThreadStatic]
    private static bool _inside;

    /// <summary>Whether the other cores are busy with pieces of the same job.</summary>
    public static bool IsInsidePiece => _inside;

    /// <summary>How many threads this many multiply-adds deserve; 1 inside a piece of <see cref="For"/>.</summary>
    public static int Worth(double work) =>
        work < 2 * WorkPerThread || _inside ? 1 : (int)Math.Min(Cores, work / WorkPerThread);

    /// <summary>Calls body(first, count) on at most so many pieces of 0 to length, which start at multiples of the grain.</summary>
    public static void For(int length, int grain, int pieces, Action<int, int> body)
    {
        var job = new Job(length, grain * (int)Math.Ceiling((double)length / pieces / grain), body);
        _posted = job;
        for (int missing = Math.Min(pieces, Cores) - 1 - Volatile.Read(ref _helpers); missing > 0; missing--)
        {
            Interlocked.Increment(ref _helpers);
            ThreadPool.UnsafeQueueUserWorkItem(_ => Help(), null);
        }

        job.Work();
        Interlocked.CompareExchange(ref _posted, null, job);
        job.Finish();
    }

    /// <summary>A function of each item. It must report no progress, since a host takes that from one thread only.</summary>
    /// <param name="work">The multiply-adds for one item.</param>
    public static TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, double work, Func<TItem, TResult> function)
    {
        var results = new TResult[items.Count];
        void Fill(int first, int count)
        {
            for (int k = first; k < first + count; k++)
            {
                results[k] = function(items[k]);
            }
        }

        if (items.Count > 1 && Worth(work * items.Count) > 1)
        {
            For(items.Count, 1, items.Count, Fill);
        }
        else
        {
            Fill(0, items.Count);
        }

        return results;
    }

    private static void Help()
    {
        for (long lastWork = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(lastWork) < Linger; Thread.SpinWait(4))
        {
            if (_posted?.Work() == true)
            {
                lastWork = Stopwatch.GetTimestamp();
            }
        }

        Interlocked.Decrement(ref _helpers);
    }

    private sealed class Job(int length, int size, Action<int, int> body)
    {
        private readonly ComputeContext _context = ComputeContext.Current;
        private readonly int _pieces = (length + size - 1) / size;
        private int _taken, _done;
        private ExceptionDispatchInfo? _failure;

        /// <summary>Does pieces until none is left; false if there was none.</summary>
        public bool Work()
        {
            bool worked = false;
            for (int piece; Volatile.Read(ref _taken) < _pieces && (piece = Interlocked.Increment(ref _taken) - 1) < _pieces; worked = true)
            {
                _inside = true;
                try
                {
                    using IDisposable scope = _context.Enter();
                    body(piece * size, Math.Min(size, length - (piece * size)));
                }
                catch (Exception exception)
                {
                    _failure = ExceptionDispatchInfo.Capture(exception);
                }

                _inside = false;
                Interlocked.Increment(ref _done);
            }

            return worked;
        }

        /// <summary>Waits even when cancelled, since the pieces use the caller's memory; they heed the cancellation themselves.</summary>
        public void Finish()
        {
            for (long start = Stopwatch.GetTimestamp(); Volatile.Read(ref _done) < _pieces; Thread.SpinWait(1))
            {
                if (Stopwatch.GetElapsedTime(start) > Linger / 10)
                {
                    Thread.Yield();
                }
            }

            _failure?.Throw();
        }
    }
}
