using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Repair;

/// <summary>The response at one frequency, as an affine function of the change: T + Left·Y·Basis.</summary>
internal sealed record ResponseSample(Matrix T, Matrix Basis);

/// <summary>
/// The changes that a repair may make, as a real column y whose length is their H2 norm. It holds Y = [Y_C Y_D], with Δ_C = Y_C·W for
/// the Gramian's whitening W, and Δ_D = Y_D for a discrete model only. Constraints are stated on the model's <see cref="Goal"/>.
/// </summary>
internal sealed class RepairSpace
{
    private readonly PopovFunction _popov;
    private readonly SchurResponse _response;
    private readonly Gramian _gramian;
    private readonly Matrix _left;
    private readonly Matrix _right;
    private readonly bool _isComplex;
    private readonly int _ports;
    private readonly int _rank;

    /// <param name="model">A stable model without E.</param>
    /// <param name="popov">That of the model's goal.</param>
    public RepairSpace(StateSpaceModel model, double margin, PopovFunction popov)
    {
        (_popov, _response, _isComplex, _ports) = (popov, popov.Response, model.IsComplex, model.PortCount);
        StateSpaceModel goal = _response.Model;
        double radius = Radius(model, margin);
        _gramian = new Gramian(goal with { A = radius * goal.A, B = radius * goal.B }, popov.Classification.Middle);
        _rank = _gramian.Whitening.Rows;
        Matrix identity = Matrix.Identity(_ports), zero = new(_ports, _ports);
        (_left, _right) = model.IsScattering ? (Matrix.Stack(2 * identity, zero), Matrix.Beside(zero, identity)) : (identity, identity);
        Dimension = _ports * Columns * (_isComplex ? 2 : 1);
    }

    public int Dimension { get; }

    public int UnusedDirections => _response.Poles.Length - _rank;

    private int Columns => _rank + (_response.Boundary.IsAxis ? 0 : _ports);

    /// <summary>The immittance that is passive exactly when the model has the margin. Its C and D are affine in the model's.</summary>
    public static StateSpaceModel Goal(StateSpaceModel model, double margin)
    {
        double radius = Radius(model, margin);
        return model.IsScattering
            ? Scattering.Lifted(model, 1 - margin)
            : model with { A = model.A / radius, B = model.B / radius, D = model.D.PlusIdentity(-margin) };
    }

    /// <summary>The H2 norm of c(zI − A)⁻¹B, for a c on the model's own states.</summary>
    public double Norm(Matrix c) => (_response.Balance.OnBalancedStates(c) * _gramian.Factor).FrobeniusNorm();

    /// <summary>Δ_C, on the model's own states, and Δ_D.</summary>
    public (Matrix C, Matrix D) Change(Matrix y) => (_response.Balance.OnOriginalStates(OutputChange(y)), FeedthroughChange(y));

    /// <summary>The Popov function of the goal after the change, which may call for another balance of the states.</summary>
    public PopovFunction Changed(Matrix y) => new(new SchurResponse(
        _response.Model with
        {
            C = _response.Model.C + (_left * OutputChange(y)),
            D = _response.Model.D + (_left * FeedthroughChange(y) * _right),
        }));

    public ResponseSample Sample(double frequency)
    {
        Matrix x = _response.States(_response.Boundary.Point(frequency)), basis = _gramian.Whitening * x;
        return new ResponseSample(
            _response.Model.D + (_response.Model.C * x), _response.Boundary.IsAxis ? basis : Matrix.Stack(basis, _right));
    }

    /// <summary>The eigenvectors v of Φ after the change, each with about how far y is inside the cut vᴴΦv ≥ 0.</summary>
    public List<(double Depth, Matrix Direction)> Directions(ResponseSample sample, Matrix y)
    {
        Matrix t = sample.T + (_left * (AsMatrix(y) * sample.Basis));
        (double[] values, Matrix vectors) = HermitianEigen.Of((t + t.Adjoint()).Scaled(_popov.PortScales, _popov.PortScales));
        vectors = vectors.Scaled(_popov.PortScales, null);
        Matrix outputs = _left.AdjointTimes(vectors), inputs = sample.Basis * vectors;

        // A direction that drives nothing but rounding gives no cut.
        double least = 1e-9 * inputs.MaxAbs();
        double Depth(int k) => inputs.Column(k).FrobeniusNorm() is var input && input > least
            ? values[k] / (2 * outputs.Column(k).FrobeniusNorm() * input)
            : double.PositiveInfinity;
        return [.. Enumerable.Range(0, values.Length).Select(k => (Depth(k), vectors.Column(k)))];
    }

