namespace PassivityTools.Core.Numerics;

/// <summary>The factorization Pa = LU with partial pivoting. Solving with a singular matrix gives entries that are not finite.</summary>
internal sealed class Lu
{
    private const int MaxEstimatorSteps = 5;

    private readonly Matrix _factors;
    private readonly int[] _pivots;
    private readonly double _norm;

    public Lu(Matrix a)
    {
        int n = Guard.Order(a);
        (_factors, _pivots, _norm) = (a.Copy(), new int[n], a.OneNorm());
        if (n > 0 && double.IsFinite(_norm))
        {
            Backend.ForProduct(a, n).FactorLu(_factors, _pivots);
        }

        IsSingular = !double.IsFinite(_norm) || !_factors.IsFinite();
        for (int k = 0; k < n; k++)
        {
            IsSingular |= _factors.At(k, k) == 0;
        }
    }

    /// <summary>A pivot is exactly zero, or an entry is not finite.</summary>
    public bool IsSingular { get; }

    /// <summary>a⁻¹b.</summary>
    public Matrix Solve(Matrix b) => Solve(b, false);

    /// <summary>a⁻ᴴb.</summary>
    public Matrix SolveAdjoint(Matrix b) => Solve(b, true);

    public Matrix Inverse() => Solve(Matrix.Identity(_pivots.Length));

    /// <summary>An estimate of 1/(‖a‖₁‖a⁻¹‖₁) from a few solves, by the method of Hager and Higham; 0 if a is singular.</summary>
    public double ReciprocalCondition()
    {
        int n = _pivots.Length;
        if (IsSingular || n == 0)
        {
            return IsSingular ? 0 : 1;
        }

        // Any x gives the lower bound ‖a⁻¹x‖₁/‖x‖₁. The alternating one catches matrices that mislead the ascent below.
        var x = new Matrix(n, 1);
        for (int i = 0; i < n; i++)
        {
            x.Data[i] = (i % 2 == 0 ? 1 : -1) * (1 + ((double)i / n));
        }

        double alternating = Solve(x).OneNorm() / x.OneNorm(), best = 0;
        x.Data.Fill(1.0 / n);
        for (int step = 0; step < MaxEstimatorSteps; step++)
        {
            Matrix y = Solve(x);
            double norm = y.OneNorm();
            if (norm <= best)
            {
                break;
            }

            best = Math.Max(best, norm);
            x.Data.Clear();
            x.Data[SteepestCoordinate(y)] = 1;
        }

        double condition = _norm * Math.Max(best, alternating);
        return double.IsFinite(condition) ? Math.Min(1, 1 / condition) : 0;
    }

    /// <summary>Where a⁻ᴴ·sign(y), the gradient of ‖a⁻¹x‖₁, is largest. It overwrites y.</summary>
    private int SteepestCoordinate(Matrix y)
    {
        for (int i = 0; i < y.Rows; i++)
        {
            Complex entry = y.At(i, 0);
            y.Set(i, 0, entry == 0 ? 1 : entry / entry.Magnitude);
        }

        Matrix gradient = SolveAdjoint(y);
        int steepest = 0;
        for (int i = 1; i < y.Rows; i++)
        {
            steepest = gradient.At(i, 0).Magnitude > gradient.At(steepest, 0).Magnitude ? i : steepest;
        }

        return steepest;
    }

    private Matrix Solve(Matrix b, bool adjoint)
    {
        if (b.IsComplex && !_factors.IsComplex)
        {
            return Solve(b.SplitParts(), adjoint).JoinParts();
        }

        Matrix x = Triangular.RightSide(_factors, b);
        if (IsSingular)
        {
            x.Data.Fill(double.NaN);
        }
        else if (adjoint)
        {
            Triangular.SolveInPlace(_factors, Triangle.Upper, true, x);
            Triangular.SolveInPlace(_factors, Triangle.UnitLower, true, x);
            ExchangeRows(x, true);
        }
        else
        {
            ExchangeRows(x, false);
            Triangular.SolveInPlace(_factors, Triangle.UnitLower, false, x);
            Triangular.SolveInPlace(_factors, Triangle.Upper, false, x);
        }

        return x;
    }

    private void ExchangeRows(Matrix x, bool backwards)
    {
        int n = _pivots.Length, width = x.Width;
        for (int j = 0; j < x.Columns; j++)
        {
            Span<double> column = x.ColumnData(j);
            for (int step = 0; step < n; step++)
            {
                int k = backwards ? n - 1 - step : step, p = k * width, q = _pivots[k] * width;
                (column[p], column[q]) = (column[q], column[p]);
                if (width == 2)
                {
                    (column[p + 1], column[q + 1]) = (column[q + 1], column[p + 1]);
                }
            }
        }
    }
}
