using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Radius;

/// <summary>
/// The angles where μ(z, γ(z)) can equal a level σ, from one eigenvalue solve of order 2n (2n + 4m if γ varies). With the
/// multiplier a, μ > σ exactly when ‖(A − z)x + Bu‖² + 2a·Re uᴴy − a²‖u‖² − σ²(‖x‖² + ‖u‖²) is a positive form, where y = Cx + Du.
/// </summary>
internal static class LevelCrossings
{
    /// <summary>The first anchor with this reciprocal condition is taken.</summary>
    private const double WellConditioned = 1e-6;

    /// <summary>An eigenvalue this near the boundary, in the chordal metric, is kept whether it has a partner or not.</summary>
    private const double AlwaysOnBoundary = 1e-7;

    /// <summary>Two eigenvalues are partners when they mirror each other to this share of their distance from the boundary.</summary>
    private const double Mirrored = 0.01;

    /// <summary>The crossings as angles of the chart.</summary>
    /// <param name="model">Without E.</param>
    /// <param name="multiplier">The rule for γ.</param>
    /// <param name="level">σ.</param>
    /// <param name="centre">The angle that the multiplier was made for.</param>
    /// <param name="chart">Of the model's boundary.</param>
    /// <param name="change">V and V⁻¹, if the perturbation is measured in other states than the model's, which are V times those.</param>
    public static double[] Find(
        StateSpaceModel model,
        Multiplier multiplier,
        double level,
        double centre,
        BoundaryChart chart = default,
        (Matrix, Matrix)? change = null)
    {
        Matrix pencil = Balancing.Balanced(Pencil(model, multiplier, level, multiplier.At(chart.Point(centre)), chart, change));
        int n = (pencil.Rows - model.PortCount) / 2;
        if (n == 0)
        {
            return [];
        }

        // Sending the anchor to infinity makes the pencil a matrix, whose eigenvalues s are imaginary for the z on the boundary.
        (Complex z0, Lu lu) = Anchor(pencil, n, centre, chart);
        var phases = new Matrix(pencil.Rows, 2 * n, z0.Imaginary != 0);
        (Complex first, Complex second) = chart.Boundary.IsAxis ? (chart.TimeScale, -chart.TimeScale) : (z0, -Complex.Conjugate(z0));
        AddToDiagonal(phases, n, first, second);
        Matrix inverted = lu.Solve(phases).RowRange(0, 2 * n);
        if (chart.Boundary.IsAxis)
        {
            // The eigenvalues are α/(z − z₀), and s = z/2α.
            Complex[] points = Array.ConvertAll(Eigenvalues.Of(inverted), w => ((z0 / chart.TimeScale) + (1 / w)) / 2);
            return [.. Imaginary(Array.FindAll(points, Complex.IsFinite)).Select(s => 2 * Math.Atan(2 * s.Imaginary))];
        }

        // Here s = (z + z₀)/(2(z − z₀)).
        AddToDiagonal(inverted, n, 0.5, -0.5);
        return [.. Imaginary(Eigenvalues.Of(inverted)).Select(s => (z0 * (s + 0.5) / (s - 0.5)).Phase)];
    }

    /// <summary>An eigenvalue off the axis has its mirror image for a partner. One that rounding moved off it has none.</summary>
    private static IEnumerable<Complex> Imaginary(Complex[] all)
    {
        bool HasPartner(Complex s) => Array.Exists(
            all, other => Math.Abs(other.Real + s.Real) + Math.Abs(other.Imaginary - s.Imaginary) <= Mirrored * Math.Abs(s.Real));
        return all.Where(s => Math.Abs(s.Real) <= AlwaysOnBoundary * (0.25 + (s.Magnitude * s.Magnitude)) || !HasPartner(s))
            .Select(s => new Complex(0, s.Imaginary));
    }

