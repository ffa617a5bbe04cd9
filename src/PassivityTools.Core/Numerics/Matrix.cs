using System.Runtime.InteropServices;
using PassivityTools.Core.Numerics;

namespace PassivityTools;

/// <summary>
/// A dense real or complex matrix, immutable to callers. Algorithms are written once against this type; real operands stay in
/// real arithmetic. Storage is by columns, with real and imaginary parts interleaved, as LAPACK has it.
/// </summary>
public sealed partial class Matrix
{
    private readonly double[] _data;

    /// <summary>A zero matrix, to be filled by its creator before anyone else sees it.</summary>
    internal Matrix(int rows, int columns, bool isComplex = false)
        : this(rows, columns, isComplex, Recycler.Allocate(checked(rows * columns * (isComplex ? 2 : 1)), clear: true))
    {
    }

    /// <summary>Takes over <paramref name="data"/> without copying it.</summary>
    internal Matrix(int rows, int columns, bool isComplex, double[] data) =>
        (Rows, Columns, IsComplex, _data) = (rows, columns, isComplex, data);

    /// <summary>The number of rows.</summary>
    public int Rows { get; }

    /// <summary>The number of columns.</summary>
    public int Columns { get; }

    /// <summary>Whether the entries have imaginary parts.</summary>
    public bool IsComplex { get; }

    /// <summary>A copy of the real parts, as a list of rows.</summary>
    [Newtonsoft.Json.JsonIgnore]
    public double[][] Real => ToRows(0);

    /// <summary>A copy of the imaginary parts, as a list of rows; null for a real matrix.</summary>
    [Newtonsoft.Json.JsonIgnore]
    public double[][]? Imaginary => IsComplex ? ToRows(1) : null;

    /// <summary>Only for JSON, where it is "rows" and is followed by <see cref="Real"/> and <see cref="Imaginary"/> at any depth.</summary>
    [System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
    [System.Text.Json.Serialization.JsonIgnore]
    public object Layout => new JsonEntries(this);

    internal static Matrix Empty { get; } = new(0, 0);

    internal Span<double> Data => _data;

    /// <summary>The array behind <see cref="Data"/>, for the back ends to pin.</summary>
    internal double[] Storage => _data;

    internal Span<Complex> ComplexData => MemoryMarshal.Cast<double, Complex>(_data.AsSpan());

    /// <summary>Doubles for each entry.</summary>
    internal int Width => IsComplex ? 2 : 1;

    /// <summary>The entry as a script wants it: a double in a real matrix, a Complex otherwise. <see cref="At"/> is typed.</summary>
    [Newtonsoft.Json.JsonIgnore]
    public object this[int row, int column] => IsComplex ? At(row, column) : (object)At(row, column).Real;

    /// <summary>Builds a matrix from lists of rows. It is real when <paramref name="imaginary"/> is null or all zero.</summary>
    public static Matrix FromRows(double[][] real, double[][]? imaginary = null)
    {
        ArgumentNullException.ThrowIfNull(real);
        int columns = real.Length == 0 ? 0 : real[0].Length;
        int ragged = Array.FindIndex(real, row => row.Length != columns);
        if (ragged >= 0)
        {
            throw new PassivityException(
                PassivityError.InvalidModel,
                $"The rows are ragged: row 1 has {columns} entries and row {ragged + 1} has {real[ragged].Length}.");
        }

        if (imaginary is not null && (imaginary.Length != real.Length || Array.Exists(imaginary, row => row.Length != columns)))
        {
            throw new PassivityException(PassivityError.InvalidModel, "The real and imaginary parts differ in shape.");
        }

        return imaginary is null
            ? Build(real.Length, columns, (i, j) => real[i][j])
            : BuildComplex(real.Length, columns, (i, j) => new Complex(real[i][j], imaginary[i][j])).RealIfPossible();
    }

    /// <summary>The identity matrix of the given order.</summary>
    public static Matrix Identity(int order)
    {
        var result = new Matrix(order, order);
        for (int k = 0; k < order; k++)
        {
            result._data[k * (order + 1)] = 1;
        }

        return result;
    }

    /// <summary>The entry at indices that count from 0.</summary>
    public Complex At(int row, int column)
    {
        if ((uint)row >= (uint)Rows || (uint)column >= (uint)Columns)
        {
            throw new ArgumentOutOfRangeException(nameof(row), $"A {Rows} x {Columns} matrix has no entry [{row}, {column}].");
        }

        int k = (column * Rows) + row;
        return IsComplex ? new Complex(_data[2 * k], _data[(2 * k) + 1]) : _data[k];
    }

    internal static Matrix Build(int rows, int columns, Func<int, int, double> entry)
    {
        var result = new Matrix(rows, columns);
        for (int j = 0, k = 0; j < columns; j++)
        {
            for (int i = 0; i < rows; i++)
            {
                result._data[k++] = entry(i, j);
            }
        }

        return result;
    }

    internal static Matrix BuildComplex(int rows, int columns, Func<int, int, Complex> entry)
    {
        var result = new Matrix(rows, columns, true);
        Span<Complex> entries = result.ComplexData;
        for (int k = 0; k < entries.Length; k++)
        {
            entries[k] = entry(k % rows, k / rows);
        }

        return result;
    }

    internal static Matrix Diagonal(double[] entries) => Build(entries.Length, entries.Length, (i, j) => i == j ? entries[i] : 0);

    /// <summary>Only for a matrix that the caller has just created. A real matrix takes the real part.</summary>
    internal void Set(int row, int column, Complex value)
    {
        int k = ((column * Rows) + row) * Width;
        _data[k] = value.Real;
        if (IsComplex)
        {
            _data[k + 1] = value.Imaginary;
        }
    }

    internal Span<double> ColumnData(int column) => _data.AsSpan(column * Rows * Width, Rows * Width);

    internal Matrix Copy()
    {
        double[] data = Recycler.Allocate(_data.Length, clear: false);
        _data.AsSpan().CopyTo(data);
        return new Matrix(Rows, Columns, IsComplex, data);
    }

    /// <summary>This matrix with complex storage; itself when it has that already.</summary>
    internal Matrix AsComplex()
    {
        if (IsComplex)
        {
            return this;
        }

        var result = new Matrix(Rows, Columns, true);
        for (int k = 0; k < _data.Length; k++)
        {
            result._data[2 * k] = _data[k];
        }

        return result;
    }

    internal Matrix RealPart() => IsComplex ? Part(0) : this;

    internal Matrix ImaginaryPart() => IsComplex ? Part(1) : new Matrix(Rows, Columns);

    internal Matrix RealIfPossible() => IsComplex && Part(1).MaxAbs() == 0 ? Part(0) : this;

    private Matrix Part(int offset)
    {
        var result = new Matrix(Rows, Columns);
        for (int k = 0; k < result._data.Length; k++)
        {
            result._data[k] = _data[(2 * k) + offset];
        }

        return result;
    }

    private double[][] ToRows(int offset)
    {
        double[][] rows = new double[Rows][];
        for (int i = 0; i < Rows; i++)
        {
            rows[i] = new double[Columns];
            for (int j = 0; j < Columns; j++)
            {
                rows[i][j] = _data[(((j * Rows) + i) * Width) + offset];
            }
        }

        return rows;
    }
}
