namespace PassivityTools.Core.Numerics;

/// <summary>
/// Reuses the storage of large matrices from one step of an iteration to the next. Fresh memory from the large object heap costs
/// about as much as a product of order 400, in page faults and full collections. Until it is disposed, a recycler supplies every
/// large matrix that its thread creates, so the steps must not cache one anywhere.
/// </summary>
internal sealed class Recycler : IDisposable
{
    /// <summary>Shorter arrays are cheap to allocate.</summary>
    private const int Large = 10_000;

    [ThreadStatic]
    private static Recycler? _current;

    private readonly Recycler? _outer = _current;
    private readonly List<double[]> _lent = [], _free = _current?._free ?? [];

    public Recycler() => _current = this;

    /// <summary>The storage for a new matrix. Unless it is cleared, the caller must fill it.</summary>
    public static double[] Allocate(int length, bool clear)
    {
        Recycler? recycler = length < Large ? null : _current;
        double[]? array = recycler?.TakeFree(length);
        if (clear)
        {
            array.AsSpan().Clear();
        }

        array ??= clear ? new double[length] : GC.AllocateUninitializedArray<double>(length);
        recycler?._lent.Add(array);
        return array;
    }

    /// <summary>Ends the life of every matrix created under this recycler so far, except the survivors.</summary>
    public void KeepOnly(params Matrix[] survivors)
    {
        for (int k = _lent.Count - 1; k >= 0; k--)
        {
            double[] array = _lent[k];
            if (!Array.Exists(survivors, survivor => survivor.Storage == array))
            {
                _free.Add(array);
                _lent.RemoveAt(k);
            }
        }
    }

    /// <summary>The matrices that are still alive stay valid. An enclosing recycler takes them over.</summary>
    public void Dispose()
    {
        _outer?._lent.AddRange(_lent);
        _current = _outer;
    }

    private double[]? TakeFree(int length)
    {
        double[]? array = _free.FindLast(free => free.Length == length);
        return array is not null && _free.Remove(array) ? array : null;
    }
}
