using System.Numerics;

namespace PassivityTools.Core.Numerics;

/// <summary>
/// Products of small square complex matrices, for loops that make millions. The general product spends its time on calls there.
/// </summary>
internal static unsafe class SmallProduct
{
    /// <summary>Above this order the general product packs its operands, and is the faster.</summary>
    private const int MaxOrder = 12;

    /// <summary>a·b, formed as a·Re b + i·a·Im b so that the sums need no shuffles.</summary>
    public static Matrix Of(Matrix a, Matrix b)
    {
        int m = Guard.Order(a), height = 2 * m, lanes = Vector<double>.Count;
        if (m > MaxOrder || height < lanes || !a.IsComplex || !b.IsComplex || Guard.Order(b) != m)
        {
            return a * b;
        }

        var product = new Matrix(m, m, isComplex: true);
        fixed (double* left = a.Storage, right = b.Storage, result = product.Storage)
        {
            for (int j = 0; j < m; j++)
            {
                for (int next = 0; next < height; next += lanes)
                {
                    // The last vector of a column may overlap the one before.
                    int first = Math.Min(next, height - lanes);
                    Vector<double> byReal = default, byImaginary = default;
                    for (int k = 0; k < m; k++)
                    {
                        Vector<double> column = Vector.Load(left + (k * height) + first);
                        byReal += column * right[(j * height) + (2 * k)];
                        byImaginary += column * right[(j * height) + (2 * k) + 1];
                    }

                    double* target = result + (j * height) + first;
                    byImaginary.Store(target);
                    for (int i = 0; i < lanes; i += 2)
                    {
                        (target[i], target[i + 1]) = (-target[i + 1], target[i]);
                    }

                    (byReal + Vector.Load(target)).Store(target);
                }
            }
        }

        return product;
    }
}
