using MathNet.Numerics.LinearAlgebra;
using Dense = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace PassivityTools.Core.Evidence;

/// <summary>
/// A matrix with a bound on the error of each entry: the true one lies within Radius of High + Low. Sums and products keep their own
/// rounding errors in Low, so that a residual or a change of states does not lose what it is meant to show. A complex entry is stored as
/// the real block [re −im; im re], which has the same algebra, so MathNet factors only real matrices.
/// </summary>
/// <param name="Width">The order of the block of one entry: 1 for real data, and 2 for complex.</param>
internal sealed partial record Enclosure(Dense High, Dense Low, Dense Radius, int Width)
{
    /// <summary>The gap between 1 and the next double.</summary>
    public static readonly double Epsilon = MathNet.Numerics.Precision.PositiveDoublePrecision;

    public int Rows => High.RowCount / Width;

    public int Columns => High.ColumnCount / Width;

    /// <summary>False after an overflow, or a solve with a matrix that may be singular.</summary>
    public bool IsKnown => High.ForAll(double.IsFinite) && Radius.ForAll(double.IsFinite);

    public Enclosure Adjoint => Map(part => part.Transpose());

    public static implicit operator Enclosure(double number) => Exact(Dense.Build.Dense(1, 1, number), 1);

    public static implicit operator Enclosure(Complex number) => Build(1, 1, (_, _) => number);

    public static Enclosure operator -(Enclosure x) => x with { High = -x.High, Low = -x.Low };

    public static Enclosure operator -(Enclosure x, Enclosure y) => x + -y;

    public static Enclosure operator +(Enclosure x, Enclosure y)
    {
        (x, y) = (x.AsWideAs(y), y.AsWideAs(x));
        Dense high = x.High + y.High, low = x.High.Map2(SumError, y.High, Zeros.Include) + x.Low + y.Low;
        Dense rounding = 2 * Epsilon * (x.Low.PointwiseAbs() + y.Low.PointwiseAbs() + low.PointwiseAbs());
        return Normalized(high, low, x.Radius + y.Radius + rounding, x.Width);
    }

    /// <summary>Ogita, Rump and Oishi's dot products, as accurate as in twice the precision, with a running error bound.</summary>
    public static Enclosure operator *(Enclosure x, Enclosure y)
    {
        (x, y) = (x.AsWideAs(y), y.AsWideAs(x));
        (int rows, int inner, int columns) = (x.High.RowCount, x.High.ColumnCount, y.High.ColumnCount);
        ArgumentOutOfRangeException.ThrowIfNotEqual(y.High.RowCount, inner);
        double[] high = new double[rows * columns], low = new double[high.Length], radius = new double[high.Length];
        double[] leftHigh = x.High.AsColumnMajorArray(), leftLow = x.Low.AsColumnMajorArray(), leftRadius = x.Radius.AsColumnMajorArray();
        double unit = Epsilon / 2, rounding = 8 * unit * unit;
        for (int j = 0; j < columns; j++)
        {
            ComputeContext.ThrowIfCancelled();
            for (int k = 0; k < inner; k++)
            {
                (double b, double bLow, double bRadius) = (y.High.At(k, j), y.Low.At(k, j), y.Radius.At(k, j));
                (double size, double error) = (Math.Abs(b) + bRadius, bRadius + (rounding * Math.Abs(b)));
                for (int from = k * rows, to = j * rows; size != 0 && from < (k + 1) * rows; from++, to++)
                {
                    double a = leftHigh[from], product = a * b;
                    double lost = SumError(high[to], product) + (Math.FusedMultiplyAdd(a, b, -product) + (a * bLow) + (leftLow[from] * b));
                    (high[to], low[to]) = (high[to] + product, low[to] + lost);
                    radius[to] += (Math.Abs(a) * error) + (leftRadius[from] * size) + (unit * (Math.Abs(lost) + Math.Abs(low[to])));
                }
            }
        }

        Dense Shaped(double[] entries) => Dense.Build.Dense(rows, columns, entries);
        return Normalized(Shaped(high), Shaped(low), Shaped(radius), x.Width);
    }

    public static Enclosure Of(Matrix matrix) => Build(matrix.Rows, matrix.Columns, matrix.At);

    public static Enclosure Zero(int rows, int columns) => Exact(Dense.Build.Dense(rows, columns), 1);

    public static Enclosure Identity(int order) => Exact(Dense.Build.Dense(order, order, (i, j) => i == j ? 1 : 0), 1);

