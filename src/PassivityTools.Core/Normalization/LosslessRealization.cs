using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Normalization;

/// <summary>
/// The undamped part of a passive model, normalized in closed form. A pole λ with the residue FFᴴ (times λ, on the circle) becomes
/// A = λI and B = Fᴴ. A definite certificate needs each state on the boundary to be fed exactly if it is seen, and no Jordan block, so a
/// pole that breaks this rule loses its hidden states.
/// </summary>
internal static class LosslessRealization
{
    /// <summary>The error of the split, relative to the whole A.</summary>
    private const double PoleError = 100 * Precision.Epsilon;

    /// <summary>A mode that has less than this share of the whole B or C is hidden from that side.</summary>
    private const double Hidden = 1e-11;

    /// <summary>Below this share a mode still counts as hidden from one side, if it is from the other.</summary>
    private const double NearlyHidden = 1e-10;

    /// <summary>The normalized undamped part. On the circle it has the D that makes it lossless.</summary>
    /// <param name="split">Of a passive immittance, with the poles on the boundary chosen.</param>
    /// <param name="gains">Of the ports.</param>
    /// <param name="keepsHidden">Whether to keep the hidden states that do no harm.</param>
    public static Realization Of(ModalSplit split, double[] gains, bool keepsHidden = true)
    {
        double[] roots = Array.ConvertAll(gains, Math.Sqrt), scales = Array.ConvertAll(roots, root => 1 / root);
        StateSpaceModel model = split.Chosen.Model.WithPortsScaled(scales);
        StateSpaceModel whole = ModalSplit.Sum(model, split.Rest.Model.WithPortsScaled(scales));
        var boundary = Boundary.Of(whole);
        double size = whole.A.OneNorm();
        List<Mode> modes = [];
        foreach (SpectralBlock block in SpectralBlocks.Of(model.A, PoleError * size))
        {
            Mode mode = OfBlock(block, model, whole, keepsHidden ? NearlyHidden * size : -1);
            modes.Add(boundary.IsSymmetric ? mode.AsReal(block.IsReal) : mode);
        }

        int order = modes.Sum(mode => mode.A.Rows), first = 0;
        var a = new Matrix(order, order, !boundary.IsSymmetric);
        foreach (Mode mode in modes)
        {
            a.SetBlock(first, first, mode.A);
            first += mode.A.Rows;
        }

        Matrix b = Matrix.Stack([model.B.RowRange(0, 0), .. modes.Select(mode => mode.B)]).Scaled(null, roots);
        Matrix map = Matrix.Stack([model.A.RowRange(0, 0), .. modes.Select(mode => mode.Map)]);
        return new Realization(boundary.Lossless(model, a, b), map * split.Chosen.StateMap);
    }

    /// <summary>The harmless hidden states are kept unless the block has a coupling above the limit.</summary>
    private static Mode OfBlock(SpectralBlock block, StateSpaceModel model, StateSpaceModel whole, double couplingLimit)
    {
        var boundary = Boundary.Of(whole);
        Complex pole = boundary.Nearest(block.Centre);
        Matrix b = block.Left * model.B, c = Complex.Conjugate(boundary.Normal(pole)) * (model.C * block.Right);
        double input = block.Left.FrobeniusNorm() * whole.B.MaxAbs(), output = block.Right.FrobeniusNorm() * whole.C.MaxAbs();
        Matrix residue = (block.IsReal && boundary.IsSymmetric ? (c * b).RealPart() : c * b).HermitianPart();
        Matrix f = Semidefinite.Factor(residue, Hidden * ((c.FrobeniusNorm() * input) + (output * b.FrobeniusNorm())));
        Matrix inverse = new ScaledSolver(f.AdjointTimes(f)).Solve(f.Adjoint()), seen = inverse * c;

        // The projector onto the states that the residue does not account for.
        int count = b.Rows, hidden = count - f.Columns;
        Matrix rest = (-(b.TimesAdjoint(inverse) * seen)).PlusIdentity(1), map = seen * block.Left;
        bool isHarmless = hidden > 0 && block.Block.PlusIdentity(-block.Centre).MaxAbs() <= couplingLimit
            && (rest * b).MaxAbs() <= NearlyHidden * input && (c * rest).MaxAbs() <= NearlyHidden * output;
        if (isHarmless)
        {
            Matrix rows = (rest * block.Left).Adjoint();
            Matrix basis = Svd.Of(block.IsReal && boundary.IsSymmetric ? rows.SplitParts() : rows).U.ColumnRange(0, hidden);
            (f, map) = (Matrix.Beside(f, new Matrix(f.Rows, hidden)), Matrix.Stack(map, basis.Adjoint()));
        }

        return new Mode(pole * Matrix.Identity(f.Columns), f.Adjoint(), map);
    }

    /// <summary>The states of one pole, and the rows that give them from those of the undamped part.</summary>
    private sealed record Mode(Matrix A, Matrix B, Matrix Map)
    {
        /// <summary>A complex mode and its conjugate together have the real and imaginary parts for states.</summary>
        public Mode AsReal(bool isRealAlready) => isRealAlready ? new Mode(A.RealPart(), B.RealPart(), Map.RealPart()) : new Mode(
            Matrix.FromBlocks([A.RealPart(), -A.ImaginaryPart()], [A.ImaginaryPart(), A.RealPart()]),
            Math.Sqrt(2) * Matrix.Stack(B.RealPart(), B.ImaginaryPart()),
            Math.Sqrt(2) * Matrix.Stack(Map.RealPart(), Map.ImaginaryPart()));
    }
}
