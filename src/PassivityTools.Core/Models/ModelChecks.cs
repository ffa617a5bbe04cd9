namespace PassivityTools.Core.Models;

/// <summary>The rules that every model's matrices meet.</summary>
internal static class ModelChecks
{
    public const int MaxStates = 5000;

    public const int MaxPorts = 5000;

    public static PassivityException Invalid(string message, Remedy remedy = Remedy.None) =>
        new(PassivityError.InvalidModel, message) { Remedy = remedy };

    /// <summary>Checks shapes and entries, and gives a missing D, and the B and C of a model with no states, their shapes.</summary>
    public static (Matrix A, Matrix B, Matrix C, Matrix D, Matrix? E) Conform(Matrix a, Matrix b, Matrix c, Matrix? d, Matrix? e)
    {
        ArgumentNullException.ThrowIfNull(a);
        ArgumentNullException.ThrowIfNull(b);
        ArgumentNullException.ThrowIfNull(c);
        (d, e) = (IsEmpty(d) ? null : d, IsEmpty(e) ? null : e);
        if (IsEmpty(a) && IsEmpty(b) && IsEmpty(c))
        {
            d = d ?? throw Invalid("A, B, C and D are all empty. A model with no states needs a D.");
            (a, b, c) = (Matrix.Empty, new Matrix(0, d.Columns), new Matrix(d.Rows, 0));
        }

        RequireSquare(a, "A");
        int n = a.Rows, m = b.Columns;
        Require(b.Rows == n, b, "B", $"it must have {n} rows, as A has");
        Require(c.Columns == n, c, "C", $"it must have {n} columns, as A has");
        if (c.Rows != m)
        {
            throw Invalid($"{(n == 0 ? "D gives" : "B and C give")} the model {m} input(s) and {c.Rows} output(s). "
                + "Passivity needs equal numbers of inputs and outputs.");
        }

        Require(m > 0, b, "B", "a model needs at least one input");
        RequireSize(n, m);
        d = d is null || (d is { Rows: 1, Columns: 1 } && d.MaxAbs() == 0) ? new Matrix(m, m) : d;
        Require(d.Rows == m && d.Columns == m, d, "D", $"it must be {m} x {m}, to match B and C");
        if (e is not null)
        {
            Require(e.Rows == n && e.Columns == n, e, "E", $"it must be {n} x {n}, as A is");
        }

        return (Finite(a, "A"), Finite(b, "B"), Finite(c, "C"), Finite(d, "D"), e is null ? null : Finite(e, "E"));
    }

    public static void RequireSize(long states, long ports)
    {
        if (states > MaxStates || ports > MaxPorts)
        {
            throw new PassivityException(
                PassivityError.ModelTooLarge,
                $"The model has {states} states and {ports} ports; the limits are {MaxStates} and {MaxPorts}. Reduce its order first.");
        }
    }

    public static void RequireSquare(Matrix matrix, string name) =>
        Require(matrix.Rows == matrix.Columns, matrix, name, "it must be square");

    /// <summary>The matrix, real if its imaginary part is zero, after a check that every entry is finite.</summary>
    public static Matrix Finite(Matrix matrix, string name)
    {
        Span<double> data = matrix.Data;
        for (int k = 0; k < data.Length; k++)
        {
            if (!double.IsFinite(data[k]))
            {
                (int column, int row) = Math.DivRem(k / matrix.Width, matrix.Rows);
                string what = double.IsNaN(data[k]) ? "NaN" : "infinity";
                throw Invalid($"{name} has {what} in row {row + 1}, column {column + 1}. Every entry must be finite.");
            }
        }

        return matrix.RealIfPossible();
    }

    private static bool IsEmpty(Matrix? matrix) => matrix is null || matrix.Data.IsEmpty;

    private static void Require(bool condition, Matrix matrix, string name, string rule)
    {
        if (!condition)
        {
            throw Invalid($"{name} is {matrix.Rows} x {matrix.Columns}, but {rule}.");
        }
    }
}