    public static Enclosure Build(int rows, int columns, Func<int, int, Complex> entry)
    {
        Dense re = Dense.Build.Dense(rows, columns, (i, j) => entry(i, j).Real);
        Dense im = Dense.Build.Dense(rows, columns, (i, j) => entry(i, j).Imaginary);
        double Part(int i, int j) => i % 2 == j % 2 ? re.At(i / 2, j / 2) : ((i % 2) - (j % 2)) * im.At(i / 2, j / 2);
        return im.ForAll(part => part == 0) ? Exact(re, 1) : Exact(Dense.Build.Dense(2 * rows, 2 * columns, Part), 2);
    }

    /// <summary>[a b; c d].</summary>
    public static Enclosure Blocks(Enclosure a, Enclosure b, Enclosure c, Enclosure d)
    {
        Enclosure widest = new[] { a, b, c, d }.MaxBy(block => block.Width)!;
        (a, b, c, d) = (a.AsWideAs(widest), b.AsWideAs(widest), c.AsWideAs(widest), d.AsWideAs(widest));
        (int top, int left) = (a.High.RowCount, a.High.ColumnCount);
        Dense Joined(Func<Enclosure, Dense> part) => Dense.Build.Dense(top + d.High.RowCount, left + d.High.ColumnCount, (i, j) =>
            part(i < top ? (j < left ? a : b) : (j < left ? c : d)).At(i < top ? i : i - top, j < left ? j : j - left));
        return new Enclosure(Joined(x => x.High), Joined(x => x.Low), Joined(x => x.Radius), widest.Width);
    }

    public Complex At(int i, int j) => Width == 1 ? High.At(i, j) : new Complex(High.At(2 * i, 2 * j), High.At((2 * i) + 1, 2 * j));

    /// <summary>The product with a 1×1 matrix.</summary>
    public Enclosure Times(Enclosure number)
    {
        (Enclosure x, number) = (AsWideAs(number), number.AsWideAs(this));
        int width = x.Width, rows = x.High.RowCount;
        Enclosure column = x.Map(part => Dense.Build.Dense(rows * Columns, width, (i, j) => part.At(i % rows, (i / rows * width) + j)));
        return (column * number)
            .Map(part => Dense.Build.Dense(rows, width * Columns, (i, j) => part.At((j / width * rows) + i, j % width)));
    }

    /// <summary>The sum with a 1×1 matrix times I.</summary>
    public Enclosure PlusIdentity(Enclosure number) => this + Identity(Rows).Times(number);

    public Enclosure Select(IReadOnlyList<int> rows, IReadOnlyList<int> columns) => Map(part => Dense.Build.Dense(
        Width * rows.Count,
        Width * columns.Count,
        (i, j) => part.At((Width * rows[i / Width]) + (i % Width), (Width * columns[j / Width]) + (j % Width))));

    public Enclosure Block(int row, int rows, int column, int columns) =>
        Select([.. Enumerable.Range(row, rows)], [.. Enumerable.Range(column, columns)]);

    /// <summary>Each row and each column times a power of two, which is exact. Null stands for ones.</summary>
    public Enclosure Scaled(double[]? rows, double[]? columns) => Map(part => Dense.Build.Dense(
        part.RowCount, part.ColumnCount, (i, j) => (rows?[i / Width] ?? 1) * part.At(i, j) * (columns?[j / Width] ?? 1)));

    /// <summary>All the matrices that differ from this one by a relative change in each entry.</summary>
    public Enclosure Widened(double change) => this with { Radius = Radius + (change * High.PointwiseAbs()) };

    /// <summary>The absolute value of each entry.</summary>
    public Dense Magnitudes() => Dense.Build.Dense(Rows, Columns, (i, j) => At(i, j).Magnitude);

    /// <summary>Entries without error, in blocks of this width.</summary>
    public static Enclosure Exact(Dense entries, int width) =>
        new(entries, Dense.Build.SameAs(entries), Dense.Build.SameAs(entries), width);

    /// <summary>Exactly what rounding takes from a + b.</summary>
    private static double SumError(double a, double b)
    {
        double sum = a + b, taken = sum - a;
        return (a - (sum - taken)) + (b - taken);
    }

    private static Enclosure Normalized(Dense high, Dense low, Dense radius, int width) =>
        new(high + low, high.Map2(SumError, low, Zeros.Include), radius, width);

    private Enclosure Map(Func<Dense, Dense> change) => new(change(High), change(Low), change(Radius), Width);

    /// <summary>The same matrix, stored as a complex one if the other is.</summary>
    public Enclosure AsWideAs(Enclosure other) => Width >= other.Width
        ? this
        : Map(part => Dense.Build.Dense(2 * Rows, 2 * Columns, (i, j) => i % 2 == j % 2 ? part.At(i / 2, j / 2) : 0)) with { Width = 2 };
}
