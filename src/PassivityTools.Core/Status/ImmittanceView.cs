using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Status;

/// <summary>
/// Any kind of model in good states and without E, and as an immittance that has the same status. The reduction is checked against the
/// stored matrices, and if it fails that, it is made again in refined states.
/// </summary>
internal sealed class ImmittanceView
{
    /// <summary>
    /// The bound on what folding E in adds is a worst case at every step, so it is charged at the level of machine precision.
    /// </summary>
    private const double InheritedShare = Thresholds.Arithmetic / Thresholds.DefaultRounding;

    private readonly StateSpaceModel _stored;
    private readonly double _rounding, _diagonal;
    private readonly Lazy<(Matrix StateMap, Matrix InputMap)> _maps;
    private ExplicitForm? _explicit;

    /// <param name="model">Of any kind.</param>
    /// <param name="rounding">ε.</param>
    /// <param name="diagonal">See <see cref="ResponseAlgebra.Lifted"/>.</param>
    /// <param name="refine">Whether to refine the states in any case.</param>
    public ImmittanceView(StateSpaceModel model, double rounding = Thresholds.DefaultRounding, double diagonal = 1, bool refine = false)
    {
        (_stored, _rounding, _diagonal) = (model, rounding, diagonal);
        _maps = new(Maps, LazyThreadSafetyMode.PublicationOnly);
        (Response, Popov) = Reduce(refine);
        if (!refine && !IsAccurate())
        {
            (Response, Popov) = Reduce(refine: true);
        }
    }

    /// <summary>T, or S, with its polynomial.</summary>
    public SchurResponse Response { get; }

    /// <summary>Φ of the immittance. A passive polynomial adds nothing to it, and is left out.</summary>
    public PopovFunction Popov { get; }

    /// <summary>The proper part of the model, in good states. A scattering model stays one.</summary>
    public StateSpaceModel Model => Response.Model;

    /// <summary>The coefficients of s, s², … in an improper response.</summary>
    public IReadOnlyList<Matrix> Polynomial => Response.Polynomial;

    /// <summary>
    /// Whether the pole at infinity is not passive: a term sM needs M Hermitian and ≥ 0, in an immittance, and no higher one.
    /// </summary>
    public bool IsActiveAtInfinity => Popov.Response.Polynomial.Count > 0;

    /// <summary>
    /// The states of <see cref="Model"/> are this times the stored ones. Adding Δ·StateMap to the stored C adds Δ to its C alone.
    /// </summary>
    public Matrix StateMap => _maps.Value.StateMap;

    /// <summary>Adding InputMap·Δ to the stored B adds Δ to the B of <see cref="Model"/> alone.</summary>
    public Matrix InputMap => _maps.Value.InputMap;

    private double TimeUnit => _stored.IsContinuous ? 1 : _stored.SampleTime;

    public double ToRadPerSecond(double frequency) => frequency / TimeUnit;

    public double FromRadPerSecond(double frequency) => frequency * TimeUnit;

    public Matrix ResponseAt(double radPerSecond) => Response.At(Response.Boundary.Point(FromRadPerSecond(radPerSecond)));

    /// <summary>The same view in refined states.</summary>
    public ImmittanceView Refined() => new(_stored, _rounding, _diagonal, refine: true);

    /// <summary>
    /// Whether <see cref="StoredTimes"/> applies. Far above its poles, what rounding has left of the null space of a singular E shows.
    /// </summary>
    public bool CanCheck(Complex z) =>
        Complex.IsFinite(z) && (Model.StateCount == _stored.StateCount || z.Magnitude <= 10 * Popov.Classification.Fastest);

    /// <summary>The immittance at a finite point, times an input, from the stored matrices.</summary>
    public Matrix StoredTimes(Extended z, Matrix input)
    {
        if (_stored.E is null && !Response.IsRefined)
        {
            // Balancing is exact, so these are the stored numbers.
            return StoredResponse.Times(Popov.Response.Model, z, input, r => Response.Resolve(z.Rounded, r));
        }

        StateSpaceModel model = _stored.IsScattering ? ResponseAlgebra.Lifted(_stored, _diagonal) : _stored;
        return Response.IsRefined
            ? StoredResponse.At(model, z, input)
            : StoredResponse.Times(model, z, input, new ScaledSolver((z.Rounded * model.E!) - model.A).Solve);
    }

