namespace PassivityTools.Core.Distance.Cuts;

/// <summary>Where a cut is made: vᴴΦ(z)v ≥ 0 for a unit vector v. It can be made again there on any other model.</summary>
/// <param name="Point">z, on or beyond the edge; or the undamped pole whose residue takes the place of Φ.</param>
/// <param name="Direction">v.</param>
internal sealed record Site(Complex Point, Matrix Direction)
{
    public bool IsResidue { get; init; }

    /// <summary>For how many rounds its cut has not been active.</summary>
    public int IdleRounds { get; init; }
}

/// <summary>A condition that every passive model meets, as a number that must reach a level.</summary>
/// <param name="Site">Null for a cut that is made afresh in each round.</param>
/// <param name="Noise">The rounding error of the value.</param>
internal sealed record Cut(Site? Site, double Value, double Noise)
{
    /// <summary>Above 0 where the search asks for more than passivity does.</summary>
    public double Level { get; init; }

    public bool IsEquality { get; init; }

    /// <summary>Whether adding t·I to D adds t to the value.</summary>
    public bool FollowsD => Site is { IsResidue: false };

    public bool Holds => IsEquality ? Math.Abs(Value) <= Noise : Value >= Level - Noise;
}

/// <summary>Cuts with their gradients, which have rank one: a change Δ of [A B; C D] adds Re pₖᴴΔqₖ to value k, to first order.</summary>
/// <param name="P">The columns pₖ.</param>
/// <param name="Q">The columns qₖ.</param>
internal sealed record CutSet(Cut[] Cuts, Matrix P, Matrix Q)
{
    public int Count => Cuts.Length;

    public static CutSet None(int order) => new([], new Matrix(order, 0, true), new Matrix(order, 0, true));

    public static CutSet Join(params CutSet[] sets) => new(
        [.. sets.SelectMany(set => set.Cuts)],
        Matrix.Beside([.. sets.Select(set => set.P)]).AsComplex(),
        Matrix.Beside([.. sets.Select(set => set.Q)]).AsComplex());

    /// <summary>Re pₖᴴ·change·qₖ for each cut.</summary>
    public double[] Slopes(Matrix change) => Entrywise.ColumnDots(P, change * Q);

    /// <summary>Σ weightsₖ·pₖqₖᴴ, whose real part is the gradient of that sum of cuts for a real model.</summary>
    public Matrix Combination(double[] weights, bool isComplex)
    {
        int[] used = [.. Enumerable.Range(0, Count).Where(k => weights[k] != 0)];
        CutSet some = Select(used);
        Matrix left = some.P.Scaled(null, Array.ConvertAll(used, k => weights[k]));
        return isComplex ? left.TimesAdjoint(some.Q) : left.SplitParts().TimesAdjoint(some.Q.SplitParts());
    }

    public CutSet Select(int[] chosen) =>
        new([.. chosen.Select(k => Cuts[k])], P.Select(Entrywise.Indices(P.Rows), chosen), Q.Select(Entrywise.Indices(Q.Rows), chosen));

    /// <summary>The same cuts on a change of these rows and columns alone.</summary>
    public CutSet Within(int[] rows, int[] columns) =>
        new(Cuts, P.Select(rows, Entrywise.Indices(Count)), Q.Select(columns, Entrywise.Indices(Count)));

    /// <summary>The same cuts on Δᴴ.</summary>
    public CutSet Adjoint() => new(Cuts, Q, P);
}
