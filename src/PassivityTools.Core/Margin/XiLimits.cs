using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Margin;

/// <summary>A bracket on Ξ. The angle is where g vanishes at the upper end, or null if a pole sets that end.</summary>
internal sealed record XiBracket(double Lower, double Upper, double? Angle)
{
    public bool HoldsZero => Lower <= 0 && Upper >= 0;
}

/// <summary>The bounds on Ξ that the poles and the feedthrough set, and how narrow a bracket to aim for.</summary>
internal sealed class XiLimits
{
    /// <summary>The share of the tolerance that the search may use. The rest is left for rounding.</summary>
    private const double SearchShare = 0.9;

    /// <summary>Below a gain or a rate of 1 over this, the bracket narrows in proportion, so that a tiny Ξ keeps its digits.</summary>
    private const double Narrowing = 100;

    /// <summary>Two numbers closer than this, relatively, are too close for a search to tell apart.</summary>
    private const double Resolution = 4 * Precision.Epsilon;

    private readonly double _tolerance;
    private readonly double _unit;
    private readonly Boundary _boundary;

    /// <param name="popov">Of the model.</param>
    /// <param name="outerPole">The least stable pole, if there is any.</param>
    /// <param name="tolerance">The width of the bracket at unit gain.</param>
    public XiLimits(PopovFunction popov, Complex? outerPole, double tolerance)
    {
        (_boundary, _tolerance, OuterPole) = (popov.Boundary, tolerance, outerPole);
        double rate = _boundary.IsAxis ? popov.Classification.Slowest : 1;
        _unit = rate;
        foreach (double scale in popov.PortScales)
        {
            _unit = Math.Min(_unit, 1 / (scale * scale));
        }

        // With no pole, the shift ends where it would divide by zero.
        Stability = outerPole is { } pole ? -_boundary.Excess(pole) : _boundary.IsAxis ? double.PositiveInfinity : 1;
        Feedthrough = _boundary.FeedthroughLimit(popov.Response.Model);
        double poleGap = Math.Max(Width(rate, Stability), Resolution * outerPole.GetValueOrDefault().Magnitude);
        double belowPole = double.IsFinite(Stability) ? Stability - poleGap : Stability;
        Start = Feedthrough < Stability
            ? new XiBracket(Math.Min(belowPole, Feedthrough - Gap(Feedthrough)), Feedthrough, Math.PI)
            : new XiBracket(belowPole, Stability, null);
    }

    public Complex? OuterPole { get; }

    /// <summary>The distance of the outer pole from the boundary: 1 − r(A), or minus its real part.</summary>
    public double Stability { get; }

    /// <summary>λ_min(D + Dᴴ)/2 in continuous time, and otherwise infinite.</summary>
    public double Feedthrough { get; }

    /// <summary>The bracket that holds if g sets no lower limit. Its lower end is the highest ξ worth testing.</summary>
    public XiBracket Start { get; }

    /// <summary>The width of the bracket to aim for near ξ.</summary>
    public double Gap(double xi) => Math.Max(Width(_unit, xi), Resolution * Math.Abs(xi));

    /// <summary>About how far below ξ the shift makes a marked difference.</summary>
    public double Reach(double xi) => _boundary.IsAxis ? _unit + Math.Abs(xi) : 1 - xi;

    private double Width(double unit, double xi) => SearchShare * _tolerance * Math.Min(1, Narrowing * Math.Max(unit, Math.Abs(xi)));
}
