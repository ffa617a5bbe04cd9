namespace PassivityTools.Core.Numerics;

/// <summary>The eigenvalues of a general matrix, in no set order. Those of a real matrix come in exact conjugate pairs.</summary>
internal static class Eigenvalues
{
    /// <summary>It balances first, so the scaling of the coordinates does not matter.</summary>
    public static Complex[] Of(Matrix a)
    {
        if (Guard.Order(a) == 0)
        {
            return [];
        }

        IBackend backend = Backend.ForSchur(a);
        Matrix h = Guard.WorkingCopy(Balancing.Balanced(a), out double scale);
        backend.ReduceToHessenberg(h, false);
        return Guard.Rescale(backend.ReduceToSchur(h.ClearBelow(1), null), scale);
    }
}
