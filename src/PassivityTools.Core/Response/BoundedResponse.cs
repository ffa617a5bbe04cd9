using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>
/// GᴴT(z)G and an entrywise bound on its error, where G = S·V is the port scaling followed by a rotation. With x = (zI − A)⁻¹BG and
/// y = (zI − A)⁻ᴴCᴴG, rounding the model changes it by at most ε(|G|ᵀ|D||G| + |G|ᵀ|C||x| + |y|ᵀ(|B||G| + |A||x| + |z||x|)).
/// The residual of x, taken from the model itself, covers the computation.
/// </summary>
internal sealed record BoundedResponse(Matrix T, Matrix Error, Matrix Rotation)
{
    private const int MaxRefinements = 3;

    /// <summary>Null at a pole.</summary>
    public static BoundedResponse? At(SchurResponse response, Complex z, double[] portScales, double rounding)
    {
        (StateSpaceModel model, StateSpaceModel sizes) = (response.Model, response.Sizes);
        if (Complex.IsInfinity(z))
        {
            return new BoundedResponse(
                model.D.Scaled(portScales, portScales),
                rounding * sizes.D.Scaled(portScales, portScales),
                Matrix.Identity(model.PortCount));
        }

        Matrix x = response.States(z).Scaled(null, portScales), y = response.Costates(z).Scaled(null, portScales);
        if (!x.IsFinite() || !y.IsFinite())
        {
            return null;
        }

        // Near a resonance the error is huge, but only along its residue. The rotation keeps it off the other directions.
        Matrix rotation = portScales.Length == 1 ? Matrix.Identity(1) : HermitianEigen.Of(UnitGram(x) + UnitGram(y)).Vectors;
        Matrix g = rotation.Scaled(portScales, null), ports = g.Magnitudes(), b = model.B * g;
        (x, y) = (x * rotation, y * rotation);
        Matrix left = y.Magnitudes();
        for (int refinements = 0; ; refinements++)
        {
            Matrix right = x.Magnitudes(), residual = b + (model.A * x) - (z * x), computing = left.AdjointTimes(residual.Magnitudes());
            Matrix inherent = rounding * (ports.AdjointTimes((sizes.D * ports) + (sizes.C * right))
                + left.AdjointTimes(((sizes.B * ports) + (sizes.A * right)).Plus(z.Magnitude, right)));
            if (refinements == MaxRefinements || !(computing.MaxAbs() > inherent.MaxAbs()))
            {
                Matrix t = g.AdjointTimes((model.D * g) + (model.C * x)) + y.AdjointTimes(residual), error = inherent + computing;
                return t.IsFinite() && error.IsFinite() ? new BoundedResponse(t, error, rotation) : null;
            }

            x += response.Resolve(z, residual);
        }
    }

    private static Matrix UnitGram(Matrix columns)
    {
        Matrix unit = columns.MaxAbs() > 0 ? columns / columns.MaxAbs() : columns;
        return unit.AdjointTimes(unit);
    }
}
