using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

namespace PassivityTools;

/// <summary>Which side of the linear algebra seam does the O(n³) work.</summary>
[JsonConverter(typeof(StringEnumConverter))]
public enum LinearAlgebraBackend
{
    /// <summary>The module's own kernels alone.</summary>
    Managed,

    /// <summary>A LAPACK library is loaded, and takes the work at which it is the faster.</summary>
    LAPACK,
}
