using MathNet.Numerics.LinearAlgebra;
using Dense = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace PassivityTools.Core.Evidence;

// MathNet's LU, Cholesky, symmetric eigenvalues and SVD, each with a bound on its error.
internal sealed partial record Enclosure
{
    /// <summary>A computed inverse is relied on if the matrix's own uncertainty changes it by less than this share.</summary>
    private const double MaxInverseError = 1e-3;

    /// <summary>Each step of refinement gains three digits at least.</summary>
    private const int MaxRefinements = 10;

    /// <summary>The backward error of an orthogonal or Cholesky factorization, relative to the norm.</summary>
    private double FactorError => 2 * (Math.Max(High.RowCount, High.ColumnCount) + 1) * Epsilon;

    /// <summary>X with MX = rhs, by LU and refinement. It is not known if M may be singular.</summary>
    public Enclosure Solve(Enclosure rhs) => Solve(rhs, mayPrecondition: true);

    public Enclosure Inverse() => Solve(Identity(Rows));

    /// <summary>Whether this Hermitian matrix is positive definite beyond its error, by Cholesky at a unit diagonal.</summary>
    /// <param name="allowance">The share of each diagonal entry that may be added.</param>
    public bool IsPositiveDefinite(double allowance = 0)
    {
        Enclosure unit = AtUnitDiagonal();
        if (Rows == 0 || !unit.IsKnown)
        {
            return Rows == 0;
        }

        // An allowance stands for the rounding of the entries, which is of the kind that the factorization adds.
        Dense shifted = unit.Symmetric();
        shifted.SetDiagonal(((1 + allowance) * shifted.Diagonal()) - NormBound(unit.Radius) - (allowance > 0 ? 0 : FactorError));
        try
        {
            return double.IsFinite(shifted.Cholesky().DeterminantLn);
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    /// <summary>Of a Hermitian matrix.</summary>
    public Estimate LeastEigenvalue() => AtUnitSize(unit =>
    {
        double[] values = [.. unit.Symmetric().Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real)];
        return new Estimate(values.Min(), FactorError * values.Max(Math.Abs));
    });

    /// <summary>A Hermitian matrix with the same signs of its eigenvalues, whatever the units of its rows.</summary>
    public Enclosure AtUnitDiagonal()
    {
        double[] scales = [.. Enumerable.Range(0, Rows).Select(k => Scaling.InverseRoot(At(k, k).Magnitude))];
        return Scaled(scales, scales);
    }

    public Estimate SpectralNorm() => AtUnitSize(unit =>
    {
        double norm = unit.High.L2Norm();
        return new Estimate(norm, FactorError * norm);
    });

    public Estimate FrobeniusNorm()
    {
        double Norm(Dense part) => Scaling.Largest(part) is > 0 and double size
            ? size * Math.Sqrt(part.Enumerate().Sum(entry => entry / size * (entry / size)) / Width)
            : 0;
        return IsKnown ? new Estimate(Norm(High), Norm(Radius) + (FactorError * Norm(High))) : Estimate.Unknown;
    }

    /// <summary>In descending order, of a known matrix of about unit size.</summary>
    public double[] SingularValues() => Rows * Columns == 0 ? [] : [.. High.Svd(false).S.Where((_, k) => k % Width == 0)];

    /// <summary>The trace, as a 1×1 matrix.</summary>
    public Enclosure Trace() => Enumerable.Range(0, Rows).Aggregate(Zero(1, 1), (sum, k) => sum + Select([k], [k]));

    /// <summary>No eigenvalue is larger in magnitude, whatever the units of the rows and columns.</summary>
    public double SpectralRadiusBound() => IsKnown ? PerronBound(High.PointwiseAbs() + Radius) : double.PositiveInfinity;

    private static double NormBound(Dense sizes) => Math.Sqrt(sizes.L1Norm()) * Math.Sqrt(sizes.InfinityNorm());

    /// <summary>Collatz and Wielandt's bound on the spectral radius of a product of nonnegative matrices, after a few powers.</summary>
    private static double PerronBound(params Dense[] factors)
    {
        const int Powers = 12;
        const double Floor = 1e-250;
        var x = Vector<double>.Build.Dense(factors[0].RowCount, 1);
        double bound = double.PositiveInfinity;
        for (int power = 0; power < Powers; power++)
        {
            Vector<double> y = Enumerable.Reverse(factors).Aggregate(x, (vector, factor) => factor * vector);
            bound = y.PointwiseDivide(x).Max() is var ratio && y.ForAll(double.IsFinite) ? Math.Min(bound, ratio) : bound;
            x = (y / y.Max()) + Floor;
        }

        return bound;
    }

    private Dense Symmetric() => (High + High.Transpose()) / 2;

    /// <summary>MathNet's thresholds are absolute, and it may not return from a matrix that is not finite.</summary>
    private Estimate AtUnitSize(Func<Enclosure, Estimate> measure)
    {
        if (!IsKnown || Rows * Columns == 0)
        {
            return IsKnown ? default : Estimate.Unknown;
        }

        ComputeContext.ThrowIfCancelled();
        double scale = Math.Pow(Scaling.InverseRoot(Scaling.Largest(High)), 2);
        Estimate unit = measure(Map(part => scale * part));
        return new Estimate(unit.Value / scale, (unit.Error / scale) + NormBound(Radius));
    }

    private Enclosure Solve(Enclosure rhs, bool mayPrecondition)
    {
        Enclosure unknown = rhs with { Radius = rhs.Radius + double.NaN };
        if (Rows * rhs.Columns == 0 || !IsKnown)
        {
            return Rows * rhs.Columns == 0 ? rhs : unknown;
        }

        ComputeContext.ThrowIfCancelled();
        (double[] rows, double[] columns) = Scaling.Equilibrate(Magnitudes());
        (Enclosure m, Enclosure b) = (Scaled(rows, columns).AsWideAs(rhs), rhs.AsWideAs(this).Scaled(rows, null));
        Dense inverse = m.High.LU().Inverse(), sizes = inverse.PointwiseAbs();
        if (!(PerronBound(sizes, m.Widened(Epsilon).Radius) < MaxInverseError))
        {
            // Even a wrong inverse lowers the condition number by the precision, if the product with it is accurate.
            Enclosure left = Build(Rows, Rows, Exact(inverse, m.Width).At);
            return mayPrecondition && left.IsKnown ? (left * m).Solve(left * b, mayPrecondition: false).Scaled(columns, null) : unknown;
        }

        Enclosure x = Exact(inverse * b.High, m.Width), residual = b - (m * x);
        for (int step = 0; step < MaxRefinements && (residual.High.ColumnAbsoluteSums() - residual.Radius.ColumnSums()).Max() > 0; step++)
        {
            x = (x + Exact(inverse * residual.High, m.Width)) with { Radius = x.Radius };
            residual = b - (m * x);
        }

        return (x with { Radius = 2 * (sizes * (residual.High.PointwiseAbs() + residual.Radius)) }).Scaled(columns, null);
    }
}
