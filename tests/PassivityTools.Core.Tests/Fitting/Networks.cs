namespace PassivityTools.Tests.Fitting;

/// <summary>Sampled networks with known responses. Each is a function of s, in units of 2π·1 GHz, with a reference of 1.</summary>
internal static class Networks
{
    public const double Gigahertz = 1e9;

    public static double[] Linear(double from, double to, int count) =>
        [.. Enumerable.Range(0, count).Select(k => from + ((to - from) * k / Math.Max(count - 1, 1)))];

    public static double[] Logarithmic(double from, double to, int count) =>
        [.. Linear(Math.Log(from), Math.Log(to), count).Select(Math.Exp)];

    /// <param name="noise">The RMS value of the white noise on each entry.</param>
    public static NetworkData Sample(Func<Complex, Matrix> network, double[] gigahertz, double noise = 0, int seed = 1)
    {
        var random = new Random(seed);
        Complex Noise() =>
            Complex.FromPolarCoordinates(noise * Math.Sqrt(-Math.Log(1 - random.NextDouble())), random.NextDouble() * Math.Tau);
        Matrix[] s = [.. gigahertz.Select(f => network(new Complex(0, f)))];
        int m = s[0].Rows;
        return new NetworkData
        {
            Hertz = [.. gigahertz.Select(f => f * Gigahertz)],
            S = [.. s.Select(point => point + Matrix.BuildComplex(m, m, (_, _) => Noise()))],
            ReferenceImpedance = [.. Enumerable.Repeat(50.0, m)],
            Resolution = [.. s.Select(_ => 0.0)],
        };
    }

    /// <summary>Butterworth's lossless low-pass ladder, cut off at s = i.</summary>
    public static Matrix Ladder(Complex s, int order) => Cascade([.. Enumerable.Range(0, order).Select(k =>
    {
        Complex element = 2 * Math.Sin(((2 * k) + 1) * Math.PI / (2 * order)) * s;
        return k % 2 == 0 ? Shunt(element) : Series(element);
    })]);

    public static Matrix Series(Complex impedance) => TwoByTwo(1, impedance, 0, 1);

    public static Matrix Shunt(Complex admittance) => TwoByTwo(1, 0, admittance, 1);

    public static Matrix Line(Complex propagation, double impedance) => TwoByTwo(
        Complex.Cosh(propagation), impedance * Complex.Sinh(propagation), Complex.Sinh(propagation) / impedance, Complex.Cosh(propagation));

    /// <summary>S of reciprocal chain matrices in a row.</summary>
    public static Matrix Cascade(params Matrix[] sections)
    {
        Matrix chain = sections.Aggregate((left, right) => left * right);
        (Complex a, Complex b, Complex c, Complex d) = (chain.At(0, 0), chain.At(0, 1), chain.At(1, 0), chain.At(1, 1));
        return 1 / (a + b + c + d) * TwoByTwo(a + b - c - d, 2, 2, b + d - a - c);
    }

    public static Matrix TwoByTwo(Complex a, Complex b, Complex c, Complex d) =>
        Matrix.BuildComplex(2, 2, (i, j) => i == 0 ? (j == 0 ? a : b) : (j == 0 ? c : d));

    /// <summary>Resonators between 0.05 and 1.05, coupled to the ports at random: I − Bᵀ(sI − J + loss·I + BBᵀ/2)⁻¹B.</summary>
    public static Func<Complex, Matrix> Resonators(int pairs, int ports, double loss, bool isReciprocal, int seed)
    {
        var random = new Random(seed);
        double[] frequencies = [.. Enumerable.Range(0, pairs).Select(k => 0.05 + ((k + random.NextDouble()) / pairs))];
        Matrix j = Matrix.Build(2 * pairs, 2 * pairs, (row, column) => row / 2 == column / 2 ? (column - row) * frequencies[row / 2] : 0);
        Matrix b = Matrix.Build(
            2 * pairs, ports, (row, _) => isReciprocal && row % 2 == 1 ? 0 : (random.NextDouble() - 0.5) / Math.Sqrt(ports));
        var model = new StateSpaceModel((j - (b.TimesAdjoint(b) / 2)).PlusIdentity(-loss), b, -b.Transpose(), Matrix.Identity(ports));
        return s => Dense.Response(model, s);
    }
}
