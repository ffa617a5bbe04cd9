using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>
/// The orthogonal matrix G₁G₂… of a tridiagonal or bidiagonal iteration, kept as its rotations G = [c −s; s c]. Replaying them
/// afterwards on a few columns at a time stays in the cache, suits SIMD and threads, and spends nothing on unwanted columns.
/// </summary>
internal sealed unsafe class RotationLog
{
    private const int VectorsAtOnce = 4;

    private readonly List<Sweep> _sweeps = [];

    private static int StripWidth => VectorsAtOnce * (Vector512.IsHardwareAccelerated ? 8 : Vector<double>.Count);

    /// <summary>Returns r = ±‖(f, g)‖, and the c and s with cf + sg = r and cg − sf = 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Rotation(double f, double g, out double c, out double s)
    {
        double square = (f * f) + (g * g), scale = 1;
        if (square < Scalar.SafeSquare)
        {
            (f, g, scale) = (f * Scalar.Magnifier, g * Scalar.Magnifier, 1 / Scalar.Magnifier);
            square = (f * f) + (g * g);
        }

        double r = Math.Sqrt(square);
        c = r == 0 ? 1 : f / r;
        s = r == 0 ? 0 : g / r;
        return r * scale;
    }

    /// <summary>Room for c and s, in turn, of the rotations in the planes (k, k + 1) for first ≤ k &lt; last.</summary>
    public double[] AddSweep(int first, int last)
    {
        _sweeps.Add(new Sweep(first, last, new double[2 * (last - first)]));
        return _sweeps[^1].Rotations;
    }

    /// <summary>Sets column j of the target to column picks[j] of the product.</summary>
    public void Write<T>(View<T> target, int[] picks)
        where T : unmanaged, IEntry<T>
    {
        int threads = Threads.Worth(8.0 * target.Rows * target.Rows * target.Columns);
        if (threads == 1)
        {
            WriteColumns(target, picks, 0, target.Columns);
        }
        else
        {
            // Columns differ in cost, so the pieces are many.
            Threads.For(target.Columns, StripWidth, 8 * threads, (first, count) => WriteColumns(target, picks, first, first + count));
        }
    }

    /// <summary>x ← Gx for each rotation of a sweep, last first. A row of the strip is carried from one rotation to the next.</summary>
    [MethodImpl(Simd.Hot)]
    private static void Replay<TSimd, TVector>(Sweep sweep, TVector* strip)
        where TSimd : ISimd<TVector>
        where TVector : unmanaged
    {
        TVector* row = strip + (VectorsAtOnce * sweep.Last);
        TVector y0 = row[0], y1 = row[1], y2 = row[2], y3 = row[3];
        double[] rotations = sweep.Rotations;
        for (int k = rotations.Length - 2; k >= 0; k -= 2, row -= VectorsAtOnce)
        {
            TVector c = TSimd.Broadcast(rotations[k]), s = TSimd.Broadcast(rotations[k + 1]), minus = TSimd.Broadcast(-rotations[k + 1]);
            y0 = Rotate<TSimd, TVector>(row, y0, c, s, minus);
            y1 = Rotate<TSimd, TVector>(row + 1, y1, c, s, minus);
            y2 = Rotate<TSimd, TVector>(row + 2, y2, c, s, minus);
            y3 = Rotate<TSimd, TVector>(row + 3, y3, c, s, minus);
        }

        (row[0], row[1], row[2], row[3]) = (y0, y1, y2, y3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Rotate<TSimd, TVector>(TVector* lower, TVector y, TVector c, TVector s, TVector minus)
        where TSimd : ISimd<TVector>
        where TVector : unmanaged
    {
        TVector x = lower[-VectorsAtOnce];
        *lower = TSimd.MultiplyAdd(c, y, TSimd.Multiply(s, x));
        return TSimd.MultiplyAdd(minus, y, TSimd.Multiply(c, x));
    }

    private void WriteColumns<T>(View<T> target, int[] picks, int first, int end)
        where T : unmanaged, IEntry<T>
    {
        using var space = new Workspace();
        View<RealEntry> strip = space.Take<RealEntry>(StripWidth, target.Rows);
        for (; first < end; first += StripWidth)
        {
            ComputeContext.ThrowIfCancelled();
            int count = Math.Min(StripWidth, end - first), top = target.Rows, bottom = 0;
            strip.Clear();
            for (int j = 0; j < count; j++)
            {
                strip[j, picks[first + j]] = new RealEntry(1);
                (top, bottom) = (Math.Min(top, picks[first + j]), Math.Max(bottom, picks[first + j]));
            }

            for (int k = _sweeps.Count - 1; k >= 0; k--)
            {
                // Outside top..bottom the strip is still zero.
                Sweep sweep = _sweeps[k];
                if (sweep.Last < top || sweep.First > bottom)
                {
                    continue;
                }

                (top, bottom) = (Math.Min(top, sweep.First), Math.Max(bottom, sweep.Last));
                if (Vector512.IsHardwareAccelerated)
                {
                    Replay<WideSimd, Vector512<double>>(sweep, (Vector512<double>*)strip.Origin);
                }
                else
                {
                    Replay<Simd, Vector<double>>(sweep, (Vector<double>*)strip.Origin);
                }
            }

            for (int j = 0; j < count; j++)
            {
                for (int i = 0; i < target.Rows; i++)
                {
                    target[i, first + j] = T.From(strip[j, i].Re);
                }
            }
        }
    }

    private sealed record Sweep(int First, int Last, double[] Rotations);
}
