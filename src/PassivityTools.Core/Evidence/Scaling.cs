using Dense = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace PassivityTools.Core.Evidence;

/// <summary>Powers of two that take the units out of a matrix. Scaling by them is exact.</summary>
internal static class Scaling
{
    /// <summary>Each sweep halves the exponents, of which a double has eleven bits.</summary>
    private const int MaxSweeps = 12;

    /// <summary>The power of two whose square takes a size to between 1 and 4. It is 1 for a size of 0.</summary>
    public static double InverseRoot(double size) => size is > 0 and < double.PositiveInfinity
        ? Math.ScaleB(1, -Math.Max(Math.ILogB(size) >> 1, -511))
        : 1;

    public static double Largest(Dense entries) => entries.Enumerate().Append(0).Max(Math.Abs);

    /// <summary>Ruiz's scales, after which each row and column has a largest entry near 1. They are equal for symmetric sizes.</summary>
    public static (double[] Rows, double[] Columns) Equilibrate(Dense sizes)
    {
        double[] rows = [.. Enumerable.Repeat(1.0, sizes.RowCount)], columns = [.. Enumerable.Repeat(1.0, sizes.ColumnCount)];
        for (int sweep = 0; sweep < MaxSweeps; sweep++)
        {
            double[] inRow = new double[rows.Length], inColumn = new double[columns.Length];
            for (int j = 0; j < columns.Length; j++)
            {
                for (int i = 0; i < rows.Length; i++)
                {
                    double size = rows[i] * sizes.At(i, j) * columns[j];
                    (inRow[i], inColumn[j]) = (Math.Max(inRow[i], size), Math.Max(inColumn[j], size));
                }
            }

            if (inRow.Concat(inColumn).All(size => InverseRoot(size) == 1))
            {
                break;
            }

            rows = [.. rows.Zip(inRow, (scale, size) => scale * InverseRoot(size))];
            columns = [.. columns.Zip(inColumn, (scale, size) => scale * InverseRoot(size))];
        }

        return (rows, columns);
    }

    /// <summary>One scale for each port, for its input and its output alike, that takes a response of these sizes to unit gain.</summary>
    public static double[] OfPorts(Dense sizes) => Equilibrate(sizes.PointwiseMaximum(sizes.Transpose())).Rows;
}
