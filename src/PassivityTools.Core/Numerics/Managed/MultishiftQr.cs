using static PassivityTools.Core.Numerics.Managed.Scalar;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>
/// The QR algorithm of Braman, Byers and Mathias for large matrices: aggressive early deflation, and chains of small bulges.
/// Both work inside a window on the diagonal, and their transformation reaches the rest of h and z by matrix products.
/// The window is not reordered in search of more deflations: that finds too few to pay for itself.
/// </summary>
internal sealed unsafe class MultishiftQr<T>
    where T : unmanaged, IEntry<T>
{
    private const int MaxStalledSweeps = 120, ExceptionalPeriod = 6;

    /// <summary>Up to this order, one bulge at a time is faster.</summary>
    private const int Small = 60;

    /// <summary>The most bulges in a chain, and the order of the window that it moves in: a whole number of the product's tiles.</summary>
    private const int Chain = 12, ChainWindow = 72;

    private readonly View<T> _h, _z, _window, _unitary, _product;

    // The active block.
    private int _lo, _hi;

    private MultishiftQr(View<T> h, View<T> z, Workspace space)
    {
        int most = Math.Max(2 * WindowSize(h.Rows), ChainWindow) + 8;
        (_h, _z, _hi) = (h, z, h.Rows - 1);
        (_window, _unitary, _product) = (space.Take<T>(most, most), space.Take<T>(most, most), space.Take<T>(h.Rows, most));
    }

    /// <summary>Brings a Hessenberg matrix to Schur form. If z has no rows, only the diagonal blocks of h come out right.</summary>
    public static void Reduce(View<T> h, View<T> z)
    {
        if (h.Rows <= Small)
        {
            DoubleShiftQr<T>.Reduce(h, z);
            return;
        }

        using var space = new Workspace();
        new MultishiftQr<T>(h, z, space).Iterate();
    }

    private static int WindowSize(int order) => (int)(2.3 * Math.Sqrt(order));

    /// <summary>A compact matrix in a buffer, with every column on a cache line.</summary>
    private static View<T> Square(View<T> buffer, int size) => new(buffer.Origin, size, size, (size + 7) & ~7);

    private void Iterate()
    {
        for (int stalled = 0; _hi > 0;)
        {
            ComputeContext.ThrowIfCancelled();
            _lo = DoubleShiftQr<T>.Split(_h, _hi, stalled > 3 * ExceptionalPeriod);
            int active = _hi + 1 - _lo, usual = WindowSize(_z.Rows == 0 ? active : _h.Rows);
            int size = active <= Small ? active : Math.Min(active - 1, stalled >= ExceptionalPeriod - 1 ? 2 * usual : usual);
            int kept = Deflate(size), deflated = size - kept;
            stalled = deflated > 0 ? 0 : stalled + 1;
            if (stalled > MaxStalledSweeps)
            {
                throw Guard.NotConverged("The QR algorithm");
            }

            // After a good harvest another look at the window pays better than a sweep.
            if (5 * deflated > size || _hi + 1 - _lo <= Small)
            {
                continue;
            }

            int count = 3 * usual / 10;
            ReadOnlySpan<Complex> shifts =
                stalled > 0 && stalled % ExceptionalPeriod == 0 ? ExceptionalShifts(count, stalled) : Shifts(kept, count);
            for (int chains = ((shifts.Length / 2) + Chain - 1) / Chain; chains > 0; chains--)
            {
                int taken = shifts.Length / 2 / chains * 2;
                Sweep(shifts[..taken]);
                shifts = shifts[taken..];
            }
        }
    }

    /// <summary>Up to count pairs of the window's kept eigenvalues, last first. A real matrix gets real or conjugate pairs.</summary>
    private Complex[] Shifts(int kept, int count)
    {
        View<T> t = Square(_window, kept);
        _h.Block(_hi + 1 - kept, kept, _hi + 1 - kept, kept).CopyTo(t);
        Reduce(t, default);
        Complex[] candidates = SchurBlocks<T>.Eigenvalues(t);
        var shifts = new List<Complex>();
        Complex? single = null;
        for (int k = candidates.Length - 1; k >= 0 && shifts.Count < 2 * count; k--)
        {
            if (T.IsReal && candidates[k].Imaginary != 0)
            {
                shifts.AddRange([candidates[k], candidates[--k]]);
            }
            else if (single is { } other)
            {
                shifts.AddRange([other, candidates[k]]);
                single = null;
            }
            else
            {
                single = candidates[k];
            }
        }

        return [.. shifts];
    }

    private Complex[] ExceptionalShifts(int count, int variant)
    {
        var shifts = new Complex[2 * Math.Min(count, (_hi - _lo) / 2)];
        for (int k = 0; k < shifts.Length; k += 2)
        {
            (shifts[k], shifts[k + 1]) = DoubleShiftQr<T>.ExceptionalShifts(_h, _hi - k, variant + k);
        }

        return shifts;
    }

    /// <summary>Deflates the eigenvalues of the trailing window that have converged, and returns the number of the others.</summary>
    private int Deflate(int size)
    {
        int top = _hi + 1 - size;
        View<T> block = _h.Block(top, size, top, size), t = Square(_window, size), u = Square(_unitary, size);
        T coupling = top > _lo ? _h[top, top - 1] : default;
        block.CopyTo(t);
        u.SetIdentity();
        int kept = DoubleShiftQr<T>.Reduce(t, u, Size(coupling));
        if (kept < size)
        {
            if (top > _lo)
            {
                _h[top, top - 1] = kept == 0 ? default : RestoreHessenberg(t, u, kept, coupling);
            }

            t.CopyTo(block);
            Spread(top, u);
            _hi -= size - kept;
        }

        return kept;
    }

    /// <summary>Folds the spike into one entry, which it returns, and brings the leading block of t back to Hessenberg form.</summary>
    private T RestoreHessenberg(View<T> t, View<T> u, int kept, T coupling)
    {
        T* spike = _product.At(0, 0), work = _product.At(0, 1);
        for (int i = 0; i < kept; i++)
        {
            spike[i] = coupling * Conj(u[0, i]);
        }

        for (int k = 0; k < Math.Max(1, kept - 1); k++)
        {
            T* v = k == 0 ? spike : t.At(k, k - 1);
            T tau = Householder<T>.Make(kept - k, v);
            Householder<T>.ApplyLeft(Conj(tau), v, t.Block(k, kept - k, k, t.Columns - k));
            Householder<T>.ApplyRight(tau, v, t.Block(0, kept, k, kept - k), work);
            Householder<T>.ApplyRight(tau, v, u.ColumnRange(k, kept - k), work);
            new Span<T>(v + 1, kept - k - 1).Clear();
        }

        return *spike;
    }

    /// <summary>Chases a chain of bulges, three rows apart, through the active block, a chain's length at a time.</summary>
    private void Sweep(ReadOnlySpan<Complex> shifts)
    {
        int bulges = shifts.Length / 2, trail = 3 * (bulges - 1), advance = ChainWindow - trail - 4;
        for (int lead = _lo, next; lead - trail < _hi; lead = next)
        {
            ComputeContext.ThrowIfCancelled();
            next = lead + (lead == _lo ? trail + advance : advance);
            int top = Math.Max(_lo, lead - trail - 1), size = Math.Min(next + 2, _hi) + 1 - top;
            View<T> block = _h.Block(top, size, top, size), t = Square(_window, size), u = Square(_unitary, size);
            block.CopyTo(t);
            u.SetIdentity();
            for (int b = 0; b < bulges; b++)
            {
                // A bulge mixes columns of u that are zero above its first step, and that each earlier bulge made two rows longer.
                int from = Math.Max(_lo, lead - (3 * b)) - top, to = Math.Min(_hi, next - (3 * b)) - top;
                int aligned = from & ~7;
                DoubleShiftQr<T>.Chase(
                    t, u.From(aligned, 0), 3 + (2 * b) - aligned, _lo - top, _hi - top, from, to, shifts[2 * b], shifts[(2 * b) + 1]);
            }

            t.CopyTo(block);
            Spread(top, u);
        }
    }

    /// <summary>Applies the transformation of the window at row top to what lies above it and to its right, and to z.</summary>
    private void Spread(int top, View<T> u)
    {
        int size = u.Rows, first = _z.Rows == 0 ? _lo : 0, end = _z.Rows == 0 ? _hi + 1 : _h.Rows;
        View<T> right = _h.Block(top, size, top + size, end - top - size), product = new(_product.Origin, size, right.Columns, size);
        Product<T>.Set(product, u, right, adjointA: true);
        product.CopyTo(right);
        MultiplyInPlace(_h.Block(first, top - first, top, size), u);
        MultiplyInPlace(_z.ColumnRange(top, size), u);
    }

    private void MultiplyInPlace(View<T> a, View<T> u)
    {
        var product = new View<T>(_product.Origin, a.Rows, a.Columns, a.Rows);
        Product<T>.Set(product, a, u);
        product.CopyTo(a);
    }
}