    public Cut CutAt(ResponseSample sample, Matrix direction) => Functional(sample, direction, direction);

    /// <summary>
    /// Where a continuous model's D + Dᴴ is singular, Φ is led at infinity by (CB − (CB)ᴴ)/iω, which takes both signs unless it vanishes.
    /// No finite set of cuts makes it vanish, so these equations do. A port that drives no state must not see any either.
    /// </summary>
    public List<Cut> Equations()
    {
        StateSpaceModel goal = _response.Model;
        if (!goal.IsContinuous || _rank == 0)
        {
            return [];
        }

        var markov = new ResponseSample(goal.C * goal.B, _gramian.Whitening * goal.B);
        var seen = new ResponseSample(goal.C * _gramian.Factor.TimesAdjoint(_gramian.Whitening * _gramian.Factor), Matrix.Identity(_rank));
        (Matrix driving, Matrix idle) = LosslessPorts(markov.Basis);
        Complex[] phases = _isComplex ? [1, Complex.ImaginaryOne] : [1];
        IEnumerable<Cut> symmetry =
            from i in Enumerable.Range(0, driving.Columns)
            from j in Enumerable.Range(i, driving.Columns - i)
            from phase in phases.Skip(i == j ? 1 : 0)
            let forth = Functional(markov, driving.Column(i), phase * driving.Column(j))
            let back = Functional(markov, phase * driving.Column(j), driving.Column(i))
            select new Cut(forth.Normal - back.Normal, forth.Offset - back.Offset);
        IEnumerable<Cut> blindness =
            from k in Enumerable.Range(0, idle.Columns)
            from state in Enumerable.Range(0, _rank)
            from phase in phases
            select Functional(seen, idle.Column(k), phase * seen.Basis.Column(state));
        return [.. symmetry, .. blindness];
    }

    /// <summary>Only the margin of a discrete immittance, Ξ, involves a smaller circle.</summary>
    private static double Radius(StateSpaceModel model, double margin) => model.IsContinuous || model.IsScattering ? 1 : 1 - margin;

    /// <summary>The null space of D + Dᴴ, split into the part that drives the states through this B and the part that does not.</summary>
    private (Matrix Driving, Matrix Idle) LosslessPorts(Matrix b)
    {
        double[] scales = _popov.PortScales;
        Matrix d = _response.Model.D.Scaled(scales, scales);
        (double[] values, Matrix vectors) = HermitianEigen.Of(d + d.Adjoint());
        Matrix lossless = vectors.ColumnRange(0, values.Count(value => value <= 1e-11 * Math.Max(d.MaxAbs(), 1))).Scaled(scales, null);
        Matrix driven = b * lossless;
        (double[] strengths, Matrix mixes) = HermitianEigen.Of(driven.AdjointTimes(driven));
        int idle = strengths.Count(strength => strength <= 1e-15 * Math.Pow(b.Scaled(null, scales).MaxAbs(), 2));
        return (lossless * mixes.ColumnRange(idle, strengths.Length - idle), lossless * mixes.ColumnRange(0, idle));
    }

    /// <summary>Re uᴴ(T + Left·Y·Basis)v ≥ 0.</summary>
    private Cut Functional(ResponseSample sample, Matrix u, Matrix v)
    {
        Matrix normal = _left.AdjointTimes(u).TimesAdjoint(sample.Basis * v);
        double[] entries = (_isComplex ? normal.AsComplex() : normal.RealPart()).Data.ToArray();
        return new Cut(new Matrix(Dimension, 1, false, entries), -Matrix.Dot(u, sample.T * v));
    }

    private Matrix AsMatrix(Matrix y) => new(_ports, Columns, _isComplex, y.Data.ToArray());

    private Matrix OutputChange(Matrix y) => AsMatrix(y).ColumnRange(0, _rank) * _gramian.Whitening;

    private Matrix FeedthroughChange(Matrix y) =>
        _response.Boundary.IsAxis ? new Matrix(_ports, _ports) : AsMatrix(y).ColumnRange(_rank, _ports);
}
