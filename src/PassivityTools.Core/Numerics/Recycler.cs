namespace PassivityTools.Core.Numerics;

/// <summary>
/// Reuses the storage of large matrices from one step of an iteration to the next, which spares the page faults and full collections of the
/// large object heap. It is the one exception to the rule that a matrix never changes.
/// <para>Its own rule: until it is disposed, a recycler supplies every large matrix that its thread creates, and <see cref="KeepOnly"/>
/// ends the life of all that it is not given. So the code under a recycler must be plain arithmetic that stores no matrix in a field, a
/// cache or a result. Only the doubling iteration and its balancing use one, for a seventh of the main job's time at order 400.</para>
/// </summary>
internal sealed class Recycler : IDisposable
{
    /// <summary>Shorter arrays are cheap to allocate.</summary>
    private const int Large = 10_000;

    /// <summary>With longer ones the arithmetic dominates, and holding them would only double the peak of memory.</summary>
    private const int Huge = 400_000;

    [ThreadStatic]
    private static Recycler? _current;

    private readonly Recycler? _outer = _current;
    private readonly List<double[]> _lent = [], _free = _current?._free ?? [];

    public Recycler() => _current = this;

    /// <summary>The storage for a new matrix. Unless it is cleared, the caller must fill it.</summary>
    public static double[] Allocate(int length, bool clear)
    {
        Recycler? recycler = length is < Large or > Huge ? null : _current;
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
