namespace PassivityTools;

/// <summary>Whether a model's x' is the next sample or the derivative.</summary>
public enum TimeDomain
{
    /// <summary>A transfer function in z.</summary>
    Discrete,

    /// <summary>A transfer function in s.</summary>
    Continuous,
}