    /// <summary>Whether the reduced form has the response of the stored matrices at the slowest, middle and fastest time scale.</summary>
    public bool AgreesWithStored(double tolerance)
    {
        Matrix input = ReductionCheck.Input(Popov);
        SchurResponse whole = _stored.IsScattering ? Popov.Response : Response;
        return Popov.ReferencePoints().Distinct().All(z =>
        {
            // A pole that is very near z = 1 has few digits left of its distance, and the tolerance of each probe knows that.
            double rounded = Response.IsRefined ? Thresholds.SafetyFactor * Thresholds.Arithmetic * z.Magnitude / Response.Clearance(z) : 0;
            return ReductionCheck.Agree(Popov, whole.At(z) * input, StoredTimes(z, input), tolerance + rounded);
        });
    }

    private (SchurResponse, PopovFunction) Reduce(bool refine)
    {
        ComputeContext.Progress("Finding the poles");
        SchurResponse response = refine ? InRefinedStates() : InBalancedStates();
        response = response with { Polynomial = _explicit?.Polynomial ?? [] };
        SchurResponse immittance = _stored.IsScattering ? response.Lifted(_diagonal)
            : IsPassivePolynomial() ? response with { Polynomial = [], Inductance = _explicit?.Polynomial.FirstOrDefault() }
            : response;
        return (response, new PopovFunction(immittance, _rounding));
    }

    private SchurResponse InBalancedStates()
    {
        if (_stored.E is null)
        {
            return new SchurResponse(_stored);
        }

        if (Descriptor.Folded(_stored) is { } folded)
        {
            StateSpaceModel sensitivity = Descriptor.Sensitivity(_stored, folded);
            return new SchurResponse(folded, sensitivity.WithStacked(InheritedShare * sensitivity.Stacked()));
        }

        _explicit = DescriptorElimination.Of(_stored);
        return new SchurResponse(_explicit.Model, _explicit.Sizes);
    }

    private SchurResponse InRefinedStates()
    {
        if (_stored.StateCount > Thresholds.MaxRefinedOrder)
        {
            throw new PassivityException(
                PassivityError.NotConverged,
                $"The states are too ill-conditioned for double precision, and above order {Thresholds.MaxRefinedOrder} "
                + "they are not refined. Use a better conditioned realization.");
        }

        ComputeContext.Trace($"Refining the states in double-double arithmetic.");
        _explicit ??= _stored.E is null ? null : DescriptorElimination.Of(_stored);
        return _explicit is null
            ? SchurResponse.Refined(_stored, ExtendedMatrix.Of(_stored.Stacked()), null)
            : SchurResponse.Refined(_explicit.Model, _explicit.Exact, _explicit.Sizes);
    }

    /// <summary>An undamped pole of a scattering model is hidden or fatal, and only refined states tell it from a slow one.</summary>
    private bool IsAccurate()
    {
        PoleClassification poles = Popov.Classification;
        bool isUndampedInDoubt = _stored.IsScattering && poles.OnBoundary.Exists(pole => !pole.IsInside && pole.Multiplicity > 1);
        return !poles.IsInDoubt && !isUndampedInDoubt && ReductionCheck.IsAccurate(Popov)
            && (_stored.E is null || AgreesWithStored(Thresholds.MaxReductionError(_stored.StateCount)));
    }

    private bool IsPassivePolynomial()
    {
        if (_explicit is not { Polynomial: [Matrix slope, ..] })
        {
            return true;
        }

        Matrix sizes = _explicit.PolynomialSizes[0].HermitianPart();
        double[] scales = ScaledSolver.Equilibrate(sizes).Rows;
        double tolerance =
            Math.Max(_rounding, DescriptorElimination.RankThreshold(_stored.StateCount)) * sizes.Scaled(scales, scales).OneNorm();
        Matrix scaled = slope.Scaled(scales, scales);
        tolerance = Math.Min(tolerance, Thresholds.MaxForgiven(_rounding) * scaled.MaxAbs());
        return _explicit.Polynomial.Length == 1
            && (scaled - scaled.Adjoint()).MaxAbs() <= 2 * tolerance && HermitianEigen.Values(scaled.HermitianPart())[0] >= -tolerance;
    }

    private (Matrix, Matrix) Maps()
    {
        Matrix identity = Matrix.Identity(Model.StateCount);
        (Matrix forth, Matrix back) = (Response.Balance.OnOriginalStates(identity), Response.Balance.OnBalancedStates(identity));
        if (Model.StateCount == _stored.StateCount)
        {
            return (forth, _stored.E is null ? back : _stored.E * back);
        }

        (Matrix left, Matrix right) = DescriptorElimination.Projectors(_stored);
        return (forth * left * _stored.E!, _stored.E! * right * back);
    }
}
