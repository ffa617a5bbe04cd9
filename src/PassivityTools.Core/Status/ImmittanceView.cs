using PassivityTools.Core.Models;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Status;

/// <summary>
/// Any kind of model as an immittance without E that has the same status, with the way back to the model's own frequencies.
/// </summary>
internal sealed class ImmittanceView
{
    /// <summary>
    /// The bound on what removing E adds is a worst case at every step, so it is charged at the level of machine precision.
    /// </summary>
    private const double InheritedShare = 0.004;

    private readonly double _sampleTime;

    /// <summary>Tustin's α if a singular E made the view discrete; else 0.</summary>
    private readonly double _alpha;

    /// <param name="diagonal">See <see cref="Scattering.Lifted"/>.</param>
    public ImmittanceView(StateSpaceModel model, double rounding = PopovFunction.DefaultRounding, double diagonal = 1)
    {
        ComputeContext.Progress("Finding the poles");
        StateSpaceModel? plain = Descriptor.Folded(model), inherited = null;
        _sampleTime = model.SampleTime;
        if (plain is null)
        {
            Resolvent resolvent = Resolvent.Central(model);
            (plain, inherited, _alpha) = (resolvent.Tustin(), resolvent.Sensitivity(), resolvent.Alpha);
        }
        else if (model.E is not null)
        {
            inherited = Descriptor.Sensitivity(model, plain);
        }

        inherited = inherited?.WithStacked(InheritedShare * inherited.Stacked());
        Popov = new PopovFunction(
            model.IsScattering
                ? new SchurResponse(Scattering.Lifted(plain, diagonal), inherited is null ? null : Scattering.Lifted(inherited, 0))
                : new SchurResponse(plain, inherited),
            rounding);
    }

    public PopovFunction Popov { get; }

    /// <summary>Whether the view is discrete although the model is continuous.</summary>
    public bool IsTustin => _alpha != 0;

    public double ToRadPerSecond(double frequency) => _alpha == 0
        ? frequency / (_sampleTime == 0 ? 1 : _sampleTime)
        : Math.Abs(frequency) == Math.PI ? frequency * double.PositiveInfinity : _alpha * Math.Tan(frequency / 2);

    public double FromRadPerSecond(double frequency) =>
        _alpha == 0 ? frequency * (_sampleTime == 0 ? 1 : _sampleTime) : 2 * Math.Atan(frequency / _alpha);

    /// <summary>A pole of the view in the model's own s or z plane.</summary>
    public Complex ToOwnPlane(Complex pole) => _alpha == 0 ? pole : _alpha * (pole - 1) / (pole + 1);
}
