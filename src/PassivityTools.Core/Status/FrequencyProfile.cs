using PassivityTools.Core.Response;

namespace PassivityTools.Core.Status;

/// <summary>What a plot needs of any kind of model.</summary>
internal sealed class FrequencyProfile
{
    private readonly ImmittanceView _view;
    private readonly PopovFunction _popov;
    private readonly double _unit;

    private FrequencyProfile(StateSpaceModel model)
    {
        _view = new ImmittanceView(model);
        _popov = _view.Popov;
        _unit = model.IsScattering ? 0.5 : 1;
        Poles = _popov.Response.Poles;
    }

    /// <summary>The finite poles, in the model's own s or z plane.</summary>
    public Complex[] Poles { get; }

    public static FrequencyProfile Of(StateSpaceModel model) => new(model);

    /// <summary>
    /// The least eigenvalue of Φ, or 1 − ‖S‖₂ for a scattering model. Within rounding of zero, as beside a lossless pole, it is 0.
    /// </summary>
    public double LeastEigenvalue(double radPerSecond)
    {
        Probe probe = _popov.At(_view.FromRadPerSecond(radPerSecond));
        return Math.Abs(probe.Score) > 1 ? _unit * probe.Value : 0;
    }
}
