using static System.FormattableString;

namespace PassivityTools.Core.Gate;

/// <summary>Why a model fails the gate, and what would help.</summary>
internal sealed record Shortfall(string Reason, Remedy Remedy);

/// <summary>The requirements on how far a passive model is from the boundary. Each is met only by a proven lower bound.</summary>
internal sealed class MarginRequirements(StateSpaceModel model, PassivityStatus status, XiResult? known)
{
    /// <summary>The width of the last bracket that is tried when a threshold lies inside the usual one. Rounding allows no less.</summary>
    private const double NarrowestBracket = 1e-14;

    /// <summary>A result for another model proves nothing about this one.</summary>
    private XiResult? _margin = known?.Model == model ? known : null;

    private bool IsMarginal => status == PassivityStatus.Passive;

    public Shortfall? FirstUnmet(PassivityRequirements requirements) =>
        (requirements.Strict ? Strictness() : null)
        ?? (requirements.MinimumXi is > 0 and double xi ? Margin(xi) : null)
        ?? (requirements.MinimumRadius is > 0 and double radius ? Radius(radius) : null);

    private static Shortfall Short(string quantity, double value, double upperBound, double minimum, Remedy remedy) => new(
        upperBound < minimum
            ? Invariant($"The model is passive, but its {quantity} {value:G10} is below the required {minimum}.")
            : Invariant($"The model is passive, but its {quantity} {value:G10} is too near the required {minimum} to be proven."),
        remedy);

    private static bool Straddles(XiResult margin, double minimum) => margin.LowerBound < minimum && minimum <= margin.UpperBound;

    private Shortfall? Strictness() => IsMarginal
        ? new("The model is passive, but not strictly: it is on the boundary, to within rounding.", Remedy.AddMargin)
        : null;

    private Shortfall? Margin(double minimum)
    {
        if (IsMarginal)
        {
            return Short("margin Xi =", 0, 0, minimum, Remedy.AddMargin);
        }

        if (_margin is null || Straddles(_margin, minimum))
        {
            _margin = PassivityMargin.Find(model);
        }

        XiResult margin = Straddles(_margin, minimum) ? Narrowed(_margin) : _margin;
        return margin.LowerBound >= minimum ? null : Short("margin Xi =", margin.Xi, margin.UpperBound, minimum, Remedy.AddMargin);
    }

    /// <summary>A bracket that rounding keeps from narrowing still stands.</summary>
    private XiResult Narrowed(XiResult margin)
    {
        try
        {
            return PassivityMargin.Find(model, tolerance: NarrowestBracket);
        }
        catch (PassivityException exception) when (exception.Error == PassivityError.NotConverged)
        {
            return margin;
        }
    }

    /// <summary>Another realization can raise the radius to Ξ, and no further.</summary>
    private Shortfall? Radius(double minimum)
    {
        if (IsMarginal)
        {
            return Short("passivity radius", 0, 0, minimum, Remedy.AddMargin);
        }

        _margin ??= PassivityMargin.Find(model);
        RadiusResult radius = PassivityRadius.Of(model, _margin);
        Remedy remedy = _margin.Xi >= minimum ? Remedy.Normalize : Remedy.AddMargin;
        return radius.LowerBound >= minimum ? null : Short("passivity radius", radius.Radius, radius.UpperBound, minimum, remedy);
    }
}
