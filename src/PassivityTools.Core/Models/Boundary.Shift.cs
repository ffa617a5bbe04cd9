using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

// The shifted model M_ξ, and the way from either time domain to the unit circle.
internal readonly partial record struct Boundary
{
    public static Boundary Of(StateSpaceModel model) => new(model.IsContinuous, !model.IsComplex);

    /// <summary>M_ξ of a model without E: {A + ξI, B, C, D − ξI} on the axis, and {A, B, C, D − ξI}/(1 − ξ) on the circle.</summary>
    public StateSpaceModel Shift(StateSpaceModel model, double xi) => IsAxis
        ? model with { A = model.A.PlusIdentity(xi), D = model.D.PlusIdentity(-xi) }
        : model with { A = model.A / (1 - xi), B = model.B / (1 - xi), C = model.C / (1 - xi), D = model.D.PlusIdentity(-xi) / (1 - xi) };

    /// <summary>What <see cref="Shift(StateSpaceModel, double)"/> divides the matrices by.</summary>
    public double Divisor(double xi) => IsAxis ? 1 : 1 - xi;

    /// <summary>The point at which T gives the response of M_ξ at this point of the boundary: it lies ξ farther in.</summary>
    public Complex Shift(Complex point, double xi) => IsAxis ? point - xi : (1 - xi) * point;

    /// <summary>T(s + δα) on the axis, where α is the time scale, and T((1 + δ)z) on the circle.</summary>
    public StateSpaceModel WithPolesDamped(StateSpaceModel model, double delta, double timeScale) => IsAxis
        ? model with { A = model.A.Plus(-delta * timeScale, model.E ?? Matrix.Identity(model.StateCount)) }
        : model with { A = model.A / (1 + delta), B = model.B / (1 + delta) };

    /// <summary>A matrix with the same invariant subspaces, whose eigenvalues lie on the other side of the boundary.</summary>
    public Matrix Reflected(Matrix a) => IsAxis ? -a : new Lu(a).Inverse();

    /// <summary>The point of the boundary that is nearest to this one.</summary>
    public Complex Nearest(Complex point) => IsAxis ? new Complex(0, point.Imaginary) : point / point.Magnitude;

    /// <summary>The unit vector that leads straight out at a point of the boundary.</summary>
    public Complex Normal(Complex point) => IsAxis ? 1 : point;

    /// <summary>The bound that the feedthrough sets on Ξ: on the axis, where T(∞) = D, the least eigenvalue of (D + Dᴴ)/2.</summary>
    public double FeedthroughLimit(StateSpaceModel model) =>
        !IsAxis || model.PortCount == 0 ? double.PositiveInfinity : GradedEigenvalue.Least(model.D.HermitianPart());

    /// <summary>A discrete model with the same certificates: the model itself, or its Tustin transform about this time scale.</summary>
    public StateSpaceModel ToCircle(StateSpaceModel model, double timeScale)
    {
        if (!IsAxis)
        {
            return model;
        }

        Matrix k = new Lu((-model.A).PlusIdentity(timeScale)).Inverse(), states = k * model.B;
        double root = Math.Sqrt(2 * timeScale);
        return model with
        {
            A = (2 * timeScale * k).PlusIdentity(-1),
            B = root * states,
            C = root * (model.C * k),
            D = model.D + (model.C * states),
            SampleTime = 2 / timeScale,
        };
    }

    /// <summary>The size of each port's entry in the mean of T over the boundary, which is the D of <see cref="ToCircle"/>.</summary>
    /// <returns>1 for a port that has none.</returns>
    public double[] PortGains(StateSpaceModel model, double timeScale)
    {
        Matrix mean = IsAxis ? model.ResponseAt(timeScale) : model.D;
        return [.. Enumerable.Range(0, model.PortCount)
            .Select(port => mean.At(port, port).Magnitude is > 0 and < double.PositiveInfinity and double size ? size : 1)];
    }

    /// <summary>A frequency amid the poles, on a logarithmic scale; 1 on the circle, where the sample is the unit of time.</summary>
    public double TimeScale(StateSpaceModel model)
    {
        // Rounding splits a double pole at zero by about this much of the fastest.
        const double SlowestResolved = 1e-7;
        if (!IsAxis)
        {
            return 1;
        }

        StateSpaceModel plain = Descriptor.Folded(model) ?? DescriptorElimination.Of(model).Model;
        double[] rates = Array.ConvertAll(Eigenvalues.Of(plain.A), pole => pole.Magnitude);
        double fastest = rates.DefaultIfEmpty().Max();

        // The irrational factor keeps it off an unstable real pole.
        return fastest > 0 ? Math.Sqrt(1.1 * fastest) * Math.Sqrt(rates.Where(rate => rate > SlowestResolved * fastest).Min()) : 1;
    }
}
