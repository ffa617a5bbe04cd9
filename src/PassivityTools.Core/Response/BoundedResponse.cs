using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>
/// GᴴT(z)G with entrywise bounds, where G = S·V is the port scaling followed by a rotation. With x = (zI − A)⁻¹BG and y = (zI − A)⁻ᴴCᴴG,
/// relative changes of ε in the entries move it by at most ε(|G|ᵀ|D||G| + |G|ᵀ|C||x| + |y|ᵀ(|B||G| + |A||x| + |z||x|)).
/// </summary>
/// <param name="T">The response.</param>
/// <param name="Allowance">That bound for the stored entries and the rounding threshold.</param>
/// <param name="Error">
/// That bound for our own arithmetic, plus what the residual of x, taken from the model itself, leaves in doubt.
/// </param>
/// <param name="Rotation">V.</param>
/// <param name="Amplification">‖x‖‖y‖, by which an error in A as a whole shows in T.</param>
internal sealed record BoundedResponse(Matrix T, Matrix Allowance, Matrix Error, Matrix Rotation, double Amplification)
{
    private const int MaxRefinements = 3;

    /// <summary>Null at a pole.</summary>
    public static BoundedResponse? At(SchurResponse response, Complex z, double[] portScales, double rounding)
    {
        (StateSpaceModel model, StateSpaceModel sizes) = (response.Model, response.Sizes);
        if (Complex.IsInfinity(z))
        {
            Matrix size = (response.Stored is { } original ? original.Sizes.D + sizes.D : sizes.D).Scaled(portScales, portScales);
            return response.Polynomial.Count > 0 ? null : new BoundedResponse(
                model.D.Scaled(portScales, portScales), rounding * size, Thresholds.Arithmetic * size, Matrix.Identity(size.Rows), 0);
        }

        Matrix x = response.States(z).Scaled(null, portScales), y = response.Costates(z).Scaled(null, portScales);
        if (!x.IsFinite() || !y.IsFinite())
        {
            return null;
        }

        // Near a resonance the error is huge, but only along its residue. The rotation keeps it off the other directions.
        Matrix rotation = portScales.Length == 1 ? Matrix.Identity(1) : HermitianEigen.Of(UnitGram(x) + UnitGram(y)).Vectors;
        Matrix g = rotation.Scaled(portScales, null), ports = g.Magnitudes(), b = model.B * g, feedthrough = response.Feedthrough(z);
        (x, y) = (x * rotation, y * rotation);
        Matrix left = y.Magnitudes();
        sizes = response.Polynomial.Count > 0 ? sizes with { D = sizes.D + feedthrough.Magnitudes() } : sizes;
        for (int refinements = 0; ; refinements++)
        {
            Matrix residual = b + (model.A * x) - (z * x), computing = left.AdjointTimes(residual.Magnitudes());
            Matrix sensitivity = Sensitivity(sizes, x.Magnitudes(), left);
            if (refinements == MaxRefinements || IsSmall(computing, sensitivity, rounding))
            {
                Matrix t = g.AdjointTimes((feedthrough * g) + (model.C * x)) + y.AdjointTimes(residual);
                Matrix allowance = rounding * (response.Stored is var (stored, states, costates)
                    ? sensitivity + Sensitivity(stored, (states * x).Magnitudes(), (costates * y).Magnitudes())
                    : sensitivity);
                return t.IsFinite() && allowance.IsFinite() && computing.IsFinite()
                    ? new BoundedResponse(
                        t, allowance, computing.Plus(Thresholds.Arithmetic, sensitivity), rotation, x.FrobeniusNorm() * y.FrobeniusNorm())
                    : null;
            }

            x += response.Resolve(z, residual);
        }

        Matrix Sensitivity(StateSpaceModel entries, Matrix right, Matrix left) =>
            ports.AdjointTimes((entries.D * ports) + (entries.C * right))
            + left.AdjointTimes(((entries.B * ports) + (entries.A * right)).Plus(z.Magnitude, right));
    }

    /// <summary>Whether the residual's share is below the allowance, and in each entry far below δ or as small as doubles allow.</summary>
    private static bool IsSmall(Matrix computing, Matrix sensitivity, double rounding)
    {
        bool isSmall = !(computing.MaxAbs() > rounding * sensitivity.MaxAbs());
        for (int k = 0; k < computing.Data.Length; k++)
        {
            isSmall &= !(computing.Data[k] > Math.Max(4 * Thresholds.Arithmetic * sensitivity.Data[k], Thresholds.ClearValue / 10));
        }

        return isSmall;
    }

    private static Matrix UnitGram(Matrix columns)
    {
        Matrix unit = columns.MaxAbs() > 0 ? columns / columns.MaxAbs() : columns;
        return unit.AdjointTimes(unit);
    }
}
