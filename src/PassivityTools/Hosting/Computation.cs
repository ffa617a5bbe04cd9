using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace PassivityTools.Hosting;

/// <summary>One call into the core, tied to a cmdlet's cancellation and to its progress, verbose and warning streams.</summary>
internal sealed class Computation(PSCmdlet cmdlet, string name, bool verbose, CancellationToken cancellation)
{
    /// <summary>Up to this order no single LAPACK call is long enough to delay Ctrl+C, so a thread would be a waste.</summary>
    private const int LargestInlineOrder = 100;

    /// <summary>OpenBLAS keeps large work arrays on the stack.</summary>
    private const int WorkerStackBytes = 64 << 20;

    private const int ProgressActivityId = 0x5054;

    private const int ProgressIntervalMilliseconds = 250;

    private long _lastProgress = Stopwatch.GetTimestamp();

    private ProgressRecord? _progress;

    private (string Step, double Fraction) _position = ("Working", -1);

    /// <summary>Does the work on this thread if the order of its matrices is small, and otherwise on one that Ctrl+C can abandon.</summary>
    public T Run<T>(int order, Func<T> work)
    {
        try
        {
            return order <= LargestInlineOrder ? RunInContext(work, message => message(), cancellation) : RunOnWorker(work);
        }
        catch (OperationCanceledException)
        {
            throw new PipelineStoppedException();
        }
        finally
        {
            if (_progress is not null && !cancellation.IsCancellationRequested)
            {
                _progress.RecordType = ProgressRecordType.Completed;
                cmdlet.WriteProgress(_progress);
            }
        }
    }

    /// <param name="post">Runs an action on the pipeline thread, the only one that may write to PowerShell's streams.</param>
    private T RunInContext<T>(Func<T> work, Action<Action> post, CancellationToken token)
    {
        var context = new ComputeContext
        {
            Cancellation = token,
            Advice = Remedies.Words,
            OnProgress = (step, fraction) => post(() => ShowProgress((step, fraction))),
            OnTrace = verbose ? line => post(() => cmdlet.WriteVerbose(Errors.Naming(name, line))) : null,
            OnWarning = line => post(() => cmdlet.WriteWarning(Errors.Naming(name, line))),
        };
        try
        {
            using (context.Enter())
            {
                return work();
            }
        }
        catch (Exception exception) when (exception is not (PassivityException or OperationCanceledException or RuntimeException))
        {
            throw Errors.Unexpected(exception);
        }
    }

    private T RunOnWorker<T>(Func<T> work)
    {
        // An abandoned worker goes on using these two until its native call returns, so they are left to the garbage collector.
        var messages = new BlockingCollection<Action>();
        var abandoned = new CancellationTokenSource();
        T result = default!;
        new Thread(Work, WorkerStackBytes) { IsBackground = true, Name = "PassivityTools" }.Start();
        try
        {
            while (!messages.IsCompleted)
            {
                if (messages.TryTake(out Action? message, ProgressIntervalMilliseconds, cancellation))
                {
                    message();
                }

                ShowProgress(_position);
            }

            return result;
        }
        finally
        {
            abandoned.Cancel();
        }

        void Work()
        {
            try
            {
                result = RunInContext(work, messages.Add, abandoned.Token);
            }
            catch (Exception exception)
            {
                messages.Add(ExceptionDispatchInfo.Capture(exception).Throw, CancellationToken.None);
            }

            messages.CompleteAdding();
        }
    }

    /// <summary>Draws the bar at most once an interval, and so never for quick work.</summary>
    private void ShowProgress((string Step, double Fraction) position)
    {
        _position = position;
        if (Stopwatch.GetElapsedTime(_lastProgress).TotalMilliseconds >= ProgressIntervalMilliseconds)
        {
            _lastProgress = Stopwatch.GetTimestamp();
            int percent = position.Fraction >= 0 ? (int)(100 * Math.Min(position.Fraction, 1)) : -1;
            string activity = $"{cmdlet.MyInvocation.MyCommand.Name} {name}";
            _progress = new ProgressRecord(ProgressActivityId, activity, position.Step) { PercentComplete = percent };
            cmdlet.WriteProgress(_progress);
        }
    }
}
