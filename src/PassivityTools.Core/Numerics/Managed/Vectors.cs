using System.Numerics;
using System.Runtime.CompilerServices;
using static PassivityTools.Core.Numerics.Managed.Scalar;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>Vector and matrix-vector operations. Short vectors take plain loops, so a tiny problem compiles no SIMD code.</summary>
internal static unsafe class Vectors<T>
    where T : unmanaged, IEntry<T>
{
    private const int Short = 12;

    /// <summary>Entries in one SIMD vector.</summary>
    public static int Lanes => sizeof(Vector<double>) / sizeof(T);

    /// <summary>y += αx.</summary>
    public static void Add(int n, T alpha, T* x, T* y)
    {
        for (int i = n > Short ? AddLong(n, alpha, x, y) : 0; i < n; i++)
        {
            y[i] += alpha * x[i];
        }
    }

    /// <summary>xᴴy.</summary>
    public static T Dot(int n, T* x, T* y)
    {
        T sum = default;
        for (int i = n > Short ? DotLong(n, x, y, out sum) : 0; i < n; i++)
        {
            sum += Conj(x[i]) * y[i];
        }

        return sum;
    }

    /// <summary>x ← x/divisor.</summary>
    public static void Divide(int n, T* x, T divisor)
    {
        T reciprocal = divisor.Im == 0 ? default : T.From(1) / divisor;
        for (int i = 0; i < n; i++)
        {
            x[i] = divisor.Im == 0 ? T.From(x[i].Re / divisor.Re, x[i].Im / divisor.Re) : x[i] * reciprocal;
        }
    }

    /// <summary>y += α·a·x.</summary>
    public static void AddProduct(T* y, double alpha, View<T> a, T* x)
    {
        int j = 0;
        for (; a.Rows > Short && j + 4 <= a.Columns; j += 4)
        {
            AddFourColumns(a.Rows, y, alpha, a.At(0, j), a.Stride, x + j);
        }

        for (; j < a.Columns; j++)
        {
            Add(a.Rows, x[j] * alpha, a.At(0, j), y);
        }
    }

    /// <summary>y = aᴴx.</summary>
    public static void SetAdjointProduct(T* y, View<T> a, T* x)
    {
        for (int j = 0; j < a.Columns; j++)
        {
            y[j] = Dot(a.Rows, a.At(0, j), x);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref Vector<double> At(T* address) => ref *(Vector<double>*)address;

    [MethodImpl(Simd.Hot)]
    private static int AddLong(int n, T alpha, T* x, T* y)
    {
        var factor = new Factor<T>(alpha);
        nint i = 0;
        for (; i + Lanes <= n; i += Lanes)
        {
            At(y + i) = factor.MultiplyAdd(At(x + i), At(y + i));
        }

        return (int)i;
    }

    [MethodImpl(Simd.Hot)]
    private static int DotLong(int n, T* x, T* y, out T sum)
    {
        // Several sums hide the latency of the addition.
        Vector<double> even = default, odd = default, crossEven = default, crossOdd = default;
        nint i = 0;
        for (; i + (2 * Lanes) <= n; i += 2 * Lanes)
        {
            even = Simd.MultiplyAdd(At(x + i), At(y + i), even);
            odd = Simd.MultiplyAdd(At(x + i + Lanes), At(y + i + Lanes), odd);
            if (!T.IsReal)
            {
                crossEven = Simd.MultiplyAdd(Simd.SwapParts(At(x + i)), At(y + i), crossEven);
                crossOdd = Simd.MultiplyAdd(Simd.SwapParts(At(x + i + Lanes)), At(y + i + Lanes), crossOdd);
            }
        }

        sum = T.From(Vector.Sum(even + odd), !T.IsReal ? Vector.Dot(crossEven + crossOdd, Simd.Alternating(1)) : 0);
        return (int)i;
    }

    [MethodImpl(Simd.Hot)]
    private static void AddFourColumns(int n, T* y, double alpha, T* a0, nint stride, T* x)
    {
        T* a1 = a0 + stride, a2 = a1 + stride, a3 = a2 + stride;
        T x0 = x[0] * alpha, x1 = x[1] * alpha, x2 = x[2] * alpha, x3 = x[3] * alpha;
        Factor<T> f0 = new(x0), f1 = new(x1), f2 = new(x2), f3 = new(x3);
        nint i = 0;
        for (; i + Lanes <= n; i += Lanes)
        {
            Vector<double> sum = f1.MultiplyAdd(At(a1 + i), f0.MultiplyAdd(At(a0 + i), At(y + i)));
            At(y + i) = f3.MultiplyAdd(At(a3 + i), f2.MultiplyAdd(At(a2 + i), sum));
        }

        for (; i < n; i++)
        {
            y[i] += (x0 * a0[i]) + (x1 * a1[i]) + (x2 * a2[i]) + (x3 * a3[i]);
        }
    }
}
