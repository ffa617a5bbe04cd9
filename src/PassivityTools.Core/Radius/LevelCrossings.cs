using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Radius;

/// <summary>
/// The angles where μ(e^{iω}, γ(ω)) can equal a level σ, from one eigenvalue solve of order 2n (2n + 4m if γ varies). With the
/// multiplier a, μ > σ exactly when ‖(A − z)x + Bu‖² + 2a·Re uᴴy − a²‖u‖² − σ²(‖x‖² + ‖u‖²) is a positive form, where y = Cx + Du.
/// </summary>
internal static class LevelCrossings
{
    private const double WellConditioned = 1e-6;
    private const double AlwaysOnCircle = 1e-7;

    /// <param name="centre">The angle that the multiplier was made for.</param>
    public static double[] Find(StateSpaceModel model, Multiplier multiplier, double level, double centre)
    {
        Matrix pencil = Balancing.Balanced(Pencil(model, multiplier, level, multiplier.At(Complex.FromPolarCoordinates(1, centre))));
        int n = (pencil.Rows - model.PortCount) / 2;
        if (n == 0)
        {
            return [];
        }

        // The Cayley transform s = (z + z₀)/(2(z − z₀)) takes the circle to the imaginary axis, and the pencil to a Hamiltonian matrix.
        (Complex z0, Lu lu) = Anchor(pencil, n, centre);
        var phases = new Matrix(pencil.Rows, 2 * n, z0.Imaginary != 0);
        AddToDiagonal(phases, n, z0, -Complex.Conjugate(z0));
        Matrix hamiltonian = lu.Solve(phases).RowRange(0, 2 * n);
        AddToDiagonal(hamiltonian, n, 0.5, -0.5);
        Complex[] all = Eigenvalues.Of(hamiltonian);
        return [.. all.Where(s => MayBeImaginary(s, all)).Select(s => Angle(new Complex(0, s.Imaginary)))];

        double Angle(Complex s) => (z0 * (s + 0.5) / (s - 0.5)).Phase;
    }

    /// <summary>An eigenvalue off the axis has its mirror image for a partner. One that rounding moved off it has none.</summary>
    private static bool MayBeImaginary(Complex s, Complex[] all) =>
        Math.Abs(s.Real) <= AlwaysOnCircle * (0.25 + (s.Magnitude * s.Magnitude))
        || !Array.Exists(all, other => Math.Abs(other.Real + s.Real) + Math.Abs(other.Imaginary - s.Imaginary) <= 0.01 * Math.Abs(s.Real));

    /// <summary>A point of the circle where the pencil is well conditioned, and its factors there. ±1 keep real data real.</summary>
    private static (Complex Z0, Lu Factors) Anchor(Matrix pencil, int n, double centre)
    {
        double far = Math.Cos(centre) > 0 ? -1 : 1, bestCondition = -1;
        Complex[] points = [far, -far, .. Enumerable.Range(1, 4).Select(k => Complex.FromPolarCoordinates(1, centre + (1.3 * k)))];
        (Complex, Lu) best = default;
        foreach (Complex z in points.TakeWhile(_ => bestCondition < WellConditioned))
        {
            Matrix shifted = z.Imaginary == 0 || pencil.IsComplex ? pencil.Copy() : pencil.AsComplex();
            AddToDiagonal(shifted, n, -z, -Complex.Conjugate(z));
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
    /// P, such that P − diag(zI, I/z, 0) is singular where the form is. Its columns act on the states, the costates and the ports.
    /// The form is divided by the typical multiplier, and each port by its own gain.
    /// </summary>
    private static Matrix Pencil(StateSpaceModel model, Multiplier multiplier, double level, double typical)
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
        var costates = Matrix.Build(states, states, (i, j) => i == j && i < n ? -typical : 0);
        foreach (int i in Enumerable.Range(0, n).Concat(Enumerable.Range(states, m)))
        {
            form.Set(i, i, form.At(i, i) - (level * level / typical));
        }

        double[] scales = [.. Enumerable.Repeat(1.0, 2 * states), .. Enumerable.Range(0, m).Select(PortScale)];
        return Matrix.FromBlocks(
            [dynamics.ColumnRange(0, states), costates, dynamics.ColumnRange(states, m)],
            [form.ColumnRange(0, states), dynamics.Adjoint(), form.ColumnRange(states, m)]).Scaled(scales, scales);

        Matrix Pick(int first, int count) => Matrix.Build(m, states + m, (i, j) => i < count && j == first + i ? 1 : 0);

        double PortScale(int i) => 1 / Math.Sqrt((2 * model.D.At(i, i).Real) + typical + (level * level / typical));
    }
}
