using PassivityTools.Core.Numerics.Managed;

namespace PassivityTools.Core.Numerics;

/// <summary>The vector kernels, for callers without pointers. The second span is at least as long as the first.</summary>
internal static unsafe class Spans
{
    public static double Dot(Span<double> x, Span<double> y)
    {
        fixed (double* left = x, right = y[..x.Length])
        {
            return Vectors<RealEntry>.Dot(x.Length, (RealEntry*)left, (RealEntry*)right).Re;
        }
    }

    /// <summary>y += factor·x.</summary>
    public static void AddMultiple(double factor, Span<double> x, Span<double> y)
    {
        fixed (double* term = x, sum = y[..x.Length])
        {
            Vectors<RealEntry>.Add(x.Length, new RealEntry(factor), (RealEntry*)term, (RealEntry*)sum);
        }
    }

    /// <summary>y += factor·x.</summary>
    public static void AddMultiple(Complex factor, Span<Complex> x, Span<Complex> y)
    {
        fixed (Complex* term = x, sum = y[..x.Length])
        {
            Vectors<ComplexEntry>.Add(x.Length, Scalar.Narrow<ComplexEntry>(factor), (ComplexEntry*)term, (ComplexEntry*)sum);
        }
    }

    /// <summary>y += a·x, where the columns of a start a stride apart.</summary>
    public static void AddProduct(Span<Complex> a, int stride, Span<Complex> x, Span<Complex> y)
    {
        fixed (Complex* columns = a[..(((x.Length - 1) * stride) + y.Length)], factors = x, sum = y)
        {
            var view = new View<ComplexEntry>((ComplexEntry*)columns, y.Length, x.Length, stride);
            Vectors<ComplexEntry>.AddProduct((ComplexEntry*)sum, 1, view, (ComplexEntry*)factors);
        }
    }
}
