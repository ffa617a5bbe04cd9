using PassivityTools.Core.Distance;
using PassivityTools.Core.Models;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;

namespace PassivityTools;

/// <summary>
/// The nearest matrix with no eigenvalue outside the unit circle, or in continuous time right of the imaginary axis: the distance to
/// passivity with no ports.
/// <para>Method: by default, cuts on the poles, then a descent over Schur vectors, and from there a descent in the certificate X.</para>
/// <para>Accuracy: a local optimum, with a proven lower bound. Each result but that of the Schur method tests as stable as it is
/// stored.</para>
/// <para>Cost: up to thousands of steps, each a few products or one Hermitian eigendecomposition of order n.</para>
/// <para>Fails for a singular E.</para>
/// </summary>
public static class StabilityDistance
{
    /// <summary>Finds a stable matrix near this one, in discrete time.</summary>
    /// <param name="a">A square matrix.</param>
    /// <param name="options">Null for the defaults.</param>
    public static StabilityDistanceResult Measure(Matrix a, DistanceOptions? options = null) => Measure(a, isContinuous: false, options);

    /// <summary>Finds a stable matrix near this one, in either time domain.</summary>
    /// <param name="a">A square matrix.</param>
    /// <param name="isContinuous">Whether stable means the left half-plane, and not the unit disc.</param>
    /// <param name="options">Null for the defaults.</param>
    public static StabilityDistanceResult Measure(Matrix a, bool isContinuous, DistanceOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(a);
        return Measure(Portless(a) with { SampleTime = isContinuous ? 0 : 1 }, options);
    }

    /// <summary>Finds a stable model near this one.</summary>
    /// <param name="model">Only its A changes, after an invertible E is folded into A and B.</param>
    /// <param name="options">Null for the defaults.</param>
    public static StabilityDistanceResult Measure(StateSpaceModel model, DistanceOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        StateSpaceModel plain = PassivityDistance.WithoutE(model), portless = Portless(plain.A) with { SampleTime = plain.SampleTime };
        (options ??= new DistanceOptions()).Check(portless);
        options = options with { Vary = ModelMatrices.All };
        Certificate? given = DistanceSearch.GivenX(portless, options);
        SchurResponse response = new ImmittanceView(portless).Popov.Response;
        double xi = -response.Poles.Select(response.Boundary.Excess).DefaultIfEmpty(-1).Max();
        if (model.IsDiscreteAssumed && TimeDomainHint.LooksContinuous(response.Poles))
        {
            TimeDomainHint.Warn();
        }

        Nearest nearest = xi < options.Margin && plain.StateCount > 0
            ? DistanceSearch.Run(new DistanceProblem(portless, options, xi), null, given)
            : DistanceSearch.Unchanged(portless, xi, options.Margin, given);
        (Matrix Q, Matrix T)? factors = nearest.Factors ?? (options.Method == DistanceMethod.Schur ? SchurFactors(plain.A) : null);
        return new StabilityDistanceResult(plain with { A = nearest.Model.A })
        {
            Original = model,
            Distance = nearest.Distance,
            LowerBound = nearest.LowerBound,
            Xi = xi,
            Perturbation = nearest.Model.A - plain.A,
            X = nearest.X,
            Q = factors?.Q,
            T = factors?.T,
            Converged = nearest.Converged,
            Iterations = nearest.Iterations,
            Norm = options.Norm,
            Method = options.Method,
        };
    }

    /// <summary>The constructor checks A. It wants a port, which is then dropped.</summary>
    internal static StateSpaceModel Portless(Matrix a) =>
        new(a, new Matrix(a.Rows, 1), new Matrix(1, a.Rows), new Matrix(1, 1), name: "matrix")
        {
            B = new Matrix(a.Rows, 0),
            C = new Matrix(0, a.Rows),
            D = Matrix.Empty,
        };

    private static (Matrix Q, Matrix T) SchurFactors(Matrix a)
    {
        (Matrix t, Matrix q, _) = Core.Numerics.Schur.Of(a);
        return (q, t);
    }
}
