namespace PassivityTools;

/// <summary>Fits a passive model to sampled scattering parameters.</summary>
public static class PassiveFit
{
    /// <summary>A real, stable scattering model of the data, certified passive from 0 Hz to infinity.</summary>
    /// <exception cref="PassivityException">ActiveDevice, if the data is far from passive and the options do not allow that.</exception>
    public static FitResult Fit(NetworkData data, FitOptions? options = null) =>
        throw new PassivityException(PassivityError.InternalError, "Fitting is not available yet.");
}
