using static PassivityTools.Core.Numerics.Managed.Scalar;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>
/// Reflectors H = I − τvvᴴ. The first entry of v is 1 and is never read, so v can lie where the entries that it zeroed were.
/// A product of reflectors H₁H₂… is I − VSVᴴ with S upper triangular, which turns its use into matrix products.
/// </summary>
internal static unsafe class Householder<T>
    where T : unmanaged, IEntry<T>
{
    /// <summary>How many reflectors are joined into one block.</summary>
    public const int Panel = 48;

    /// <summary>Finds H with Hᴴx = (β, 0, …) for a real β. It leaves β and the rest of v in x, and returns τ.</summary>
    public static T Make(int n, T* x)
    {
        double tail = Vectors<T>.Dot(n - 1, x + 1, x + 1).Re, scale = 1;
        if (tail + Square(*x) < SafeSquare)
        {
            scale = 1 / Magnifier;
            Vectors<T>.Divide(n, x, T.From(scale));
            tail = Vectors<T>.Dot(n - 1, x + 1, x + 1).Re;
        }

        T alpha = *x;
        if (tail == 0 && alpha.Im == 0)
        {
            *x = alpha * scale;
            return default;
        }

        double beta = -Math.CopySign(Math.Sqrt(tail + Square(alpha)), alpha.Re);
        Vectors<T>.Divide(n - 1, x + 1, alpha - T.From(beta));
        *x = T.From(beta * scale);
        return T.From((beta - alpha.Re) / beta, -alpha.Im / beta);
    }

    /// <summary>c ← Hc. Pass the conjugate of τ for Hᴴ.</summary>
    public static void ApplyLeft(T tau, T* v, View<T> c)
    {
        for (int j = 0; j < c.Columns; j++)
        {
            T* column = c.At(0, j);
            T weight = -tau * (*column + Vectors<T>.Dot(c.Rows - 1, v + 1, column + 1));
            *column += weight;
            Vectors<T>.Add(c.Rows - 1, weight, v + 1, column + 1);
        }
    }

    /// <summary>c ← cH. The work vector is as long as a column of c.</summary>
    public static void ApplyRight(T tau, T* v, View<T> c, T* work)
    {
        c.ColumnRange(0, 1).CopyTo(new View<T>(work, c.Rows, 1, c.Rows));
        Vectors<T>.AddProduct(work, 1, c.From(0, 1), v + 1);
        for (int j = 0; j < c.Columns; j++)
        {
            Vectors<T>.Add(c.Rows, j == 0 ? -tau : -tau * Conj(v[j]), work, c.At(0, j));
        }
    }

    /// <summary>Leaves R on and above the diagonal, and the reflectors of Q below it.</summary>
    public static void FactorQr(View<T> a, T* tau)
    {
        for (int first = 0, count = Math.Min(a.Rows, a.Columns); first < count; first += Panel)
        {
            View<T> panel = a.Block(first, a.Rows - first, first, Math.Min(Panel, count - first));
            for (int j = 0; j < panel.Columns; j++)
            {
                tau[first + j] = Make(panel.Rows - j, panel.At(j, j));
                ApplyLeft(Conj(tau[first + j]), panel.At(j, j), panel.From(j, j + 1));
            }

            ApplyPanel(panel, tau + first, true, a.From(first, first + panel.Columns));
        }
    }

    /// <summary>c ← H₁H₂…c, for the reflectors on and below the diagonal. If c starts as the identity, its zeros are spared.</summary>
    public static void Apply(View<T> reflectors, T* tau, View<T> c, bool isIdentity = false)
    {
        for (int first = (reflectors.Columns - 1) / Panel * Panel; first >= 0; first -= Panel)
        {
            View<T> panel = reflectors.Block(first, reflectors.Rows - first, first, Math.Min(Panel, reflectors.Columns - first));
            ApplyPanel(panel, tau + first, false, c.From(first, isIdentity ? first : 0));
        }
    }

    /// <summary>Fills column j of S, given the products of the earlier reflectors with reflector j.</summary>
    public static void Extend(View<T> s, int j, T tau, T* products)
    {
        for (int k = 0; k < j; k++)
        {
            Vectors<T>.Add(k + 1, -tau * products[k], s.At(0, k), s.At(0, j));
        }

        s[j, j] = tau;
    }

    private static void ApplyPanel(View<T> panel, T* tau, bool adjoint, View<T> c)
    {
        ComputeContext.ThrowIfCancelled();
        int count = panel.Columns;
        if (c.Columns > Panel / 2 && c.Rows > Panel)
        {
            ApplyAsBlock(panel, tau, adjoint, c);
            return;
        }

        for (int step = 0; step < count; step++)
        {
            int j = adjoint ? step : count - 1 - step;
            ApplyLeft(adjoint ? Conj(tau[j]) : tau[j], panel.At(j, j), c.From(j, 0));
        }
    }

    private static void ApplyAsBlock(View<T> panel, T* tau, bool adjoint, View<T> c)
    {
        using var space = new Workspace();
        int count = panel.Columns;
        View<T> v = space.Take<T>(c.Rows, count), gram = space.Take<T>(count, count), s = space.Take<T>(count, count);
        View<T> vs = space.Take<T>(c.Rows, count), w = space.Take<T>(count, c.Columns);
        for (int j = 0; j < count; j++)
        {
            panel.Block(j, c.Rows - j, j, 1).CopyTo(v.From(j, j));
            v[j, j] = T.From(1);
        }

        Product<T>.Add(gram, 1, v, v, adjointA: true);
        for (int j = 0; j < count; j++)
        {
            Extend(s, j, tau[j], gram.At(0, j));
        }

        Product<T>.Add(vs, 1, v, s, adjointB: adjoint);
        Product<T>.Add(w, 1, v, c, adjointA: true);
        Product<T>.Add(c, -1, vs, w);
    }
}