    /// <summary>A point where the pencil is well conditioned, and its factors there. Real ones, which keep data real, come first.</summary>
    private static (Complex Z0, Lu Factors) Anchor(Matrix pencil, int n, double centre, BoundaryChart chart)
    {
        double far = Math.Cos(centre) > 0 ? -1 : 1, bestCondition = -1;
        Complex[] points = chart.Boundary.IsAxis
            ? [1.3 * chart.TimeScale, 0.47 * chart.TimeScale, 2.9 * chart.TimeScale]
            : [far, -far, .. Enumerable.Range(1, 4).Select(k => chart.Point(centre + (1.3 * k)))];
        (Complex, Lu) best = default;
        foreach (Complex z in points.TakeWhile(_ => bestCondition < WellConditioned))
        {
            Matrix shifted = z.Imaginary == 0 || pencil.IsComplex ? pencil.Copy() : pencil.AsComplex();
            AddToDiagonal(shifted, n, -z, chart.Boundary.IsAxis ? z : -Complex.Conjugate(z));
            var lu = new Lu(shifted);
            double condition = lu.ReciprocalCondition();
            if (condition > 4 * bestCondition)
            {
                (best, bestCondition) = ((z, lu), condition);
            }
        }

        return best;
    }

    /// <summary>Adds diag(first·I, second·I, 0) in place, with blocks of order n.</summary>
    private static void AddToDiagonal(Matrix target, int n, Complex first, Complex second)
    {
        for (int i = 0; i < 2 * n; i++)
        {
            target.Set(i, i, target.At(i, i) + (i < n ? first : second));
        }
    }

    /// <summary>
    /// P, such that P − diag(zI, z̄I, 0) is singular where the form is. Its columns act on the states, the costates and the ports.
    /// The form is divided by the typical multiplier, and each port by its own gain.
    /// </summary>
    private static Matrix Pencil(
        StateSpaceModel model, Multiplier multiplier, double level, double typical, BoundaryChart chart, (Matrix, Matrix)? change)
    {
        // With φ = 1/(z − Pole), a varying multiplier adds unperturbed states ξ = φu and η = φ(y − v), with v = Offset·u + Residue·ξ.
        int n = model.StateCount, m = model.PortCount, added = multiplier.IsConstant ? 0 : m, states = n + (2 * added);
        Matrix xi = Pick(n, added), eta = Pick(n + added, added), u = Pick(states, m);
        Matrix y = Matrix.Beside(model.C, new Matrix(m, 2 * added), model.D);
        Matrix fromXi = multiplier.Residue * xi, fromEta = multiplier.Residue * eta, v = (multiplier.Offset * u) + fromXi;
        Matrix dynamics = Matrix.Stack(
            Matrix.Beside(model.A, new Matrix(n, 2 * added), model.B),
            ((multiplier.Pole * xi) + u).RowRange(0, added),
            ((multiplier.Pole * eta) + y - v).RowRange(0, added));

        // The rows of left and right pair up to give 2a·Re uᴴy − a²‖u‖² in these states.
        Matrix left = Matrix.Stack(v, y - v, u, fromEta, -fromXi), right = Matrix.Stack(y, v, fromEta, u, fromXi);
        Matrix form = left.AdjointTimes(right / typical);
        (Matrix residualWeight, Matrix stateWeight) = change is var (forth, back)
            ? (forth.TimesAdjoint(forth), back.AdjointTimes(back))
            : (Matrix.Identity(n), Matrix.Identity(n));
        var unperturbed = new Matrix(2 * added, 2 * added);
        Matrix costates = Matrix.FromBlocks([-typical * residualWeight, null], [null, unperturbed]);
        Matrix norm = Matrix.FromBlocks([stateWeight, null, null], [null, unperturbed, null], [null, null, Matrix.Identity(m)]);
        form = form.Plus(-level * level / typical, norm);

        double[] gains = chart.Boundary.PortGains(model, chart.TimeScale);
        double[] scales = [.. Enumerable.Repeat(1.0, 2 * states), .. Enumerable.Range(0, m).Select(PortScale)];
        return Matrix.FromBlocks(
            [dynamics.ColumnRange(0, states), costates, dynamics.ColumnRange(states, m)],
            [form.ColumnRange(0, states), dynamics.Adjoint(), form.ColumnRange(states, m)]).Scaled(scales, scales);

        Matrix Pick(int first, int count) => Matrix.Build(m, states + m, (i, j) => i < count && j == first + i ? 1 : 0);

        double PortScale(int i) => Math.Sqrt(chart.Rate / ((2 * gains[i]) + typical + (level * level / typical)));
    }
}
