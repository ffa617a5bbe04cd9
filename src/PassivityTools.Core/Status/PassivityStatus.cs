using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

namespace PassivityTools;

/// <summary>Where a model stands against the boundary of passivity.</summary>
[JsonConverter(typeof(StringEnumConverter))]
public enum PassivityStatus
{
    /// <summary>Stable, and dissipating energy at every frequency.</summary>
    StrictlyPassive,

    /// <summary>On the boundary of passivity, to within rounding.</summary>
    Passive,

    /// <summary>Unstable, or generating energy at some frequency.</summary>
    NotPassive,
}
