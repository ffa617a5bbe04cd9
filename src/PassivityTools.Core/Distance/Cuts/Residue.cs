using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Distance.Cuts;

/// <summary>
/// Cuts on a term CMB of the response, for a fixed M = Right·Left. The residue of an undamped pole must be Hermitian and not negative, and
/// the terms of a multiple pole must vanish. In continuous time, CB must be Hermitian where a fixed D + Dᴴ is singular.
/// All of it is in good states, where a small coupling can be told from none.
/// </summary>
/// <param name="Pole">Infinite for CB.</param>
internal sealed record Residue(Complex Pole, Matrix Right, Matrix Left)
{
    /// <summary>
    /// The gradient has the blocks of B and C alone. It gets rank one as the limit of a cut that nears the pole, and this ratio between its
    /// state and port parts leaves nothing of the block that should be zero.
    /// </summary>
    private static readonly double Ratio = Math.ScaleB(1, -100);

    /// <summary>A mode whose coupling to a port is below this part of the port's strongest is hidden from it, but for rounding.</summary>
    private const double Hidden = 1e-10;

    /// <summary>The relative error of a residue, which has those of two eigenvectors in it.</summary>
    private const double Rounding = 256 * Precision.Epsilon;

    public bool MustVanish { get; init; }

    /// <summary>The residues of the undamped part, one for each distinct pole and power. Of a conjugate pair one is enough.</summary>
    public static List<Residue> Of(ModalPart undamped, PopovFunction popov)
    {
        Boundary boundary = popov.Boundary;
        BoundaryPole[] poles = [.. popov.Classification.OnBoundary
            .Concat(popov.Classification.OnBoundary.Where(_ => boundary.IsSymmetric)
                .Select(entry => entry with { Pole = Complex.Conjugate(entry.Pole) }))
            .OrderBy(entry => Position(entry.Pole, boundary))];
        double[] gaps = [.. poles.Zip(poles.Skip(1))
            .Where(pair => (pair.First.Pole - pair.Second.Pole).Magnitude
                > (10 * (pair.First.Tolerance + pair.Second.Tolerance)) + (100 * Precision.Epsilon * popov.Response.Norm))
            .Select(pair => (Position(pair.First.Pole, boundary) + Position(pair.Second.Pole, boundary)) / 2)];
        ModalPart complex = undamped with { Model = undamped.Model with { A = undamped.Model.A.AsComplex() } };
        return [.. Clusters(complex, gaps, boundary).SelectMany(cluster => Powers(cluster, boundary, popov.Response.Norm))];
    }

    /// <summary>
    /// The equalities on the span of these orthonormal ports: Im vᴴRv = 0 for enough v, and Re vᴴRv = 0 if it must vanish.
    /// </summary>
    public CutSet Equalities(StateSpaceModel model, ModelMatrices vary, Matrix ports)
    {
        int[] indices = Entrywise.Indices(ports.Columns);
        Matrix[] directions = [.. from i in indices
                                  from j in indices
                                  let phase = i < j ? 1 : Complex.ImaginaryOne
                                  select i == j ? ports.Column(i) : ports.Column(i) + (phase * ports.Column(j))];
        Complex[] phases = MustVanish ? [Complex.ImaginaryOne, 1] : [Complex.ImaginaryOne];
        IEnumerable<CutSet> cuts = from v in directions from phase in phases select CutOf(model, vary, v, phase, null);
        return CutSet.Join([CutSet.None(Right.Rows + ports.Rows), .. cuts]);
    }

    /// <summary>
    /// Re vᴴRv ≥ 0 along the eigenvectors of the residue's Hermitian part, and at those of the kept sites that are its own.
    /// </summary>
    public CutSet Inequalities(StateSpaceModel model, ModelMatrices vary, IEnumerable<Site> kept)
    {
        Matrix vectors = HermitianEigen.Of((model.C * Right * (Left * model.B)).HermitianPart()).Vectors;
        IEnumerable<Site> sites = Entrywise.Indices(vectors.Columns).Select(k => new Site(Pole, vectors.Column(k)) { IsResidue = true })
            .Concat(kept.Where(site => site.IsResidue && site.Point == Pole));
        return CutSet.Join([.. sites.Select(site => CutOf(model, vary, site.Direction, 1, site))]);
    }

