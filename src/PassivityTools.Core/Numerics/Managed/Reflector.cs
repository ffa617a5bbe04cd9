using System.Numerics;
using System.Runtime.CompilerServices;
using static PassivityTools.Core.Numerics.Managed.Scalar;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>A reflector H = I − τvvᴴ of order 2 or 3, with v = (1, v₁, v₂): the unit of work of the QR algorithm.</summary>
internal readonly unsafe struct Reflector<T>
    where T : unmanaged, IEntry<T>
{
    private readonly T _tau, _v1, _v2;

    // The index of the third entry. Order 2 has v₂ = 0 and index 0, so that the same loops serve: they store that entry first.
    private readonly int _third;

    /// <summary>The reflector with Hᴴx = (β, 0, 0). For order 2, x₂ must be zero.</summary>
    public Reflector(int order, T x0, T x1, T x2)
    {
        _third = order == 3 ? 2 : 0;
        Beta = x0;
        if (IsZero(x1) && IsZero(x2))
        {
            return;
        }

        double square = Square(x0) + Square(x1) + Square(x2), scale = 1;
        if (square < SafeSquare)
        {
            (x0, x1, x2, scale) = (x0 * Magnifier, x1 * Magnifier, x2 * Magnifier, 1 / Magnifier);
            square = Square(x0) + Square(x1) + Square(x2);
        }

        double beta = -Math.CopySign(Math.Sqrt(square), x0.Re);
        T pivot = x0 - T.From(beta), reciprocal = T.IsReal ? T.From(1) / pivot : Conj(pivot) * (1 / Square(pivot));
        (_tau, _v1, _v2, Beta) = (T.From(-pivot.Re / beta, -pivot.Im / beta), x1 * reciprocal, x2 * reciprocal, T.From(beta * scale));
    }

    public T Beta { get; }

    /// <summary>Applies Hᴴ to the rows of a that start at the given entry, as far as its last column.</summary>
    public void ApplyLeft(View<T> a, int row, int column)
    {
        T v1 = Conj(_v1), v2 = Conj(_v2), t0 = Conj(_tau), t1 = t0 * _v1, t2 = t0 * _v2;
        nint third = _third, stride = a.Stride;
        for (T* x = a.At(row, column), end = a.At(row, a.Columns); x < end; x += stride)
        {
            T x0 = x[0], x1 = x[1], x2 = x[third], sum = x0 + (v1 * x1) + (v2 * x2);
            x[third] = x2 - (sum * t2);
            x[1] = x1 - (sum * t1);
            x[0] = x0 - (sum * t0);
        }
    }

    /// <summary>Applies H to the columns of a from the given one on, which are zero below so many rows.</summary>
    public void ApplyRight(View<T> a, int rows, int column)
    {
        rows = Math.Min(a.Rows, (rows + 3) & ~3);
        T v1 = _v1, v2 = _v2, t0 = -_tau, t1 = t0 * Conj(v1), t2 = t0 * Conj(v2);
        T* a0 = a.At(0, column), a1 = a.At(0, column + 1), a2 = a.At(0, column + _third);
        for (int i = rows > 12 ? ApplyRightLong(rows, a0, a1, a2) : 0; i < rows; i++)
        {
            T x0 = a0[i], x1 = a1[i], x2 = a2[i], sum = x0 + (v1 * x1) + (v2 * x2);
            a2[i] = x2 + (sum * t2);
            a1[i] = x1 + (sum * t1);
            a0[i] = x0 + (sum * t0);
        }
    }

    [MethodImpl(Simd.Hot)]
    private int ApplyRightLong(int rows, T* a0, T* a1, T* a2)
    {
        Factor<T> v1 = new(_v1), v2 = new(_v2), t0 = new(-_tau), t1 = new(-_tau * Conj(_v1)), t2 = new(-_tau * Conj(_v2));
        nint i = 0;
        for (; i + Vectors<T>.Lanes <= rows; i += Vectors<T>.Lanes)
        {
            Vector<double> x0 = Vectors<T>.At(a0 + i), x1 = Vectors<T>.At(a1 + i), x2 = Vectors<T>.At(a2 + i);
            Vector<double> sum = v2.MultiplyAdd(x2, v1.MultiplyAdd(x1, x0));
            Vectors<T>.At(a2 + i) = t2.MultiplyAdd(sum, x2);
            Vectors<T>.At(a1 + i) = t1.MultiplyAdd(sum, x1);
            Vectors<T>.At(a0 + i) = t0.MultiplyAdd(sum, x0);
        }

        return (int)i;
    }
}
