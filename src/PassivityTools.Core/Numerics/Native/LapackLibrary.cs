using System.Runtime.InteropServices;

using unsafe Routine = delegate* unmanaged[Cdecl]<
    nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, void>;

namespace PassivityTools.Core.Numerics.Native;

/// <summary>A loaded BLAS and LAPACK with 32-bit integers, and the way to call its Fortran routines.</summary>
internal sealed unsafe class LapackLibrary
{
    private const int MaxArguments = 20;

    /// <summary>How long the end of the process waits for calls, in milliseconds.</summary>
    private const int ExitPatience = 60_000;

    private const string Routines =
        "ilaver_ dgemm_ zgemm_ dtrsm_ ztrsm_ dgetrf_ zgetrf_ dpotrf_ zpotrf_ dgeqrf_ zgeqrf_ dorgqr_ zungqr_ "
        + "dgehrd_ zgehrd_ dorghr_ zunghr_ dhseqr_ zhseqr_ dsyevd_ zheevd_ dgesdd_ zgesdd_";

    private readonly nint _handle;
    private readonly int _mostCallers;
    private readonly object _gate = new();
    private int _callers;
    private bool _watchingExit;
    private Thread? _exiting;

    public LapackLibrary(string name, nint handle)
    {
        (Name, _handle) = (name, handle);

        // OpenBLAS has buffers for a limited number of callers, and its build without threads may lack the locks for even two.
        bool isSerial = NativeLibrary.TryGetExport(handle, "openblas_get_parallel", out nint query)
            && ((delegate* unmanaged[Cdecl]<int>)query)() == 0;
        _mostCallers = isSerial ? 1 : 16;
    }

    public string Name { get; }

    /// <summary>Why a loaded library is unusable; null if it passes.</summary>
    public static string? FindDefect(nint handle)
    {
        foreach (string routine in Routines.Split(' '))
        {
            if (!NativeLibrary.TryGetExport(handle, routine, out _))
            {
                return $"lacks the routine {routine}";
            }
        }

        // ILAVER only writes integers, so it is safe to call whatever their width, and shows it.
        int* version = stackalloc int[] { -1, -1, -1, -1, -1, -1 };
        ((delegate* unmanaged[Cdecl]<int*, int*, int*, void>)NativeLibrary.GetExport(handle, "ilaver_"))(version, version + 2, version + 4);
        if (version[1] != -1)
        {
            return "has 64-bit integers";
        }

        // Apple's Accelerate offers version 3.2.1 under these names, and its gesdd can give wrong singular values.
        if ((version[0], version[2]) is ( < 3, _) or (3, < 3))
        {
            return $"is LAPACK {version[0]}.{version[2]}, whose singular values cannot be trusted";
        }

        // The Cholesky factor of [4 2; 2 10] is [2 0; 1 3].
        double* a = stackalloc double[] { 4, 2, 2, 10 };
        int lower = 'L', order = 2, info = -1;
        var factor = (delegate* unmanaged[Cdecl]<int*, int*, double*, int*, int*, nint, void>)NativeLibrary.GetExport(handle, "dpotrf_");
        factor(&lower, &order, a, &order, &info, 1);
        return info == 0 && a[0] == 2 && a[1] == 1 && a[3] == 3 ? null : "gives a wrong answer to a test problem";
    }

    /// <summary>
    /// Passes each argument (a char, a number, an array or a matrix) by reference. The C calling convention lets one signature
    /// serve all routines: the spare places hold 1, which is also the hidden length of each character argument.
    /// </summary>
    public void Call(string routine, params object[] arguments)
    {
        var entry = (Routine)NativeLibrary.GetExport(_handle, routine + "_");
        Span<GCHandle> pins = stackalloc GCHandle[arguments.Length];
        Span<nint> p = stackalloc nint[MaxArguments];
        p.Fill(1);
        Enter();
        try
        {
            for (int k = 0; k < arguments.Length; k++)
            {
                pins[k] = GCHandle.Alloc(arguments[k] is Matrix matrix ? matrix.Storage : arguments[k], GCHandleType.Pinned);
                p[k] = pins[k].AddrOfPinnedObject();
            }

            entry(
                p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8], p[9],
                p[10], p[11], p[12], p[13], p[14], p[15], p[16], p[17], p[18], p[19]);
        }
        finally
        {
            Leave();
            for (int k = 0; k < pins.Length && pins[k].IsAllocated; k++)
            {
                pins[k].Free();
            }
        }
    }

    private void Enter()
    {
        lock (_gate)
        {
            for (ComputeContext.ThrowIfCancelled(); MustWait(); ComputeContext.ThrowIfCancelled())
            {
                Monitor.Wait(_gate, 50);
            }

            if (!_watchingExit)
            {
                AppDomain.CurrentDomain.ProcessExit += (_, _) => Drain();
                _watchingExit = true;
            }

            _callers++;
        }
    }

    private bool MustWait() => _callers == _mostCallers || (_exiting is not null && _exiting != Thread.CurrentThread);

    private void Leave()
    {
        lock (_gate)
        {
            _callers--;
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>At exit a library frees its buffers, which would crash a call that was abandoned and still runs. So let it end.</summary>
    private void Drain()
    {
        lock (_gate)
        {
            _exiting = Thread.CurrentThread;
            for (long deadline = Environment.TickCount64 + ExitPatience; _callers > 0 && Environment.TickCount64 < deadline;)
            {
                Monitor.Wait(_gate, 50);
            }
        }
    }
}
