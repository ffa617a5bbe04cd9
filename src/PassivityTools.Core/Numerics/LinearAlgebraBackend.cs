namespace PassivityTools;

/// <summary>Which side of the linear algebra seam does the O(n³) work.</summary>
public enum LinearAlgebraBackend
{
    Managed,
    LAPACK,
}