    /// <summary>A place along the edge. On the circle it starts a little past −1, so that poles there stay together.</summary>
    private static double Position(Complex pole, Boundary boundary) =>
        boundary.IsAxis ? pole.Imaginary : (pole * Complex.FromPolarCoordinates(1, -0.0123)).Phase;

    /// <summary>Halves the part at the middle gap, again and again, which costs O(n³) in all.</summary>
    private static IEnumerable<ModalPart> Clusters(ModalPart part, double[] gaps, Boundary boundary)
    {
        if (gaps.Length == 0 || part.Model.StateCount == 0)
        {
            return part.Model.StateCount == 0 ? [] : [part];
        }

        int middle = gaps.Length / 2;
        var split = ModalSplit.Of(part, poles => Array.ConvertAll(poles, pole => Position(pole, boundary) < gaps[middle]));
        return [.. Clusters(split.Chosen, gaps[..middle], boundary), .. Clusters(split.Rest, gaps[(middle + 1)..], boundary)];
    }

    /// <summary>With A = λI + N on the cluster, its response is Σ CNʲB/(z − λ)ʲ⁺¹.</summary>
    private static IEnumerable<Residue> Powers(ModalPart cluster, Boundary boundary, double norm)
    {
        Matrix a = cluster.Model.A;
        Complex pole = Entrywise.Indices(a.Rows).Aggregate(Complex.Zero, (sum, k) => sum + a.At(k, k)) / a.Rows;
        double negligible = Math.Sqrt(Precision.Epsilon) * norm;
        if (boundary.IsSymmetric && pole.Imaginary < -negligible)
        {
            yield break;
        }

        yield return new Residue(pole, Complex.Conjugate(boundary.Normal(pole)) * cluster.InputMap, cluster.StateMap);
        Matrix nilpotent = a.PlusIdentity(-pole), power = nilpotent;
        for (int j = 1; j < a.Rows && power.MaxAbs() > negligible; j++, power = power * nilpotent / nilpotent.MaxAbs())
        {
            yield return new Residue(pole, cluster.InputMap * power, cluster.StateMap) { MustVanish = true };
        }
    }

    /// <summary>Re phase·vᴴCMBv. With no site it is an equality.</summary>
    private CutSet CutOf(StateSpaceModel model, ModelMatrices vary, Matrix v, Complex phase, Site? site)
    {
        (Matrix b, Matrix c, Matrix sizes) = (model.B * v, model.C.AdjointTimes(v), v.Magnitudes());
        (double input, double output) = ((model.B.Magnitudes() * sizes).MaxAbs(), model.C.Magnitudes().AdjointTimes(sizes).MaxAbs());
        double floor = Complex.IsInfinity(Pole) ? 0 : Hidden * Right.MaxAbs() * Left.MaxAbs();
        (Matrix x, Matrix y) = (Right * (Left * b), Left.AdjointTimes(Right.AdjointTimes(c)));
        (x, y) = (x.MaxAbs() > floor * input ? x : 0 * x, y.MaxAbs() > floor * output ? y : 0 * y);
        double value = y.MaxAbs() == 0 ? 0 : (phase * c.AdjointTimes(x).At(0, 0)).Real;
        double noise = Rounding * Math.Max(output * x.OneNorm(), input * y.OneNorm());
        (x, y) = (vary.HasFlag(ModelMatrices.C) ? x : 0 * x, vary.HasFlag(ModelMatrices.B) ? y : 0 * y);
        (double states, double ports) = x.MaxAbs() + y.MaxAbs() == 0 ? (0, 0) : Complex.IsInfinity(Pole) ? (Ratio, 1.0) : (1.0, Ratio);
        return new CutSet(
            [new Cut(site, Ratio * value, Ratio * noise) { IsEquality = site is null }],
            Complex.Conjugate(phase) * Matrix.Stack(states * y, ports * v),
            Matrix.Stack(states * x, ports * v));
    }
}
