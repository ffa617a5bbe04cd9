namespace PassivityTools.Core.Models;

/// <summary>K = [−A −B; C D]. In continuous time its Hermitian part is the dissipation for X = I, and its skew part has no loss.</summary>
internal static class PortStructure
{
    public static Matrix Structure(this StateSpaceModel model) => Signed(model.Stacked(), model.StateCount);

    /// <summary>The model of this kind, without E, whose K is given and has n states.</summary>
    public static StateSpaceModel WithStructure(this StateSpaceModel model, Matrix k, int n)
    {
        int m = k.Rows - n;
        (Matrix a, Matrix b) = (-k.Block(0, n, 0, n), -k.Block(0, n, n, m));
        return model with { A = a, B = b, C = k.Block(n, m, 0, n), D = k.Block(n, m, n, m), E = null };
    }

    /// <summary>[A B; C D] with n states as K, and back.</summary>
    public static Matrix Signed(Matrix s, int n) => s.Scaled([.. Enumerable.Range(0, s.Rows).Select(row => row < n ? -1.0 : 1)], null);
}
