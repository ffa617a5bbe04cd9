namespace PassivityTools.Core.Fitting;

/// <summary>S(s) in partial fractions: a row of coefficients for each free entry, and a column for each function of the basis.</summary>
internal sealed record RationalModel(PoleSet Poles, EntryLayout Layout, Matrix Coefficients)
{
    /// <summary>‖S‖₂ at a scaled frequency.</summary>
    public double Gain(double frequency) => Layout.Unpack(Coefficients.TimesAdjoint(Poles.Basis([frequency])), 0).SpectralNorm();

    public RationalModel Times(double factor) => this with { Coefficients = factor * Coefficients };

    /// <summary>The fit less the data, laid out as <see cref="Samples.Entries"/>.</summary>
    public Matrix Residual(Samples samples) =>
        Poles.Basis(samples.Frequencies).TimesAdjoint(Layout.Expansion() * Coefficients) - samples.Entries;

    /// <summary>
    /// A realization in rad/s with a copy of the poles for each port. A is block diagonal and B has one entry for each block, so that
    /// only C, with states times ports entries, is full.
    /// </summary>
    public StateSpaceModel Realize(NetworkData data, double radPerSecond)
    {
        int n = Poles.Count, m = Layout.PortCount;
        (Matrix block, Matrix input, double[] scales) = Poles.Realize(radPerSecond);
        Matrix entries = Layout.Expansion() * Coefficients, a = new(n * m, n * m), b = new(n * m, m), c = new(m, n * m);
        for (int port = 0; port < m; port++)
        {
            a.SetBlock(port * n, port * n, block);
            b.SetBlock(port * n, port, input);
            c.SetBlock(0, port * n, entries.Block(port * m, m, 1, n).Scaled(null, scales));
        }

        Matrix d = Matrix.Build(m, m, (i, j) => entries.Data[(j * m) + i]);
        return new StateSpaceModel(a, b, c, d, sampleTime: 0, isScattering: true, name: data.Name)
        {
            Source = data.Source,
            ReferenceImpedance = data.ReferenceImpedance,
        };
    }
}
